import { add, divide, Exact, multiply, ONE, power, Ratio, type Real, subtract, unbounded } from "@etalon/numbers";
import { DIMENSIONLESS, type Dimension } from "./dimensions.ts";
import { type Kinds, NEUTRAL } from "./kinds.ts";
import { memoized } from "./memo.ts";
import type { Measure, PrefixedUnit } from "./named-unit.ts";
import { writeTerms } from "./unit-text.ts";

export interface Term {
  readonly unit: PrefixedUnit;
  readonly exponent: Ratio;
}

/** A product of powers of named units, in the order in which they were written. */
export class Unit {
  readonly terms: readonly Term[];
  /** The one named unit that this is, if it is no compound and no power. */
  readonly lone: PrefixedUnit | undefined;
  /** Set if values in this unit are readings on a scale with a zero of its own. */
  readonly scale: Measure["scale"];
  #dimension: Dimension | undefined;
  #kinds: Kinds | undefined;
  #factor: Exact | undefined;
  #text: string | undefined;

  constructor(terms: readonly Term[]) {
    const only = terms.length === 1 ? terms[0] : undefined;
    this.terms = terms;
    this.lone = only?.exponent.is(1) ? only.unit : undefined;
    this.scale = this.lone?.measure.scale;
  }

  static readonly ONE: Unit = new Unit([]);

  static of(unit: PrefixedUnit, exponent: Ratio = Ratio.ONE): Unit {
    return new Unit([{ unit, exponent }]);
  }

  get dimension(): Dimension {
    this.#dimension ??= this.terms.reduce(
      (all, { unit, exponent }) => all.times(unit.measure.dimension.power(exponent)),
      DIMENSIONLESS,
    );
    return this.#dimension;
  }

  /** A unit keeps its kind above and below the line, but not in a higher power. */
  get kinds(): Kinds {
    this.#kinds ??= this.terms
      .filter(({ exponent }) => exponent.is(1) || exponent.is(-1))
      .reduce((all, { unit, exponent }) => all.times(unit.measure.kinds.power(exponent)), NEUTRAL);
    return this.#kinds;
  }

  /** As it prints, such as `J/(kg·K)`. */
  get text(): string {
    this.#text ??= this.lone?.text ?? writeTerms(this.terms);
    return this.#text;
  }

  /** Its size in coherent SI units. */
  get factor(): Real {
    return this.#factor ?? this.#findFactor();
  }

  #findFactor(): Real {
    // What is kept must not depend on the running calculation's bounds or precision.
    const isEveryday = this.terms.every(
      ({ unit, exponent }) => unit.isShort && exponent.d === 1 && !exponent.exceeds(9),
    );
    const factor = isEveryday && this.terms.length < 16 ? unbounded(() => this.#multiplyOut()) : undefined;
    if (!(factor instanceof Exact)) return this.#multiplyOut();
    this.#factor = factor.equals(ONE) ? ONE : factor;
    return this.#factor;
  }

  #multiplyOut(): Real {
    return this.terms.reduce(
      (all: Real, { unit, exponent }) => multiply(all, power(unit.factor, exponent.toExact())),
      ONE,
    );
  }

  toSI(amount: Real): Real {
    const size = multiply(amount, this.factor);
    return this.scale ? add(size, this.scale.zero) : size;
  }

  fromSI(amount: Real): Real {
    return divide(this.scale ? subtract(amount, this.scale.zero) : amount, this.factor);
  }

  /** In a power or a compound, a scale such as °C stands for its differences. */
  power(by: Ratio): Unit {
    return by.is(1) || this.terms.length === 0 ? this : raise(this.scale?.step ?? this, by);
  }

  /** The compound as someone writes it: only equal units are gathered, in the place where they first stood. */
  times(other: Unit): Unit {
    if (this.terms.length === 0) return other;
    return other.terms.length === 0 ? this : append(this.scale?.step ?? this, other.scale?.step ?? other);
  }
}

const raise = memoized((unit: Unit, by: Ratio): Unit => {
  if (by.n === 0) return Unit.ONE;
  return new Unit(unit.terms.map((term) => ({ unit: term.unit, exponent: term.exponent.times(by) })));
});

const append = memoized((left: Unit, right: Unit): Unit => {
  const terms = [...left.terms];
  for (const term of right.terms) {
    const index = terms.findIndex(({ unit }) => unit.is(term.unit));
    if (index < 0) terms.push(term);
    else terms[index] = { unit: term.unit, exponent: (terms[index] as Term).exponent.plus(term.exponent) };
  }
  return unitOfTerms(terms);
});

/** Leaves out the terms that have cancelled. */
export function unitOfTerms(all: readonly Term[]): Unit {
  const terms = all.filter(({ exponent }) => exponent.n !== 0);
  return terms.length === 0 ? Unit.ONE : new Unit(terms);
}
