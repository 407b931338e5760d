import {
  Approximate,
  approximate,
  decimals,
  logOfDecimal,
  logSum,
  operand,
  type Real,
  rounded,
} from "./approximate.ts";
import { current, outOfRange, spend, spendInexact } from "./calculation.ts";
import { Exact, exactInverse, exactProduct, exactSum, ONE } from "./exact.ts";
import { Failure } from "./failure.ts";
import { logOfInteger } from "./integers.ts";

const SHORT = 10n ** 18n;
const MINUS_SHORT = -SHORT;
const AGREEING_DIGITS = 25;

/** The base-10 logarithm of |x|, for estimating sizes. */
export function sizeOf(x: Real): number {
  if (x instanceof Approximate) return logOfDecimal(x.value);
  return logOfInteger(x.n) - logOfInteger(x.d) + x.pi * Math.log10(Math.PI) + x.ln10 * Math.log10(Math.LN10);
}

/** Keeps an exact result exact while it is within the bounds, and charges for its length. */
export function bounded(x: Exact): Real {
  const { exactDigits, decimalExponent } = current.bounds;
  const isShort = x.n < SHORT && x.n > MINUS_SHORT && x.d < SHORT && x.pi < 9 && x.pi > -9 && x.ln10 === 0;
  if (isShort && exactDigits > 18 && decimalExponent > 24) return x;
  if (x.n === 0n) return x;
  if (Math.abs(Math.floor(sizeOf(x))) > decimalExponent) throw outOfRange();
  const digits = Math.max(logOfInteger(x.n), logOfInteger(x.d), Math.abs(x.pi), Math.abs(x.ln10));
  spend(digits / 100 + (digits * digits) / 1e6);
  return digits >= exactDigits ? approximate(x) : x;
}

export function isZero(x: Real): boolean {
  return x instanceof Exact ? x.n === 0n : x.value.isZero();
}

export function sign(x: Real): -1 | 0 | 1 {
  if (isZero(x)) return 0;
  return (x instanceof Exact ? x.n < 0n : x.value.isNegative()) ? -1 : 1;
}

export function negate(x: Real): Real {
  return x instanceof Exact ? new Exact(-x.n, x.d, x.pi, x.ln10) : new Approximate(x.value.neg(), x.error);
}

export function abs(x: Real): Real {
  return sign(x) < 0 ? negate(x) : x;
}

export function add(a: Real, b: Real): Real {
  if (b instanceof Exact && b.n === 0n) return a;
  if (a instanceof Exact) {
    if (a.n === 0n) return b;
    if (b instanceof Exact && a.sameSymbols(b)) return bounded(exactSum(a, b));
  }
  const [x, y] = [operand(a), operand(b)];
  spendInexact(3);
  return rounded(x.value.plus(y.value), logSum(x.error, y.error));
}

export function subtract(a: Real, b: Real): Real {
  return add(a, negate(b));
}

export function multiply(a: Real, b: Real): Real {
  if (b === ONE) return a;
  if (a === ONE) return b;
  if (a instanceof Exact && b instanceof Exact) return bounded(exactProduct(a, b));
  if (a instanceof Exact && a.n === 0n) return a;
  if (b instanceof Exact && b.n === 0n) return b;
  const [x, y] = [operand(a), operand(b)];
  spendInexact(6);
  const error = logSum(x.error + logSum(logOfDecimal(y.value), y.error), y.error + logOfDecimal(x.value));
  return rounded(x.value.times(y.value), error);
}

export function divide(a: Real, b: Real): Real {
  if (b === ONE) return a;
  if (isZero(b)) throw new Failure("division-by-zero", "this divides by zero");
  if (b instanceof Exact) return multiply(a, exactInverse(b));
  if (a instanceof Exact && a.n === 0n) return a;
  const [x, y] = [operand(a), operand(b)];
  spendInexact(15);
  const value = x.value.div(y.value);
  return rounded(value, logSum(x.error, y.error + logOfDecimal(value)) - logOfDecimal(y.value));
}

/** Orders two numbers. If either is approximate, they are equal when they agree to 25 digits. */
export function compare(a: Real, b: Real): -1 | 0 | 1 {
  if (a instanceof Exact && b instanceof Exact) return sign(subtract(a, b));
  const [x, y] = [approximate(a).value, approximate(b).value];
  const gap = decimals().sub(x, y);
  if (gap.isZero() || logOfDecimal(gap) < Math.max(logOfDecimal(x), logOfDecimal(y)) - AGREEING_DIGITS) return 0;
  return gap.isNegative() ? -1 : 1;
}
