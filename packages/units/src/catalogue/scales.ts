import { annex, COMMON_USE, oiml, SP811, table, type UnitEntry } from "./entry.ts";

const TEMPERATURES = table({ source: SP811 }, [
  {
    name: "degree Celsius|degrees Celsius, degree celsius|degrees celsius, celsius|celsius, Celsius|Celsius",
    symbol: "°C",
    informal: "degC, deg C, ° C, degree C, degrees C, centigrade, degree centigrade, degrees centigrade",
    equals: "K",
    scale: { zero: "273.15 K", step: "Δ°C" },
    source: annex("§1.1.1"),
    system: "si",
  },
  {
    name: "Celsius degree",
    symbol: "Δ°C",
    informal: "delta_degC, ΔdegC",
    symbolInCompound: "°C",
    equals: "K",
    kinds: ["difference"],
    source: annex("§1.1.1"),
    system: "si",
  },
  {
    name: "degree Fahrenheit|degrees Fahrenheit, degree fahrenheit|degrees fahrenheit, fahrenheit|fahrenheit, Fahrenheit|Fahrenheit",
    symbol: "°F",
    informal: "degF, deg F, ° F, degree F, degrees F",
    equals: "°R",
    scale: { zero: "459.67 °R", step: "Δ°F" },
  },
  {
    name: "Fahrenheit degree",
    symbol: "Δ°F",
    informal: "delta_degF, ΔdegF",
    symbolInCompound: "°F",
    equals: "5/9 Δ°C",
  },
  { name: "degree Rankine|degrees Rankine, rankine", symbol: "°R", informal: "degR, deg R, ° R", equals: "5/9 K" },
]);

/** A level is kept as a gain over one watt, so that adding a gain to it is exact. */
const LEVELS = table({ source: oiml("§4.6") }, [
  { name: "neper", symbol: "Np", equals: "1", kinds: ["gain"], prefixes: "d c m µ" },
  { name: "bel", symbol: "B", equals: "1/2 ln10 Np", prefixes: "d" },
  { name: "decibel watt", symbol: "dBW", equals: "dB", scale: { zero: "0 dB", step: "dB" }, source: COMMON_USE },
  { name: "decibel milliwatt", symbol: "dBm", equals: "dB", scale: { zero: "-30 dB", step: "dB" }, source: COMMON_USE },
]);

export const SCALES: readonly UnitEntry[] = [...TEMPERATURES, ...LEVELS];
