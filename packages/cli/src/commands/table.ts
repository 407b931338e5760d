import { createReadStream } from "node:fs";
import {
  compile,
  compileFully,
  type Formula,
  type FullFormula,
  lookUpUnits,
  type Options,
  settingsOf,
  UsageError,
} from "@etalon/api";
import { quote } from "@etalon/diagnostics";
import { findHeader, type Header, refuseTwins } from "../csv/header.ts";
import { type Mark, type NumberFormat, provenMark } from "../csv/numbers.ts";
import { type Line, type Row, RowReader } from "../csv/records.ts";
import { Table } from "../csv/table.ts";
import { type Flags, optionsOf } from "../flags.ts";
import { fileError, linesOf, readText } from "../input.ts";
import { EXIT, jsonLine, print, printDiagnostics } from "../output.ts";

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
