import {
  add,
  divide,
  Failure,
  integer,
  isZero,
  LN10,
  ln,
  MINUS_ONE,
  multiply,
  negate,
  ONE,
  type Real,
  sign,
  sqrt,
  square,
  subtract,
  TWO,
  UNARY_FUNCTIONS,
  type UnaryFunction,
  ZERO,
} from "@etalon/numbers";

const { cos, cosh, sin, sinh } = UNARY_FUNCTIONS;

export function steepness(top: Real, bottom: Real): Real {
  if (isZero(bottom))
    throw new Failure("domain", "the slope is infinite here, so an uncertainty cannot be carried through");
  return divide(top, bottom);
}

const over = (bottom: Real): Real => steepness(ONE, bottom);
const flat = (): Real => ZERO;

/** The derivative of each function, at x where its value is y. */
export const SLOPES: Readonly<Record<UnaryFunction, (x: Real, y: Real) => Real>> = {
  sqrt: (_, y) => over(multiply(TWO, y)),
  cbrt: (_, y) => over(multiply(integer(3), square(y))),
  abs: (x) => (sign(x) < 0 ? MINUS_ONE : ONE),
  sign: flat,
  round: flat,
  floor: flat,
  ceil: flat,
  exp: (_, y) => y,
  ln: over,
  log10: (x) => over(multiply(x, LN10)),
  log2: (x) => over(multiply(x, ln(TWO))),
  sin: cos,
  cos: (x) => negate(sin(x)),
  tan: (_, y) => add(ONE, square(y)),
  asin: (x) => over(sqrt(subtract(ONE, square(x)))),
  acos: (x) => negate(over(sqrt(subtract(ONE, square(x))))),
  atan: (x) => over(add(ONE, square(x))),
  sinh: cosh,
  cosh: sinh,
  tanh: (x) => over(square(cosh(x))),
  asinh: (x) => over(sqrt(add(square(x), ONE))),
  acosh: (x) => over(sqrt(subtract(square(x), ONE))),
  atanh: (x) => over(subtract(ONE, square(x))),
};
