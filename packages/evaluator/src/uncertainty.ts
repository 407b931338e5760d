import { add, hypot, isZero, multiply, type Real, spend } from "@etalon/numbers";

/** One independent source of uncertainty. It is known by its identity. */
export interface Measurement {
  /** The constant or variable that it first stood for, else its text. */
  name: string;
  isNamed: boolean;
}

/** For each measurement: the change in a value, to first order, when that moves by its standard uncertainty. */
export type Spread = ReadonlyMap<Measurement, Real>;

/** Adds a spread, times a slope, into a total. */
export function accumulate(total: Map<Measurement, Real>, spread: Spread, slope: Real): void {
  spend(3 * spread.size);
  for (const [measurement, change] of spread) {
    const earlier = total.get(measurement);
    const share = multiply(change, slope);
    const sum = earlier ? add(earlier, share) : share;
    if (isZero(sum)) total.delete(measurement);
    else total.set(measurement, sum);
  }
}

/** The spread of a result, from its operands' and its slope along each. Slopes are computed only where needed. */
export function propagate(
  operands: readonly { readonly spread: Spread | undefined }[],
  slope: (index: number) => Real,
): Spread | undefined {
  let total: Map<Measurement, Real> | undefined;
  for (let i = 0; i < operands.length; i++) {
    const spread = operands[i]?.spread;
    if (spread === undefined) continue;
    total ??= new Map();
    accumulate(total, spread, slope(i));
  }
  return total?.size ? total : undefined;
}

export function standardUncertainty(spread: Spread): Real {
  return hypot([...spread.values()]);
}
