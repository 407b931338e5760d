import { settingsOf } from "@etalon/api";
import type { WorkbookOptions } from "./options.ts";
import { checkCells, openWorkbook } from "./pipeline.ts";
import type { WorkbookReport } from "./report.ts";

/**
 * Finds the formulas of an xlsx, xlsm, xls, ods or csv file that contradict the units in its labels.
 * Throws a `WorkbookError` for a file that cannot be checked, and a `UsageError` for a wrong option.
 */
export function checkWorkbook(bytes: Uint8Array | ArrayBuffer, options: WorkbookOptions = {}): WorkbookReport {
  settingsOf({ profile: options.profile, field: options.field, date: options.date });
  options.onProgress?.({ phase: "reading", done: 0, total: 0 });
  return checkCells(openWorkbook(bytes, options), options);
}
