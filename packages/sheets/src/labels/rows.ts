/** Labels that stand in the row of their values. */
import { addressOf } from "../address.ts";
import { type Cell, isValue } from "../workbook.ts";
import type { Headings } from "./headings.ts";
import { type Label, UNREADABLE_LABEL } from "./label.ts";
import type { Page } from "./page.ts";
import { isHalfTold, isInUnitColumn, sideOf, unitIn } from "./unit-cells.ts";

/** Headers of columns that hold the same quantity for several cases. */
const CASE_HEADER = /\b(?:min|max|typ|nom|low|high|mid|base|case|value|option|scenario|wert|valor)|\d/i;
/** Headers of columns that are not in the unit of their row. */
const OTHER_COLUMN = /^\W*(?:(?:unit )?(?:price|rate|cost)|factor|ratio|share|no|nr|ref|id|%)\W*$/i;
const WIDEST_GAP = 3;

export interface RowLabel {
  readonly label: Label;
  /** A unit cell next to its value outranks all other text; a name at the left or a note at the right does not. */
  readonly rank: "unit" | "name" | "shared" | "note";
}

/** Two cases of one calculation refer to nearly the same cells, but not to each other. */
function areVariants(a: Cell, b: Cell): boolean {
  const [first = [], second = []] = [a, b].map(
    ({ formula = "" }): string[] => formula.replaceAll("$", "").match(/\b[A-Z]{1,3}\d+\b/g) ?? [],
  );
  const shared = first.filter((address) => second.includes(address)).length;
  const isMutual = first.includes(addressOf(b)) || second.includes(addressOf(a));
  return first.length === second.length && shared >= 2 && shared === first.length - 1 && !isMutual;
}

/** Passes a label on from `first` to the like values that follow it in the row. */
function spread(
  page: Page,
  headings: Headings,
  source: Cell,
  first: Cell,
  step: number,
  give: (cell: Cell, isSure: boolean) => void,
): void {
  for (
    let last = first, next = page.valueBeside(last, 0, step);
    next;
    last = next, next = page.valueBeside(last, 0, step)
  ) {
    const isCopy = page.areCopies(next, last);
    const after = page.valueBeside(next, 0, step);
    const startsSeries =
      step > 0 && last === first && after !== undefined && page.shapes[next.id] === page.shapes[after.id];
    if (!page.areAlike(last, next) && !startsSeries && !areVariants(last, next)) return;
    const header = headings.textOver(next);
    const isOwnColumn = header !== undefined && header !== headings.textOver(last) && header.row < source.row;
    if (isOwnColumn && !isCopy && !CASE_HEADER.test(header.text ?? "")) return;
    give(next, isCopy);
  }
}

function firstValueAfter(page: Page, cell: Cell): { readonly value: Cell; readonly gap: number } | undefined {
  for (let column = cell.column + 1, gap = 0; gap <= WIDEST_GAP; column++) {
    const next = page.at(cell.row, column);
    if (next === cell) continue;
    if (next && isValue(next)) return { value: next, gap };
    // A symbol may stand between a name and its value.
    const isSymbol =
      next?.text !== undefined && /^\S{1,8}\s?=?$/.test(next.text.trim()) && page.captionOf(next).kind !== "named";
    if (next && !(isSymbol && gap === 0 && unitIn(page, next)?.clarity !== "clear")) return undefined;
    gap++;
  }
  return undefined;
}

const RANKS = ["note", "shared", "name", "unit"];

export function findRowLabels(page: Page, headings: Headings): Map<Cell, RowLabel> {
  const found = new Map<Cell, RowLabel>();
  const give = (value: Cell, source: Cell, isSure: boolean, rank: RowLabel["rank"]): void => {
    const label = page.labelOf(source, isSure);
    const earlier = found.get(value);
    if (label && (!earlier || RANKS.indexOf(rank) >= RANKS.indexOf(earlier.rank))) found.set(value, { label, rank });
  };
  const giveAll = (first: Cell, source: Cell, isSure: boolean, rank: RowLabel["rank"], step: number): void => {
    give(first, source, isSure, rank);
    spread(page, headings, source, first, step, (value, isCopy) => give(value, source, isSure && isCopy, "shared"));
  };

  for (const cell of page.sheet.cells) {
    if (cell.text === undefined || isValue(cell)) continue;
    const left = page.valueBeside(cell, 0, -1);
    const after = firstValueAfter(page, cell);
    if (!left && !after) continue;
    const caption = page.captionOf(cell);
    if (caption.kind === "plain") continue;
    if (caption.kind === "unit") {
      const side = sideOf(page, cell, caption.unit);
      const value = side === 0 ? undefined : page.valueBeside(cell, 0, side);
      if (value && isHalfTold(page, value, caption.unit)) found.set(value, { label: UNREADABLE_LABEL, rank: "unit" });
      else if (value) giveAll(value, cell, true, "unit", side);
      else if (after && after.gap > 0 && isInUnitColumn(page, cell)) giveAll(after.value, cell, true, "name", 1);
    } else if (after && (after.gap === 0 || !left)) {
      const header = headings.textOver(after.value)?.text ?? "";
      // In the corner of a table, a name may be for the row or for the column.
      const isCorner = page.valueBeside(cell, 1, 0) !== undefined;
      if (!OTHER_COLUMN.test(header) && !(isCorner && after.gap > 0))
        giveAll(after.value, cell, after.gap < 2 && !isCorner, "name", 1);
    } else if (left && !page.valueBeside(cell, 1, 0)) give(left, cell, false, "note");
  }
  return found;
}
