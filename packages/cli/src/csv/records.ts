export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly text: string;
}

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** Why its cells cannot be trusted. */
  readonly fault?: string;
}

/** A quoted cell may hold line ends. One that runs on for longer than this is a stray quote. */
const MOST_LINES_IN_ROW = 100;

/** The cells of a row's text; undefined while a quote is open. Text after a closing quote is kept, as spreadsheets keep it. */
export function splitCells(text: string, separator: string): string[] | undefined {
  if (!text.includes('"')) return text.split(separator);
  const cells: string[] = [];
  for (let start = 0; ; ) {
    let cell = "";
    let at = start;
    while (text[at] === " ") at++;
    if (text[at] !== '"') at = start;
    while (text[at] === '"') {
      const close = text.indexOf('"', at + 1);
      if (close < 0) return undefined;
      cell += text.slice(at + 1, close) + (text[close + 1] === '"' ? '"' : "");
      at = close + 1;
    }
    const end = text.indexOf(separator, at);
    cells.push(cell + text.slice(at, end < 0 ? undefined : end));
    if (end < 0) return cells;
    start = end + 1;
  }
}

/**
 * Gathers lines into rows. A general CSV parser lets one stray quote swallow the rest of the file; here it spoils
 * its own line only, since a row of several lines must also have as many cells as the header.
 */
export class RowReader {
  readonly #separator: string;
  readonly #width: number;
  #waiting: Line[] = [];

  constructor(separator: string, width: number) {
    this.#separator = separator;
    this.#width = width;
  }

  /** The rows that these lines complete. */
  take(lines: readonly Line[], isEnd: boolean): Row[] {
    const all = [...this.#waiting, ...lines];
    const rows: Row[] = [];
    let start = 0;
    while (start < all.length) {
      const { number: line, text } = all[start] as Line;
      let [joined, count, cells] = [text, 1, splitCells(text, this.#separator)];
      while (cells === undefined && count < MOST_LINES_IN_ROW && start + count < all.length) {
        const next = (all[start + count++] as Line).text;
        joined += `\n${next}`;
        if (next.includes('"')) cells = splitCells(joined, this.#separator);
      }
      if (cells === undefined && !isEnd && count < MOST_LINES_IN_ROW) break;
      const isWhole = cells !== undefined && (count === 1 || (cells.length === this.#width && !this.#holdsRows(cells)));
      rows.push(
        isWhole
          ? { line, cells: cells as string[] }
          : { line, cells: text.split(this.#separator), fault: "a quote is opened and never closed" },
      );
      start += isWhole ? count : 1;
    }
    this.#waiting = all.slice(start);
    return rows;
  }

  /** Two stray quotes in one column make one well-formed cell of all the rows between them. */
  #holdsRows(cells: readonly string[]): boolean {
    const separators = (text: string): number => text.split(this.#separator).length - 1;
    const swallows = (cell: string): boolean =>
      cell.includes("\n") && separators(cell) === (cell.split("\n").length - 1) * (this.#width - 1);
    return this.#width > 1 && cells.some(swallows);
  }
}

/** East Asian keyboards give wide forms of digits and brackets. */
export function narrowed(cell: string): string {
  return cell.replace(/[\uff01-\uff5e]/g, (character) => character.normalize("NFKC"));
}

/** A row as text. A cell that a spreadsheet would run as a formula, or a terminal obey, stays text. */
export function writeRow(cells: readonly string[], separator: string): string {
  const write = (given: string): string => {
    const visible = given.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
    const cell =
      /^\s*[-+=@]/.test(visible) && !/^\s*[-+]([\d.,]+(e[-+]?\d+)?)?\s*$/i.test(visible) ? `'${visible}` : visible;
    return cell.includes(separator) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  };
  return `${cells.map(write).join(separator)}\n`;
}
