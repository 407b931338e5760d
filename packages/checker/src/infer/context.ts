import type { Report, Span } from "@etalon/diagnostics";
import type { Settings } from "../resolve/context.ts";
import type { Resolved } from "../resolved.ts";
import type { Scope, UserFunction } from "../scope.ts";
import type { Solver } from "../solver.ts";
import type { Typed } from "../typed.ts";
import type { Type } from "../types.ts";

/** What the typing rules share. */
export interface Inference {
  readonly report: Report;
  readonly scope: Scope;
  readonly settings: Settings;
  readonly solver: Solver;
  /** Whether a kind or a reading has been met. */
  involvesKinds: boolean;
  infer(node: Resolved): Typed;
  /** A function's body as checked for the kinds of these arguments. Its faults are reported at the call. */
  specialise(callee: UserFunction, parameters: readonly Type[], call: Span): Typed;
}

/** One side of an operation. In a long sum or product, the left side is all that came before. */
export interface Side extends Span {
  readonly type: Type;
}
