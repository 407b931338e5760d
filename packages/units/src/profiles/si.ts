import { brochure } from "../catalogue/entry.ts";
import { BASE_UNITS, CELSIUS, SPECIAL_NAMES, words } from "./common.ts";
import type { ProfileData } from "./data.ts";

export const SI: ProfileData = {
  formatVersion: 1,
  name: "si",
  source: "SI Brochure, 9th edition,",
  rules: [
    { clause: "§2.3", units: BASE_UNITS, prefixes: "all" },
    { clause: "§2.3.4", units: SPECIAL_NAMES, prefixes: "all" },
    { clause: "§2.3.4", units: CELSIUS },
    { clause: "Table 8", units: words("L t Da u eV Wh"), prefixes: "all" },
    { clause: "Table 8", units: words("min h d au ° ′ ″ ha Np B dB") },
  ],
  citations: {
    units: brochure("§2.3 and Table 8"),
    prefixes: brochure("§3"),
    secondSolidus: brochure("§5.2"),
    spacing: brochure("§5.4.3"),
  },
};
