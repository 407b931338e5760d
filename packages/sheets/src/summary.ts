/** The sentences that the terminal and the page share. */
import { abridged, qualified } from "./address.ts";
import type { Evidence, Finding, UncheckedReason, WorkbookReport } from "./report.ts";

export const REASONS: Readonly<Record<UncheckedReason, string>> = {
  "no-label": "too few labels around",
  empirical: "a literal that may carry a unit",
  constant: "literals only",
  "not-a-quantity": "no quantity as result",
  "other-file": "a reference to another file or across sheets",
  "unknown-function": "a function without a unit rule",
  unparsed: "a syntax that is not understood",
};

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

export function summaryOf({ findings, formulas, checked, dismissed }: WorkbookReport): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const found = `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  return `${found}${dismissed > 0 ? `, ${dismissed} dismissed` : ""}; checked ${checked} of ${counted(formulas, "formula")}`;
}

/** Why the other formulas were not checked, the commonest reason first. */
export function reasonsOf({ unchecked }: WorkbookReport): string[] {
  return (Object.entries(unchecked) as [UncheckedReason, number][])
    .sort(([, a], [, b]) => b - a)
    .map(([reason, count]) => `${count} with ${REASONS[reason]}`);
}

export function placeOf({ sheet, cells }: Finding): string {
  return qualified(sheet, abridged(cells));
}

export function evidenceText({ sheet, cell, unit, from, text }: Evidence, finding: Finding): string {
  const place = sheet === finding.sheet ? cell : qualified(sheet, cell);
  const origin = text === undefined ? `the ${from}` : `“${text}” in ${from}`;
  return `${place} is ${unit === "1" ? "a pure number" : `in ${unit}`}, from ${origin}`;
}
