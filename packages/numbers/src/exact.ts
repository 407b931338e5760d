import { gcd, powerOfTen } from "./integers.ts";

/**
 * n/d × π^pi × (ln 10)^ln10, in lowest terms with d > 0.
 * ln 10 is symbolic for the sake of levels: a bel is ½ ln 10 nepers, and sums of either stay exact.
 */
export class Exact {
  declare readonly n: bigint;
  declare readonly d: bigint;
  declare readonly pi: number;
  declare readonly ln10: number;

  constructor(n: bigint, d: bigint, pi: number, ln10: number) {
    this.n = n;
    this.d = d;
    this.pi = pi;
    this.ln10 = ln10;
  }

  get isRational(): boolean {
    return this.pi === 0 && this.ln10 === 0;
  }

  get isInteger(): boolean {
    return this.d === 1n && this.isRational;
  }

  sameSymbols(other: Exact): boolean {
    return this.pi === other.pi && this.ln10 === other.ln10;
  }

  equals(other: Exact): boolean {
    return this.n === other.n && this.d === other.d && this.sameSymbols(other);
  }
}

export const ZERO: Exact = new Exact(0n, 1n, 0, 0);
export const ONE: Exact = new Exact(1n, 1n, 0, 0);
export const MINUS_ONE: Exact = new Exact(-1n, 1n, 0, 0);
export const TWO: Exact = new Exact(2n, 1n, 0, 0);
export const HALF: Exact = new Exact(1n, 2n, 0, 0);
export const THIRD: Exact = new Exact(1n, 3n, 0, 0);
export const PI: Exact = new Exact(1n, 1n, 1, 0);
export const LN10: Exact = new Exact(1n, 1n, 0, 1);

export function integer(n: bigint | number): Exact {
  return new Exact(BigInt(n), 1n, 0, 0);
}

/** n/d in lowest terms, for d > 0. */
export function fraction(n: bigint, d: bigint): Exact {
  const common = gcd(n, d);
  return common === 1n ? new Exact(n, d, 0, 0) : new Exact(n / common, d / common, 0, 0);
}

/** digits × 10^exponent */
export function scaled(digits: bigint, exponent: number): Exact {
  if (exponent === 0) return new Exact(digits, 1n, 0, 0);
  return exponent > 0 ? new Exact(digits * powerOfTen(exponent), 1n, 0, 0) : fraction(digits, powerOfTen(-exponent));
}

/** The sum of two numbers with the same symbols. Common factors go first, to keep the divisors short (Knuth). */
export function exactSum(a: Exact, b: Exact): Exact {
  const whole = a.d === 1n && b.d === 1n;
  const shared = whole ? 1n : gcd(a.d, b.d);
  const n = whole ? a.n + b.n : a.n * (b.d / shared) + b.n * (a.d / shared);
  if (n === 0n) return ZERO;
  if (shared === 1n) return new Exact(n, whole ? 1n : a.d * b.d, a.pi, a.ln10);
  const common = gcd(n, shared);
  return new Exact(n / common, (a.d / shared) * (b.d / common), a.pi, a.ln10);
}

export function exactProduct(a: Exact, b: Exact): Exact {
  if (a.n === 0n || b.n === 0n) return ZERO;
  if (a.d === 1n && b.d === 1n) return new Exact(a.n * b.n, 1n, a.pi + b.pi, a.ln10 + b.ln10);
  const first = gcd(a.n, b.d);
  const second = gcd(b.n, a.d);
  const n = (first === 1n ? a.n : a.n / first) * (second === 1n ? b.n : b.n / second);
  const d = (second === 1n ? a.d : a.d / second) * (first === 1n ? b.d : b.d / first);
  return new Exact(n, d, a.pi + b.pi, a.ln10 + b.ln10);
}

/** The reciprocal of a number that is not zero. */
export function exactInverse({ n, d, pi, ln10 }: Exact): Exact {
  return n < 0n ? new Exact(-d, -n, 0 - pi, 0 - ln10) : new Exact(d, n, 0 - pi, 0 - ln10);
}
