import { readArea } from "../address.ts";
import type { Workbook } from "../workbook.ts";
import { type Parts, textOf } from "./archive.ts";
import { attribute, tagsOf } from "./xml.ts";

const fileOf = (path = ""): string => path.slice(path.lastIndexOf("/") + 1);

/** SheetJS does not read where an xlsx workbook's tables stand. */
export function addTables(parts: Parts, workbook: Workbook): void {
  if (![...parts.keys()].some((path) => path.startsWith("xl/tables/"))) return;
  const links = (path: string): string[] => tagsOf(textOf(parts, path), "Relationship");
  const files = new Map(
    links("xl/_rels/workbook.xml.rels").map((link) => [attribute(link, "Id"), fileOf(attribute(link, "Target"))]),
  );
  for (const tag of tagsOf(textOf(parts, "xl/workbook.xml"), "sheet")) {
    const sheet = workbook.sheetNamed(attribute(tag, "name") ?? "");
    for (const link of links(`xl/worksheets/_rels/${files.get(attribute(tag, "id"))}.rels`)) {
      const xml = textOf(parts, `xl/tables/${fileOf(attribute(link, "Target"))}`);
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
