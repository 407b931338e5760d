import { label } from "@etalon/diagnostics";
import { DIMENSIONLESS, KIND } from "@etalon/units";
import { describe, describeWithUnit } from "../describe.ts";
import { isQuantity, resolved } from "./agreement.ts";
import type { Inference, Side } from "./context.ts";
import { isAmount } from "./readings.ts";

/** False, after reporting it, for what has no powers and no functions: a reading or a gain. */
export function isScalable(context: Inference, side: Side, action: string): boolean {
  if (!isQuantity(context, side) || !isAmount(context, side, action)) return false;
  if (!side.type.kinds.has(KIND.gain)) return true;
  context.report.error("kind-mismatch", side, `a gain is no plain number, and cannot ${action}`, {
    help: "divide it by a gain first, as in `10^(gain / 10 dB)`",
  });
  return false;
}

/** False, after reporting it, for anything but a number of dimension one. */
export function isPureNumber(context: Inference, side: Side, role: string): boolean {
  if (!isQuantity(context, side)) return false;
  if (context.solver.unify(side.type.dimension, DIMENSIONLESS)) return isScalable(context, side, `be ${role}`);
  const type = resolved(context, side.type);
  context.report.error("dimension-mismatch", side, `${role} must be a pure number, but this is ${describe(type)}`, {
    labels: [label(side, describeWithUnit(type))],
    help: `divide it by ${describe({ ...type, reading: undefined })}`,
  });
  return false;
}
