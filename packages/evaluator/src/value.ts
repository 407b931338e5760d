import { Exact, type Real } from "@etalon/numbers";
import { Unit } from "@etalon/units";
import type { Spread } from "./uncertainty.ts";

export interface Quantity {
  /** In coherent SI units. A temperature reading is in kelvins, and a level in nepers over one watt. */
  readonly amount: Real;
  /** How it prints; it has no part in the arithmetic. */
  readonly unit: Unit;
  readonly spread: Spread | undefined;
  /** The units that `to` asked for, which printing must obey. */
  readonly asked: readonly Unit[] | undefined;
}

export type Value = Quantity | boolean;

export function quantity(amount: Real, unit: Unit = Unit.ONE, spread?: Spread, asked?: readonly Unit[]): Quantity {
  return { amount, unit, spread, asked };
}

/** Whether a value would come out the same in any other run: at another precision, and among other measurements. */
export function isReusable(value: Value): boolean {
  return typeof value === "boolean" || (value.amount instanceof Exact && value.spread === undefined);
}
