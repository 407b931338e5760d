import { label, spanning } from "@etalon/diagnostics";
import { KIND, POWER } from "@etalon/units";
import { describe } from "../describe.ts";
import type { Typed } from "../typed.ts";
import { isDifference, isLevel, type Type, typeOf } from "../types.ts";
import { commonKinds, isQuantity, kindsFit, type Phrase, unifies } from "./agreement.ts";
import type { Inference, Side } from "./context.ts";
import { asDifference, asPower, codeFor, reportZeroAsReading } from "./readings.ts";

/** Values that are compared or chosen among, with the type that they share; no type after an error. */
export interface Alike {
  readonly nodes: readonly Typed[];
  readonly type: Type | undefined;
}

export function makeAlike(context: Inference, given: readonly Typed[], phrase: Phrase): Alike {
  const nodes = given.some(({ type }) => type.dimension.equals(POWER)) ? given.map(asPower) : given;
  let shared: Side | undefined;
  let isValid = true;
  for (const node of nodes) {
    const type = isQuantity(context, node) && (shared ? commonType(context, shared, node, phrase) : node.type);
    if (!type) isValid = false;
    else if (type !== shared?.type) shared = { from: node.from, to: node.to, type };
  }
  return { nodes, type: isValid ? shared?.type : undefined };
}

function commonType(context: Inference, left: Side, right: Side, phrase: Phrase): Type | undefined {
  const [a, b] = [left.type, right.type];
  if (!unifies(context, left, right, phrase)) return undefined;
  if (a.sort === "open" || b.sort === "open") return typeOf("open", a.sort === "zero" ? b.dimension : a.dimension);
  if (a.reading || b.reading) return commonReading(context, left, right, phrase);
  if (a.sort === "zero" || b.sort === "zero") return a.sort === "zero" ? b : a;
  if (!kindsFit(context, left, right, phrase)) return undefined;
  const kinds = commonKinds(a.kinds, b.kinds);
  return kinds === a.kinds ? a : typeOf("quantity", a.dimension, kinds);
}

/** A reading goes with another, or with plain kelvins. */
function commonReading(context: Inference, left: Side, right: Side, phrase: Phrase): Type | undefined {
  const [reading, other] = left.type.reading ? [left, right] : [right, left];
  if (other.type.sort === "zero") {
    reportZeroAsReading(context, other, reading.type);
    return undefined;
  }
  if (other.type.reading || !(isLevel(reading.type) || isDifference(other.type))) return reading.type;
  const [first, second] = [describe(left.type), describe(right.type)];
  context.report.error(codeFor(reading.type), spanning(left, right), phrase(first, second), {
    labels: [label(left, first), label(right, second)],
    fixes: isDifference(other.type) || other.type.kinds.has(KIND.gain) ? [asDifference(context, reading)] : [],
  });
  return undefined;
}
