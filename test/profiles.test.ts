import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import Ajv from "ajv/dist/2020.js";
import { check, evaluate, lookUpUnits } from "etalon";
import { describe, expect, test } from "vitest";
import { EU, EU_1973, RO } from "../packages/units/src/profiles/eu.ts";
import { OIML } from "../packages/units/src/profiles/oiml.ts";
import { SI } from "../packages/units/src/profiles/si.ts";
import { etalon, ROOT, scratchFile } from "./support/cli.ts";

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
const WORKS = readJson("examples/company-profile.json");
const fitsSchema = new Ajv().compile(readJson("schema/profile.schema.json"));
const findings = (source, options) =>
  check(source, options).diagnostics.map(({ severity, code, source }) => `${severity} ${code}: ${source}`);

describe("a user's profile", () => {
  const works = { profile: WORKS, date: "2030-01-01" };

  test("adds units, and keeps what it extends", () => {
    expect(evaluate("2 pallets + 500 kg to t", works).text).toBe("2 t");
    expect(evaluate("3 t to pal", works).text).toBe("4 pal");
    expect(evaluate("2 pal").ok).toBe(false);
  });

  test.each([
    ["2 in", { field: "piping" }, []],
    ["2 in", {}, ["warning restricted-unit: Works Standard 12 §2.2"]],
    ["5 mbar", {}, ["warning unit-deprecated: Works Standard 12 §3"]],
    ["5 kbar", {}, ["error prefix-not-allowed: Works Standard 12 §3"]],
    ["5 bar", { date: "2036-01-01" }, ["error unit-expired: Works Standard 12 §3"]],
    ["1 ft", {}, ["error unit-not-legal: Works Standard 12"]],
    ["1 Qm", {}, ["error prefix-not-allowed: Directive 80/181/EEC, Annex §1.3"]],
  ])("judges %s with %j", (source, more, expected) => {
    expect(findings(source, { ...works, ...more })).toEqual(expected);
  });

  test("may forbid a few units of the whole catalogue", () => {
    const profile = {
      formatVersion: 1,
      name: "no-pounds",
      extends: "general",
      remove: ["lb"],
      meanings: { gal: "gal_UK" },
    };
    expect(evaluate("1 gal to cc", { profile })).toMatchObject({ text: "4546.09 cm³", diagnostics: [] });
    expect(check("1 lb", { profile }).diagnostics).toMatchObject([
      { code: "unit-not-legal", fixes: [{ insert: "0.45359237 kg" }] },
    ]);
  });

  test("may allow single multiples, and results keep to them", () => {
    const profile = { formatVersion: 1, name: "drawings", rules: [{ clause: "§1", units: ["mm", "N", "MPa"] }] };
    expect(check("1 m", { profile }).diagnostics).toMatchObject([
      { code: "unit-not-legal", fixes: [{ insert: "1000 mm" }] },
    ]);
    expect(evaluate("5 N / 1000 mm²", { profile }).text).toBe("0.005 MPa");
  });

  test.each([SI, EU, EU_1973, RO, OIML, WORKS])("$name fits the published schema and the loader", (data) => {
    const profile = JSON.parse(JSON.stringify(data));
    expect(fitsSchema(profile)).toBe(true);
    expect(evaluate("1 m", { profile }).ok).toBe(true);
  });

  const rule = { clause: "§1", units: ["m"] };
  test.each([
    [{ formatVersion: 2, later: 1 }, "formatVersion"],
    [{ name: undefined }, "name"],
    [{ extends: "us" }, "extends"],
    [{ rule: [] }, "rule"],
    [{ prefixes: ["K"] }, "prefixes[0]"],
    [{ rules: [rule, { ...rule, status: "banned" }] }, "rules[1].status"],
    [{ rules: [{ ...rule, until: "31.12.2030" }] }, "rules[0].until"],
    [{ rules: [{ ...rule, units: [] }] }, "rules[0].units"],
    [{ rules: [{ units: ["m"] }] }, "rules[0].clause"],
    [{ define: [{ symbol: "x" }] }, "define[0].equals"],
    [{ citations: { unit: "x" } }, "citations.unit"],
  ])("the schema and the loader both refuse %j", (change, key) => {
    const profile = JSON.parse(JSON.stringify({ formatVersion: 1, name: "x", ...change }));
    expect(fitsSchema(profile)).toBe(false);
    expect(() => check("1", { profile })).toThrow(`\`${key}\``);
  });

  test.each([
    [{ rules: [{ ...rule, units: ["m", "furlog"] }] }, "rules[0].units[1]"],
    [{ rules: [{ ...rule, fields: ["piping"] }] }, "rules[0].fields[0]"],
    [{ define: [{ symbol: "kg", equals: "1 lb" }] }, "define[0].symbol"],
    [{ define: [{ symbol: "a b", equals: "1 lb" }] }, "define[0].symbol"],
    [{ define: [{ symbol: "pal", equals: "1 kg + 1 m" }] }, "define[0].equals"],
    [{ define: [{ symbol: "pal", equals: "1 kg; 2" }] }, "define[0].equals"],
    [{ meanings: { m: "ft" } }, "meanings.m"],
    [{ symbols: { hour: ["H"] } }, "symbols.hour[0]"],
  ])("the loader refuses %j", (change, key) => {
    expect(() => check("1", { profile: { formatVersion: 1, name: "x", ...change } })).toThrow(`\`${key}\``);
  });

  test("the command line names a bad file and its fault", () => {
    const broken = etalon(["--profile", scratchFile("a.json", '{\n"name": "x",\n}'), "1"]);
    expect(broken).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.json is not valid JSON.*line 3/) });
    const wrong = etalon(["--profile", scratchFile("b.json", '{"name": "x"}'), "1"]);
    expect(wrong).toMatchObject({ status: 2, stderr: expect.stringMatching(/b\.json.*`formatVersion` is missing/) });
  });
});

