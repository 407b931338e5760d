/** Labels that stand above their values. */
import { type Formula, indexOf } from "../formula/syntax.ts";
import type { Cell } from "../workbook.ts";
import { altersUnit } from "./caption.ts";
import type { Headings } from "./headings.ts";
import type { Label } from "./label.ts";
import type { Page } from "./page.ts";
import { isColumnUnit, sideOf } from "./unit-cells.ts";

/** The cell that gives the unit of the column under `text`, and whether it surely does. */
function headerOf(page: Page, text: Cell): readonly [Cell, boolean] | undefined {
  const caption = page.captionOf(text);
  if (caption.kind === "unit") {
    if (sideOf(page, text, caption.unit) !== 0) return undefined;
    if (altersUnit(page.beside(text, -1, 0)?.text ?? "", caption.unit)) return undefined;
    if (isColumnUnit(page, text, caption.unit)) return [text, true];
  } else if (caption.kind !== "plain") {
    // With a value at its right it names a row, unless the row is one of headers.
    return page.valueBeside(text, 0, 1) ? undefined : [text, !page.isWide(text)];
  }
  const upper = page.beside(text, -1, 0);
  if (!page.isText(upper) || page.valueBeside(upper, 0, 1) || page.valueBeside(upper, 0, -1)) return undefined;
  if (page.valueBeside(text, 0, 1) || page.valueBeside(text, 0, -1)) return undefined;
  const above = page.captionOf(upper);
  const isInHeaderRow =
    page.isWide(upper) || page.isText(page.beside(upper, 0, 1)) || page.isText(page.beside(upper, 0, -1));
  const isOtherQuantity = /ratio|factor|\bno\b|number|count|%|#|coeff|error|index/i.test(text.text ?? "");
  const hasUnit = above.kind === "named" || (above.kind === "unit" && above.unit.clarity === "clear");
  return hasUnit && isInHeaderRow && !isOtherQuantity ? [upper, false] : undefined;
}

/** Rows of statistics and of other quantities stand under tables too, so an odd formula is not surely in its header's unit. */
function isRegular(page: Page, cell: Cell): boolean {
  const [above, below] = [page.valueBeside(cell, -1, 0), page.valueBeside(cell, 1, 0)];
  if (above === undefined)
    return page.beside(cell, -1, 0) !== undefined || (below !== undefined && page.areAlike(cell, below));
  return (
    page.areAlike(cell, above) || (below !== undefined && (page.areAlike(cell, below) || page.areAlike(above, below)))
  );
}

interface Header {
  readonly sure: Label | undefined;
  readonly unsure: Label | undefined;
  /** Whether the text is a title over a row of inputs, like the axis of a two-way table, whose body is another quantity. */
  readonly isAxis: boolean;
}

function readHeader(page: Page, text: Cell, first: Cell): Header {
  const [source, isSure = false] = headerOf(page, text) ?? [];
  const next = page.valueBeside(first, 0, 1);
  const overNext = page.at(text.row, first.column + 1);
  const isAxis =
    first.formula === undefined &&
    next !== undefined &&
    next.formula === undefined &&
    (overNext === undefined || overNext === text);
  return { sure: source && page.labelOf(source, isSure), unsure: source && page.labelOf(source, false), isAxis };
}

/** Cells must be asked for row by row. */
export function columnLabeller(page: Page, headings: Headings): (cell: Cell) => Label | undefined {
  const headers = new Map<Cell, Header>();
  const derived = new Set<Cell | undefined>();
  return (cell) => {
    const text = headings.textOver(cell);
    if (text === undefined) return undefined;
    if (!headers.has(text)) headers.set(text, readHeader(page, text, cell));
    const { sure, unsure, isAxis } = headers.get(text) as Header;
    if (sure === undefined) return undefined;
    if (isAxis && cell.formula !== undefined)
      return page.areCopies(cell, page.valueBeside(cell, 0, 1)) ? undefined : unsure;
    if (isDerivedFromOwnColumn(page, cell, derived)) {
      derived.add(cell);
      return undefined;
    }
    if (isRegular(page, cell)) return sure;
    return isStatistic(page, cell) ? undefined : unsure;
  };
}

const STATISTIC =
  /\b(?:COUNT\w*|VAR[.\w]*|SLOPE|INTERCEPT|RSQ|CORREL|PEARSON|LINEST|SUMSQ|SUMPRODUCT|DEVSQ|SKEW|KURT)\(/i;
const OTHER_QUANTITY = /ratio|factor|count|number|%|percent|\bcv\b|\brsd\b|coeff|slope|varian|efficien|\bper\b|\bn\b/i;

const isTotal = (cell: Cell | undefined): boolean =>
  /^\s*(?:SUM|AVERAGE|MIN|MAX|MEDIAN|SUBTOTAL)\(/i.test(cell?.formula ?? "");

/** Whether a formula under a column is plainly not one of its values. */
function isStatistic(page: Page, cell: Cell): boolean {
  if (STATISTIC.test(cell.formula ?? "")) return true;
  const name = page.beside(cell, 0, -1);
  const isLast = page.valueBeside(cell, 1, 0) === undefined || page.isText(name);
  const hasNameOfItsOwn = page.isText(name) && !page.isText(page.beside(name, -1, 0));
  return isLast && !isTotal(cell) && (hasNameOfItsOwn || OTHER_QUANTITY.test(name?.text ?? ""));
}

/** How often a formula in a column refers to it, with a range counted twice; NaN if it refers to another column too. */
function referencesTo(column: number, node: Formula): number {
  if (node.kind !== "reference")
    return "operands" in node ? node.operands.reduce((all, operand) => all + referencesTo(column, operand), 0) : 0;
  if (indexOf(node.left, column) !== column || indexOf(node.right, column) !== column) return Number.NaN;
  return node.top === node.bottom ? 1 : 2;
}

/** Under column B, unless it all goes so, `=B9/B8` is a ratio of its values, and `=B9/1000` its total in another unit. */
function isDerivedFromOwnColumn(page: Page, cell: Cell, derived: ReadonlySet<Cell | undefined>): boolean {
  const shape = page.shapes[cell.id];
  if (shape?.tree?.kind !== "product") return false;
  if (
    page.areCopies(cell, page.at(cell.row - 1, cell.column)) ||
    page.areCopies(cell, page.at(cell.row + 1, cell.column))
  )
    return false;
  const count = referencesTo(cell.column, shape.tree);
  const isOfTotal = (operand: Formula): boolean => {
    const source = operand.kind === "reference" ? page.at(indexOf(operand.top, cell.row), cell.column) : undefined;
    return isTotal(source) || derived.has(source);
  };
  return count > 1 || (count === 1 && shape.tree.operands.some(isOfTotal));
}
