import { spend } from "./calculation.ts";

const SAFE = 2n ** 52n;
const SMALL_POWERS: readonly bigint[] = Array.from({ length: 64 }, (_, n) => 10n ** BigInt(n));

export function powerOfTen(exponent: number): bigint {
  return SMALL_POWERS[exponent] ?? 10n ** BigInt(exponent);
}

export function magnitude(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The base-10 logarithm of |n|, for estimating sizes. */
export function logOfInteger(n: bigint): number {
  const rough = Math.abs(Number(n));
  if (rough !== Infinity) return Math.log10(rough);
  const hex = magnitude(n).toString(16);
  return Math.log10(Number.parseInt(hex.slice(0, 12), 16)) + (hex.length - 12) * Math.log10(16);
}

/** The greatest common divisor of any integer and a positive one. */
export function gcd(first: bigint, second: bigint): bigint {
  if (second === 1n || first === 1n) return 1n;
  let a = magnitude(first);
  let b = second;
  if (a > SAFE && b > SAFE) {
    // Euclid takes two rounds a digit, each linear in the length.
    const digits = Math.min(logOfInteger(a), logOfInteger(b));
    spend(digits / 2 + (digits * digits) / 400);
  }
  while (a > SAFE || b > SAFE) {
    if (b === 0n) return a;
    const rest = a % b;
    a = b;
    b = rest;
  }
  const common = smallGcd(Number(a), Number(b));
  return common === 1 ? 1n : BigInt(common);
}

/** Whole numbers up to 2^52 are exact in a double, and need no allocation. */
function smallGcd(a: number, b: number): number {
  let [x, y] = [a, b];
  // The remainder of doubles is a slow library call; a quotient that rounds up only changes the sign of the rest.
  while (y > 0 && (x > 0x7fffffff || y > 0x7fffffff)) {
    const rest = Math.abs(x - Math.floor(x / y) * y);
    x = y;
    y = rest;
  }
  if (y === 0) return x;
  let [m, n] = [x | 0, y | 0];
  while (n !== 0) {
    const rest = (m % n) | 0;
    m = n;
    n = rest;
  }
  return m;
}

export function floorDivide(n: bigint, d: bigint): bigint {
  return n < 0n ? -((d - 1n - n) / d) : n / d;
}

/** The largest integer whose power of the given degree is at most n, for n ≥ 0. */
export function floorRoot(n: bigint, degree: bigint): bigint {
  if (n < 2n) return n;
  const size = logOfInteger(n);
  const log = size / Number(degree);
  if (log < 0.3) return 1n;
  // Newton's method descends on the root from a guess that is just above it.
  const shift = Math.max(0, Math.floor(log) - 10);
  let root = BigInt(Math.ceil(10 ** (log - shift) * (1 + 1e-9))) * powerOfTen(shift);
  for (;;) {
    spend(1 + size / 100 + (size * size) / 2e5);
    const next = ((degree - 1n) * root + n / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** The whole root of n ≥ 0, if it has one. */
export function wholeRoot(n: bigint, degree: bigint): bigint | undefined {
  if (n < 2n) return n;
  const root = floorRoot(n, degree);
  return root > 1n && root ** degree === n ? root : undefined;
}
