import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { etalon, ROOT, scratchFile, scratchFolder } from "./support/cli.ts";

const EXAMPLE = "examples/workbook/pump-station";
const PLANTED = [
  "Pump B15 wrong-scale",
  "Pump B17 wrong-scale",
  "Pump B19 label-mismatch",
  "Supports G4,G5,G6 wrong-scale",
  "Supports H4,H5,H6 unlike-terms",
];

const brief = ({ findings }) => findings.map(({ sheet, cells, code }) => `${sheet} ${cells} ${code}`);
const lines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("the example workbook", () => {
  test.each(["xlsx", "ods", "xls"])("shows its planted mistakes, and no others, as %s", (format) => {
    const { status, stdout, stderr } = etalon(["sheet", `${EXAMPLE}.${format}`, "--json"]);
    const report = JSON.parse(stdout);
    expect([status, stderr, brief(report)]).toEqual([1, "", PLANTED]);
    expect(report).toMatchObject({ formulas: 19, checked: 19 });
  });

  test("is what its script makes", () => {
    const path = join(scratchFolder(), "made.xlsx");
    execFileSync(process.execPath, [join(ROOT, "examples/workbook/make.mjs"), path]);
    const [made, kept] = lines(etalon(["sheet", path, `${EXAMPLE}.xlsx`, "--json"]).stdout);
    expect(made.findings).toEqual(kept.findings);
  });

  test("gives the report that the manual shows", () => {
    const [, shown] = /```text\n\$ etalon sheet .*\n([^`]*?)…/.exec(
      readFileSync(join(ROOT, "docs/spreadsheets.md"), "utf8"),
    );
    expect(etalon(["sheet", `${EXAMPLE}.xlsx`]).stdout).toContain(shown);
  });
});

describe("etalon sheet", () => {
  test("says how many formulas it checked, and why not the others; warnings leave the status at 0", () => {
    const { status, stdout } = etalon(["sheet", scratchFile("a.csv", "P (kW),E (kWh),x\n2,=A2,=FOO(A2)")]);
    expect(status).toBe(0);
    expect(stdout).toContain(
      "0 errors, 1 warning; checked 1 of 2 formulas\n  not checked: 1 with a function without a unit rule",
    );
  });

  test("names each file that it cannot check, and goes on", () => {
    const broken = scratchFile("broken.xlsx", readFileSync(join(ROOT, `${EXAMPLE}.xlsx`)).subarray(0, 4000));
    const { status, stdout, stderr } = etalon(["sheet", broken, "nowhere.xlsx", `${EXAMPLE}.xlsx`, "--json"]);
    expect(status).toBe(2);
    expect(lines(stdout).map(({ error, formulas }) => error?.code ?? formulas)).toEqual(["damaged", "unreadable", 19]);
    expect(stderr).toMatch(
      /^error: .*broken.xlsx is damaged: .*\nerror: cannot read nowhere.xlsx: there is no such file\n$/,
    );
  });

  test("reads standard input", () => {
    const input = readFileSync(join(ROOT, `${EXAMPLE}.ods`));
    expect(brief(JSON.parse(etalon(["sheet", "-", "--json"], { input }).stdout))).toEqual(PLANTED);
  });

  test("takes a side file and a profile", () => {
    const units = scratchFile("pump.units", "Pump!B17 = W\ndismiss Pump!B15:B19\ndismiss Supports!G:H");
    const { status, stdout } = etalon(["sheet", `${EXAMPLE}.xlsx`, "--units", units, "--profile", "eu", "--json"]);
    const { findings, dismissed } = JSON.parse(stdout);
    expect([status, dismissed]).toEqual([findings.some(({ severity }) => severity === "error") ? 1 : 0, 5]);
    expect(findings.every(({ code }) => code === "label-regulation")).toBe(true);
    expect(findings).toContainEqual(expect.objectContaining({ cells: ["C8"], fix: "write kg/m³" }));
  });

  test("writes a page, but never over a workbook", () => {
    const folder = scratchFolder();
    const [book, page] = [join(folder, "book"), join(folder, "report.html")];
    copyFileSync(join(ROOT, `${EXAMPLE}.xlsx`), book);
    expect(etalon(["sheet", book, "--html", page]).status).toBe(1);
    expect(readFileSync(page, "utf8")).toContain("5 errors, 0 warnings");
    for (const target of [book, join(folder, "other.xlsx")])
      expect(etalon(["sheet", book, "--html", target])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("would write over"),
      });
    expect(readFileSync(book)).toEqual(readFileSync(join(ROOT, `${EXAMPLE}.xlsx`)));
  });

  test("lets no cell's text control the terminal", () => {
    const { stdout } = etalon(["sheet", scratchFile("a.csv", "\x1b[2Jx (m),y (s)\n1,=A2")]);
    expect(stdout).toContain("[2Jx (m)");
    expect(stdout).not.toContain("\x1b");
  });
});

test("the built library needs nothing of Node", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(ROOT, "dist/sheets.js")],
    bundle: true,
    globalName: "sheets",
    platform: "browser",
    write: false,
  });
  const context = createContext({ TextDecoder, TextEncoder, console });
  runInContext(outputFiles[0].text, context);
  for (const format of ["xlsx", "ods", "xls"]) {
    context.bytes = [...readFileSync(join(ROOT, `${EXAMPLE}.${format}`))];
    const [report, page] = runInContext(
      "(r => [r, sheets.reportPage(r)])(sheets.checkWorkbook(Uint8Array.from(bytes)))",
      context,
    );
    expect([[...brief(report)], page.startsWith("<!doctype html>")]).toEqual([PLANTED, true]);
  }
});
