import type { KindName } from "../kinds.ts";
import type { Axis } from "../vector.ts";

/**
 * One unit, as data. Lists are separated by commas. A spelling of several words may also be typed with underscores.
 */
export interface UnitEntry {
  /** English names, the usual one first. The plural adds an s, unless it follows a bar: `foot|feet`. */
  readonly name: string;
  /** Standard symbols, the usual one first. */
  readonly symbol?: string;
  /** What people type instead of the symbol. */
  readonly informal?: string;
  /** The exact definition, in the notation of `notation.ts`. */
  readonly equals: string;
  /** The base dimension that the definition is multiplied by. */
  readonly base?: Axis;
  /** Where the definition stands. */
  readonly source: string;
  /** `all` for the 24 of the SI, or the symbols of those in use. */
  readonly prefixes?: string;
  /** A symbol that stands only after a prefix, because alone it is another unit's. */
  readonly symbolAfterPrefix?: string;
  /** Its kinds, if not those of the units that define it. */
  readonly kinds?: readonly KindName[];
  /** For a scale of readings: the SI value of its zero, and the unit of its differences. */
  readonly scale?: { readonly zero: string; readonly step: string };
  /** For a unit of differences: its symbol inside a compound, where it cannot be taken for a reading. */
  readonly symbolInCompound?: string;
  /** For a spelling that several units share: the others that may be meant. */
  readonly alsoMeans?: string;
  /** A short way to write the compound that defines it, and so able to cancel with that compound's parts. */
  readonly isShorthand?: true;
  readonly system?: "si" | "customary";
}

/** Gives every entry of a table the fields that they share. */
export function table(
  shared: Pick<UnitEntry, "source" | "prefixes" | "system">,
  entries: readonly (Omit<UnitEntry, "source"> & { readonly source?: string })[],
): UnitEntry[] {
  return entries.map((entry) => ({ ...shared, ...entry }));
}

export const SP811 = "NIST SP 811 (2008), Appendix B.8";
export const COMMON_USE = "Common use";
export const annex = (clause: string): string => `Directive 80/181/EEC, Annex ${clause}`;
export const oiml = (clause: string): string => `OIML D 2:2007 ${clause}`;
export const brochure = (clause: string): string => `SI Brochure, 9th edition, ${clause}`;
