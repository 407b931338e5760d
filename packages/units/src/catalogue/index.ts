import { CGS } from "./cgs.ts";
import { CUSTOMARY_UNITS } from "./customary.ts";
import type { UnitEntry } from "./entry.ts";
import { METRIC } from "./metric.ts";
import { RATIOS } from "./ratios.ts";
import { SCALES } from "./scales.ts";
import { SI } from "./si.ts";
import { TIME } from "./time.ts";

export const ENTRIES: readonly UnitEntry[] = [
  ...SI,
  ...SCALES,
  ...TIME,
  ...RATIOS,
  ...METRIC,
  ...CUSTOMARY_UNITS,
  ...CGS,
];
