/** Solves a workbook's equations, the surest first, and keeps those that fail. */
import { type Axis, Vector } from "@etalon/units";
import type { Cell } from "../workbook.ts";
import { isManageable } from "./arithmetic.ts";
import { type DimensionFault, type Judge, partsOf, type Verdict } from "./judge.ts";
import { isPowerOfTen, isSize, isTelling, sortOf, TOLERANCE } from "./literals.ts";
import { RIGHT, type ScaleFault } from "./scale.ts";
import type { Symbols } from "./symbols.ts";
import type { Equation, Value } from "./value.ts";

export interface Conflict {
  readonly equation: Equation;
  readonly fault: ScaleFault | DimensionFault;
  /** Whether it rests on the unit of an unlabelled cell, which another formula implies. */
  readonly isInferred: boolean;
  /** The unlabelled cells that were taken for pure numbers. */
  readonly coefficients: readonly Cell[];
}

export const [TESTED, UNTESTABLE] = [1, 2];

const isTolerant = ({ demand }: Equation): boolean => demand === "angle" || demand === "pure";

export class Solving {
  readonly conflicts: Conflict[] = [];
  /** The equation that gave each variable its unit. */
  readonly binders = new Map<Axis, Equation>();
  /** The unlabelled input that each variable is the unit of. */
  readonly inputs = new Map<Axis, Cell>();
  /** The conversion factors that some equation needs. */
  readonly confirmed = new Set<Axis>();
  /** By cell: `TESTED`, or `UNTESTABLE` if a literal made a test impossible. */
  readonly outcomes: Uint8Array;
  readonly #symbols: Symbols;
  readonly #judge: Judge;
  readonly #lastResolved = new Map<string, Vector>();
  readonly #waiting: readonly [clean: Equation[], open: Equation[], tolerant: Equation[]] = [[], [], []];

  constructor(symbols: Symbols, judge: Judge, cellCount: number) {
    this.#symbols = symbols;
    this.#judge = judge;
    this.outcomes = new Uint8Array(cellCount);
  }

  /** Judges an equation at once if it has no variables, and gives its fault. */
  add(equation: Equation): Conflict["fault"] | undefined {
    const { actual, expected } = equation;
    const symbols = this.#symbols;
    // Variables sort last, so two units that end in different ones cannot cancel them.
    const endAlike = actual.unit.components.at(-1)?.axis === expected.unit.components.at(-1)?.axis;
    if (endAlike || !(symbols.hasVariables(actual.unit) || symbols.hasVariables(expected.unit))) {
      const quotient = actual.unit.equals(expected.unit) ? Vector.EMPTY : actual.unit.over(expected.unit);
      if (!symbols.hasVariables(quotient)) return this.#decide(equation, quotient, false);
    }
    const isOpen = symbols.isOpen(actual.unit) || symbols.isOpen(expected.unit);
    this.#waiting[isTolerant(equation) ? 2 : isOpen ? 1 : 0].push(equation);
    return undefined;
  }

