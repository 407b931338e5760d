import { label, spanning } from "@etalon/diagnostics";
import { describe } from "../describe.ts";
import type { ResolvedOf } from "../resolved.ts";
import { type Typed, untypable } from "../typed.ts";
import { BOOLEAN } from "../types.ts";
import { type Phrase, resolved } from "./agreement.ts";
import { makeAlike } from "./choices.ts";
import type { Inference } from "./context.ts";

const COMPARING: Phrase = (left, right) => `cannot compare ${left} with ${right}`;
const BRANCHING: Phrase = (left, right) => `one branch is ${left}, and the other is ${right}`;

export function isTruth(context: Inference, node: Typed): boolean {
  const { sort } = node.type;
  if (sort === "boolean" || sort === "invalid") return sort === "boolean";
  const found = describe(resolved(context, node.type));
  context.report.error("type-mismatch", node, `a condition is needed here, but this is ${found}`, {
    help: "compare it, as in `x > 0`",
  });
  return false;
}

export function inferComparison(context: Inference, node: ResolvedOf<"comparison">): Typed {
  const { from, to, comparators } = node;
  const given = node.operands.map((operand) => context.infer(operand));
  const areTruths =
    given.every(({ type }) => type.sort === "boolean") && comparators.every((sign) => sign === "==" || sign === "!=");
  const { nodes, type } = areTruths ? { nodes: given, type: BOOLEAN } : makeAlike(context, given, COMPARING);
  return type ? { kind: "comparison", from, to, type: BOOLEAN, operands: nodes, comparators } : untypable(node);
}

export function inferConditional(context: Inference, node: ResolvedOf<"if">): Typed {
  const { from, to } = node;
  const condition = context.infer(node.condition);
  const isValid = isTruth(context, condition);
  const branches = [context.infer(node.whenTrue), context.infer(node.whenFalse)] as const;
  const truths = branches.filter(({ type }) => type.sort === "boolean").length;
  if (truths === 1 && branches.every(({ type }) => type.sort !== "invalid")) {
    const [first, second] = branches.map(({ type }) => describe(resolved(context, type))) as [string, string];
    const labels = [label(branches[0], first), label(branches[1], second)];
    context.report.error("type-mismatch", spanning(...branches), BRANCHING(first, second), { labels });
  }
  if (truths === 1) return untypable(node);
  const { nodes, type } = truths === 2 ? { nodes: branches, type: BOOLEAN } : makeAlike(context, branches, BRANCHING);
  const [whenTrue, whenFalse] = nodes as [Typed, Typed];
  return isValid && type ? { kind: "if", from, to, type, condition, whenTrue, whenFalse } : untypable(node);
}
