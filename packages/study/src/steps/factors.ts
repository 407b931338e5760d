import { formatAmount, type NumberStyle } from "@etalon/evaluator";
import { compare, divide, Exact, integer, ONE, type Real, toDisplayDigits } from "@etalon/numbers";
import { coherentUnit, type Term, Unit } from "@etalon/units";
import { LEVEL, type Notation, type QuantityNotation, times, unitAlone } from "./notation.ts";

export function isCoherent(unit: Unit): boolean {
  return !unit.scale && unit.terms.every((term) => compare(term.unit.factor, ONE) === 0);
}

function counted(count: Real, unit: Unit, style: NumberStyle): Notation {
  return { form: "quantity", number: formatAmount(count, Unit.ONE, style), unit };
}

/** Two equal quantities, in SI and in a unit. They are whole numbers where a decimal would not end: π rad is 180°. */
function equalPair(unit: Unit, style: NumberStyle): [si: Notation, own: Notation] {
  const si = coherentUnit(unit.dimension, unit.kinds);
  const { factor } = unit;
  const isWhole =
    factor instanceof Exact &&
    !toDisplayDigits(factor, 20, 1).isExact &&
    factor.n < 1e6 &&
    factor.d < 1e6 &&
    (factor.pi === 0 || factor.pi === 1);
  if (!isWhole) return [counted(factor, si, style), counted(ONE, unit, style)];
  const multiple = factor.n === 1n ? [] : [counted(integer(factor.n), Unit.ONE, style)];
  const withPi: Notation = {
    form: "row",
    level: LEVEL.quantity,
    parts: [...multiple, { form: "name", name: "pi" }, unitAlone(si)],
  };
  return [factor.pi === 1 ? withPi : counted(integer(factor.n), si, style), counted(integer(factor.d), unit, style)];
}

function factorOf({ unit: named, exponent }: Term, isBack: boolean, style: NumberStyle): Notation[] {
  const unit = named.measure.scale?.step ?? Unit.of(named);
  if (isCoherent(unit)) return [];
  const [si, own] = equalPair(unit, style);
  const [above, below] = exponent.n > 0 !== isBack ? [si, own] : [own, si];
  const ratio: Notation = { form: "group", inner: { form: "fraction", above, below } };
  const size = exponent.n < 0 ? exponent.negated() : exponent;
  return [size.is(1) ? ratio : { form: "power", base: ratio, exponent: counted(size.toExact(), Unit.ONE, style) }];
}

/** A quantity times the factors that take it from a unit to SI, or back. Each factor is a ratio that equals one. */
export function converting(start: QuantityNotation, unit: Unit, isBack: boolean, style: NumberStyle): Notation {
  const factors = unit.terms
    .flatMap((term) => term.unit.spelledOut.power(term.exponent).terms)
    .flatMap((term) => factorOf(term, isBack, style));
  const { scale } = unit;
  if (scale === undefined) return times([start, ...factors]);
  const step = factors.length > 0 ? scale.step : coherentUnit(unit.dimension);
  const offset = divide(scale.zero, unit.factor);
  if (isBack)
    return { form: "row", level: LEVEL.sum, parts: [times([start, ...factors]), "-", counted(offset, step, style)] };
  const shifted: Notation = {
    form: "row",
    level: LEVEL.sum,
    parts: [{ ...start, unit: Unit.ONE }, "+", counted(offset, Unit.ONE, style)],
  };
  return times([
    { form: "row", level: LEVEL.quantity, parts: [{ form: "group", inner: shifted }, unitAlone(step)] },
    ...factors,
  ]);
}
