import { type Formula, type FullFormula, type Options, settingsOf, type Tabulated } from "@etalon/api";
import { diagnostic, printable, quote } from "@etalon/diagnostics";
import type { Flags } from "../flags.ts";
import { jsonLine, print, printError } from "../output.ts";
import type { Header } from "./header.ts";
import { type NumberFormat, readCell } from "./numbers.ts";
import { type Row, writeRow } from "./records.ts";

/** Evaluates rows and prints them, each with its result. */
export class Table {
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
