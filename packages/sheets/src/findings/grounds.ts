/** Follows a conflict back to the labels and cells that it rests on. */
import { addressOf } from "../address.ts";
import type { Conflict, Solving } from "../infer/solving.ts";
import type { Value } from "../infer/value.ts";
import type { Label } from "../labels/label.ts";
import type { Evidence } from "../report.ts";
import type { Cell } from "../workbook.ts";

export interface Grounds {
  /** The nearest first. */
  readonly labelled: ReadonlyMap<Cell, Label>;
  /** The cells on the way whose units were inferred. */
  readonly unlabelled: ReadonlySet<Cell>;
  /** The power to which each cell enters the quotient of the two sides; NaN if it enters through another formula. */
  readonly powers: ReadonlyMap<Cell, number>;
}

export function groundsOf({ equation, isInferred }: Conflict, solving: Solving, mostSteps: number): Grounds {
  const [labelled, unlabelled] = [new Map<Cell, Label>(), new Set<Cell>()];
  const powers = new Map<Cell, number>();
  const seen = new Map([
    [equation.expected, -1],
    [equation.actual, 1],
  ]);
  const visit = (value: Value | undefined, power: number): void => {
    if (value && !seen.has(value)) seen.set(value, power);
  };
  for (const [value, power] of seen) {
    if (seen.size > mostSteps) break;
    if (value.cell) powers.set(value.cell, power);
    if (value.cell && value.label) labelled.set(value.cell, value.label);
    else if (value.cell) unlabelled.add(value.cell);
    const binder = isInferred ? solving.binderOf(value) : undefined;
    visit(value.left, power);
    visit(value.right, power * value.rightPower);
    visit(binder?.expected, Number.NaN);
    visit(binder?.actual, Number.NaN);
  }
  return { labelled, unlabelled, powers };
}

export function evidenceOf(cell: Cell, { unit, source, origin }: Label): Evidence {
  const evidence = { sheet: cell.sheet.name, cell: addressOf(cell), unit: unit?.text ?? "?" };
  if (source === undefined) return { ...evidence, from: origin === "format" ? "number format" : origin };
  return { ...evidence, from: addressOf(source), text: source.text?.trim() ?? "" };
}
