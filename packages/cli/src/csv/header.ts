import { lookUpUnits, type Options, UsageError, wordsIn } from "@etalon/api";
import { quote } from "@etalon/diagnostics";
import { type Line, narrowed, splitCells } from "./records.ts";

/** A column that gives one of the script's names its value. */
export interface Column {
  readonly index: number;
  readonly name: string;
  readonly unit: string | undefined;
}

export interface Header {
  readonly separator: string;
  readonly cells: readonly string[];
  /** The number of its last line. */
  readonly line: number;
  readonly columns: readonly Column[];
}

const SEPARATORS = [",", ";", "\t", "|"];

/** `v [km/h]`, `Speed (km/h)`, `v, km/h` or `v / km/h` */
function readLabel(cell: string): { readonly name: string; readonly unit: string | undefined } {
  const label = narrowed(cell).replace(/\s+/g, " ").trim();
  const [, name = label, ...units] = /^(.+?) ?(?:\[(.*)\]|\((.*)\)|, (.+)| \/ (.+))$/.exec(label) ?? [];
  const unit = units.find((found) => found !== undefined)?.trim();
  return { name: name.trim().replaceAll(" ", "_"), unit: unit === "-" || unit === "" ? "1" : unit };
}

/** A header may differ from the script's name in case, where a letter alone does not: `V` is not `v`. */
function nameFor(label: string, words: ReadonlySet<string>): string | undefined {
  const [plain = ""] = wordsIn(label);
  if (plain.length < label.normalize().length) return undefined;
  if (words.has(plain)) return plain;
  const alike = [...words].filter((word) => word.length > 2 && word.toLowerCase() === plain.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}

/** Finds the line that names most of the script's words, under whatever title lines, and its separator. */
export function findHeader(lines: readonly Line[], script: string, options: Options): Header | undefined {
  const words = wordsIn(script);
  let best: Header | undefined;
  for (const [i, { text }] of lines.entries()) {
    for (const separator of SEPARATORS) {
      // A header cell may have its unit on a second line, inside its quotes.
      const length = splitCells(text, separator)
        ? 1
        : [2, 3, 4].find((count) => splitCells(joined(lines, i, count), separator));
      const cells = length ? splitCells(joined(lines, i, length), separator) : undefined;
      const columns = (cells ?? []).flatMap((cell, index) => {
        const { name: label, unit } = readLabel(cell);
        const name = nameFor(label, words);
        return name === undefined ? [] : [{ index, name, unit }];
      });
      const header = cells && { separator, cells, columns, line: (lines[i] as Line).number + (length ?? 1) - 1 };
      if (header && isBetter(header, best)) best = header;
    }
  }
  return best && withUnitRow(best, lines, options);
}

function joined(lines: readonly Line[], start: number, count: number): string {
  return lines
    .slice(start, start + count)
    .map(({ text }) => text)
    .join("\n");
}

function isBetter(header: Header, best: Header | undefined): boolean {
  const score = ({ columns }: Header): number => new Set(columns.map(({ name }) => name)).size;
  if (best === undefined) return score(header) > 0;
  if (score(header) !== score(best)) return score(header) > score(best);
  // A title may mention a name, but it is narrower than the table; a row of units or of data is not wider.
  return (
    header.cells.filter(Boolean).length > best.cells.filter(Boolean).length &&
    (header.line === best.line || best.cells.filter(Boolean).length === 1)
  );
}

/** Units may stand in a row of their own, under the names. */
function withUnitRow(header: Header, lines: readonly Line[], options: Options): Header {
  const next = lines.find(({ number }) => number === header.line + 1);
  const cells =
    next && header.columns.every(({ unit }) => unit === undefined)
      ? splitCells(next.text, header.separator)
      : undefined;
  const units = header.columns.map(({ index }) =>
    (cells?.[index] ?? "").trim().replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2"),
  );
  const isUnit = (text: string): boolean =>
    text === "" || text === "-" || (!/^[-+]?[\d.,]+$/.test(text) && lookUpUnits(text, options).ok);
  if (cells === undefined || units.every((unit) => unit === "") || !units.every(isUnit)) return header;
  return {
    ...header,
    line: header.line + 1,
    cells: header.cells.map((cell, i) =>
      cells[i]?.trim() ? `${cell} [${cells[i].trim().replace(/^[[(](.*)[\])]$/, "$1")}]` : cell,
    ),
    columns: header.columns.map((column, i) => ({ ...column, unit: units[i] === "-" ? "1" : units[i] || undefined })),
  };
}

export function refuseTwins({ columns, line }: Header, used: readonly string[], file: string): void {
  const twin = columns.find(
    ({ name }, i) => used.includes(name) && columns.findIndex((other) => other.name === name) !== i,
  );
  if (twin) throw new UsageError(`${file}:${line}: two columns are named ${quote(twin.name)}`);
}
