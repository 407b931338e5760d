import { quote } from "@etalon/diagnostics";
import { narrowed } from "./records.ts";

export type Mark = "." | ",";

const NUMBER = /^([-+−]?)([\d.,](?:[\d.,\s'’]*[\d.,])?)((?:e[-+]?\d+)?)(.*)$/is;

/** The decimal mark that a cell proves. `1,500` and `1.500` prove nothing. */
function markIn(cell: string): Mark | undefined {
  const digits = NUMBER.exec(narrowed(cell).trim())?.[2] ?? "";
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  if (last === undefined || /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return undefined;
  if (marks.length === 1 || marks[0] !== last) return last;
  return /^\d{1,3}([.,]\d{3})+$/.test(digits) ? (last === "." ? "," : ".") : undefined;
}

/** The decimal mark that most of some cells prove, if any does. */
export function provenMark(cells: readonly string[]): Mark | undefined {
  const marks = cells.map(markIn);
  const [points, commas] = [".", ","].map((mark) => marks.filter((found) => found === mark).length) as [number, number];
  return points === commas ? undefined : points > commas ? "." : ",";
}

export interface NumberFormat {
  /** Absent if nothing says which it is. */
  readonly mark: Mark | undefined;
  /** Whether the mark is only the usual one for such a file, so that the other cannot be trusted to group thousands. */
  readonly isAssumed: boolean;
}

/** A cell with its number written as the script's locale writes one, or why it cannot be read. */
export function readCell(
  cell: string,
  { mark, isAssumed }: NumberFormat,
  wanted: Mark,
): string | { readonly fault: string } {
  const text = narrowed(cell).trim();
  const [, sign, digits, exponent, rest] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return text === "" ? text : { fault: `${quote(text)} is not a number` };
  // A date or a range would be evaluated as arithmetic.
  if (/^\s*[-+*/:^]\s*\d/.test(rest as string) && !/^\/\d+\s*\p{L}/u.test(rest as string))
    return { fault: `${quote(text)} is not a number` };
  const proven = markIn(text);
  const own = mark ?? proven;
  const doubt = {
    fault: `${quote(text)} may have a decimal point or a decimal comma; say which the file has with --decimal`,
  };
  if (own === undefined) return /[.,]/.test(digits) ? doubt : text;
  const [whole = "", decimals, ...more] = digits.split(own);
  const isGrouped = /\D/.test(whole);
  if (isGrouped && isAssumed && proven !== own && /[.,]/.test(whole)) return doubt;
  // A space before a fraction, as in `5 1/2 in`, is the language's to read.
  if (/^\d+ \d+$/.test(digits) && rest?.startsWith("/")) return text;
  if (more.length > 0 || /[.,]/.test(decimals ?? "") || (isGrouped && !/^\d{1,3}(\D\d{3})+$/.test(whole))) {
    return {
      fault: `${quote(text)} is not a number with the decimal ${own === "." ? "point" : "comma"} that this file has`,
    };
  }
  return `${sign === "−" ? "-" : sign}${whole.replace(/\D/g, "")}${decimals ? wanted + decimals : ""}${exponent}${rest}`;
}
