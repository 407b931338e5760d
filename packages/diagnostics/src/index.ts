export type { DiagnosticCode } from "./codes.ts";
export type { Details, Diagnostic, Fix, Label, Severity, Span } from "./diagnostic.ts";
export { diagnostic, isError, label, quote, replace, safe, spanning } from "./diagnostic.ts";
export { EXPLANATIONS, type Explanation, FINDING_EXPLANATIONS } from "./explanations.ts";
export { DEFAULT_LIMITS, type Limits } from "./limits.ts";
export { Lines } from "./lines.ts";
export { type RenderOptions, renderDiagnostics } from "./render.ts";
export { Report } from "./report.ts";
export { displayWidth, type Paint, painter, printable } from "./terminal.ts";
