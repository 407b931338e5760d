import { annex, COMMON_USE, oiml, SP811, table, type UnitEntry } from "./entry.ts";

const CUSTOMARY = { source: SP811, system: "customary" } as const;

const LENGTHS_AND_AREAS = table(CUSTOMARY, [
  { name: "inch|inches", symbol: "in", equals: "2.54 cm", source: oiml("B.1") },
  { name: "foot|feet", symbol: "ft", equals: "12 in" },
  { name: "yard", symbol: "yd", informal: "yds", equals: "3 ft" },
  { name: "mile", symbol: "mi", equals: "1760 yd" },
  { name: "thou|thou, mil", equals: "1/1000 in" },
  { name: "microinch|microinches", symbol: "µin", informal: "uin", equals: "1e-6 in" },
  { name: "fathom", equals: "6 ft", source: annex("Chapter IV") },
  { name: "rod", symbol: "rd", equals: "16.5 ft" },
  { name: "chain", symbol: "ch", equals: "4 rod" },
  { name: "furlong", equals: "10 chain", source: COMMON_USE },
  { name: "acre", symbol: "ac", equals: "10 chain^2", source: annex("Chapter III") },
  { name: "circular mil", symbol: "cmil", equals: "1/4 pi mil^2", prefixes: "k" },
  { name: "survey foot|survey feet", symbol: "ft_survey", equals: "1200/3937 m" },
  { name: "survey mile", symbol: "mi_survey", equals: "5280 ft_survey" },
  { name: "survey fathom", equals: "6 ft_survey" },
  { name: "survey rod", equals: "16.5 ft_survey" },
  { name: "survey chain", equals: "4 survey_rod" },
  { name: "survey acre", equals: "10 survey_chain^2" },
  { name: "point", equals: "1/72 in" },
  { name: "pica", equals: "12 point" },
  { name: "printers point", equals: "0.013837 in" },
  { name: "printers pica", equals: "12 printers_point" },
  { name: "mile per hour|miles per hour", symbol: "mph", equals: "mi / h", isShorthand: true },
  { name: "foot per minute|feet per minute", symbol: "fpm", equals: "ft / min", isShorthand: true },
]);

const VOLUMES = table(CUSTOMARY, [
  { name: "gallon", symbol: "gal", equals: "gal_US", alsoMeans: "gal_UK" },
  { name: "quart", symbol: "qt", equals: "qt_US", alsoMeans: "qt_UK" },
  { name: "pint", symbol: "pt", equals: "pt_US", alsoMeans: "pt_UK" },
  { name: "gill", symbol: "gi", equals: "gill_US", alsoMeans: "gill_UK" },
  { name: "fluid ounce", symbol: "fl oz", informal: "floz", equals: "floz_US", alsoMeans: "floz_UK" },

  { name: "US gallon", symbol: "gal_US", informal: "US gal", equals: "231 in^3" },
  { name: "US quart", symbol: "qt_US, liq qt", equals: "1/4 gal_US" },
  { name: "US pint", symbol: "pt_US, liq pt", equals: "1/2 qt_US" },
  { name: "US gill", symbol: "gill_US, gi_US", equals: "1/4 pt_US" },
  { name: "US fluid ounce", symbol: "floz_US, fl_oz_US", equals: "1/16 pt_US" },
  { name: "cup", equals: "8 floz_US" },
  { name: "tablespoon", symbol: "tbsp", equals: "1/2 floz_US" },
  { name: "teaspoon", symbol: "tsp", equals: "1/3 tbsp" },
  { name: "barrel", symbol: "bbl", equals: "42 gal_US" },
  { name: "bushel", symbol: "bu", equals: "2150.42 in^3" },
  { name: "peck", symbol: "pk", equals: "1/4 bu" },
  { name: "dry quart", symbol: "dry qt", equals: "1/8 pk" },
  { name: "dry pint", symbol: "dry pt", equals: "1/2 dry_qt" },

  { name: "imperial gallon, UK gallon", symbol: "gal_UK", informal: "UK gal, imp gal", equals: "4.54609 L" },
  { name: "imperial quart, UK quart", symbol: "qt_UK", equals: "1/4 gal_UK", source: annex("Chapter III") },
  { name: "imperial pint, UK pint", symbol: "pt_UK", equals: "1/2 qt_UK", source: annex("Chapter III") },
  { name: "imperial gill, UK gill", symbol: "gill_UK, gi_UK", equals: "1/4 pt_UK" },
  { name: "imperial fluid ounce, UK fluid ounce", symbol: "floz_UK, fl_oz_UK", equals: "1/20 pt_UK" },

  { name: "cord", equals: "128 ft^3" },
  { name: "register ton", equals: "100 ft^3" },
  { name: "gallon per minute|gallons per minute", symbol: "gpm", equals: "gal_US / min", isShorthand: true },
  { name: "cubic foot per minute|cubic feet per minute", symbol: "cfm", equals: "ft^3 / min", isShorthand: true },
  { name: "mile per US gallon|miles per US gallon", symbol: "mpg", equals: "mi / gal_US", isShorthand: true },
]);

