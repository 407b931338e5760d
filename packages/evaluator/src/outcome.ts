import { isLevel, type Type } from "@etalon/checker";
import { divide, type Real } from "@etalon/numbers";
import { type Dimension, POWER, type Unit } from "@etalon/units";
import { formatAmount, formatMixed, formatUncertain, type NumberStyle } from "./format.ts";
import { powerOfLevel } from "./operations.ts";
import { resultUnit } from "./result-unit.ts";
import { standardUncertainty } from "./uncertainty.ts";
import type { Quantity, Value } from "./value.ts";

/** A finished quantity, in coherent SI units. */
export interface SIAmount {
  readonly amount: Real;
  readonly uncertainty: Real | undefined;
  readonly dimension: Dimension;
}

/** A statement's value, ready to be shown. */
export type Outcome =
  | { readonly text: string; readonly truth: boolean }
  | {
      readonly text: string;
      readonly si: SIAmount;
      /** The number that prints, and its unit; of mixed units, the first. */
      readonly number: Real;
      readonly unit: Unit;
    };

/** Converts and formats. That is arithmetic too, so it must run inside `calculate`. */
export function outcomeOf(value: Value, type: Type, style: NumberStyle): Outcome {
  if (typeof value === "boolean") return { text: String(value), truth: value };
  const { amount, asked, spread } = value;
  const unit = asked?.[0] ?? resultUnit(amount, value.unit, type);
  const number = unit.fromSI(amount);
  const own = siAmount(value, type.dimension);
  const si = isLevel(type) ? siAmount(powerOfLevel(value), POWER) : own;
  if (spread && own.uncertainty)
    return { text: formatUncertain(number, divide(own.uncertainty, unit.factor), unit, style), si, number, unit };
  return {
    text: asked && asked.length > 1 ? formatMixed(amount, asked, style) : formatAmount(number, unit, style),
    si,
    number,
    unit,
  };
}

function siAmount({ amount, spread }: Quantity, dimension: Dimension): SIAmount {
  return { amount, uncertainty: spread && standardUncertainty(spread), dimension };
}
