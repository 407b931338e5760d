import type { Span } from "./diagnostic.ts";

export interface Line extends Span {
  /** Counted from 1. */
  readonly number: number;
}

/** Finds the line of an offset in logarithmic time, so that many diagnostics stay cheap. */
export class Lines {
  readonly #lines: Line[] = [];

  constructor(source: string) {
    let from = 0;
    for (const { index, 0: end } of source.matchAll(/\r\n?|\n/g)) {
      this.#lines.push({ number: this.#lines.length + 1, from, to: index });
      from = index + end.length;
    }
    this.#lines.push({ number: this.#lines.length + 1, from, to: source.length });
  }

  at(offset: number): Line {
    let [low, high] = [0, this.#lines.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.#lines[middle] as Line).from <= offset) low = middle;
      else high = middle - 1;
    }
    return this.#lines[low] as Line;
  }
}
