import { isZero, type Real, toFloat, type UnaryFunction } from "@etalon/numbers";
import type { Code, Operation } from "./code.ts";
import { runnerOf } from "./machine.ts";

export interface FloatOperation {
  /** JavaScript, with `A` and `B` for the operands. */
  readonly source: string;
  readonly run: (a: number, b: number) => number;
  /** Whether NaN or an infinity among the operands always shows in the result. Otherwise they must be watched. */
  readonly passesFaults?: true;
}

const passing = (source: string, run: FloatOperation["run"]): FloatOperation => ({ source, run, passesFaults: true });
const hiding = (source: string, run: FloatOperation["run"]): FloatOperation => ({ source, run });

type MathName = Exclude<UnaryFunction, "ln" | "round" | "tan"> | "min" | "max";

function fromMath<Name extends MathName>(make: typeof passing, ...names: Name[]): Record<Name, FloatOperation> {
  const operation = (name: MathName): FloatOperation =>
    name === "min" || name === "max" ? make(`Math.${name}(A, B)`, Math[name]) : make(`Math.${name}(A)`, Math[name]);
  return Object.fromEntries(names.map((name) => [name, operation(name)])) as Record<Name, FloatOperation>;
}

/** Each operation twice: as source, and as a function for where source cannot be compiled. A test keeps the two alike. */
export const FLOAT_OPERATIONS: Readonly<Record<Operation, FloatOperation>> = {
  ...fromMath(passing, "sqrt", "cbrt", "abs", "floor", "ceil", "log10", "log2", "sin", "cos", "asin", "acos"),
  ...fromMath(passing, "sinh", "cosh", "asinh", "acosh", "atanh"),
  ...fromMath(hiding, "exp", "atan", "tanh", "sign", "min", "max"),
  add: passing("A + B", (a, b) => a + b),
  subtract: passing("A - B", (a, b) => a - b),
  multiply: passing("A * B", (a, b) => a * b),
  divide: hiding("A / B", (a, b) => a / b),
  negate: passing("-A", (a) => -a),
  ln: passing("Math.log(A)", Math.log),
  round: passing("Math.sign(A) * Math.round(Math.abs(A))", (a) => Math.sign(a) * Math.round(Math.abs(a))),
  // No float is a right angle, so one that is as near as a float can be counts as one.
  tan: passing("Math.abs(Math.cos(A)) < 4e-16 * Math.abs(A) ? NaN : Math.tan(A)", (a) =>
    Math.abs(Math.cos(a)) < 4e-16 * Math.abs(a) ? Number.NaN : Math.tan(a),
  ),
  power: hiding("A ** B", (a, b) => a ** b),
  oddPower: hiding("Math.sign(A) * Math.abs(A) ** B", (a, b) => Math.sign(a) * Math.abs(a) ** b),
  evenPower: hiding("Math.abs(A) ** B", (a, b) => Math.abs(a) ** b),
  mod: hiding("A % B + (A % B * B < 0 ? B : 0)", (a, b) => (a % b) + ((a % b) * b < 0 ? b : 0)),
  atan2: hiding("A === 0 && B === 0 ? NaN : Math.atan2(A + 0, B)", (a, b) =>
    a === 0 && b === 0 ? Number.NaN : Math.atan2(a + 0, b),
  ),
  less: hiding("A < B ? 1 : 0", (a, b) => (a < b ? 1 : 0)),
  atMost: hiding("A <= B ? 1 : 0", (a, b) => (a <= b ? 1 : 0)),
  equal: hiding("A === B ? 1 : 0", (a, b) => (a === b ? 1 : 0)),
  not: passing("1 - A", (a) => 1 - a),
  // Absolute zero itself may round to just below zero.
  physical: passing("A < -1e-12 ? NaN : A", (a) => (a < -1e-12 ? Number.NaN : a)),
  fail: passing("NaN", () => Number.NaN),
};

/** A constant that no float can hold is a fault, even where it would round to zero. */
export function floatOf(value: Real): number {
  const float = toFloat(value);
  return Number.isFinite(float) && (float !== 0 || isZero(value)) ? float : Number.NaN;
}

/** Runs code on floats without generating any. Like generated code, it gives NaN if any step has no finite value. */
export function floatRunner(code: Code): (inputs: number[]) => number {
  let faults = 0;
  const watched = (value: number): number => {
    faults += value - value;
    return value;
  };
  const entries = Object.entries(FLOAT_OPERATIONS).map(([name, { run }]) => [
    name,
    (a: number, b: number) => watched(run(a, b)),
  ]);
  const run = runnerOf<number>(code, {
    operations: Object.fromEntries(entries),
    constant: floatOf,
    host: ({ call }, args) => (args.every(Number.isFinite) ? watched(callSafely(call, args)) : watched(Number.NaN)),
    isTrue: (value) => value !== 0,
  });
  return (inputs) => {
    const outer = faults;
    faults = 0;
    for (let i = 0; i < code.inputCount; i++) watched(inputs[i] as number);
    const result = watched(run(inputs)) + faults;
    faults = outer;
    return result;
  };
}

function callSafely(call: (...args: number[]) => unknown, args: number[]): number {
  try {
    const answer = call(...args);
    return typeof answer === "number"
      ? answer
      : typeof answer === "string"
        ? Number(answer.trim() || Number.NaN)
        : Number.NaN;
  } catch {
    return Number.NaN;
  }
}
