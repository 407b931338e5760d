import { approximate, type Real } from "./approximate.ts";
import { abs, add, divide, multiply, negate, sign, sizeOf, subtract } from "./arithmetic.ts";
import { HIGHEST_PRECISION } from "./calculation.ts";
import { Exact, HALF, integer } from "./exact.ts";
import { floorDivide } from "./integers.ts";

export function floor(x: Real): Real {
  if (x instanceof Exact && x.isRational) return integer(floorDivide(x.n, x.d));
  // The fraction of so large a number is beyond every digit that is carried.
  if (sizeOf(x) > HIGHEST_PRECISION / 2) return approximate(x);
  const nearest = BigInt(approximate(x).value.toFixed(0));
  // Subtracting tells a value just below a whole number from one that only rounding put there.
  return integer(sign(subtract(x, integer(nearest))) < 0 ? nearest - 1n : nearest);
}

export function ceil(x: Real): Real {
  return negate(floor(negate(x)));
}

/** To the nearest whole number; a half goes away from zero. */
export function round(x: Real): Real {
  const size = floor(add(abs(x), HALF));
  return sign(x) < 0 ? negate(size) : size;
}

/** The remainder with the sign of the divisor. */
export function mod(x: Real, divisor: Real): Real {
  return subtract(x, multiply(divisor, floor(divide(x, divisor))));
}
