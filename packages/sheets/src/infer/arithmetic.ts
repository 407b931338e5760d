/** The unit rules of the operators. */
import { Ratio } from "@etalon/numbers";
import { Vector } from "@etalon/units";
import type { Chain, Formula } from "../formula/syntax.ts";
import type { Evaluation } from "./evaluation.ts";
import { partsOf } from "./judge.ts";
import { type Result, Value } from "./value.ts";

/** A unit with more symbols or higher powers is given up, which keeps long chains of cells linear. */
const [MOST_SYMBOLS, HIGHEST_POWER, DEEPEST_ROOT] = [20, 64, 64];

export function isManageable({ components }: Vector): boolean {
  if (components.length > MOST_SYMBOLS) return false;
  for (const { exponent } of components) if (exponent.exceeds(HIGHEST_POWER) || exponent.d > DEEPEST_ROOT) return false;
  return true;
}

const bounded = (at: Evaluation, value: Value): Value => (isManageable(value.unit) ? value : at.unknown());

export function times(at: Evaluation, a: Result, b: Result, divides = false): Value {
  if (a === undefined || b === undefined) return at.unknown();
  if (a.constant !== undefined && b.constant !== undefined)
    return at.constant(divides ? a.constant / b.constant : a.constant * b.constant);
  const left = at.asFactor(a, false);
  const right = at.asFactor(b, divides);
  return bounded(at, new Value(divides ? left.over(right) : left.times(right), a, b, divides ? -1 : 1));
}

export function power(at: Evaluation, base: Result, exponent: Result): Value {
  const by = exponent?.constant;
  if (base === undefined) return at.unknown();
  if (base.constant !== undefined) return by === undefined ? at.fitted() : at.constant(base.constant ** by);
  const root = [1, 2, 3, 4].find((d) => by !== undefined && Math.abs(by * d - Math.round(by * d)) < 1e-9);
  // `(1+r)^year` is a pure number; any other odd power is the mark of a curve fit.
  if (by === undefined || root === undefined || Math.abs(by) > HIGHEST_POWER)
    return base.unit.isEmpty ? new Value(base.unit) : at.unknown("empirical");
  return bounded(at, new Value(base.unit.power(Ratio.of(Math.round(by * root), root)), undefined, base, by));
}

export function sum(at: Evaluation, { operands, operators }: Chain): Result {
  const terms = operands.map((operand) => at.value(operand));
  if (terms.every((term) => term?.constant !== undefined))
    return at.constant(
      terms.reduce((all, term, i) => all + (operators[i - 1] === "-" ? -1 : 1) * (term?.constant ?? 0), 0),
    );
  const result = at.common("sum", terms);
  if (terms[0]?.constant !== 1 || result === undefined) return result;
  // `1 + x` is a pure number, unless x plainly is none.
  const { symbols } = at.around;
  const one = new Value(Vector.EMPTY);
  at.demand("pure", result, one);
  if (symbols.hasVariables(result.unit)) return result;
  if (result.unit.isEmpty || partsOf(result.unit, symbols).units.dimension.isEmpty) return one;
  return symbols.isOpen(result.unit) ? at.fitted() : result;
}

/** `MIN(B1:B9) <= 0` and `SUM(B1:B9) = 0` ask whether inputs are missing, whatever their units. */
function inputsTestedBy([left, right]: readonly Formula[]): readonly Formula[] | undefined {
  const isZero = right?.kind === "number" && right.value === 0;
  return isZero && left?.kind === "call" && /^(?:MIN|MAX|SUM)$/.test(left.name) ? left.operands : undefined;
}

export function comparison(at: Evaluation, { operands }: Chain): Value {
  const inputs = inputsTestedBy(operands);
  const values = (inputs ?? operands).map((operand) => at.value(operand));
  if (inputs === undefined) at.common("comparison", values);
  return new Value(Vector.EMPTY);
}

class Product {
  unit: Vector = Vector.EMPTY;
  /** The product of its literals. */
  number = 1;
  quantities: Result = undefined;
  hasQuantityAbove = false;
  hasLiteralAbove = false;
}

/** Literals stay apart, even in parentheses, as one may be a conversion and the next a coefficient. */
function gather(at: Evaluation, { operands, operators }: Chain, isInverted: boolean, all: Product): void {
  for (let i = 0; i < operands.length; i++) {
    const operand = operands[i];
    const divides = (i > 0 && operators[i - 1] === "/") !== isInverted;
    if (operand?.kind === "product") {
      gather(at, operand, divides, all);
      continue;
    }
    const value = at.value(operand) ?? at.unknown();
    const { constant } = value;
    // Nobody multiplies by one but to stand for one metre or one hour.
    const isUnitAmount = constant === 1 && (i > 0 || operators[0] === "*");
    const factor = isUnitAmount ? at.around.symbols.fit : at.asFactor(value, divides);
    all.unit = divides && !isUnitAmount ? all.unit.over(factor) : all.unit.times(factor);
    if (all.unit.components.length > MOST_SYMBOLS) all.unit = at.unknown().unit;
    if (constant === undefined) {
      all.quantities =
        all.quantities || divides ? new Value(Vector.EMPTY, all.quantities, value, divides ? -1 : 1) : value;
      all.hasQuantityAbove ||= !divides;
    } else {
      all.number = divides ? all.number / constant : all.number * constant;
      all.hasLiteralAbove ||= !divides && constant !== 1;
    }
  }
}

export function product(at: Evaluation, node: Chain): Value {
  const all = new Product();
  gather(at, node, false, all);
  if (all.quantities === undefined) return at.constant(all.number);
  // In `5/R`, the 5 is a quantity.
  const unit = all.hasLiteralAbove && !all.hasQuantityAbove ? all.unit.times(at.around.symbols.hidden) : all.unit;
  return bounded(at, new Value(unit, all.quantities));
}