  finish(): void {
    const { solver } = this.#symbols;
    const suspect: Equation[] = [];
    const solve = (equation: Equation, isLastChance: boolean): void => {
      const quotient = this.#resolved(equation.actual.unit).over(this.#resolved(equation.expected.unit));
      if (!isManageable(quotient)) return;
      if (!this.#symbols.hasVariables(quotient)) return void this.#decide(equation, quotient, true);
      if (isTolerant(equation)) return;
      const conflict = this.#withPureCoefficients(equation, quotient);
      if (conflict) return void (isLastChance ? this.#report(conflict) : suspect.push(equation));
      this.binders.set(quotient.components.at(-1)?.axis as Axis, equation);
      solver.unify(quotient, Vector.EMPTY);
    };
    const [clean, open, tolerant] = this.#waiting;
    for (const equation of clean) solve(equation, false);
    for (const equation of open) solve(equation, false);
    for (const equation of [...suspect, ...tolerant]) solve(equation, true);
  }

  /** Copies of a formula ask for the same units over and over, so each goes on from where the last ended. */
  #resolved(unit: Vector): Vector {
    const { components } = unit;
    if (!this.#symbols.hasVariables(unit) || !components.some(({ axis }) => this.binders.has(axis))) return unit;
    if (components.length === 1) return this.#symbols.solver.resolve(unit);
    const resolved = this.#symbols.solver.resolve(this.#lastResolved.get(unit.key) ?? unit);
    this.#lastResolved.set(unit.key, resolved);
    return resolved;
  }

  #decide(equation: Equation, quotient: Vector, isInferred: boolean): Conflict["fault"] | undefined {
    const verdict: Verdict = quotient.isEmpty ? RIGHT : this.#judge.verdictOn(quotient);
    if (verdict.kind === "undecided" || (verdict.kind === "dimension" && this.#isCellTimesNumber(equation, quotient))) {
      this.outcomes[equation.cell.id] ||= UNTESTABLE;
      return undefined;
    }
    if (verdict.kind === "right") {
      for (const { axis } of verdict.conversions) this.confirmed.add(axis);
      const fault = quotient.isEmpty ? undefined : this.#doubtAbout(equation, quotient, verdict.isLenient === true);
      if (fault) return this.#report({ equation, fault, isInferred, coefficients: [] });
      this.#markTested(equation, isInferred, true);
      return undefined;
    }
    if (isTolerant(equation) && (verdict.kind === "dimension" || !isTelling(verdict.miss))) return undefined;
    return this.#report({ equation, fault: verdict, isInferred, coefficients: [] });
  }

  /** Whoever labels `=B2*2` with another quantity than B2's means the 2 to be a quantity. */
  #isCellTimesNumber({ actual }: Equation, quotient: Vector): boolean {
    const { multipliers } = partsOf(quotient, this.#symbols);
    return (
      !actual.cell &&
      actual.left?.label !== undefined &&
      !actual.right &&
      multipliers.length > 0 &&
      multipliers.every(({ sort }) => sort === "geometric")
    );
  }

  /** What the quotient alone allows, but its place in the workbook makes unlikely. */
  #doubtAbout(
    { demand, cell, actual, expected }: Equation,
    quotient: Vector,
    isLenient: boolean,
  ): Conflict["fault"] | undefined {
    // Kilograms are added to litres on purpose in a heat balance, but hardly in a bare sum.
    if (isLenient && demand === "sum" && actual.label && expected.label && !/[*/]/.test(cell.formula ?? ""))
      return { kind: "dimension", excess: partsOf(quotient, this.#symbols).units, isSure: false };
    const isImperial =
      demand === "label" && quotient.components.length === 1 && /^(?:ft|in)$/.test(expected.label?.unit?.text ?? "");
    const [only] = isImperial ? partsOf(quotient, this.#symbols).multipliers : [];
    return only?.value === 12 ? { kind: "scale", miss: only.size, isSure: false, needless: only } : undefined;
  }

  #report(conflict: Conflict): Conflict["fault"] {
    this.conflicts.push(conflict);
    this.#markTested(conflict.equation, conflict.isInferred, false);
    return conflict.fault;
  }

  /** If the dimensions work out with the unlabelled inputs as pure numbers, a telling ratio still deserves a warning. */
  #withPureCoefficients(equation: Equation, quotient: Vector): Conflict | undefined {
    if (quotient.components.every(({ axis }) => !this.#symbols.meaningOf(axis))) return undefined;
    const coefficients: Cell[] = [];
    const variables: Axis[] = [];
    for (const { axis } of quotient.components) {
      if (this.#symbols.meaningOf(axis)) continue;
      const cell = this.inputs.get(axis);
      const size = Math.abs(cell?.number ?? 0);
      // The cell may itself hold the conversion factor.
      if (!cell || size < 0.01 || size > 50 || isTelling(Math.log10(size)) || sortOf(size, false) === "factor")
        return undefined;
      coefficients.push(cell);
      variables.push(axis);
    }
    const rest = quotient.without(...variables);
    const isLabelled = ({ unit }: Value): boolean => !partsOf(unit, this.#symbols).units.dimension.isEmpty;
    if (!isLabelled(equation.actual) || !isLabelled(equation.expected)) return undefined;
    const fault = this.#judge.verdictOn(rest);
    // A hundred is what an unlabelled percentage gives.
    if (fault.kind !== "scale" || !isTelling(fault.miss) || isSize(fault.miss, 100)) return undefined;
    // The coefficient may be the hours in a day, or the days in a year.
    if (!isPowerOfTen(fault.miss, TOLERANCE) && partsOf(rest, this.#symbols).hasPeriod) return undefined;
    return { equation, fault, isInferred: true, coefficients };
  }

  /** Marks the formulas whose units the equation depends on. */
  #markTested(equation: Equation, isInferred: boolean, holds: boolean): void {
    const { actual, expected, cell, demand } = equation;
    const hasUnit = ({ unit, label }: Value): boolean =>
      label !== undefined ||
      this.#resolved(unit).components.some(({ axis }) => this.#symbols.meaningOf(axis)?.kind === "unit");
    if (!hasUnit(expected) && !hasUnit(actual)) return;
    const isDirect =
      !isInferred &&
      !isTolerant(equation) &&
      !this.#symbols.hasVariables(actual.unit) &&
      !this.#symbols.isOpen(actual.unit);
    if (isDirect || demand === "label" || demand === "comparison" || !holds) this.outcomes[cell.id] = TESTED;
    const pending = [actual, expected];
    for (let value = pending.pop(); value; value = pending.pop()) {
      if (holds ? value.isConfirmed : value.isTested) continue;
      value.isTested = true;
      value.isConfirmed ||= holds;
      if (value.cell && !value.label) this.outcomes[value.cell.id] = TESTED;
      if (value.left) pending.push(value.left);
      if (value.right) pending.push(value.right);
      const binder = isInferred && this.binderOf(value);
      if (!binder) continue;
      if (binder.demand === "label") this.outcomes[binder.cell.id] = TESTED;
      pending.push(binder.actual, binder.expected);
    }
  }

  /** For a value that is a variable, the equation that solved it. */
  binderOf({ unit: { components }, left, right }: Value): Equation | undefined {
    return components.length === 1 && !left && !right ? this.binders.get(components[0]?.axis as Axis) : undefined;
  }
}
