import { add, divide, exp, integer, multiply, negate, ONE, type Real, subtract } from "@etalon/numbers";

/** The numbers that the derivations are written in: the SI's defining constants, and the conventional values of 1990. */
export const SYMBOLS: Readonly<Record<string, string>> = {
  h: "6.62607015e-34",
  e: "1.602176634e-19",
  k: "1.380649e-23",
  c: "299792458",
  NA: "6.02214076e23",
  KJ90: "483597.9e9",
  RK90: "25812.807",
};

/** Name, the SI value as a product of symbols with all below the line after a `/`, and the unit. */
export const EXACT = `atomic unit of action|h / 2 pi|J s
atomic unit of charge|e|C
Avogadro constant|NA|mol^-1
Boltzmann constant|k|J K^-1
Boltzmann constant in eV/K|k|eV K^-1
Boltzmann constant in Hz/K|k / h|Hz K^-1
Boltzmann constant in inverse meter per kelvin|k / h c|m^-1 K^-1
conductance quantum|2 e e / h|S
conventional value of ampere-90|KJ90 RK90 e / 2|A
conventional value of coulomb-90|KJ90 RK90 e / 2|C
conventional value of farad-90|RK90 e e / h|F
conventional value of henry-90|h / RK90 e e|H
conventional value of Josephson constant|KJ90|Hz V^-1
conventional value of ohm-90|h / RK90 e e|ohm
conventional value of volt-90|KJ90 h / 2 e|V
conventional value of von Klitzing constant|RK90|ohm
conventional value of watt-90|KJ90 KJ90 RK90 h / 4|W
electron volt|e|J
electron volt-hertz relationship|e / h|Hz
electron volt-inverse meter relationship|e / h c|m^-1
electron volt-joule relationship|e|J
electron volt-kelvin relationship|e / k|K
electron volt-kilogram relationship|e / c c|kg
elementary charge|e|C
elementary charge over h-bar|2 pi e / h|A J^-1
Faraday constant|NA e|C mol^-1
first radiation constant|2 pi h c c|W m^2
first radiation constant for spectral radiance|2 h c c|W m^2 sr^-1
hertz-electron volt relationship|h|eV
hertz-inverse meter relationship|1 / c|m^-1
hertz-joule relationship|h|J
hertz-kelvin relationship|h / k|K
hertz-kilogram relationship|h / c c|kg
hyperfine transition frequency of Cs-133|9192631770|Hz
inverse meter-electron volt relationship|h c|eV
inverse meter-hertz relationship|c|Hz
inverse meter-joule relationship|h c|J
inverse meter-kelvin relationship|h c / k|K
inverse meter-kilogram relationship|h / c|kg
inverse of conductance quantum|h / 2 e e|ohm
Josephson constant|2 e / h|Hz V^-1
joule-electron volt relationship|1|eV
joule-hertz relationship|1 / h|Hz
joule-inverse meter relationship|1 / h c|m^-1
joule-kelvin relationship|1 / k|K
joule-kilogram relationship|1 / c c|kg
kelvin-electron volt relationship|k|eV
kelvin-hertz relationship|k / h|Hz
kelvin-inverse meter relationship|k / h c|m^-1
kelvin-joule relationship|k|J
kelvin-kilogram relationship|k / c c|kg
kilogram-electron volt relationship|c c|eV
kilogram-hertz relationship|c c / h|Hz
kilogram-inverse meter relationship|c / h|m^-1
kilogram-joule relationship|c c|J
kilogram-kelvin relationship|c c / k|K
Loschmidt constant (273.15 K, 100 kPa)|100000 / k 273.15|m^-3
Loschmidt constant (273.15 K, 101.325 kPa)|101325 / k 273.15|m^-3
luminous efficacy|683|lm W^-1
mag. flux quantum|h / 2 e|Wb
molar gas constant|NA k|J mol^-1 K^-1
molar Planck constant|NA h|J Hz^-1 mol^-1
molar volume of ideal gas (273.15 K, 100 kPa)|NA k 273.15 / 100000|m^3 mol^-1
molar volume of ideal gas (273.15 K, 101.325 kPa)|NA k 273.15 / 101325|m^3 mol^-1
natural unit of action|h / 2 pi|J s
natural unit of action in eV s|h / 2 pi|eV s
natural unit of velocity|c|m s^-1
Planck constant|h|J Hz^-1
Planck constant in eV/Hz|h|eV Hz^-1
reduced Planck constant|h / 2 pi|J s
reduced Planck constant in eV s|h / 2 pi|eV s
reduced Planck constant times c in MeV fm|h c / 2 pi|MeV fm
second radiation constant|h c / k|m K
speed of light in vacuum|c|m s^-1
standard acceleration of gravity|9.80665|m s^-2
standard atmosphere|101325|Pa
standard-state pressure|100000|Pa
Stefan-Boltzmann constant|2 pi pi pi pi pi k k k k / 15 h h h c c|W m^-2 K^-4
von Klitzing constant|h / e e|ohm
Wien frequency displacement law constant|k / h|Hz K^-1
Wien wavelength displacement law constant|h c / k|m K`;

/** The root of x = n (1 − e⁻ˣ), where a Planck spectrum peaks. Nine of Newton's steps give more digits than are ever carried. */
function peak(n: Real): Real {
  let x = n;
  for (let step = 0; step < 9; step++) {
    const decay = multiply(n, exp(negate(x)));
    x = divide(subtract(n, multiply(add(ONE, x), decay)), subtract(ONE, decay));
  }
  return x;
}

/** The two derivations that also have a factor that is no product. */
export const IRRATIONAL_FACTORS: ReadonlyMap<string, () => Real> = new Map([
  ["Wien frequency displacement law constant", (): Real => peak(integer(3))],
  ["Wien wavelength displacement law constant", (): Real => divide(ONE, peak(integer(5)))],
]);
