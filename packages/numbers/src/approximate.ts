import { Decimal } from "decimal.js";
import { current, HIGHEST_PRECISION, outOfRange, PrecisionLost, spendInexact } from "./calculation.ts";
import type { Exact } from "./exact.ts";
import { Failure } from "./failure.ts";
import { logOfInteger, powerOfTen } from "./integers.ts";

/** A decimal with a bound on its error, so that digits lost to cancellation are noticed. */
export class Approximate {
  declare readonly value: Decimal;
  /** The base-10 logarithm of the bound; -Infinity if the decimal is the true value. */
  declare readonly error: number;

  constructor(value: Decimal, error: number) {
    this.value = value;
    this.error = error;
  }
}

export type Real = Exact | Approximate;

/** Thirty digits are promised; two more keep their rounding right. */
const NEEDED_DIGITS = 32;
/** A value that the highest precision cannot tell from zero counts as zero, if it is known to be this small. */
const NEGLIGIBLE = -100;

const constructors = new Map<number, Decimal.Constructor>();

/** decimal.js at the running precision. It is a clone, so that a host's own settings neither matter nor change. */
export function decimals(): Decimal.Constructor {
  const { precision } = current;
  let made = constructors.get(precision);
  if (made === undefined) {
    made = Decimal.clone({ defaults: true, precision });
    constructors.set(precision, made);
  }
  return made;
}

/** The base-10 logarithm of |x|, for error bounds. */
export function logOfDecimal(x: Decimal): number {
  if (x.isZero()) return -Infinity;
  // decimal.js keeps its digits in words of seven, aligned on the decimal point.
  return Math.floor(x.e / 7) * 7 + Math.log10((x.d[0] ?? 0) + (x.d[1] ?? 0) / 1e7);
}

/** The logarithm of a sum, from the logarithms of its terms. */
export function logSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log10(1 + 10 ** (Math.min(a, b) - larger));
}

/** The freshly rounded result of an operation, with the error that it took over from its operands. */
export function rounded(value: Decimal, inherited: number): Approximate {
  if (!value.isFinite() || Math.abs(value.e) > current.bounds.decimalExponent) throw outOfRange();
  const size = logOfDecimal(value);
  const error = logSum(inherited, size - current.precision + 1);
  if (error === -Infinity || size - error >= NEEDED_DIGITS) return new Approximate(value, error);
  if (current.precision < HIGHEST_PRECISION) throw new PrecisionLost();
  if (size <= error + 1 && error < NEGLIGIBLE) return new Approximate(new (decimals())(0), logSum(error, size));
  throw new Failure("limit", `too many digits cancel here: ${HIGHEST_PRECISION} are not enough to get 30 right`);
}

export function approximate(x: Real): Approximate {
  if (x instanceof Approximate) return x;
  const Decimals = decimals();
  spendInexact(8);
  let value = quotient(x.n, x.d);
  if (x.pi !== 0) value = value.times(Decimals.acos(-1).pow(x.pi));
  if (x.ln10 !== 0) value = value.times(Decimals.ln(10).pow(x.ln10));
  const roundings = 1 + 2 * (Math.abs(x.pi) + Math.abs(x.ln10));
  return rounded(value, logOfDecimal(value) - current.precision + 1 + Math.log10(roundings));
}

/** Divides as integers first, so that only the digits that are kept are ever turned into text. */
function quotient(n: bigint, d: bigint): Decimal {
  const Decimals = decimals();
  if (n === 0n) return new Decimals(0);
  const [top, bottom] = [logOfInteger(n), logOfInteger(d)];
  spendInexact((top + bottom) / 20);
  const shift = current.precision + 2 - Math.floor(top - bottom);
  const digits = shift >= 0 ? (n * powerOfTen(shift)) / d : n / (d * powerOfTen(-shift));
  return new Decimals(`${digits}e${-shift}`);
}

/** An operand at the running precision: decimal.js rounds to the precision of the left operand's constructor. */
export function operand(x: Real): Approximate {
  const { value, error } = approximate(x);
  const Decimals = decimals();
  return new Approximate(value.constructor === Decimals ? value : new Decimals(value), error);
}
