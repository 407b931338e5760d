import type { ProfileData } from "@etalon/units";
import type { WorkbookLimits } from "./refusal.ts";

/** How far a check has come. */
export interface Progress {
  /** The phases come in this order. */
  readonly phase: "reading" | "labels" | "formulas";
  /** The formulas that are done. */
  readonly done: number;
  /** All formulas; zero until the file is read. */
  readonly total: number;
}

/** How to check a workbook. */
export interface WorkbookOptions {
  /** The regulation that judges the units in labels, such as `eu`. With none, they are not judged. */
  readonly profile?: string | ProfileData;
  /** The fields of use, such as `medicine`: a list, or names with commas between them. */
  readonly field?: string | readonly string[];
  /** The day on which units are judged, as YYYY-MM-DD. The default is today. */
  readonly date?: string;
  /** The file's name, for messages and for the side file's sections. */
  readonly name?: string;
  /** The text of a side file, which states cells' units and dismisses findings. */
  readonly sideFile?: string;
  /** Other limits than `WORKBOOK_LIMITS`. */
  readonly limits?: Partial<WorkbookLimits>;
  /** Called as the work goes on. The check is synchronous, so a page should run it in a worker. */
  readonly onProgress?: (progress: Progress) => void;
}
