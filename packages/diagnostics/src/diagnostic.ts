import type { DiagnosticCode } from "./codes.ts";

/** A stretch of the source as it was typed, in UTF-16 offsets. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An edit that replaces a span with new text. */
export interface Fix extends Span {
  readonly insert: string;
  /** What the edit means, where several meanings are possible. */
  readonly title?: string;
  /** Set where the source has one possible meaning, so that a tool may apply the edit unasked. */
  readonly safe?: true;
}

/** A note on one part of the source, such as one side of a mismatch. */
export interface Label extends Span {
  readonly message: string;
}

export type Severity = "error" | "warning" | "hint";

export interface Diagnostic extends Span {
  /** The kind of finding. Codes are stable; messages are not. */
  readonly code: DiagnosticCode;
  /** Only an error stops a program from being evaluated. */
  readonly severity: Severity;
  readonly message: string;
  /** The document and clause that the rule comes from. */
  readonly source?: string;
  /** Advice that cannot be given as an edit. */
  readonly help?: string;
  readonly labels?: readonly Label[];
  /** Alternatives, best first. */
  readonly fixes: readonly Fix[];
}

export type Details = Partial<Pick<Diagnostic, "source" | "help" | "labels" | "fixes">>;

export function diagnostic(
  severity: Severity,
  code: DiagnosticCode,
  { from, to }: Span,
  message: string,
  details?: Details,
): Diagnostic {
  return { code, severity, from, to, message, ...details, fixes: details?.fixes ?? [] };
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

export function replace({ from, to }: Span, insert: string, title?: string): Fix {
  return title === undefined ? { from, to, insert } : { from, to, insert, title };
}

/** Marks the first of some fixes as safe. */
export function safe(fixes: readonly Fix[]): Fix[] {
  return fixes.map((fix, i) => (i === 0 ? { ...fix, safe: true } : fix));
}

export function label({ from, to }: Span, message: string): Label {
  return { from, to, message };
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** Users' text in backticks, cut short so that a message stays readable. */
export function quote(text: string): string {
  return text.length > 60 ? `\`${text.slice(0, 57)}…\`` : `\`${text}\``;
}
