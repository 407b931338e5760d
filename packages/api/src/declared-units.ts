import { checkProgram, type Scope } from "@etalon/checker";
import { DEFAULT_LIMITS, isError, quote, Report } from "@etalon/diagnostics";
import { normalizeWord, Token, tokenize } from "@etalon/lexer";
import { type ParseOptions, parse, type Statement } from "@etalon/parser";
import type { Measure } from "@etalon/units";

/** Texts that a host or a profile supplies are in the language's default form, whatever the user's locale. */
export const NEUTRAL_SETTINGS = { limits: DEFAULT_LIMITS, decimalMark: ".", regime: undefined } as const;

export function statementsOf(report: Report, options: ParseOptions): Statement[] {
  const statements: Statement[] = [];
  parse(report, options, (statement) => statements.push(statement));
  return statements;
}

/** Whether a program could write this as one name. */
export function isName(text: string): boolean {
  const [only, ...others] = tokenize(text);
  return only?.tokenType === Token.Word && only.image === text && others.length === 0 && normalizeWord(text) === text;
}

/** The words of a text, with look-alikes made one. */
export function wordsIn(text: string): Set<string> {
  return new Set(
    tokenize(text).flatMap(({ tokenType, image }) => (tokenType === Token.Word ? [normalizeWord(image)] : [])),
  );
}

/** Declares a unit in a scope, as `unit symbol = equals` does. Gives its measure, or what is wrong. */
export function declareUnit(scope: Scope, symbol: string, equals: string | undefined): Measure | string {
  const report = new Report(equals === undefined ? `unit ${symbol}` : `unit ${symbol} = ${equals}`);
  const statements = statementsOf(report, NEUTRAL_SETTINGS);
  if (statements.length > 1) return `must be one expression, and ${quote(equals ?? "")} is not`;
  checkProgram((visit) => statements.forEach(visit), report, scope, NEUTRAL_SETTINGS);
  const fault = report.diagnostics.find(isError) ?? report.diagnostics.find(({ severity }) => severity === "warning");
  return fault ? `cannot be used: ${fault.message}` : (scope.ownUnit(symbol)?.unit.measure as Measure);
}
