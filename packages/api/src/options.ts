import type { Limits } from "@etalon/diagnostics";

export interface Options {
  /** A language tag such as `de` or `pt-BR`. It sets the decimal mark of input and output. The default is `en`. */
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
