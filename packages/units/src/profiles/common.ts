export const FIELDS: readonly string[] = [
  ...["optics", "gemstones", "land", "textiles", "medicine", "nuclear", "chemistry", "physics"],
  ...["road", "drinks", "soft-drinks", "spirits", "precious-metals", "marine", "loose-goods", "gas"],
];

export const words = (text: string): string[] => text.split(" ");

export const BASE_UNITS: readonly string[] = words("m g s A K mol cd");
export const SPECIAL_NAMES: readonly string[] = words("rad sr Hz N Pa J W C V Ω S F Wb T H lm lx Bq Gy Sv kat");
export const CELSIUS: readonly string[] = words("°C Δ°C");

/** The prefixes before 2022, which added ronna, quetta, ronto and quecto. */
export const TWENTY_PREFIXES: readonly string[] = words("Y Z E P T G M k h da d c m µ n p f a z y");
