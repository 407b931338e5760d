import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { expectCase, readCases } from "./support/cases.ts";
import { etalon, ROOT } from "./support/cli.ts";

const FOLDER = join(ROOT, "test/cases");

describe.each(readdirSync(FOLDER).filter((file) => file.endsWith(".tsv")))("%s", (file) => {
  const rows = readCases(join(FOLDER, file));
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
