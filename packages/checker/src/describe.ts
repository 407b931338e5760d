import { type Dimension, quantityOf, writeDimension } from "@etalon/units";
import { isLevel, type Type } from "./types.ts";

function withArticle(name: string): string {
  if (name === "information") return "an amount of information";
  return `${/^[aeiou]/.test(name) ? "an" : "a"} ${name}`;
}

/** The name of a value's quantity, such as "force", if it has one. */
export function quantityName(type: Type): string | undefined {
  if (type.sort === "boolean") return "truth value";
  if (type.reading) return isLevel(type) ? "power level" : "temperature reading";
  return quantityOf(type.dimension, type.kinds)?.name;
}

/** "a force", or "a quantity in kg·m" if it has no name. */
export function describe(type: Type): string {
  const name = quantityName(type);
  return name ? withArticle(name) : `a quantity in ${writeDimension(type.dimension)}`;
}

/** "a force (N)" */
export function describeWithUnit(type: Type): string {
  const unit = type.reading ?? quantityOf(type.dimension, type.kinds)?.unit;
  return type.sort !== "boolean" && unit?.terms.length ? `${describe(type)} (${unit.text})` : describe(type);
}

/** Whether a factor of this dimension is easier to name than its reciprocal is. */
export function readsBetterThanInverse(dimension: Dimension, inverse: Dimension): boolean {
  const weight = (candidate: Dimension): number =>
    (quantityOf(candidate) ? 10 : 0) + Math.sign(candidate.components[0]?.exponent.n ?? 0);
  return weight(dimension) >= weight(inverse);
}