test.each([
  ["--profile", "us", "general, si, eu, tr, eu-1973, oiml, ro"],
  ["--field", "road,cooking", "optics, gemstones"],
  ["--date", "1995-02-30", "YYYY-MM-DD"],
  ["--locale", "klingon", "et, fi"],
])("%s %s is a usage error that lists what is valid", (flag, value, valid) => {
  for (const command of [
    ["eval", "1"],
    ["units", "m"],
    ["check", "no-file"],
  ]) {
    expect(etalon([...command, flag, value])).toMatchObject({ status: 2, stderr: expect.stringContaining(valid) });
  }
});

describe("check --fix", () => {
  const BEFORE = "\ufeff# 5 ft stays\r\nl  =  5 ft 11 in\t# tall\r\nt = 3 sec;  d = 2 mµm\r\nv = 2 gal\r\n";
  const AFTER = "\ufeff# 5 ft stays\r\nl  =  1.8034 m\t# tall\r\nt = 3 s;  d = 2 nm\r\nv = 2 gal\r\n";

  test.each(["utf8", "utf16le"])(
    "keeps comments, layout, line ends and %s, and leaves what has two meanings",
    (encoding) => {
      const file = scratchFile("a.etalon", Buffer.from(BEFORE, encoding));
      const { status, stderr } = etalon(["check", "--fix", "--profile", "si", file]);
      expect(readFileSync(file).toString(encoding)).toBe(AFTER);
      expect(status).toBe(1);
      expect(stderr).toContain("a.etalon:3: sec → s");
      expect(readdirSync(dirname(file))).toEqual(["a.etalon"]);
    },
  );

  test.each(["1,000 m", "5 mhz", "1 J/kg K", "r = 1 m; 2 r", "20 °C + 20 °C", "x: ft", "120 mmHg", "1 mkg"])(
    "leaves %s alone",
    (source) => {
      const file = scratchFile("a.etalon", source);
      etalon(["check", "--fix", "--profile", source.includes("2 r") ? "si" : "eu", file]);
      expect(readFileSync(file, "utf8")).toBe(source);
    },
  );

  test.skipIf(process.platform === "win32")("replaces the file, keeping its mode and the links to it", () => {
    const file = scratchFile("a.etalon", "5 KW");
    chmodSync(file, 0o640);
    symlinkSync(file, `${file}.link`);
    const { ino } = statSync(file);
    expect(etalon(["check", "--fix", `${file}.link`]).status).toBe(0);
    expect([
      readFileSync(file, "utf8"),
      statSync(file).mode & 0o777,
      lstatSync(`${file}.link`).isSymbolicLink(),
    ]).toEqual(["5 kW", 0o640, true]);
    expect(statSync(file).ino).not.toBe(ino);
  });

  test("loses nothing if the file's encoding cannot hold a fix", () => {
    const bytes = Buffer.from("2 kohm # 5 µm", "latin1");
    const file = scratchFile("a.etalon", bytes);
    expect(etalon(["check", "--fix", "--profile", "si", file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("UTF-8"),
    });
    expect(readFileSync(file)).toEqual(bytes);
  });
});

describe("looking up units", () => {
  test("a unit is explained, with its standing in each profile", () => {
    const [foot] = lookUpUnits("feet", { date: "2020-01-01" }).units;
    expect(foot).toMatchObject({
      name: "foot",
      symbol: "ft",
      definition: "12 in",
      quantity: "length",
      si: { exact: "381/1250" },
    });
    expect(Object.entries(foot.profiles).map(([name, { status }]) => `${name} ${status}`)).toEqual([
      "si not-legal",
      "eu not-legal",
      "eu-1973 restricted",
      "oiml not-legal",
      "ro not-legal",
    ]);
    expect(foot.profiles["eu-1973"].clauses[0]).toEqual({
      source: "Directive 80/181/EEC, Annex Chapter II",
      fields: ["road"],
    });
  });

  test.each([
    ["pressure", { profile: "eu" }, "Pa bar mmHg"],
    ["speed", { profile: "si" }, "m/s"],
    ["activity", {}, "Bq Ci"],
    ["angle", { profile: "ro" }, "rad ° ′ ″ gon rot"],
  ])("the units of %s under %j", (query, options, symbols) => {
    expect(lookUpUnits(query, options).units.map(({ symbol }) => symbol)).toEqual(symbols.split(" "));
  });

  test("every unit can be explained", () => {
    for (const { symbol, si } of lookUpUnits().units) expect(lookUpUnits(symbol).units[0]?.si, symbol).toEqual(si);
  });

  test("the command line has the same look-up, and an unknown query is status 1", () => {
    expect(JSON.parse(etalon(["units", "Torr", "--json"]).stdout)).toEqual(lookUpUnits("Torr"));
    expect(etalon(["units", "presure"])).toMatchObject({ status: 1, stderr: expect.stringContaining("pressure") });
  });
});

test.each(["floor(68 °F, 1 K)", "T = 68.7 °F\nround(T, 1 K)", "ceil(300 K to °F, 1 K)"])(
  "no safe fix moves %j to another scale, which would round it differently",
  (source) => {
    const { diagnostics } = check(source, { profile: "si" });
    expect(diagnostics.map(({ fixes }) => [fixes.length > 0, fixes.some(({ safe }) => safe)])).toEqual([[true, false]]);
  },
);
