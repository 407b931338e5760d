import { createReadStream } from "node:fs";
import {
  compile,
  compileFully,
  type Formula,
  type FullFormula,
  lookUpUnits,
  type Options,
  settingsOf,
  type Tabulated,
  UsageError,
} from "@etalon/api";
import { diagnostic, printable, quote } from "@etalon/diagnostics";
import { findHeader, type Header, refuseTwins } from "../csv/header.ts";
import { type Mark, type NumberFormat, provenMark, readCell } from "../csv/numbers.ts";
import { type Line, type Row, RowReader, writeRow } from "../csv/records.ts";
import { type Flags, optionsOf } from "../flags.ts";
import { fileError, linesOf, readText } from "../input.ts";
import { EXIT, jsonLine, print, printDiagnostics, printError } from "../output.ts";

/** The header must be among the first lines, and the decimal mark is judged from them. */
const HEADER_LINES = 100;
const SAMPLE_LINES = 1000;

/** `etalon run FILE --csv DATA`: the script's last value for each row, in constant memory. */
export async function tableCommand(file: string, flags: Flags & { readonly csv: string }): Promise<number> {
  const options = optionsOf(flags);
  const { csv, decimal } = flags;
  if (decimal !== undefined && decimal !== "." && decimal !== ",") throw new UsageError("--decimal must be . or ,");
  if (file === "-" && csv === "-") throw new UsageError("the script and the data cannot both come from standard input");
  const script = await readText(file);
  const batches = numberedLines(csv);
  const sample: Line[] = [];
  for (let batch = await batches.next(); !batch.done; batch = await batches.next()) {
    for (const line of batch.value) sample.push(line);
    if (sample.length >= SAMPLE_LINES) break;
  }

  const header = findHeader(sample.slice(0, HEADER_LINES), script, options);
  if (header === undefined)
    throw new UsageError(`${csv} has no header that names an input of ${file}, such as \`v [km/h]\``);
  const { formula, tabulate } = compileFor(script, header, options);
  if (!formula.ok && flags.json) print(jsonLine({ ok: false, diagnostics: formula.diagnostics }));
  else printDiagnostics(script, formula.diagnostics, { file });
  if (!formula.ok) return EXIT.errors;
  const missing = Object.keys(formula.inputs).find((name) => !header.columns.some((column) => column.name === name));
  if (missing) throw new UsageError(`${csv}:${header.line}: no column is named ${quote(missing)}`);
  refuseTwins(header, Object.keys(formula.inputs), csv);

  const reader = new RowReader(header.separator, header.cells.length);
  const first = reader.take(
    sample.filter(({ number }) => number > header.line),
    false,
  );
  const table = new Table(
    { formula, tabulate },
    header,
    numberFormat(first, header, formula, decimal, options),
    options,
    flags,
  );
  table.write(first, true);
  for await (const lines of batches) table.write(reader.take(lines, false));
  table.write(reader.take([], true));
  return table.hasErrors ? EXIT.errors : EXIT.fine;
}

async function* numberedLines(path: string): AsyncGenerator<Line[]> {
  let number = 0;
  try {
    for await (const lines of linesOf(path === "-" ? process.stdin : createReadStream(path), path))
      yield lines.map((text) => ({ number: ++number, text }));
  } catch (thrown) {
    throw thrown instanceof UsageError ? thrown : fileError("read", path, thrown);
  }
}

function compileFor(script: string, { columns }: Header, options: Options): FullFormula {
  // A header is in the user's language, and so its `ton` is the locale's.
  const spelled = (unit: string): string =>
    options.locale && /^\p{L}+$/u.test(unit) ? (lookUpUnits(unit, options).units[0]?.symbol ?? unit) : unit;
  // A column without a unit has the one that the script declares, and failing that is a pure number.
  const declared = compile(script, {
    ...options,
    inputs: Object.fromEntries(columns.flatMap(({ name, unit }) => (unit ? [[name, "1"]] : []))),
  }).inputs;
  const inputs = columns.flatMap(({ name, unit }) =>
    unit !== undefined ? [[name, spelled(unit)]] : Object.hasOwn(declared, name) ? [] : [[name, "1"]],
  );
  return compileFully(script, { ...options, inputs: Object.fromEntries(inputs) });
}

