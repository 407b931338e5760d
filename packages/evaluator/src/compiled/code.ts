import type { HostFunction } from "@etalon/checker";
import type { Real, UnaryFunction } from "@etalon/numbers";

/** A register's number, or a constant. Each register is written once. */
export type Operand = number | Real;

export type Operation =
  | UnaryFunction
  | ("add" | "subtract" | "multiply" | "divide" | "power" | "negate" | "min" | "max" | "mod" | "atan2")
  /** A power whose exponent has an odd denominator, so that a negative base has one. */
  | ("oddPower" | "evenPower")
  /** Truth values are 1 and 0. */
  | ("less" | "atMost" | "equal" | "not")
  /** Gives its operand, and fails if that is below absolute zero. */
  | "physical"
  /** An operation on constants that has no answer. */
  | "fail";

export type Instruction =
  | { readonly target: number; readonly operation: Operation; readonly operands: readonly Operand[] }
  | {
      readonly target: number;
      readonly operation: "host";
      readonly operands: readonly Operand[];
      readonly callee: HostFunction;
    }
  | {
      readonly target: number;
      readonly operation: "if";
      readonly operands: readonly [Operand];
      readonly branches: readonly [Block, Block];
    };

export interface Block {
  readonly instructions: readonly Instruction[];
  readonly result: Operand;
}

/** A formula in which there are no units, no variables and no user functions. The first registers hold its inputs. */
export interface Code extends Block {
  readonly inputCount: number;
  readonly registerCount: number;
  readonly isBoolean: boolean;
  readonly hosts: readonly HostFunction[];
  /** Whether an uncertainty was left out. */
  readonly dropsUncertainty: boolean;
}
