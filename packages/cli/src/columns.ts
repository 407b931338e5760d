import { displayWidth, printable } from "@etalon/diagnostics";

/** Rows as lines of aligned columns, safe for a terminal. */
export function columns(rows: readonly (readonly string[])[], indent = ""): string {
  const cells = rows.map((row) => row.map(printable));
  const widthOf = (column: number): number =>
    cells.reduce((widest, row) => Math.max(widest, displayWidth(row[column] ?? "")), 0);
  const widths = cells[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string, column: number): string => cell + " ".repeat((widths[column] ?? 0) - displayWidth(cell));
  return cells.map((row) => `${indent}${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