function numberFormat(
  rows: readonly Row[],
  header: Header,
  formula: Formula,
  given: Mark | undefined,
  options: Options,
): NumberFormat {
  const used = header.columns.filter(({ name }) => Object.hasOwn(formula.inputs, name));
  const known = given ?? provenMark(rows.flatMap(({ cells }) => used.map(({ index }) => cells[index] ?? "")));
  if (known) return { mark: known, isAssumed: false };
  if (options.locale) return { mark: settingsOf(options).decimalMark, isAssumed: false };
  // Spreadsheets separate by semicolons where the comma is taken, so nothing can be assumed of those.
  return { mark: header.separator === ";" ? undefined : ".", isAssumed: true };
}

/** Evaluates rows and prints them, each with its result. */
class Table {
  hasErrors = false;
  readonly #formula: Formula;
  readonly #tabulate: FullFormula["tabulate"];
  readonly #header: Header;
  readonly #format: NumberFormat;
  readonly #options: Options;
  readonly #flags: Flags;

  constructor(
    { formula, tabulate }: Pick<FullFormula, "formula" | "tabulate">,
    header: Header,
    format: NumberFormat,
    options: Options,
    flags: Flags,
  ) {
    this.#formula = formula;
    this.#tabulate = tabulate;
    this.#header = { ...header, columns: header.columns.filter(({ name }) => Object.hasOwn(formula.inputs, name)) };
    this.#format = format;
    this.#options = options;
    this.#flags = flags;
  }

  write(rows: readonly Row[], withHeader = false): void {
    const { cells: titles, separator } = this.#header;
    const { unit } = this.#formula;
    let text =
      withHeader && !this.#flags.json
        ? writeRow([...titles, unit && unit !== "1" ? `result [${unit}]` : "result"], separator)
        : "";
    for (const row of rows.filter(({ cells }) => cells.some((cell) => cell.trim() !== ""))) {
      const { result, cell } = this.#evaluate(row);
      this.hasErrors ||= !result.ok;
      if (this.#flags.json) {
        text += jsonLine({ line: row.line, ...result });
        continue;
      }
      const found = result.diagnostics.filter((one) => !this.#formula.diagnostics.includes(one));
      for (const { severity, code, message } of found)
        printError(`${printable(`${this.#flags.csv}:${row.line}: ${severity}[${code}]: ${message}`)}\n`);
      const cells = titles.map((_, i) => row.cells[i] ?? "");
      const extra = row.cells.slice(titles.length);
      text += writeRow(
        [...cells, cell.replaceAll(".", this.#format.mark ?? "."), ...(extra.some(Boolean) ? extra : [])],
        separator,
      );
    }
    print(text);
  }

  #evaluate({ cells, fault }: Row): Tabulated {
    const refuse = (message: string): Tabulated => ({
      cell: "",
      result: { ok: false, diagnostics: [diagnostic("error", "bad-input", { from: 0, to: 0 }, message)] },
    });
    const width = this.#header.cells.length;
    if (fault) return refuse(fault);
    const named = this.#header.cells.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (cells.slice(width).some((cell) => cell.trim() !== "") || cells.length < named)
      return refuse(`this row has ${cells.length} cells, but the header has ${width}`);
    const values: [string, string][] = [];
    for (const { name, index } of this.#header.columns) {
      const value = readCell(cells[index] ?? "", this.#format, settingsOf(this.#options).decimalMark);
      if (typeof value !== "string") return refuse(`in the column ${quote(name)}, ${value.fault}`);
      values.push([name, value]);
    }
    return this.#tabulate(Object.fromEntries(values));
  }
}
