import type { UnaryFunction } from "@etalon/numbers";

export type Builtin = UnaryFunction | "min" | "max" | "sum" | "mean" | "hypot" | "mod" | "atan2";

/** Which typing rule a built-in function follows; see `infer/builtin-rules.ts`. */
export type Rule =
  "root" | "size" | "sign" | "choice" | "sum" | "hypot" | "mod" | "step" | "number" | "angle" | "inverse" | "atan2";

export interface Signature {
  readonly rule: Rule;
  readonly least: number;
  readonly most: number;
}

function group(rule: Rule, least: number, most: number, names: readonly Builtin[]): [string, Signature][] {
  return names.map((name) => [name, { rule, least, most }]);
}

export const BUILTINS: ReadonlyMap<string, Signature> = new Map([
  ...group("root", 1, 1, ["sqrt", "cbrt"]),
  ...group("size", 1, 1, ["abs"]),
  ...group("sign", 1, 1, ["sign"]),
  ...group("choice", 1, Infinity, ["min", "max", "mean"]),
  ...group("sum", 1, Infinity, ["sum"]),
  ...group("hypot", 1, Infinity, ["hypot"]),
  ...group("mod", 2, 2, ["mod"]),
  ...group("step", 1, 2, ["round", "floor", "ceil"]),
  ...group("number", 1, 1, ["exp", "ln", "log10", "log2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh"]),
  ...group("angle", 1, 1, ["sin", "cos", "tan"]),
  ...group("inverse", 1, 1, ["asin", "acos", "atan"]),
  ...group("atan2", 2, 2, ["atan2"]),
]);
