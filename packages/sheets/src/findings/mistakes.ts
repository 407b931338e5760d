/** Gathers conflicts into mistakes, so that each is reported once, at its source. */
import type { Shapes } from "../formula/shapes.ts";
import type { Inference } from "../infer/inference.ts";
import type { Conflict } from "../infer/solving.ts";
import type { Cell } from "../workbook.ts";
import { type Grounds, groundsOf } from "./grounds.ts";

export interface Mistake {
  readonly conflict: Conflict;
  readonly grounds: Grounds;
  /** The formulas in which it shows. */
  readonly cells: Set<Cell>;
  /** An unlabelled formula before them that holds a needless factor. */
  readonly source: Cell | undefined;
  /** How many different formulas it shows in. */
  shapes: number;
  /** The input whose label they all contradict. */
  suspect?: Cell;
}

/** The same for two conflicts that one mistake could cause. */
function signatureOf({ fault }: Conflict): string {
  if (fault.kind === "scale") return Math.abs(fault.miss).toFixed(2);
  return fault.excess.dimension.components.map(({ axis, exponent }) => `${axis.order}^${Math.abs(exponent.n)}`).join();
}

function copiesOf(conflicts: readonly Conflict[], shapes: Shapes): Conflict[][] {
  const groups = new Map<string, Conflict[]>();
  for (const conflict of conflicts) {
    const { cell, demand, expected } = conflict.equation;
    const key = [
      shapes[cell.id]?.id,
      demand,
      signatureOf(conflict),
      demand === "label" && expected.label?.unit?.text,
      cell.sheet.name,
    ].join();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(conflict);
  }
  return [...groups.values()];
}

/** A cell and the copies of its formula that adjoin it. */
export function blockOf(cell: Cell, shapes: Shapes): Set<Cell> {
  const block = new Set([cell]);
  for (const { sheet, row, column } of block)
    for (const next of [
      sheet.at(row - 1, column),
      sheet.at(row + 1, column),
      sheet.at(row, column - 1),
      sheet.at(row, column + 1),
    ])
      if (next && shapes[next.id] === shapes[cell.id]) block.add(next);
  return block;
}

function sourceOf(
  { fault, equation }: Conflict,
  grounds: Grounds,
  { symbols, solving }: Inference,
  shapes: Shapes,
): Cell | undefined {
  const axis = fault.kind === "scale" ? fault.needless?.axis : undefined;
  const meaning = axis && !solving.confirmed.has(axis) ? symbols.meaningOf(axis) : undefined;
  const first = meaning?.kind === "literal" ? meaning.cell : undefined;
  if (first === undefined || shapes[first.id] === shapes[equation.cell.id]) return undefined;
  return (
    [...grounds.unlabelled, ...grounds.labelled.keys()].find((cell) => shapes[cell.id] === shapes[first.id]) ?? first
  );
}

/** The change to an input's label that would settle a conflict. */
function repairKey({ fault }: Conflict, { powers }: Grounds, input: Cell): string {
  const power = powers.get(input) ?? Number.NaN;
  const parts =
    fault.kind === "scale"
      ? [(fault.miss / power).toFixed(2)]
      : fault.excess.dimension.components.map(
          ({ axis, exponent }) => `${axis.order}^${exponent.n / exponent.d / power}`,
        );
  return `${input.id} ${parts}`;
}

class Mistakes {
  readonly all: Mistake[] = [];
  readonly #inference: Inference;
  readonly #shapes: Shapes;
  readonly #blamed = new Map<Cell, Mistake>();
  /** By an unlabelled cell that it rests on, and its signature. */
  readonly #reached = new Map<string, Mistake>();
  readonly #repairs = new Map<string, Mistake>();
  #count = 0;

  constructor(inference: Inference, shapes: Shapes) {
    this.#inference = inference;
    this.#shapes = shapes;
  }

  add(copies: readonly Conflict[]): void {
    const conflict = copies[0] as Conflict;
    // Thousands of mistakes are each followed only a short way, to keep the time linear.
    const grounds = groundsOf(conflict, this.#inference.solving, ++this.#count < 300 ? 2000 : 40);
    const source = sourceOf(conflict, grounds, this.#inference, this.#shapes);
    const own: Mistake = { conflict, grounds, cells: new Set(), source, shapes: 1 };
    const cause = this.#causeOf(own);
    if (cause) {
      cause.shapes++;
      return;
    }
    const mistake = this.#sharingLabel(own) ?? own;
    if (mistake === own) this.all.push(own);
    const cells = copies.map(({ equation }) => equation.cell);
    for (const cell of cells) mistake.cells.add(cell);
    for (const cell of source ? [...cells, ...blockOf(source, this.#shapes)] : cells) this.#blamed.set(cell, mistake);
    for (const cell of grounds.unlabelled) this.#reached.set(`${signatureOf(conflict)} ${cell.id}`, mistake);
  }

  /** An earlier mistake that this one only follows from. */
  #causeOf({ conflict, grounds, source }: Mistake): Mistake | undefined {
    const same = this.#blamed.get(source ?? conflict.equation.cell) ?? this.#blamed.get(conflict.equation.cell);
    if (same) return same;
    // A cell whose own conflict was plain at once has passed no wrong unit on.
    for (const cell of grounds.powers.keys()) {
      const earlier = this.#blamed.get(cell);
      if (earlier?.conflict.isInferred || (earlier?.source && grounds.unlabelled.has(cell))) return earlier;
    }
    if (!conflict.isInferred) return undefined;
    return [...grounds.unlabelled]
      .map((cell) => this.#reached.get(`${signatureOf(conflict)} ${cell.id}`))
      .find(Boolean);
  }

  /** An input that no formula agrees with, and that several contradict in the same way, has the wrong label. */
  #sharingLabel(own: Mistake): Mistake | undefined {
    const { conflict, grounds, source } = own;
    if (source || (conflict.fault.kind === "scale" && conflict.fault.needless)) return undefined;
    const inputs = [...grounds.labelled.keys()].filter(
      (cell) => cell.formula === undefined && !this.#inference.isConfirmed(cell) && grounds.powers.get(cell),
    );
    const keys = inputs.map((input) => `${conflict.equation.cell.sheet.name} ${repairKey(conflict, grounds, input)}`);
    const shared = keys.flatMap((key, i) => (this.#repairs.has(key) ? [i] : []));
    const earlier = shared.length === 1 ? this.#repairs.get(keys[shared[0] as number] as string) : undefined;
    if (earlier) earlier.suspect = inputs[shared[0] as number];
    else for (const key of keys) this.#repairs.set(key, own);
    return earlier;
  }
}

export function mistakesOf(inference: Inference, shapes: Shapes): Mistake[] {
  const mistakes = new Mistakes(inference, shapes);
  for (const copies of copiesOf(inference.solving.conflicts, shapes)) mistakes.add(copies);
  return mistakes.all;
}
