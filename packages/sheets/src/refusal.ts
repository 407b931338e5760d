/** Why a file could not be checked. */
export type WorkbookErrorCode = "encrypted" | "damaged" | "unsupported" | "too-large" | "side-file";

/** Thrown for a file that cannot be checked. The message names the file and the cause. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";
  /** The cause, for programs. */
  readonly code: WorkbookErrorCode;

  constructor(code: WorkbookErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The largest workbook that is checked. */
export interface WorkbookLimits {
  /** The size of the file. */
  readonly bytes: number;
  /** The size of the parts of a zipped workbook that are read, once unpacked. Pictures do not count. */
  readonly unpackedBytes: number;
  /** Cells that are not empty. */
  readonly cells: number;
}

/** The limits that hold unless others are given. */
export const WORKBOOK_LIMITS: WorkbookLimits = { bytes: 100e6, unpackedBytes: 400e6, cells: 3e6 };
