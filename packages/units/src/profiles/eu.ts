import { annex } from "../catalogue/entry.ts";
import { BASE_UNITS, CELSIUS, SPECIAL_NAMES, TWENTY_PREFIXES, words } from "./common.ts";
import type { ProfileData, ProfileRule } from "./data.ts";

const ANNEX = "Directive 80/181/EEC, Annex";

/** Chapter I of the Annex. */
export const EU: ProfileData = {
  formatVersion: 1,
  name: "eu",
  source: ANNEX,
  prefixes: TWENTY_PREFIXES,
  rules: [
    { clause: "§1.1", units: BASE_UNITS, prefixes: "all" },
    { clause: "§1.1.1", units: CELSIUS },
    { clause: "§1.2.2", units: [...SPECIAL_NAMES, "VA", "var"], prefixes: "all" },
    { clause: "§1.4", units: words("L t bar"), prefixes: "all" },
    { clause: "§2", units: words("revolution ° ′ ″ min h d") },
    { clause: "§2", units: ["gon"], prefixes: "all" },
    { clause: "§3", units: words("eV u"), prefixes: "all" },
    { clause: "§4", units: ["dioptre"], prefixes: "all", fields: ["optics"] },
    { clause: "§4", units: ["carat"], prefixes: "all", fields: ["gemstones"] },
    { clause: "§4", units: ["are"], prefixes: "all", fields: ["land"] },
    { clause: "§4", units: ["ha"], fields: ["land"] },
    { clause: "§4", units: ["tex"], prefixes: "all", fields: ["textiles"] },
    { clause: "§4", units: ["mmHg"], fields: ["medicine"] },
    { clause: "§4", units: ["barn"], prefixes: "all", fields: ["nuclear", "physics"] },
    { clause: "§5", units: ["Wh"], prefixes: "all" },
  ],
  // The Annex gives the revolution no symbol, and so rules out neither of the international ones.
  symbols: { revolution: ["rev", "r", "revolution"] },
  citations: { units: annex("Chapter I"), prefixes: annex("§1.3"), compoundPrefixes: annex("§1.3") },
};

function chapter(
  number: string,
  until: string | undefined,
  rows: readonly [units: string, fields?: string][],
): ProfileRule[] {
  const clause = `Chapter ${number}`;
  return rows.map(([units, fields]) => ({
    clause,
    group: clause,
    until,
    units: words(units),
    fields: fields ? words(fields) : undefined,
  }));
}

/** The Annex in a state that authorised imperial units on 21 April 1973. */
export const EU_1973: ProfileData = {
  formatVersion: 1,
  name: "eu-1973",
  source: ANNEX,
  extends: "eu",
  meanings: { gal: "gal_UK", qt: "qt_UK", pt: "pt_UK", gill: "gill_UK", fl_oz: "floz_UK" },
  rules: [
    ...chapter("II", undefined, [
      ["mile yd ft in", "road"],
      ["pt", "drinks"],
      ["oz_tr", "precious-metals"],
    ]),
    ...chapter("III", "1994-12-31", [["in ft mile yd ac fl_oz gill pt qt gal oz oz_tr lb therm"]]),
    ...chapter("IV", "1999-12-31", [
      ["fathom", "marine"],
      ["pt fl_oz", "drinks soft-drinks"],
      ["gill", "spirits"],
      ["oz lb", "loose-goods"],
      ["therm", "gas"],
    ]),
  ],
  symbols: { mile: ["mile", "mi"], gill: ["gill", "gi"] },
  citations: { units: annex("Chapters I to IV") },
};

/** Romania's tables call themselves examples, so the rest of the Annex holds there too. */
export const RO: ProfileData = {
  formatVersion: 1,
  name: "ro",
  source: "Legal units of measurement in Romania,",
  extends: "eu",
  remove: ["u"],
  rules: [{ clause: "units with experimental values", units: ["u"] }],
  symbols: { revolution: ["rot"] },
  citations: { units: `Legal units of measurement in Romania, and ${annex("Chapter I")}` },
};
