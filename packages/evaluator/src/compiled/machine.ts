import type { HostFunction } from "@etalon/checker";
import type { Real } from "@etalon/numbers";
import type { Block, Instruction, Operation } from "./code.ts";

/** One kind of number that code can run on. */
export interface Arithmetic<T> {
  readonly operations: Readonly<Record<Operation, (a: T, b: T) => T>>;
  constant(value: Real): T;
  host(callee: HostFunction, args: T[]): T;
  isTrue(value: T): boolean;
}

type Step<T> = (registers: T[]) => void;

/** Turns code into closures, which needs no `eval`. The function takes the inputs, in an array that it may grow. */
export function runnerOf<T>({ instructions, result }: Block, arithmetic: Arithmetic<T>): (registers: T[]) => T {
  const steps = instructions.map((instruction) => stepOf(instruction, arithmetic));
  const fixed = typeof result === "number" ? undefined : arithmetic.constant(result);
  return (registers) => {
    for (const step of steps) step(registers);
    return fixed ?? (registers[result as number] as T);
  };
}

function stepOf<T>(instruction: Instruction, arithmetic: Arithmetic<T>): Step<T> {
  const { target, operands } = instruction;
  const fixed = operands.map((operand) => (typeof operand === "number" ? undefined : arithmetic.constant(operand)));
  const [a, b] = fixed;
  const [first = 0, second = first] = operands as number[];
  if (instruction.operation === "if") {
    const [whenTrue, whenFalse] = instruction.branches.map((branch) => runnerOf(branch, arithmetic)) as [
      (registers: T[]) => T,
      (registers: T[]) => T,
    ];
    return (registers) => {
      registers[target] = (arithmetic.isTrue(registers[first] as T) ? whenTrue : whenFalse)(registers);
    };
  }
  if (instruction.operation === "host") {
    return (registers) => {
      registers[target] = arithmetic.host(
        instruction.callee,
        operands.map((operand, i) => fixed[i] ?? (registers[operand as number] as T)),
      );
    };
  }
  const operate = arithmetic.operations[instruction.operation];
  return (registers) => {
    registers[target] = operate(a ?? (registers[first] as T), b ?? (registers[second] as T));
  };
}
