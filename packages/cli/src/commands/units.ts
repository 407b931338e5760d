import { lookUpUnits, type Standing, type UnitInfo } from "@etalon/api";
import { displayWidth, printable } from "@etalon/diagnostics";
import { type Flags, optionsOf } from "../flags.ts";
import { EXIT, jsonLine, print, printDiagnostics } from "../output.ts";

export async function unitsCommand(words: readonly string[], flags: Flags): Promise<number> {
  const query = words.join(" ");
  const options = optionsOf(flags);
  const found = lookUpUnits(query, options);
  if (flags.json) {
    print(jsonLine(found));
  } else {
    printDiagnostics(query, found.diagnostics);
    const profile =
      typeof options.profile === "object" ? options.profile.name : options.profile === "tr" ? "eu" : options.profile;
    const isList = query === "" || found.quantity !== undefined;
    print(isList ? listUnits(found.units, profile) : found.units.map(explainUnit).join(""));
  }
  return found.ok ? EXIT.fine : EXIT.errors;
}

export function columns(rows: readonly (readonly string[])[], indent = ""): string {
  const cells = rows.map((row) => row.map(printable));
  const widthOf = (column: number): number =>
    cells.reduce((widest, row) => Math.max(widest, displayWidth(row[column] ?? "")), 0);
  const widths = cells[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string, column: number): string => cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return cells.map((row) => `${indent}${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

function describeStanding({ status, source, clauses }: Standing): [string, string] {
  const conditions = clauses.map(({ source, fields, until }) => {
    const limits = [fields && `in ${fields.join(", ")}`, until && `until ${until}`].filter(Boolean).join(", ");
    return limits ? `${source} (${limits})` : source;
  });
  // Clauses of one document name it once.
  const [first = source, ...others] = conditions;
  const shared = /^.*?(?:Annex|2007|edition,) /.exec(first)?.[0] ?? "";
  return [status.replace("-", " "), [first, ...others.map((text) => text.replace(shared, ""))].join("; ")];
}

export function explainUnit(unit: UnitInfo): string {
  const { exact, pi } = unit.si;
  const exactly =
    unit.text.startsWith("≈") && exact ? `, exactly ${exact}${pi === 0 ? "" : ` × π${pi === 1 ? "" : `^${pi}`}`}` : "";
  const facts = [
    ["quantity", unit.quantity],
    ["definition", unit.definition],
    ["in SI", unit.text + exactly],
    ["source", unit.source],
    ["spellings", unit.spellings.join(", ")],
    ["prefixes", unit.prefixes.length === 24 ? "all of the SI's" : unit.prefixes.join(" ")],
  ].filter((fact): fact is string[] => Boolean(fact[1]));
  const standings = Object.entries(unit.profiles).map(([profile, standing]) => [
    profile,
    ...describeStanding(standing),
  ]);
  const title = unit.name === unit.symbol ? unit.name : `${unit.name} (${unit.symbol})`;
  return `${printable(title)}\n${columns(facts, "  ")}\n${columns(standings, "  ")}`;
}

export function listUnits(units: readonly UnitInfo[], profile: string | undefined): string {
  return columns(
    units.map(({ symbol, name, text, profiles }) => {
      const standing = profile !== undefined && Object.hasOwn(profiles, profile) ? profiles[profile] : undefined;
      return [symbol, name, text, ...(standing ? describeStanding(standing) : [])];
    }),
  );
}
