/** Spellings that are one unit by the rules, and that people often type for another. */
export const CONFUSABLE: ReadonlyMap<string, { readonly is: string; readonly oftenMeans: string }> = new Map(
  Object.entries({
    mt: { is: "millitonne", oftenMeans: "t" },
    kb: { is: "kilobarn", oftenMeans: "kbit" },
    Mb: { is: "megabarn", oftenMeans: "Mbit" },
    Gb: { is: "gigabarn", oftenMeans: "Gbit" },
    Tb: { is: "terabarn", oftenMeans: "Tbit" },
  }),
);

/** Spellings of rare units that are everyday names of variables. A variable wins over these without a word. */
export const YIELDS_TO_VARIABLES: ReadonlySet<string> = new Set(["D", "γ", "gamma", "mu", "nu"]);
