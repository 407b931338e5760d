import type { Report } from "@etalon/diagnostics";
import { type ParseOptions, parse, type Statement } from "@etalon/parser";

export function statementsOf(report: Report, options: ParseOptions): Statement[] {
  const statements: Statement[] = [];
  parse(report, options, (statement) => statements.push(statement));
  return statements;
}
