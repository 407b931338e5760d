import { oiml, SP811, table, type UnitEntry } from "./entry.ts";

/** The electromagnetic units stand for their SI counterparts, as conversion tables treat them. */
export const CGS: readonly UnitEntry[] = table({ source: SP811 }, [
  { name: "dyne", symbol: "dyn", equals: "g cm / s^2", prefixes: "µ m k M" },
  { name: "erg", symbol: "erg", equals: "1e-7 J" },
  { name: "galileo", symbol: "Gal", equals: "cm / s^2", prefixes: "µ m" },
  { name: "poise", symbol: "P", equals: "0.1 Pa s", prefixes: "µ m c", source: oiml("A.2") },
  { name: "stokes|stokes", symbol: "St", equals: "cm^2 / s", prefixes: "m c", source: oiml("A.3") },
  { name: "rhe", equals: "P^-1" },
  { name: "kayser", equals: "cm^-1" },
  { name: "stilb", symbol: "sb", equals: "cd / cm^2", source: oiml("B.8") },
  { name: "lambert", equals: "sb / pi" },
  { name: "phot", symbol: "ph", equals: "1e4 lx" },

  { name: "gauss|gauss", equals: "1e-4 T", prefixes: "µ m k M" },
  { name: "gamma_field|gamma_field", symbol: "γ", informal: "gamma", equals: "nT" },
  { name: "maxwell", symbol: "Mx", equals: "gauss cm^2" },
  { name: "unit_pole", equals: "4 pi Mx" },
  { name: "gilbert", symbol: "Gi", equals: "abampere / 4 pi" },
  { name: "oersted", symbol: "Oe", equals: "Gi / cm", prefixes: "m k" },
  { name: "abampere, biot", symbol: "Bi", informal: "abA", equals: "10 A" },
  { name: "abcoulomb", informal: "abC", equals: "abampere s" },
  { name: "abvolt", informal: "abV", equals: "erg / abcoulomb" },
  { name: "abohm", equals: "abvolt / abampere" },
  { name: "abmho", equals: "abohm^-1" },
  { name: "abfarad", informal: "abF", equals: "abcoulomb / abvolt" },
  { name: "abhenry|abhenries", informal: "abH", equals: "abohm s" },

  { name: "statcoulomb, franklin", symbol: "Fr", informal: "statC", equals: "abcoulomb / 29979245800" },
  { name: "statampere", informal: "statA", equals: "Fr / s" },
  { name: "statvolt", informal: "statV", equals: "erg / Fr" },
  { name: "statohm", equals: "statvolt / statampere" },
  { name: "statmho", equals: "statohm^-1" },
  { name: "statfarad", informal: "statF", equals: "Fr / statvolt" },
  { name: "stathenry|stathenries", informal: "statH", equals: "statohm s" },
  { name: "debye", symbol: "D", equals: "1e-18 Fr cm" },
]);
