/** What SheetJS leaves undone in an OpenDocument workbook. */

import type { DefinedName, Workbook } from "../workbook.ts";
import { attribute, tagsOf } from "./xml.ts";

const TEXT_OR_PLACE = /"(?:[^"]|"")*"|\[((?:'(?:[^']|'')*'|[^\]'])*)\]/g;
const SHEET = "\\$?('(?:[^']|'')*'|[^.':]*)";
const PLACE = new RegExp(`^${SHEET}\\.([^:]+)(?::${SHEET}\\.(.+))?$`);

function placeInExcelNotation(place: string): string {
  if (place.includes("#REF!")) return "#REF!";
  if (/^'(?:[^']|'')*'#/.test(place)) return "[1]Sheet!A1";
  const [, sheet, first, lastSheet, last] = PLACE.exec(place) ?? [];
  if (first === undefined) return `[${place}]`;
  const cells = last === undefined ? first : `${first}:${last}`;
  const bare = (name = ""): string => name.replace(/^'|'$/g, "");
  if (lastSheet && lastSheet !== sheet) return `'${bare(sheet)}:${bare(lastSheet)}'!${cells}`;
  return sheet ? `${/^\w+$/.test(sheet) ? sheet : `'${bare(sheet)}'`}!${cells}` : cells;
}

/** `[.$B$4]` becomes `$B$4`, and `[Loads.A1:.A9]` becomes `Loads!A1:A9`. */
export function inExcelNotation(formula: string): string {
  if (!formula.includes("[")) return formula;
  return formula
    .replace(/^msoxl:=/, "")
    .replace(TEXT_OR_PLACE, (text, place?: string) => (place === undefined ? text : placeInExcelNotation(place)));
}

/** A cell that takes its format from its column comes without one; what it shows stands in. */
export function formatShownBy(shown: string | undefined): string | undefined {
  const [, suffix] = /^[-−]?\d[\d.,\s']*(?:E[-+]?\d+)?\s*([^\d\s.,].{0,30})?$/.exec(shown ?? "") ?? [];
  if (suffix === undefined) return undefined;
  return suffix === "%" ? "0%" : `0 "${suffix}"`;
}

/** SheetJS drops named expressions, and misreads a range on a sheet with a dot in its name. */
export function namesIn(content: string, { sheets }: Workbook): DefinedName[] {
  if (!content.includes("named-expressions>")) return [];
  // A sheet's own names stand inside it, and the workbook's after the last sheet.
  return content.split(/<\/(?:\w+:)?table>/).flatMap((part, i) =>
    tagsOf(part, "named-range|named-expression").flatMap((tag) => {
      const [name, range] = [attribute(tag, "name"), attribute(tag, "cell-range-address")];
      const formula = inExcelNotation(
        range ? `[${range}]` : (attribute(tag, "expression") ?? "").replace(/^(?:of:)?=/, ""),
      );
      // Relative references count from a base cell, which in Excel's notation is always A1.
      const isRelative = /(?<![$\w])[A-Z]{1,3}\$?\d+(?![\w(!])|\$[A-Z]{1,3}\d/.test(formula);
      const isMoved = isRelative && !attribute(tag, "base-cell-address")?.endsWith("$A$1");
      return name && !isMoved ? [{ name, formula, sheet: sheets[i] }] : [];
    }),
  );
}
