export type { Outcome, SIAmount } from "./outcome.ts";
export { type RunSettings, runProgram, type Shown } from "./run.ts";
