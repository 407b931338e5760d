// The cases again, on the library's source: the command line runs a bundle, in which no mutant or coverage is seen.
import { join } from "node:path";
import { codata, evaluate } from "@etalon/api";
import { describe, expect, test } from "vitest";
import { applyFix, CASE_FILES, expectCase, optionsOf, readCases } from "./support/cases.ts";
import { ROOT } from "./support/cli.ts";

describe.each(CASE_FILES)("%s", (file) => {
  for (const row of readCases(file))
    test(`${row.options} ${row.input}`, () =>
      expectCase(row, evaluate(row.input, { ...optionsOf(row.options), codata })));
});

function describeDiagnostic(input, { severity, code, message, labels = [], help, source, fixes, ...span }) {
  const at = ({ from, to }) => `«${input.slice(from, to)}»@${from}`;
  return [
    `  ${severity} ${code} ${at(span)} ${message}`,
    ...labels.map((label) => `    ${at(label)} ${label.message}`),
    ...(help ? [`    help: ${help}`] : []),
    ...(source ? [`    source: ${source}`] : []),
    ...fixes.map(
      (fix) => `    ${fix.safe ? "safe fix" : "fix"}${fix.title ? ` (${fix.title})` : ""} → ${applyFix(input, fix)}`,
    ),
  ];
}

// The rows say what is right. These files keep the rest of what a user sees, so that a change to it is looked at.
test.each(CASE_FILES)("the texts, places and fixes for %s are as recorded", async (file) => {
  const lines = readCases(file).flatMap(({ options, input }) => {
    const { text, diagnostics } = evaluate(input, { ...optionsOf(options), codata });
    const head = `${options} ${input}${text ? ` ⇒ ${text}` : ""}`.trim();
    return [head, ...diagnostics.flatMap((found) => describeDiagnostic(input, found))];
  });
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(join(ROOT, "test/cases/shown", file.replace("tsv", "txt")));
});
