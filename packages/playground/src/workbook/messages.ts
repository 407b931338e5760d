export interface Request {
  readonly files: readonly File[];
  /** With none, the labels' units are not judged. */
  readonly profile: string | undefined;
  readonly field: string;
}

/** Progress, any number of times, and then the outcome. */
export type Reply =
  { readonly progress: string } | { readonly page: string | undefined; readonly refusals: readonly string[] };
