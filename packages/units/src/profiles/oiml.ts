import { oiml } from "../catalogue/entry.ts";
import { TWENTY_PREFIXES, words } from "./common.ts";
import type { ProfileData, ProfileRule } from "./data.ts";

type Row = readonly [clause: string, units: string, more?: Partial<ProfileRule>];

function rules(shared: Partial<ProfileRule>, rows: readonly Row[]): ProfileRule[] {
  return rows.map(([clause, units, more]) => ({ ...shared, clause, units: words(units), ...more }));
}

const PREFIXED = { prefixes: "all" } as const;

export const OIML: ProfileData = {
  formatVersion: 1,
  name: "oiml",
  source: "OIML D 2:2007",
  prefixes: TWENTY_PREFIXES,
  meanings: { cal: "cal_IT" },
  rules: [
    ...rules(PREFIXED, [
      ["§2.2", "m rad sr s Hz"],
      ["§2.3", "g N Pa J W"],
      ["§2.4", "K"],
      ["§2.5", "A C V Ω S F H Wb T"],
      ["§2.6", "mol kat"],
      ["§2.7", "cd lm lx"],
      ["§2.8", "Bq Gy Sv"],
    ]),
    ...rules({}, [
      ["§2.4.1", "°C Δ°C"],
      ["§4.1", "min h d"],
      ["§4.2", "° ′ ″ gon"],
      ["§4.3.1", "L", PREFIXED],
      ["§4.4.1", "t", PREFIXED],
      ["§4.4.2", "u", { fields: ["chemistry", "physics"] }],
      ["§4.5.1", "Wh", PREFIXED],
      ["§4.5.2", "eV", { ...PREFIXED, fields: "unnamed" }],
      ["§4.6", "Np B dB"],
    ]),
    ...rules({ status: "temporary" }, [
      ["A.1", "barn", { fields: ["nuclear", "physics"] }],
      ["A.2", "P cP"],
      ["A.3", "St cSt"],
      ["A.4", "Ci", PREFIXED],
      ["A.5", "rad_dose", PREFIXED],
      ["A.6", "R", PREFIXED],
      ["A.7", "mmHg", { fields: "unnamed" }],
      ["A.7", "bar", PREFIXED],
      ["A.8", "revolution"],
      ["A.9", "dioptre"],
      ["A.10", "are ha"],
      ["A.11", "ct", { fields: ["gemstones"] }],
    ]),
    ...rules({ status: "deprecated" }, [
      ["B.1", "Å in"],
      ["B.2", "st"],
      ["B.3", "q lb"],
      ["B.4", "gf pond", PREFIXED],
      ["B.5", "atm at Torr mH₂O"],
      ["B.6", "cal", PREFIXED],
      ["B.7", "hp_metric"],
      ["B.8", "sb"],
    ]),
  ],
  symbols: { revolution: ["r"] },
  citations: {
    units: oiml("§1.1"),
    prefixes: oiml("§3.2"),
    compoundPrefixes: oiml("§3.5"),
    symbols: oiml("§1.5"),
    attachments: oiml("§1.5"),
    prefixBelowLine: oiml("§3.7"),
  },
};
