import { label, replace, spanning } from "@etalon/diagnostics";
import { compare } from "@etalon/numbers";
import { KIND, type Unit } from "@etalon/units";
import { describe } from "../describe.ts";
import type { Resolved } from "../resolved.ts";
import { typeOfUnit } from "../types.ts";
import type { Resolution } from "./context.ts";

interface Neighbour {
  readonly node: Resolved;
  readonly unit: Unit | undefined;
}

/** Whether a unit can follow another in a mixed quantity, as the inch follows the foot. */
export function descends(larger: Unit, smaller: Unit): boolean {
  const alike =
    larger.dimension.equals(smaller.dimension) && larger.kinds.has(KIND.angle) === smaller.kinds.has(KIND.angle);
  return alike && !larger.scale && !smaller.scale && compare(larger.factor, smaller.factor) > 0;
}

/** Literals side by side add if they descend. They never multiply. */
export function checkNeighbours({ report }: Resolution, left: Neighbour, right: Neighbour): boolean {
  if (left.node.kind === "invalid" || right.node.kind === "invalid") return false;
  if (left.unit && right.unit && descends(left.unit, right.unit)) return true;
  const span = spanning(left.node, right.node);
  const gap = { from: left.node.to, to: right.node.from };
  const [times, plus] = [replace(gap, " * "), replace(gap, " + ")];
  if (left.unit === undefined) {
    report.error("syntax", span, "two numbers stand side by side", {
      help: "digits are grouped in threes",
      fixes: [times],
    });
  } else if (right.unit === undefined) {
    const help = left.unit.kinds.has(KIND.percent) ? "`%` is a hundredth; for a remainder, use `mod(a, b)`" : undefined;
    report.error("syntax", right.node, "this number follows a quantity, but has no unit and no operator", {
      ...(help && { help }),
      fixes: [times],
    });
  } else if (left.unit.dimension.equals(right.unit.dimension)) {
    report.error("syntax", span, "quantities side by side add only if their units descend, as in `5 ft 11 in`", {
      fixes: [plus, times],
    });
  } else {
    const [first, second] = [describe(typeOfUnit(left.unit)), describe(typeOfUnit(right.unit))];
    report.error(
      "dimension-mismatch",
      span,
      `quantities side by side are added, but these are ${first} and ${second}`,
      {
        labels: [label(left.node, first), label(right.node, second)],
        fixes: [times],
      },
    );
  }
  return false;
}