const MASSES = table(CUSTOMARY, [
  { name: "pound", symbol: "lb", informal: "lbs, lbm", equals: "0.45359237 kg", source: "SFS SI-opas (2013), §7.2" },
  { name: "ounce", symbol: "oz", equals: "1/16 lb" },
  { name: "grain", symbol: "gr", equals: "1/7000 lb" },
  { name: "stone|stone", informal: "stones", equals: "14 lb", source: COMMON_USE },
  { name: "short hundredweight", symbol: "cwt_US", equals: "100 lb" },
  { name: "long hundredweight", symbol: "cwt_UK", equals: "112 lb" },
  { name: "hundredweight", symbol: "cwt", equals: "cwt_US", alsoMeans: "cwt_UK" },
  { name: "ton", equals: "ton_US", alsoMeans: "t, ton_UK" },
  { name: "short ton, US ton", symbol: "ton_US", equals: "2000 lb" },
  { name: "long ton, UK ton, imperial ton", symbol: "ton_UK", equals: "2240 lb" },
  { name: "pennyweight", symbol: "dwt", equals: "24 gr" },
  { name: "troy ounce", symbol: "oz tr", informal: "ozt, troy oz", equals: "20 dwt", source: annex("Chapter II") },
  { name: "troy pound", symbol: "lb tr", equals: "12 oz_tr" },
  { name: "assay ton", symbol: "AT", equals: "ton_US mg / oz_tr" },
  { name: "slug", symbol: "slug", equals: "lbf s^2 / ft" },
]);

const FORCES_AND_PRESSURES = table(CUSTOMARY, [
  { name: "pound force|pounds force", symbol: "lbf", equals: "lb kgf / kg" },
  { name: "ounce force|ounces force", symbol: "ozf", equals: "1/16 lbf" },
  { name: "kip", symbol: "kip", equals: "1000 lbf" },
  { name: "ton force|tons force", symbol: "tonf", equals: "2000 lbf" },
  { name: "poundal", symbol: "pdl", equals: "lb ft / s^2" },
  { name: "foot pound|foot pounds, foot pound force", equals: "ft lbf", isShorthand: true },
  { name: "pound per square inch|pounds per square inch", symbol: "psi", equals: "lbf / in^2", isShorthand: true },
  {
    name: "pound force per square foot|pounds force per square foot",
    symbol: "psf",
    equals: "lbf / ft^2",
    isShorthand: true,
  },
  { name: "kip per square inch|kips per square inch", symbol: "ksi", equals: "kip / in^2", isShorthand: true },
  { name: "inch of mercury|inches of mercury", symbol: "inHg, in Hg", equals: "25.4 mmHg" },
  { name: "foot of mercury|feet of mercury", symbol: "ftHg, ft Hg", equals: "12 inHg" },
  { name: "inch of water|inches of water", symbol: "inH₂O, inH2O, in H2O, in H₂O", equals: "25.4 mmH₂O" },
  { name: "foot of water|feet of water", symbol: "ftH₂O, ftH2O, ft H2O, ft H₂O", equals: "12 inH₂O" },
]);

const HEAT_AND_LIGHT = table(CUSTOMARY, [
  { name: "British thermal unit", symbol: "Btu, Btu_IT", informal: "BTU", equals: "cal_IT lb °R / g K", prefixes: "k" },
  { name: "thermochemical Btu|thermochemical Btu", symbol: "Btu_th", equals: "cal_th lb °R / g K" },
  { name: "million Btu|million Btu", symbol: "MMBtu", equals: "1e6 Btu", source: COMMON_USE },
  { name: "quad", equals: "1e15 Btu" },
  { name: "therm", symbol: "therm", informal: "therm_EC", equals: "105.506 MJ", source: annex("Chapter III") },
  { name: "US therm", symbol: "therm_US", equals: "105.4804 MJ" },
  { name: "horsepower|horsepower", symbol: "hp", equals: "550 ft lbf / s" },
  { name: "electric horsepower|electric horsepower", symbol: "hp_electric", equals: "746 W" },
  { name: "ton of refrigeration|tons of refrigeration", equals: "12000 Btu / h" },
  { name: "footcandle, foot candle", symbol: "fc", equals: "lm / ft^2", kinds: ["solidAngle"] },
  { name: "footlambert, foot lambert", equals: "cd / pi ft^2" },
]);

/** These rest on measurements or on a rounding; the table's figures serve as their definitions. */
const TABULATED = table(CUSTOMARY, [
  { name: "mean Btu|mean Btu", symbol: "Btu_mean", equals: "1055.87 J" },
  { name: "Btu_39F|Btu_39F", equals: "1059.67 J" },
  { name: "Btu_59F|Btu_59F", equals: "1054.80 J" },
  { name: "Btu_60F|Btu_60F", equals: "1054.68 J" },
  { name: "boiler horsepower|boiler horsepower", symbol: "hp_boiler", equals: "9809.5 W" },
  { name: "UK horsepower|UK horsepower", symbol: "hp_UK", equals: "745.7 W" },
  { name: "water horsepower|water horsepower", symbol: "hp_water", equals: "746.043 W" },
  { name: "inHg_32F|inHg_32F", equals: "3386.38 Pa" },
  { name: "inHg_60F|inHg_60F", equals: "3376.85 Pa" },
  { name: "inH2O_39F|inH2O_39F", equals: "249.082 Pa" },
  { name: "inH2O_60F|inH2O_60F", equals: "248.84 Pa" },
  { name: "ftH2O_39F|ftH2O_39F", equals: "2988.98 Pa" },
  { name: "perm_0C|perm_0C", informal: "perm", equals: "5.72135e-11 kg / Pa s m^2" },
  { name: "perm_23C|perm_23C", equals: "5.74525e-11 kg / Pa s m^2" },
]);

/** US and imperial units. */
export const CUSTOMARY_UNITS: readonly UnitEntry[] = [
  ...LENGTHS_AND_AREAS,
  ...VOLUMES,
  ...MASSES,
  ...FORCES_AND_PRESSURES,
  ...HEAT_AND_LIGHT,
  ...TABULATED,
];
