import { describe, test } from "vitest";
import { CASE_FILES, expectCase, readCases } from "./support/cases.ts";
import { etalon } from "./support/cli.ts";

describe.each(CASE_FILES)("%s", (file) => {
  const rows = readCases(file);
  const outputs = new Map();
  const resultOf = (row) => {
    const group = rows.filter(({ options }) => options === row.options);
    if (!outputs.has(row.options)) {
      const flags = row.options.split(" ").filter(Boolean);
      const input = group.map(({ input }) => `${input}\n`).join("");
      outputs.set(row.options, etalon(["eval", "--json", "--each", ...flags], { input }).stdout.split("\n"));
    }
    return JSON.parse(outputs.get(row.options)[group.indexOf(row)]);
  };
  for (const row of rows) test(`${row.options} ${row.input}`, () => expectCase(row, resultOf(row)));
});
