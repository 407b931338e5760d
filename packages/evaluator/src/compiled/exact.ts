import {
  add,
  atan2,
  bounded,
  compare,
  divide,
  Exact,
  Failure,
  fraction,
  isZero,
  mod,
  multiply,
  negate,
  ONE,
  power,
  type Real,
  sign,
  spend,
  subtract,
  UNARY_FUNCTIONS,
  ZERO,
} from "@etalon/numbers";
import { askHost } from "../host-calls.ts";
import type { Code } from "./code.ts";
import { type Arithmetic, runnerOf } from "./machine.ts";

const truth = (holds: boolean): Real => (holds ? ONE : ZERO);

export const EXACT_OPERATIONS: Arithmetic<Real>["operations"] = {
  ...UNARY_FUNCTIONS,
  ...{ add, subtract, multiply, divide, power, negate, mod, atan2, oddPower: power, evenPower: power },
  min: (a, b) => (compare(b, a) < 0 ? b : a),
  max: (a, b) => (compare(b, a) > 0 ? b : a),
  less: (a, b) => truth(compare(a, b) < 0),
  atMost: (a, b) => truth(compare(a, b) <= 0),
  equal: (a, b) => truth(compare(a, b) === 0),
  not: (a) => truth(isZero(a)),
  physical: (a) => {
    if (sign(a) < 0) throw new Failure("temperature", "this is below absolute zero");
    return a;
  },
  fail: () => {
    throw new Failure("domain", "this has no value");
  },
};

/** Past this, cancelling common factors pays. */
const SHORT = 2n ** 200n;
const MINUS_SHORT = -SHORT;

function reduced(x: Real): Real {
  return x instanceof Exact && x.isRational && x.d !== 1n ? fraction(x.n, x.d) : x;
}

function isShort(x: Real): x is Exact {
  return x instanceof Exact && x.isRational && x.d < SHORT && x.n < SHORT && x.n > MINUS_SHORT;
}

/**
 * Finding common factors is most of the cost of a short operation, so the four basic ones leave them in. All other
 * operations, and the caller, get their numbers in lowest terms.
 */
function unreducedOperations(): Arithmetic<Real>["operations"] {
  const entries = Object.entries(EXACT_OPERATIONS).map(([name, operate]) => [
    name,
    (a: Real, b: Real) => operate(reduced(a), reduced(b)),
  ]);
  const careful: Arithmetic<Real>["operations"] = Object.fromEntries(entries);
  return {
    ...careful,
    add: (a, b) => (isShort(a) && isShort(b) ? new Exact(a.n * b.d + b.n * a.d, a.d * b.d, 0, 0) : careful.add(a, b)),
    subtract: (a, b) =>
      isShort(a) && isShort(b) ? new Exact(a.n * b.d - b.n * a.d, a.d * b.d, 0, 0) : careful.subtract(a, b),
    multiply: (a, b) => (isShort(a) && isShort(b) ? new Exact(a.n * b.n, a.d * b.d, 0, 0) : careful.multiply(a, b)),
    divide: (a, b) =>
      isShort(a) && isShort(b) && b.n > 0n ? new Exact(a.n * b.d, a.d * b.n, 0, 0) : careful.divide(a, b),
  };
}

/** Runs code on exact numbers. It must run inside `calculate`, and its failures have no place in the source. */
export function exactRunner(code: Code): (inputs: Real[]) => Real {
  const run = runnerOf<Real>(code, {
    operations: unreducedOperations(),
    constant: (value) => value,
    host: (callee, args) => askHost(callee, args.map(reduced)),
    isTrue: (value) => !isZero(value),
  });
  return (inputs) => {
    spend(code.registerCount);
    const result = reduced(run(inputs));
    return result instanceof Exact ? bounded(result) : result;
  };
}
