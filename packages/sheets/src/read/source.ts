import { WORKBOOK_LIMITS, WorkbookError, type WorkbookLimits } from "../refusal.ts";

/** The file that is being read, and the ways to refuse it. */
export class Source {
  readonly name: string;
  readonly limits: WorkbookLimits;

  constructor(name: string, limits: Partial<WorkbookLimits> = {}) {
    this.name = name;
    const {
      bytes = WORKBOOK_LIMITS.bytes,
      unpackedBytes = WORKBOOK_LIMITS.unpackedBytes,
      cells = WORKBOOK_LIMITS.cells,
    } = limits;
    this.limits = { bytes, unpackedBytes, cells };
  }

  damaged(cause: string): WorkbookError {
    return new WorkbookError("damaged", `${this.name} is damaged: ${cause}`);
  }

  encrypted(): WorkbookError {
    return new WorkbookError("encrypted", `${this.name} is encrypted; save a copy without the password`);
  }

  unsupported(what: string): WorkbookError {
    return new WorkbookError("unsupported", `${this.name} is ${what}; the formats are xlsx, xlsm, xls, ods and csv`);
  }

  limit(which: keyof WorkbookLimits, amount: number): void {
    const most = this.limits[which];
    if (amount <= most) return;
    const size = most < 1e6 ? `${most} bytes` : `${most / 1e6} MB`;
    const excess = {
      bytes: `is larger than the limit of ${size}`,
      unpackedBytes: `unpacks to more than the limit of ${size}`,
      cells: `has more than the limit of ${String(most).replace(/\B(?=(\d{3})+$)/g, ",")} cells`,
    };
    throw new WorkbookError("too-large", `${this.name} ${excess[which]}`);
  }
}
