import type { Limits } from "@etalon/diagnostics";
import type { ProfileData } from "@etalon/units";

export interface Options {
  /** The regulation that judges units: `general` (the default), `si`, `eu`, `eu-1973`, `oiml`, `ro`, or one's own. */
  readonly profile?: string | ProfileData;
  /** The fields of use, such as `medicine`: a list, or names with commas between them. */
  readonly field?: string | readonly string[];
  /** The day on which units are judged, as YYYY-MM-DD. The default is today. */
  readonly date?: string;
  /** A language tag such as `de` or `pt-BR`. It sets the decimal mark, and adds names of units. The default is `en`. */
  readonly locale?: string;
  /** The significant digits of a result that does not end, from 1 to 30. The default is 10. */
  readonly digits?: number;
  /** Lower bounds than the default ones. */
  readonly limits?: Partial<Limits>;
}

/** Thrown for a wrong option or argument, which is the caller's fault. Bad source never throws. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
