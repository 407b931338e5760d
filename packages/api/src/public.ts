/** What `import "etalon"` gives. Every name here is a promise to users. */
export type { Diagnostic, DiagnosticCode, Fix, Label, Limits, Severity, Span } from "@etalon/diagnostics";
export type { ProfileData } from "@etalon/units";
export { lookUpUnits } from "./look-up.ts";
export { type Options, UsageError } from "./options.ts";
export { check, evaluate } from "./pipeline.ts";
export type { CheckResult, Dimension, Result, SIValue } from "./results.ts";
export type { Clause, Standing, UnitInfo, UnitLookup } from "./unit-info.ts";
