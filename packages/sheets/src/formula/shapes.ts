import { type Cell, perCell, type Workbook } from "../workbook.ts";
import type { Origin } from "./nodes.ts";
import { parseFormula } from "./parse.ts";
import type { Formula } from "./syntax.ts";

/** What a formula and all its copies have in common. Each shape is parsed once. */
export class Shape {
  readonly id: number;
  /** Undefined if it does not parse. */
  readonly tree: Formula | undefined;
  readonly #key: string;
  #outline: string | undefined;

  constructor(id: number, tree: Formula | undefined, key: string) {
    this.id = id;
    this.tree = tree;
    this.#key = key;
  }

  /** The same for formulas that differ only in the cells that they refer to. */
  get outline(): string {
    this.#outline ??= this.#key.replace(/\0[^\0]*\0|\s/g, "");
    return this.#outline;
  }
}

export type Shapes = readonly (Shape | undefined)[];

const [QUOTE, DOLLAR, APOSTROPHE, OPEN_BRACKET] = [34, 36, 39, 91];

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isWordPart = (code: number): boolean =>
  isLetter(code) || isDigit(code) || code === DOLLAR || code === 95 || code === 46 || code === 92 || code > 160;

/** Whole columns and rows are rare, so their formulas simply keep their place in their key. */
const WHOLE_COLUMNS = /(?:^|[^\w$])[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}(?![\w$(])|:[A-Za-z]{1,3}(?![\w$(])/;
const WHOLE_ROWS = /(?:^|[^\w$])\d+:|:\d/;

/** The word from `start` to `end` as a cell counted from the origin, if it is a cell. */
function relativeCell(text: string, start: number, end: number, origin: Origin): string | undefined {
  let [i, column, row] = [start, 0, 0];
  const fixesColumn = text.charCodeAt(i) === DOLLAR;
  if (fixesColumn) i++;
  const firstLetter = i;
  while (i < end && isLetter(text.charCodeAt(i))) column = column * 26 + (text.charCodeAt(i++) & 31);
  if (i === firstLetter || i > firstLetter + 3) return undefined;
  const fixesRow = text.charCodeAt(i) === DOLLAR;
  if (fixesRow) i++;
  const firstDigit = i;
  while (i < end && isDigit(text.charCodeAt(i))) row = row * 10 + text.charCodeAt(i++) - 48;
  if (i !== end || i === firstDigit || i > firstDigit + 7 || (i < text.length && "(![".includes(text.charAt(i))))
    return undefined;
  return `\0${fixesColumn ? `$${column}` : column - origin.column} ${fixesRow ? `$${row}` : row - origin.row}\0`;
}

/** The same text for a formula and its copies. This runs for every formula, so it reads characters itself. */
export function shapeKey(text: string, origin: Origin): string {
  let [key, copied] = ["", 0];
  for (let i = 0; i < text.length; ) {
    const code = text.charCodeAt(i);
    const start = i++;
    if (code === QUOTE || code === APOSTROPHE || code === OPEN_BRACKET) {
      i = text.indexOf(code === OPEN_BRACKET ? "]" : text.charAt(start), i) + 1 || text.length;
    } else if (isWordPart(code)) {
      while (i < text.length && isWordPart(text.charCodeAt(i))) i++;
      const cell = relativeCell(text, start, i, origin);
      if (cell === undefined) continue;
      key += text.slice(copied, start) + cell;
      copied = i;
    }
  }
  key += text.slice(copied);
  if (!text.includes(":")) return key;
  return `${key}${WHOLE_COLUMNS.test(text) ? `\0c${origin.column}\0` : ""}${WHOLE_ROWS.test(text) ? `\0r${origin.row}\0` : ""}`;
}

export function findShapes(workbook: Workbook): Shapes {
  const known = new Map<string, Shape>();
  const shapeOf = (cell: Cell, formula: string): Shape => {
    const key = shapeKey(formula, cell);
    let shape = known.get(key);
    if (shape === undefined) {
      shape = new Shape(known.size, parseFormula(formula, cell), key);
      known.set(key, shape);
    }
    return shape;
  };
  const shapes = perCell<Shape>(workbook);
  for (const cell of workbook.cells) if (cell.formula !== undefined) shapes[cell.id] = shapeOf(cell, cell.formula);
  return shapes;
}
