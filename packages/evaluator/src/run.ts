import type { Program, TypedStatement } from "@etalon/checker";
import type { Limits, Report } from "@etalon/diagnostics";
import { calculate } from "@etalon/numbers";
import type { NumberStyle } from "./format.ts";
import { Interpreter, located, RunError } from "./interpreter.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

export interface RunSettings extends NumberStyle {
  readonly limits: Limits;
}

export interface Shown {
  readonly statement: TypedStatement;
  readonly outcome: Outcome;
}

/** Runs a checked program, and gives the outcomes of the wanted statements. It stops at an error, and reports it. */
export function runProgram(
  program: Program,
  report: Report,
  settings: RunSettings,
  isWanted: (statement: TypedStatement) => boolean,
): Shown[] {
  const shown: Shown[] = [];
  try {
    calculate(settings.limits, () => {
      shown.length = 0;
      const interpreter = new Interpreter(report.source);
      for (const statement of program.statements) {
        const value = interpreter.evaluate(statement.value);
        if (statement.variable) interpreter.assign(statement.variable, value);
        if (isWanted(statement))
          shown.push({
            statement,
            outcome: located(statement, () => outcomeOf(value, statement.value.type, settings)),
          });
      }
    });
  } catch (thrown) {
    if (!(thrown instanceof RunError)) throw thrown;
    report.error(thrown.code, thrown.span, thrown.message);
  }
  return shown;
}
