import type { Resolved } from "./resolved.ts";
import type { Typed } from "./typed.ts";

/** The operands of a node, in source order. The body of a called function is not among them. */
export function childrenOf(node: Typed): readonly Typed[];
export function childrenOf(node: Resolved): readonly Resolved[];
export function childrenOf(node: Resolved | Typed): readonly (Resolved | Typed)[] {
  if ("operand" in node) return [node.operand];
  if ("operands" in node) return node.operands;
  if ("args" in node) return node.args;
  if (node.kind === "sum") return node.terms;
  if (node.kind === "product") return node.factors;
  if (node.kind === "power") return [node.base, node.exponent];
  if (node.kind === "uncertain") return [node.value, node.spread];
  return node.kind === "if" ? [node.condition, node.whenTrue, node.whenFalse] : [];
}
