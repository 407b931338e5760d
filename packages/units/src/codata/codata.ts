import { divide, fromDigits, integer, multiply, negate, ONE, type Real, unbounded } from "@etalon/numbers";
import { written } from "../catalogue.ts";
import { CONSTANT_NAMES, type Constant, type ConstantSource, constantNamed } from "../constants.ts";
import { Unit } from "../unit.ts";
import { EXACT, IRRATIONAL_FACTORS, SYMBOLS } from "./exact.ts";
import { MEASURED } from "./measured.ts";

/** Short names beyond the built-in ones. None is a lone Greek letter, which would hide an undefined variable. */
const SHORT_NAMES: Readonly<Record<string, string>> = {
  "fine-structure constant": "alpha_fs",
  "Bohr radius": "a_0",
  "Rydberg constant": "R_inf",
  "Stefan-Boltzmann constant": "sigma_SB",
  "Wien wavelength displacement law constant": "b_Wien",
  "Faraday constant": "F_c",
  "Bohr magneton": "mu_B",
  "nuclear magneton": "mu_N",
  "atomic mass constant": "m_u",
  "muon mass": "m_mu",
  "tau mass": "m_tau",
  "deuteron mass": "m_d",
  "alpha particle mass": "m_alpha",
  "classical electron radius": "r_e",
  "Compton wavelength": "lambda_C",
  "Thomson cross section": "sigma_T",
  "characteristic impedance of vacuum": "Z_0",
  "mag. flux quantum": "Phi_0",
  "Josephson constant": "K_J",
  "von Klitzing constant": "R_K",
  "Planck length": "l_P",
  "Planck mass": "m_P",
  "Planck time": "t_P",
};

/** The listing's units that hold the speed of light, as a unit and its power of c. */
const WITH_LIGHT: ReadonlyMap<string, readonly [unit: string, power: number]> = new Map([
  ["MeV/c", ["MeV s m^-1", -1]],
  ["(GeV/c^2)^-2", ["GeV^-2 m^4 s^-4", 4]],
]);

export interface Listed {
  /** As CODATA has it. */
  readonly title: string;
  /** The names that a program may use, shortest first. */
  readonly names: readonly string[];
  readonly load: () => Constant;
}

function unitOf(notation: string): { readonly unit: Unit; readonly factor: Real } {
  const [text = notation, light = 0] = WITH_LIGHT.get(notation) ?? [];
  const factor = integer(299_792_458n ** BigInt(Math.abs(light)));
  return {
    unit: text ? written(text).unit : Unit.ONE,
    factor: light === 0 ? ONE : light > 0 ? factor : divide(ONE, factor),
  };
}

function constantOf(name: string, title: string, value: string, notation: string): Constant {
  const { unit, factor } = unitOf(notation);
  const [, minus, whole, decimals = "", spread, exponent = "0"] =
    /^(-?)(\d+)(?:\.(\d+))?\((\d+)\)(?:e(.+))?$/.exec(value) ?? [];
  if (spread === undefined) {
    const amount = unit.fromSI(written(value.replace(/\b[a-zA-Z]\w*/g, (symbol) => SYMBOLS[symbol] ?? symbol)).amount);
    const irrational = IRRATIONAL_FACTORS.get(title);
    return { name, description: title, unit, amount: () => (irrational ? multiply(amount, irrational()) : amount) };
  }
  const read = (digits: string): Real => multiply(fromDigits(digits, Number(exponent) - decimals.length), factor);
  const amount = minus ? negate(read(whole + decimals)) : read(whole + decimals);
  return { name, description: title, unit, amount: () => amount, uncertainty: read(spread) };
}

function list(): Listed[] {
  const builtIn = new Map(CONSTANT_NAMES.toReversed().map((name) => [constantNamed(name)?.description, name]));
  return `${MEASURED}\n${EXACT}`.split("\n").map((row) => {
    const [title = "", value = "", unit = ""] = row.split("|");
    const long = title
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "_")
      .replace(/^_|_$/g, "");
    const short = builtIn.get(title) ?? SHORT_NAMES[title];
    let loaded: Constant | undefined;
    // A built-in constant is the same measurement under both its names, and so is fully correlated with itself.
    const load = (): Constant =>
      (loaded ??= constantNamed(short ?? "") ?? unbounded(() => constantOf(short ?? long, title, value, unit)));
    return { title, names: short ? [short, long] : [long], load };
  });
}

let index: { readonly all: readonly Listed[]; readonly byName: ReadonlyMap<string, Listed> } | undefined;

function indexed(): NonNullable<typeof index> {
  if (index) return index;
  const all = list();
  index = { all, byName: new Map(all.flatMap((listed) => listed.names.map((name) => [name, listed] as const))) };
  return index;
}

/** All the constants of CODATA 2022. */
export const CODATA: ConstantSource = {
  // Every name has an underscore, so other words never cost the building of the index.
  find: (name) => (name.includes("_") ? indexed().byName.get(name)?.load() : undefined),
  names: () => [...indexed().byName.keys()],
};

/** The constants whose names have all the words of a query, best first. `magnetic` finds the listing's `mag.`. */
export function searchCodata(query: string): Listed[] {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z0-9]+\.?/g) ?? [];
  const asked = wordsOf(query.replace(/metre/gi, "meter")).map((word) => word.replace(".", ""));
  const fits = (word: string, own: string): boolean =>
    own.startsWith(word) || (/[a-z]\.$/.test(own) && word.startsWith(own.slice(0, -1)));
  const isNamed = ({ names }: Listed): boolean => names.includes(query.trim());
  return indexed()
    .all.filter(
      (listed) => isNamed(listed) || asked.every((word) => wordsOf(listed.title).some((own) => fits(word, own))),
    )
    .sort(
      (a, b) =>
        Number(isNamed(b)) - Number(isNamed(a)) || b.names.length - a.names.length || a.title.length - b.title.length,
    );
}
