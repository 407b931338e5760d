/** A rectangle of cells, counted from zero, with both ends included. */
export interface Area {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

function columnNumber(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + (letters.charCodeAt(i) & 31);
  return column - 1;
}

export function addressOf({ row, column }: { readonly row: number; readonly column: number }): string {
  return columnName(column) + (row + 1);
}

export function areaBetween(row: number, column: number, otherRow: number, otherColumn: number): Area {
  return {
    top: Math.min(row, otherRow),
    left: Math.min(column, otherColumn),
    bottom: Math.max(row, otherRow),
    right: Math.max(column, otherColumn),
  };
}

/** Reads `C6`, `C6:D9` or `C:D`. */
export function readArea(text: string): Area | undefined {
  const [, left, top, right = left, bottom = top] =
    /^([A-Z]{1,3})([1-9]\d{0,6})?(?::([A-Z]{1,3})([1-9]\d{0,6})?)?$/i.exec(text.replaceAll("$", "")) ?? [];
  if (left === undefined || right === undefined || (top === undefined && !text.includes(":"))) return undefined;
  const last = bottom === undefined ? LAST_ROW : Number(bottom) - 1;
  return areaBetween(Number(top ?? 1) - 1, columnNumber(left), last, columnNumber(right));
}

export function contains({ top, left, bottom, right }: Area, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

/** `Sheet1!C6`, with the quotes that a formula would need. */
export function qualified(sheet: string, address: string): string {
  return `${/^[\p{L}_][\p{L}\d_]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${address}`;
}

/** Addresses in a few words: runs down a column or along a row become ranges. */
export function abridged(addresses: readonly string[], mostParts = 4): string {
  const runs: Area[] = [];
  for (const area of addresses.flatMap((address) => readArea(address) ?? [])) {
    const last = runs.at(-1);
    if (last?.top === area.top && last.right + 1 === area.left) runs[runs.length - 1] = { ...last, right: area.right };
    else runs.push(area);
  }
  const blocks: Area[] = [];
  for (const run of runs.sort((a, b) => a.left - b.left || a.right - b.right || a.top - b.top)) {
    const last = blocks.at(-1);
    const continues = last?.left === run.left && last.right === run.right && last.bottom + 1 === run.top;
    if (continues) blocks[blocks.length - 1] = { ...last, bottom: run.bottom };
    else blocks.push(run);
  }
  const parts = blocks.slice(0, mostParts).map(({ top, left, bottom, right }) => {
    const [first, last] = [addressOf({ row: top, column: left }), addressOf({ row: bottom, column: right })];
    return first === last ? first : `${first}:${last}`;
  });
  return parts.join(", ") + (blocks.length > mostParts ? `, … (${addresses.length} cells)` : "");
}
