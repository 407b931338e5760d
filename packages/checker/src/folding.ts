import {
  add,
  divide,
  Exact,
  ifExact,
  multiply,
  negate,
  ONE,
  power,
  type Real,
  spend,
  subtract,
  UNARY_FUNCTIONS,
  type UnaryFunction,
  ZERO,
} from "@etalon/numbers";
import { KIND, POWER } from "@etalon/units";
import { type Resolved, type Target, typeOfTarget } from "./resolved.ts";
import type { Scope, Variable } from "./scope.ts";
import { isLevel } from "./types.ts";

/** The SI value of an expression, if it is exact and known while checking. */
export function knownValue(node: Resolved, scope: Scope): Exact | undefined {
  if (node.kind === "literal" && node.unit.terms.length === 0)
    return node.value instanceof Exact ? node.value : undefined;
  const value = ifExact(() => fold(node, scope));
  return value instanceof Exact ? value : undefined;
}

/** Folds the earlier variables in order, so that a long chain of definitions needs no recursion. */
function valueOfVariable({ slot }: Variable, scope: Scope): Exact | undefined {
  const { knownValues, variables } = scope;
  while (knownValues.length <= slot) {
    const { definition } = variables[knownValues.length] as Variable;
    knownValues.push(definition && knownValue(definition, scope));
  }
  return knownValues[slot];
}

/** Conversions keep the SI value, but for those between revolutions and hertz, and between levels and powers. */
function keepsValue(target: Target): boolean {
  const type = typeOfTarget(target);
  return (
    type !== undefined &&
    !isLevel(type) &&
    !type.dimension.equals(POWER) &&
    !type.kinds.has(KIND.cycle) &&
    !type.kinds.has(KIND.revolution)
  );
}

function fold(node: Resolved, scope: Scope): Real | undefined {
  spend(1);
  const withValues = (nodes: readonly Resolved[], combine: (...values: Real[]) => Real): Real | undefined => {
    const values = nodes.map((operand) => fold(operand, scope));
    return values.includes(undefined) ? undefined : combine(...(values as Real[]));
  };
  const reduced = (
    nodes: readonly Resolved[],
    start: Real,
    step: (a: Real, b: Real, i: number) => Real,
  ): Real | undefined => {
    const values = nodes.map((operand) => fold(operand, scope));
    return values.includes(undefined) ? undefined : (values as Real[]).reduce(step, start);
  };
  switch (node.kind) {
    case "literal":
      return node.unit.toSI(node.value);
    case "constant":
      return node.constant.uncertainty ? undefined : node.constant.unit.toSI(node.constant.amount());
    case "variable":
      return valueOfVariable(node.variable, scope);
    case "scaled":
      return withValues([node.operand], (value) => node.unit.toSI(value));
    case "negate":
      return withValues([node.operand], negate);
    case "convert":
      return keepsValue(node.target) ? fold(node.operand, scope) : undefined;
    case "power":
      return withValues([node.base, node.exponent], power);
    case "sum":
      return reduced(node.terms, ZERO, (a, b, i) => (node.subtracted[i] ? subtract(a, b) : add(a, b)));
    case "product":
      return reduced(node.factors, ONE, (a, b, i) => (node.divided[i] ? divide(a, b) : multiply(a, b)));
    case "builtin":
      return node.args.length === 1 && node.name in UNARY_FUNCTIONS
        ? withValues(node.args, UNARY_FUNCTIONS[node.name as UnaryFunction])
        : undefined;
    default:
      return undefined;
  }
}
