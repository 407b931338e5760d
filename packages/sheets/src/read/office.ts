/** What SheetJS leaves undone in an xlsx workbook. */
import { readArea } from "../address.ts";
import type { Workbook } from "../workbook.ts";
import { type Parts, textOf } from "./archive.ts";
import { attribute, tagsOf } from "./xml.ts";

const linksIn = (parts: Parts, path: string): string[] => tagsOf(textOf(parts, path), "Relationship");
const fileOf = (link: string | undefined): string => attribute(link, "Target")?.split("/").at(-1) ?? "";

/** The link to each sheet's part, by the sheet's name. */
function sheetLinks(parts: Parts): Map<string, string | undefined> {
  const links = new Map(linksIn(parts, "xl/_rels/workbook.xml.rels").map((link) => [attribute(link, "Id"), link]));
  const sheets = tagsOf(textOf(parts, "xl/workbook.xml"), "sheet");
  return new Map(sheets.map((tag) => [attribute(tag, "name") ?? "", links.get(attribute(tag, "id"))]));
}

/** The sheets that hold a chart, a dialog or a macro. */
export function sheetsWithoutCells(parts: Parts): string[] {
  if (![...parts.keys()].some((path) => /^xl\/(?:chart|dialog|macro)sheets\//.test(path))) return [];
  const isOther = (link: string | undefined): boolean =>
    /(?:chart|dialog|macro)sheet$/i.test(attribute(link, "Type") ?? "");
  return [...sheetLinks(parts)].flatMap(([name, link]) => (isOther(link) ? name : []));
}

/** SheetJS does not read where tables stand. */
export function addTables(parts: Parts, workbook: Workbook): void {
  if (![...parts.keys()].some((path) => path.startsWith("xl/tables/"))) return;
  for (const [sheetName, sheetLink] of sheetLinks(parts)) {
    const sheet = workbook.sheetNamed(sheetName);
    for (const link of linksIn(parts, `xl/worksheets/_rels/${fileOf(sheetLink)}.rels`)) {
      const xml = textOf(parts, `xl/tables/${fileOf(link)}`);
      const [table] = tagsOf(xml, "table");
      const [name, area] = [attribute(table, "displayName"), readArea(attribute(table, "ref") ?? "")];
      if (!sheet || !name || !area) continue;
      const top = area.top + Number(attribute(table, "headerRowCount") ?? 1);
      const bottom = area.bottom - Number(attribute(table, "totalsRowCount") ?? 0);
      const columns = tagsOf(xml, "tableColumn").map((column) => attribute(column, "name")?.toLowerCase() ?? "");
      workbook.tables.set(name.toLowerCase(), { sheet, body: { ...area, top, bottom }, columns });
    }
  }
}
