import { BASE, DIMENSIONLESS, type Dimension, ENERGY, KIND, type Kinds, NEUTRAL, Unit } from "@etalon/units";

/**
 * - `zero` is the literal 0, which fits any dimension.
 * - `open` is a quantity that depends on a function's parameter, so that only its dimension can be judged yet.
 * - `invalid` has drawn an error already, and draws no more.
 */
export type Sort = "quantity" | "zero" | "open" | "boolean" | "invalid";

export interface Type {
  readonly sort: Sort;
  readonly dimension: Dimension;
  readonly kinds: Kinds;
  /** For a reading, such as 20 °C or 3 dBm: the unit of its scale. */
  readonly reading: Unit | undefined;
}

export function typeOf(sort: Sort, dimension: Dimension, kinds: Kinds = NEUTRAL, reading?: Unit): Type {
  return { sort, dimension, kinds, reading };
}

export const NUMBER: Type = typeOf("quantity", DIMENSIONLESS);
export const ANY_ZERO: Type = typeOf("zero", DIMENSIONLESS);
export const BOOLEAN: Type = typeOf("boolean", DIMENSIONLESS);
export const INVALID: Type = typeOf("invalid", DIMENSIONLESS);

const typesOfUnits = new WeakMap<Unit, Type>([[Unit.ONE, NUMBER]]);

/** The type of a literal in this unit. */
export function typeOfUnit(unit: Unit): Type {
  let type = typesOfUnits.get(unit);
  if (type === undefined) {
    const kinds = unit.scale ? NEUTRAL : unit.lone ? unit.kinds : meaningfulKinds(unit.kinds, unit.dimension);
    type = typeOf("quantity", unit.dimension, kinds, unit.scale && unit);
    typesOfUnits.set(unit, type);
  }
  return type;
}

/** Drops the kinds that say nothing about a product of this dimension: a joule per metre is just a force. */
export function meaningfulKinds(all: Kinds, dimension: Dimension): Kinds {
  if (all.isEmpty) return all;
  let kinds = all.without(KIND.percent);
  if (!dimension.equals(ENERGY)) kinds = kinds.without(KIND.energy, KIND.torque);
  if (!dimension.has(BASE.temperature)) kinds = kinds.without(KIND.difference);
  return kinds.has(KIND.angle) ? kinds : kinds.without(KIND.revolution);
}

/** A level, such as 3 dBm, is held as its gain over one watt, and so has no dimension until it is converted. */
export function isLevel({ reading, dimension }: Type): boolean {
  return reading !== undefined && dimension.isEmpty;
}

export function isTemperatureReading(type: Type): boolean {
  return type.reading !== undefined && !isLevel(type);
}

export function isDifference({ kinds }: Type): boolean {
  return kinds.has(KIND.difference);
}

/** Whether its dimension is all that there is to know about it. */
export function isPlain({ kinds, reading }: Type): boolean {
  return kinds.isEmpty && reading === undefined;
}
