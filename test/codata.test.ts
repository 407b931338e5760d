import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "etalon";
import { codata, searchConstants } from "etalon/codata";
import { describe, expect, test } from "vitest";
import { ratioOf, sameRatio } from "./support/cases.ts";
import { etalon, SHARED } from "./support/cli.ts";

const LISTING = join(SHARED, "reference/codata-2022.txt");
const run = (source) => evaluate(source, { codata });

test("there are 355 constants, and each name and each printed value reads", () => {
  const all = searchConstants("");
  expect(all).toHaveLength(355);
  expect(new Set(all.flatMap(({ names }) => names)).size).toBe(codata.names().length);
  for (const { names, text } of all) {
    for (const name of names) expect(run(`2 * ${name} - ${names[0]}`).si, name).toEqual(run(names[0]).si);
    expect(evaluate(text).si.dimension, text).toEqual(run(names[0]).si.dimension);
  }
});

test.each([
  ["electron mass", "m_e"],
  ["proton magnetic moment", "proton_mag_mom"],
  ["stefan", "sigma_SB"],
  ["FINE structure", "alpha_fs"],
  ["a_0", "a_0"],
])("a search for %s finds %s first", (query, name) => {
  expect(searchConstants(query)[0].names[0]).toBe(name);
});

test("derived constants are exact, or right to 30 digits", () => {
  expect(run("sigma_SB").si).toMatchObject({ pi: 5, exact: expect.stringContaining("/") });
  expect(run("x = planck * c / (k_B * b_Wien); x == 5 * (1 - exp(-x))").boolean).toBe(true);
});

test("the library knows them only with the table, and the command line always", () => {
  expect(evaluate("a_0").ok).toBe(false);
  expect(etalon(["a_0 to pm"]).stdout).toBe("(52.9177210544 ± 0.0000000082) pm\n");
});

describe.skipIf(!existsSync(LISTING))("NIST's listing (skipped if the shared reference folder is absent)", () => {
  const lines = existsSync(LISTING)
    ? readFileSync(LISTING, "utf8")
        .split(/-{20,}\r?\n/)[1]
        .trimEnd()
        .split("\n")
    : [];
  const rows = lines.map((line) => [
    line.slice(0, 60).trim(),
    ...[line.slice(60, 85), line.slice(85, 110)].map((number) => number.replaceAll(" ", "")),
    line.slice(110).trim(),
  ]);

  test("has 355 rows", () => expect(rows).toHaveLength(355));

  test.each(rows)("%s", (title, value, uncertainty, unit) => {
    const [name] = searchConstants(title).find((found) => found.title === title).names;
    const one = unit.includes("/c") ? unit.replace(/(.eV)\/c/, "(1 $1) / c") : `1 ${unit}`;
    const { si } = run(`${name} / (${one})`);
    expect(si.dimension).toEqual({});
    expect(si.uncertainty === undefined ? "(exact)" : Number(si.uncertainty)).toBe(
      uncertainty === "(exact)" ? uncertainty : Number(uncertainty),
    );
    if (!value.includes("...")) return expect(sameRatio(si.exact, value), si.value).toBe(true);
    // The listing cuts these short without rounding.
    const [[cut, scale], [top, bottom]] = [ratioOf(value.replace("...", "")), ratioOf(si.value)];
    const [mantissa, exponent = "0"] = value.replace("...", "").split("e");
    const [step] = ratioOf(`${mantissa.replace(/\d/g, "0").replace(/0$/, "1")}e${exponent}`);
    return expect([cut * bottom <= top * scale, top * scale < (cut + step) * bottom], si.value).toEqual([true, true]);
  });
});
