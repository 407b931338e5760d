import { add, divide, Exact, multiply, ONE, power, Ratio, type Real, subtract } from "@etalon/numbers";
import { DIMENSIONLESS, type Dimension } from "./dimensions.ts";
import { type Kinds, NEUTRAL } from "./kinds.ts";
import type { Measure, PrefixedUnit } from "./named-unit.ts";

export interface Term {
  readonly unit: PrefixedUnit;
  readonly exponent: Ratio;
}

/** A product of powers of named units, in the order in which they were written. */
export class Unit {
  readonly terms: readonly Term[];
  #dimension: Dimension | undefined;
  #factor: Exact | undefined;

  constructor(terms: readonly Term[]) {
    this.terms = terms;
  }

  static readonly ONE: Unit = new Unit([]);

  static of(unit: PrefixedUnit, exponent: Ratio = Ratio.ONE): Unit {
    return new Unit([{ unit, exponent }]);
  }

  /** A unit as someone wrote it. Inside a compound, a scale such as °C stands for its differences. */
  static written(terms: readonly Term[]): Unit {
    const unit = new Unit(terms);
    if (unit.lone || !terms.some((term) => term.unit.measure.scale)) return unit;
    return new Unit(terms.map((term) => ({ ...term, unit: term.unit.measure.scale?.step.lone ?? term.unit })));
  }

  /** The one named unit that this is, if it is no compound and no power. */
  get lone(): PrefixedUnit | undefined {
    const only = this.terms.length === 1 ? this.terms[0] : undefined;
    return only?.exponent.is(1) ? only.unit : undefined;
  }

  /** Set if values in this unit are readings on a scale with a zero of its own. */
  get scale(): Measure["scale"] {
    return this.lone?.measure.scale;
  }

  get dimension(): Dimension {
    if (this.#dimension === undefined) {
      let dimension = DIMENSIONLESS;
      for (const { unit, exponent } of this.terms) dimension = dimension.times(unit.measure.dimension.power(exponent));
      this.#dimension = dimension;
    }
    return this.#dimension;
  }

  /** A unit keeps its kind above and below the line, but not in a higher power. */
  get kinds(): Kinds {
    let kinds = NEUTRAL;
    for (const { unit, exponent } of this.terms) {
      if (exponent.is(1) || exponent.is(-1)) kinds = kinds.times(unit.measure.kinds.power(exponent));
    }
    return kinds;
  }

  /** Its size in coherent SI units. An approximate one is not kept, since it depends on the running precision. */
  get factor(): Real {
    if (this.#factor) return this.#factor;
    let factor: Real = ONE;
    for (const { unit, exponent } of this.terms) {
      if (unit.factor === ONE) continue;
      if (exponent.is(-1)) factor = divide(factor, unit.factor);
      else factor = multiply(factor, exponent.is(1) ? unit.factor : power(unit.factor, exponent.toExact()));
    }
    if (factor instanceof Exact) this.#factor = factor;
    return factor;
  }

  toSI(amount: Real): Real {
    const size = multiply(amount, this.factor);
    const scale = this.scale;
    return scale ? add(size, scale.zero) : size;
  }

  fromSI(amount: Real): Real {
    const scale = this.scale;
    return divide(scale ? subtract(amount, scale.zero) : amount, this.factor);
  }

  power(by: Ratio): Unit {
    if (by.is(1) || this.terms.length === 0) return this;
    return by.n === 0
      ? Unit.ONE
      : new Unit(this.terms.map(({ unit, exponent }) => ({ unit, exponent: exponent.times(by) })));
  }
}
