import type { Span } from "@etalon/diagnostics";
import type { Real } from "@etalon/numbers";
import type { Unit } from "@etalon/units";
import type { BuiltinForm, CallForm, Form, ProductForm, Resolved, UncertainForm } from "./resolved.ts";
import type { Used, Variable } from "./scope.ts";
import { INVALID, type Type } from "./types.ts";

/** A checked expression. Evaluating it is plain arithmetic on SI values; its units only say how to print. */
export type Typed = Span & { readonly type: Type } & (
    | Form<{ node: Typed }>
    /** `leavesTurns`: a factor of π has made it a plain rate, which is no longer in Hz or rad/s. */
    | (ProductForm<Typed> & { readonly leavesTurns: boolean })
    | BuiltinForm<Typed>
    /** `body` is the callee's, as checked for the kinds of these arguments. */
    | (CallForm<Typed> & { readonly body: Typed })
    | (UncertainForm<Typed> & { readonly isRelative: boolean })
    /** No units means coherent SI ones. `factor` turns revolutions into cycles or back, and is 1 otherwise. */
    | { readonly kind: "convert"; readonly operand: Typed; readonly units: readonly Unit[]; readonly factor: Real }
    | { readonly kind: "level-to-power" | "power-to-level"; readonly operand: Typed }
  );

export type TypedOf<Kind extends Typed["kind"]> = Typed & { readonly kind: Kind };

/** A statement that has a value. */
export interface TypedStatement extends Span {
  readonly value: Typed;
  /** What the value was checked from, for a later statement that needs it while checking. */
  readonly definition: Resolved;
  /** The variable that it defines, if any. */
  readonly variable: Variable | undefined;
  readonly uses: readonly Used[];
}

/** What running a statement needs. */
export type Runnable = Omit<TypedStatement, "definition">;

export interface Program {
  readonly statements: readonly Runnable[];
  /** The last statement of the source, if that has a value. */
  readonly last: TypedStatement | undefined;
  /** The variables that are declared without a value. */
  readonly inputs: readonly Variable[];
}

export function untypable({ from, to }: Span): Typed {
  return { kind: "invalid", from, to, type: INVALID };
}
