// The cases again, on the library's source: the command line runs a bundle, in which no mutant or coverage is seen.
import { codata, evaluate } from "@etalon/api";
import { describe, test } from "vitest";
import { CASE_FILES, expectCase, optionsOf, readCases } from "./support/cases.ts";

describe.each(CASE_FILES)("%s", (file) => {
  for (const row of readCases(file))
    test(`${row.options} ${row.input}`, () =>
      expectCase(row, evaluate(row.input, { ...optionsOf(row.options), codata })));
});
