import { label, quote, type Span } from "@etalon/diagnostics";
import { spend } from "@etalon/numbers";
import { type Dimension, POWER, type Unit } from "@etalon/units";
import { describe, describeWithUnit } from "../describe.ts";
import type { ResolvedOf } from "../resolved.ts";
import type { UserFunction } from "../scope.ts";
import { substitute } from "../solver.ts";
import { type Typed, untypable } from "../typed.ts";
import { isPlain, typeOf, typeOfUnit } from "../types.ts";
import { isQuantity, resolved } from "./agreement.ts";
import type { Inference } from "./context.ts";
import { convertAsDeclared } from "./conversions.ts";
import { withinLimits } from "./products.ts";
import { asPower } from "./readings.ts";

/**
 * Dimensions come from the callee's scheme alone. Kinds and readings have no most general type (`a - b` is a
 * difference, a reading or neither), so where any are involved the body is checked for them once per combination.
 */
export function inferCall(
  context: Inference,
  { from, to }: Span,
  callee: UserFunction,
  given: readonly Typed[],
): Typed {
  const { solver } = context;
  const { variables, parameters, result } = callee.scheme;
  spend(variables.length);
  const instance = new Map(variables.map((variable) => [variable, solver.fresh()]));
  const wanted = parameters.map((dimension) => substitute(dimension, instance));
  const args = given.map((arg, i) => (wanted[i]?.equals(POWER) ? asPower(arg) : arg));
  const fits = args.map((arg, i) => fitsParameter(context, arg, wanted[i] as Dimension, callee, i));
  if (fits.includes(false)) return untypable({ from, to });

  const dimension = withinLimits(context, solver.resolve(substitute(result.dimension, instance)));
  const isOpen = args.some(({ type }) => type.sort === "open");
  context.involvesKinds ||= callee.involvesKinds;
  if (isOpen || (!callee.involvesKinds && args.every(({ type }) => isPlain(type)))) {
    const sort = result.sort === "boolean" ? "boolean" : isOpen ? "open" : "quantity";
    return { kind: "call", from, to, type: typeOf(sort, dimension), callee, args, body: callee.generic };
  }
  const types = args.map(({ type }, i) => ({ ...type, dimension: solver.resolve(wanted[i] as Dimension) }));
  const body = context.specialise(callee, types, { from, to });
  const { sort, kinds, reading } = body.type;
  if (sort === "invalid") return untypable({ from, to });
  return {
    kind: "call",
    from,
    to,
    type: typeOf(sort === "zero" ? "quantity" : sort, dimension, kinds, reading),
    callee,
    args,
    body,
  };
}

/** Each argument is converted to the unit that the host declared, so kinds and readings are judged as for `to`. */
export function inferHostCall(context: Inference, { from, to, callee, args: given }: ResolvedOf<"host">): Typed {
  const args = given.map((arg, i) => {
    const units = [callee.parameters[i] as Unit] as const;
    return convertAsDeclared(context, context.infer(arg), { kind: "units", from: arg.from, to: arg.to, units });
  });
  if (args.some(({ type }) => type.sort === "invalid")) return untypable({ from, to });
  const type = typeOfUnit(callee.result);
  return {
    kind: "host",
    from,
    to,
    type: args.some((arg) => arg.type.sort === "open") ? typeOf("open", type.dimension) : type,
    callee,
    args,
  };
}

function fitsParameter(
  context: Inference,
  arg: Typed,
  wanted: Dimension,
  callee: UserFunction,
  index: number,
): boolean {
  if (!isQuantity(context, arg)) return false;
  if (arg.type.sort === "zero" || context.solver.unify(wanted, arg.type.dimension)) return true;
  const [needed, found] = [resolved(context, typeOf("quantity", wanted)), resolved(context, arg.type)];
  const parameter = quote(callee.parameters[index] as string);
  context.report.error(
    "dimension-mismatch",
    arg,
    `${quote(callee.name)} needs ${describe(needed)} for ${parameter} here, but this is ${describe(found)}`,
    {
      labels: [label(arg, `${describeWithUnit(found)}, not ${describeWithUnit(needed)}`)],
    },
  );
  return false;
}
