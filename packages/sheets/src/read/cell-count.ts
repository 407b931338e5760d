import { type Parts, textOf } from "./archive.ts";
import type { Source } from "./source.ts";

/** `<c/></c>` is less than any cell with content takes. */
const BYTES_PER_CELL = 8;

/** Refuses too many cells before SheetJS spends time and memory on them. */
export function limitOfficeCells(parts: Parts, source: Source): void {
  const sheets = [...parts].filter(([path]) => /worksheets\/[^/]+$/.test(path));
  if (sheets.reduce((all, [, bytes]) => all + bytes.length, 0) < source.limits.cells * BYTES_PER_CELL) return;
  let count = 0;
  for (const [path] of sheets) {
    const [text, cellEnd] = [textOf(parts, path), /<\/(?:\w+:)?c>/g];
    while (cellEnd.test(text)) source.limit("cells", ++count);
  }
}

/** A few bytes of OpenDocument can repeat a cell a billion times. */
export function limitOpenCells(content: string, source: Source): void {
  const repeats = (tag: string): number => Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1);
  let [count, rows] = [0, 1];
  for (const [tag, kind] of content.matchAll(/<(?:\w+:)?table-(row|cell)(?=[\s>])[^<>]*>/g)) {
    if (kind === "row") rows = repeats(tag);
    else if (!tag.endsWith("/>")) count += rows * repeats(tag);
    source.limit("cells", count);
  }
}
