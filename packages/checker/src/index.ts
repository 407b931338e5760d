export { BUILTINS, type Builtin } from "./builtins.ts";
export { checkProgram } from "./check.ts";
export { describe, quantityName } from "./describe.ts";
export type { Settings } from "./resolve/context.ts";
export { Scope, type UserFunction, type Variable } from "./scope.ts";
export { Solver } from "./solver.ts";
export type { Program, Typed, TypedOf, TypedStatement } from "./typed.ts";
export { isLevel, isTemperatureReading, type Type } from "./types.ts";
