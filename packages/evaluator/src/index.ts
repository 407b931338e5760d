export { formatAmount } from "./format.ts";
export type { Outcome, SIAmount } from "./outcome.ts";
export { type Run, type RunSettings, runProgram } from "./run.ts";
