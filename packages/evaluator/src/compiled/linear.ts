import { abs, add, divide, Exact, isZero, multiply, negate, ONE, type Real, sign, spend, ZERO } from "@etalon/numbers";
import type { Instruction, Operand, Operation } from "./code.ts";

/**
 * constant + Σ coefficient × register. Conversion factors gather in the coefficients, exactly, for as long as they
 * can; only when a register is needed do they become instructions.
 */
export interface Linear {
  readonly constant: Real;
  readonly terms: readonly Part[];
}

export interface Part {
  readonly coefficient: Real;
  readonly register: number;
}

/** Code is kept in memory, so an instruction is charged as many steps. */
const STEPS_PER_INSTRUCTION = 25;

export function constant(value: Real): Linear {
  return { constant: value, terms: [] };
}

export function held(register: number, coefficient: Real = ONE): Linear {
  return { constant: ZERO, terms: [{ coefficient, register }] };
}

export function linearOf(operand: Operand): Linear {
  return typeof operand === "number" ? held(operand) : constant(operand);
}

export function scale({ constant, terms }: Linear, by: Real): Linear {
  spend(terms.length);
  return {
    constant: multiply(constant, by),
    terms: terms.map(({ coefficient, register }) => ({ coefficient: multiply(coefficient, by), register })),
  };
}

export function shift({ constant, terms }: Linear, by: Real): Linear {
  return { constant: add(constant, by), terms };
}

export function sum(parts: readonly Linear[]): Linear {
  const terms = parts.flatMap((part) => part.terms);
  spend(terms.length);
  return { constant: parts.reduce((all: Real, part) => add(all, part.constant), ZERO), terms };
}

function isOne(x: Real): boolean {
  return x instanceof Exact && x.equals(ONE);
}

/** Whether a float holds the number without rounding. */
function fitsFloat(x: Real): boolean {
  return (
    x instanceof Exact &&
    x.isRational &&
    (x.d & (x.d - 1n)) === 0n &&
    x.d < 2n ** 900n &&
    x.n < 2n ** 53n &&
    x.n > -(2n ** 53n)
  );
}

/** Writes instructions. */
export class Emitter {
  instructions: Instruction[] = [];
  registerCount: number;

  constructor(inputCount: number) {
    this.registerCount = inputCount;
  }

  append(instruction: (target: number) => Instruction): number {
    spend(STEPS_PER_INSTRUCTION);
    this.instructions.push(instruction(this.registerCount));
    return this.registerCount++;
  }

  emit(operation: Operation, ...operands: Operand[]): number {
    return this.append((target) => ({ target, operation, operands }));
  }

  /** The value as one operand. */
  operand({ constant, terms }: Linear): Operand {
    let total: number | undefined;
    const join = (operand: Operand, isNegative: boolean): number =>
      this.emit(isNegative ? "subtract" : "add", total as number, operand);
    for (const { coefficient, register } of terms) {
      total =
        total === undefined
          ? this.#times(register, coefficient)
          : join(this.#times(register, abs(coefficient)), sign(coefficient) < 0);
    }
    if (total === undefined) return constant;
    return isZero(constant) ? total : join(abs(constant), sign(constant) < 0);
  }

  /** A value that is not constant, as one register times a factor that is left to fold with others. */
  factored(value: Linear): Part {
    const first = value.terms[0] as Part;
    if (value.terms.length === 1 && isZero(value.constant)) return first;
    const { coefficient } = first;
    const isSafe = coefficient instanceof Exact && coefficient.isRational && !isZero(coefficient);
    return isSafe
      ? { coefficient, register: this.operand(scale(value, divide(ONE, coefficient))) as number }
      : { coefficient: ONE, register: this.operand(value) as number };
  }

  #times(register: number, factor: Real): number {
    if (isOne(factor)) return register;
    if (isOne(negate(factor))) return this.emit("negate", register);
    // Dividing by 1000 rounds once, where multiplying by 0.001 would round twice.
    const divisor = isZero(factor) || fitsFloat(factor) ? undefined : divide(ONE, factor);
    return divisor && fitsFloat(divisor)
      ? this.emit("divide", register, divisor)
      : this.emit("multiply", register, factor);
  }
}
