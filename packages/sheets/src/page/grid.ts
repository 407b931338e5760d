/** Draws one sheet. */
import { addressOf, columnName } from "../address.ts";
import type { CellView, SheetView } from "../report.ts";
import { REASONS } from "../summary.ts";
import { type Html, html } from "./html.ts";

/** The finding that a cell is marked for. */
export interface Mark {
  readonly id: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Whether the finding links to this cell. */
  readonly isFirst: boolean;
}

/** A browser takes seconds over more cells than this. */
const MOST_CELLS = 30_000;
const MOST_COLUMNS = 150;
const LONGEST_TEXT = 300;

/** The lines to draw, in order: those with a finding's first cell, then the first that are not empty. */
function linesOf(
  cells: readonly CellView[],
  marked: readonly CellView[],
  line: "row" | "column",
  most: number,
): number[] {
  const used = [...new Set(cells.map((cell) => cell[line]))].sort((a, b) => a - b);
  const chosen = new Set([...marked.map((cell) => cell[line]), ...used]);
  return [...chosen].slice(0, most).sort((a, b) => a - b);
}

function cellOf(cell: CellView | undefined, mark: Mark | undefined, hueOf: (unit: string) => number): Html {
  if (cell === undefined) return html`<td></td>`;
  const { text, formula, unit, isInferred, unchecked } = cell;
  const isNumber = text !== "" && !Number.isNaN(Number(text));
  const classes = [
    isNumber && "number",
    unit && (isInferred ? "inferred" : "unit"),
    unchecked && "unchecked",
    mark?.severity,
  ];
  const title = [
    `${addressOf(cell)}: ${(formula ?? text).slice(0, LONGEST_TEXT)}`,
    unit && `${unit === "1" ? "a pure number" : unit}${isInferred ? " (inferred)" : ""}`,
    unchecked && `not checked: ${REASONS[unchecked]}`,
    mark?.message,
  ];
  const shown = (text || formula || "").slice(0, LONGEST_TEXT);
  const colour = unit !== undefined && html` style="--hue:${hueOf(unit)}"`;
  const anchor = mark?.isFirst && html` id="${mark.id}-cell"`;
  const content = mark ? html`<a href="#${mark.id}">${shown}</a>` : shown;
  return html`<td class="${classes.filter(Boolean).join(" ")}" title="${title.filter(Boolean).join("\n")}"${colour}${anchor}>${content}</td>`;
}

export function gridOf(
  { name, cells }: SheetView,
  marks: ReadonlyMap<string, Mark>,
  hueOf: (unit: string) => number,
): Html {
  const marked = marks.size === 0 ? [] : cells.filter((cell) => marks.get(addressOf(cell))?.isFirst);
  const columns = linesOf(cells, marked, "column", MOST_COLUMNS);
  const rows = linesOf(cells, marked, "row", Math.floor(MOST_CELLS / Math.max(columns.length, 1)));
  const [shownRows, shownColumns] = [new Set(rows), new Set(columns)];
  const shown = cells.filter(({ row, column }) => shownRows.has(row) && shownColumns.has(column));
  const byAddress = new Map(shown.map((cell) => [addressOf(cell), cell]));
  const units = [...new Set(shown.flatMap(({ unit }) => unit ?? []))];
  const rowOf = (row: number): Html => {
    const addresses = columns.map((column) => addressOf({ row, column }));
    return html`<tr><th scope="row">${row + 1}</th>${addresses.map((address) => cellOf(byAddress.get(address), marks.get(address), hueOf))}</tr>\n`;
  };
  return html`<details open><summary>${name}</summary>
<p class="legend">${units.map((unit) => html`<span class="unit" style="--hue:${hueOf(unit)}">${unit === "1" ? "pure number" : unit}</span>`)}</p>
${shown.length < cells.length && html`<p class="faint">${shown.length} of its ${cells.length} cells are drawn. All were checked alike.</p>`}
<div class="grid" tabindex="0" role="region" aria-label="${name}"><table>
<thead><tr><th></th>${columns.map((column) => html`<th scope="col">${columnName(column)}</th>`)}</tr></thead>
<tbody>${rows.map(rowOf)}</tbody></table></div></details>\n`;
}
