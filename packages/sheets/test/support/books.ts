import { utils, write } from "@e965/xlsx";
import { checkWorkbook } from "../../src/public.ts";

/** A text that starts with `=` is a formula, and `[content, format]` has a number format. */
function cellOf(content) {
  if (Array.isArray(content)) return { ...cellOf(content[0]), z: content[1] };
  if (typeof content === "number") return { t: "n", v: content };
  if (content === null) return null;
  return /^=./.test(content) ? { t: "n", v: 1, f: content.slice(1) } : { t: "s", v: content };
}

/** The bytes of a workbook, from the rows of one sheet or from an object of sheets. */
export function bookOf(sheets, { bookType = "xlsx", names = {}, merges = [] } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(Array.isArray(sheets) ? { Sheet1: sheets } : sheets)) {
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    sheet["!merges"] = merges.map((range) => utils.decode_range(range));
    utils.book_append_sheet(book, sheet, name);
  }
  book.Workbook = { Names: Object.entries(names).map(([Name, Ref]) => ({ Name, Ref })) };
  return new Uint8Array(write(book, { type: "array", bookType, compression: true }));
}

export const reportOf = (sheets, options = {}) => checkWorkbook(bookOf(sheets, options), options);

export const brief = ({ findings }) =>
  findings.map(({ severity, code, cells }) => `${severity} ${code} ${cells.join(",")}`);

/** The units that labels give, by address. */
export function labelsOf(rows, options) {
  const [{ cells }] = reportOf(rows, options).sheets();
  const labelled = cells.filter(({ unit, isInferred }) => unit && !isInferred);
  return Object.fromEntries(labelled.map(({ row, column, unit }) => [utils.encode_cell({ r: row, c: column }), unit]));
}

/**
 * Checks `formula -> unit` with inputs such as `"kN", "mm"`, which the formula calls a, b, c and d. An input may give
 * its value, as in `63 %`; `?` has no label.
 */
export function reportOnLine(line, ...inputs) {
  const [formula, unit] = line.split(" -> ");
  const rowOf = (name, content, label) => [label === "?" || !label ? name : `${name} [${label}]`, content];
  const rows = inputs.map((input) => {
    const [, value = 1.5, label] = /^(?:([\d.]+) )?(.*)$/.exec(input);
    return rowOf("Input", Number(value), label);
  });
  const placed = formula.replace(/"[^"]*"|\b[a-e]\b/g, (name) =>
    name.length > 1 ? name : `B${name.charCodeAt(0) - 96}`,
  );
  return reportOf([...rows, rowOf("Result", `=${placed}`, unit)]);
}
