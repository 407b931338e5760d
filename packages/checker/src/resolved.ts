import type { Span } from "@etalon/diagnostics";
import type { Real } from "@etalon/numbers";
import type { Comparator } from "@etalon/parser";
import type { Constant, Quantity, Unit } from "@etalon/units";
import type { Builtin } from "./builtins.ts";
import type { Objection } from "./regulation/report-findings.ts";
import type { HostFunction, UserFunction, Variable } from "./scope.ts";
import { type Type, typeOf, typeOfUnit } from "./types.ts";

/** What `to` or an annotation asks for. Several units are mixed ones, as in `ft + in`. */
export type Target = Span &
  (
    | { readonly kind: "units"; readonly units: readonly [Unit, ...Unit[]] }
    | { readonly kind: "quantity"; readonly quantity: Quantity }
    | { readonly kind: "si" }
    | { readonly kind: "invalid" }
  );

/** The type that a target asks for. */
export function typeOfTarget(target: Target): Type | undefined {
  if (target.kind === "units") return typeOfUnit(target.units[0]);
  return target.kind === "quantity"
    ? typeOf("quantity", target.quantity.unit.dimension, target.quantity.kinds)
    : undefined;
}

export function unitOfTarget(target: Target): Unit | undefined {
  return target.kind === "units" ? target.units[0] : target.kind === "quantity" ? target.quantity.unit : undefined;
}

/** Names a tree's node type indirectly, since a type alias cannot be its own argument. */
interface Tree {
  readonly node: unknown;
}

/** The forms that the resolved and the typed tree share. */
export type Form<T extends Tree> =
  | { readonly kind: "invalid" }
  /** `value` is in `unit`. */
  | { readonly kind: "literal"; readonly value: Real; readonly unit: Unit }
  /** A computed number with a unit after it, such as `(3 + 4) m`. */
  | { readonly kind: "scaled"; readonly operand: T["node"]; readonly unit: Unit }
  | { readonly kind: "truth"; readonly value: boolean }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "parameter"; readonly index: number }
  | { readonly kind: "sum"; readonly terms: readonly T["node"][]; readonly subtracted: readonly boolean[] }
  | { readonly kind: "host"; readonly callee: HostFunction; readonly args: readonly T["node"][] }
  | { readonly kind: "negate"; readonly operand: T["node"] }
  | { readonly kind: "power"; readonly base: T["node"]; readonly exponent: T["node"] }
  | {
      readonly kind: "comparison";
      readonly operands: readonly T["node"][];
      readonly comparators: readonly Comparator[];
    }
  | { readonly kind: "and" | "or"; readonly operands: readonly T["node"][] }
  | { readonly kind: "not"; readonly operand: T["node"]; readonly inverts: boolean }
  | { readonly kind: "if"; readonly condition: T["node"]; readonly whenTrue: T["node"]; readonly whenFalse: T["node"] };

export interface ProductForm<Node> {
  readonly kind: "product";
  readonly factors: readonly Node[];
  readonly divided: readonly boolean[];
}

export interface BuiltinForm<Node> {
  readonly kind: "builtin";
  readonly name: Builtin;
  readonly args: readonly Node[];
}

export interface CallForm<Node> {
  readonly kind: "call";
  readonly callee: UserFunction;
  readonly args: readonly Node[];
}

export interface UncertainForm<Node> {
  readonly kind: "uncertain";
  readonly value: Node;
  readonly spread: Node;
  /** Stands for the measurement, if it is the same one each time that it is evaluated. */
  readonly measurement: object | undefined;
}

/** An expression whose words have been looked up and whose literals have been grouped. */
export type Resolved = Span &
  (
    | (Form<{ node: Resolved }> & { readonly objection?: Objection | undefined })
    | ProductForm<Resolved>
    | BuiltinForm<Resolved>
    | CallForm<Resolved>
    | UncertainForm<Resolved>
    | { readonly kind: "convert"; readonly operand: Resolved; readonly target: Target }
  );

export type ResolvedOf<Kind extends Resolved["kind"]> = Resolved & { readonly kind: Kind };

export function invalidAt({ from, to }: Span): Resolved {
  return { kind: "invalid", from, to };
}
