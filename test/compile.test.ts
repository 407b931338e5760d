import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compile, evaluate, FormulaError, UsageError } from "etalon";
import { describe, expect, test } from "vitest";
import { backEndsOf } from "./support/back-ends.ts";
import { etalon, ROOT, scratchFile, scratchFolder } from "./support/cli.ts";

const ENERGY = { inputs: { m: "kg", v: "km/h", unused: "s" }, output: "kJ" };
const energy = compile("0.5 * m * v^2", ENERGY);
const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

describe("checking", () => {
  test("a formula tells its dimension and the inputs that it uses", () => {
    expect(energy).toMatchObject({
      ok: true,
      diagnostics: [],
      dimension: { m: "2", kg: "1", s: "-2" },
      quantity: "energy",
      unit: "kJ",
    });
    expect(energy.inputs).toEqual({ m: "kg", v: "km/h" });
    expect(compile("x: ft; f(y) = x * y; g(y) = m; f(2)", ENERGY).inputs).toEqual({ x: "ft" });
  });

  test.each([
    ["0.5 * m * v", ENERGY, "dimension-mismatch", "momentum"],
    ["m + w", ENERGY, "unknown-name", "`w`"],
    ["m", { inputs: { m: "Kg" } }, "unknown-name", "input `m`"],
    ["1", { output: "kJ)" }, "syntax", "output"],
    ["1", { inputs: { "a b": "m" } }, "bad-input", "`a b`"],
    ["x", { inputs: { x: "ft" }, profile: "si" }, "unit-not-legal", "input `x`"],
    ["a - b", { inputs: { a: "°C", b: "°C" }, output: "°C" }, "temperature", "difference"],
    ["d", { inputs: { d: "Gy" }, output: "Sv" }, "kind-mismatch", "absorbed dose"],
    ["v: kg; v", { inputs: { v: "km/h" } }, "dimension-mismatch", "speed"],
    ["m / 0", { inputs: { m: "kg" } }, "division-by-zero", "zero"],
    ["f(x) = x", {}, "syntax", "value"],
  ])("%s with %j is refused before any value exists", (source, options, code, words) => {
    const formula = compile(source, options);
    expect(errorsOf(formula)).toMatchObject([{ code, message: expect.stringContaining(words) }]);
    expect(formula.evaluate({ m: 1, v: 1, x: 1 }).ok).toBe(false);
    for (const generate of ["toFunction", "toColumns", "toSource"])
      expect(() => formula[generate]()).toThrow(FormulaError);
  });

  test("in TypeScript, the keys of inputs type the arguments", () => {
    const file = join(ROOT, ".cache/typed-inputs.ts");
    mkdirSync(join(ROOT, ".cache"), { recursive: true });
    writeFileSync(
      file,
      `import { compile } from "etalon";
      const formula = compile("m * v", { inputs: { m: "kg", v: "m/s" } });
      const fine: number = formula.toFunction()({ m: 1, v: "2 m/s" });
      formula.evaluate({ m: fine });
      formula.toFunction()({ m: 1, v: 2, w: 3 });
      formula.toColumns()({ m: [1], v: new Float64Array(1) });`,
    );
    const flags = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext"];
    const { stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, file], {
      encoding: "utf8",
    });
    expect(
      [...stdout.matchAll(/^\S.*?\((\d+),\d+\): error/gm)].map(([, line]) => Number(line)),
      stdout,
    ).toEqual([4, 5, 6]);
  });
});

describe("inputs", () => {
  test.each([[90], ["90"], [" 9e1 "], ["25 m/s"], ["50 m / 2 s"]])("%j is 90 km/h", (v) => {
    expect({ ...energy.evaluate({ m: 1200, v }) }).toEqual({ ...evaluate("375 kJ") });
    expect(energy.toFunction()({ m: 1200, v })).toBe(375);
  });

  test.each([
    ["°", "30 ± 1", "(30.0 ± 1.0)°"],
    ["°", "30(1)", "(30.0 ± 1.0)°"],
    ["°", "30 ± 2 %", "(30.00 ± 0.60)°"],
    ["°", "-(2^5 - 2 * 1)", undefined],
    ["°", "pi/2", "90°"],
    ["°", "1 rev / 4", "90°"],
    ["%", "1/2", undefined],
    ["%", "1/2 %", "0.5 %"],
    ["1", "1/2", "0.5"],
    ["km/h", "30 ± 1", "(30.0 ± 1.0) km/h"],
    ["°C", "20 ± 0.5", "(20.00 ± 0.50) °C"],
    ["°C", "-300 ± 0.5", undefined],
  ])("only one number counts in the declared unit: %s, %s", (unit, x, text) => {
    expect(compile("x", { inputs: { x: unit } }).evaluate({ x }).text).toBe(text);
  });

  test("a float is the decimal that it prints as", () => {
    expect(compile("a + b", { inputs: { a: "m", b: "m" } }).evaluate({ a: 0.1, b: 0.2 })).toMatchObject({
      text: "0.3 m",
      si: { exact: "3/10" },
    });
  });

  test.each([
    [undefined, "missing-input"],
    [null, "missing-input"],
    ["", "missing-input"],
    [Number.NaN, "bad-input"],
    [Infinity, "bad-input"],
    [true, "bad-input"],
    ["3 kg", "dimension-mismatch"],
    ["2 * 3", "dimension-mismatch"],
    ["1,5", "bad-number"],
    ["fast", "unknown-name"],
    ["x = 1 m/s; x", "bad-input"],
    ["1 m / (0 s)", "division-by-zero"],
    ["1e9999999999", "limit"],
  ])("%j is an error that names the input", (v, code) => {
    const expected = [{ code, from: 10, to: 11, message: expect.stringContaining("input `v`") }];
    expect(errorsOf(energy.evaluate({ m: 1, v }))).toMatchObject(expected);
    expect(() => energy.toFunction()({ m: 1, v })).toThrow("input `v`");
  });

  test("a reading below absolute zero is refused, and an uncertainty is carried", () => {
    const formula = compile("T to K", { inputs: { T: "°C" } });
    expect(errorsOf(formula.evaluate({ T: -300 }))).toMatchObject([{ code: "temperature" }]);
    expect(formula.evaluate({ T: "(68 ± 0.9) °F" }).text).toBe("(293.15 ± 0.50) K");
  });

  test("a locale changes users' texts, and not the host's", () => {
    const formula = compile("m + 0,5 ton", {
      locale: "tr",
      inputs: { m: "short ton" },
      output: "kg",
      constants: { k: "1.5 mil" },
    });
    expect(formula.evaluate({ m: "2,0" }).text).toBe("2314,36948 kg");
    expect(evaluate("k to mm", { locale: "tr", constants: { k: "1.5 mil" } }).text).toBe("0,0381 mm");
  });

  test("columns must be whole", () => {
    const [one, two] = [new Float64Array(1), new Float64Array(2)];
    expect(() => energy.toColumns()({ m: one })).toThrow("`v` must be a Float64Array");
    expect(() => energy.toColumns()({ m: one, v: two })).toThrow("`v` has 2 rows");
    expect(() => energy.toColumns()({ m: one, v: one }, two)).toThrow(UsageError);
    expect(energy.toColumns()({ m: two, v: two }, two)).toBe(two);
  });
});

describe("generated code", () => {
  test.each([
    ["x", "°C", "°F", 100, 212],
    ["x - 20 °C", "°F", "K", 77, 5],
    ["round(x, 0.5 °C)", "°C", "°C", 21.3, 21.5],
    ["mean(x, 10 °C)", "°C", "°C", 30, 20],
    ["x - 10 dB", "dBm", "mW", 30, 100],
    ["x", "W", "dBm", 100, 50],
    ["x * 50 km", "dB/km", "dB", 0.2, 10],
    ["x", "rpm", "Hz", 1500, 25],
    ["if x >= 25 m/s then 1 kg else 1 kg / 0", "km/h", "g", 90, 1000],
    ["if 1 m < x < 2 m or not x > 0 then 1 else 2", "cm", "1", 150, 1],
    ["sq(y) = y^2; a = sq(x); a + sq(2 * x)", "cm", "m²", 100, 5],
    ["x^(1/3) + x^(2/3) + mod(x, 3) + round(x / 16) + sign(x)", "1", "1", -8, 1],
    ["atan2(x, -1 m)", "m", "°", 0, 180],
    ["sin(x) + G / G", "°", "1", 30, 1.5],
    ["x * (2 ± 0.1)", "%", "%", 10, 20],
  ])("%s from %s to %s", async (source, unit, output, x, expected) => {
    const formula = compile(source, { inputs: { x: unit }, output });
    for (const run of await backEndsOf(formula)) expect(run({ x })).toBeCloseTo(expected, 11);
    expect(Number.parseFloat(formula.evaluate({ x }).text.replace(/^[≈( ]+/, ""))).toBe(expected);
  });

  test("units are gone from it, and factors are folded into one", () => {
    expect(energy.toSource()).toContain("/ 25920;");
    expect(compile("x * 1 ft * 1 ft / 1 in²", { inputs: { x: "1" } }).toSource()).toContain("r0 * 144;");
  });

  test.each([
    ["1 / x", 0],
    ["1 / (1 / x)", 0],
    ["0 * (1 / x)", 0],
    ["min(1 / x, 1)", 0],
    ["exp(-1 / x)", 0],
    ["atan(1 / x)", 0],
    ["sqrt(x)^0", -1],
    ["if sqrt(x) > 1 then 1 else 2", -1],
    ["if x > 0 then 1 else ln(0)", 0],
    ["tanh(ln(x))", 0],
    ["mod(1, x)", 0],
    ["atan2(x, x)", 0],
    ["tan(x * 1°)", 90],
    ["((x) °C to K) / 1 K", -300],
    ["1 / x", Infinity],
    ["10^x", 400],
  ])("%s at %d has no result that could be mistaken for one", async (source, x) => {
    const formula = compile(source, { inputs: { x: "1" } });
    for (const run of await backEndsOf(formula)) expect(run({ x })).toBeNaN();
    expect(() => formula.toFunction()({ x })).toThrow(FormulaError);
  });

  test("a bad row spoils no other, and a condition gives truth values", () => {
    expect([...compile("1 / x", { inputs: { x: "1" } }).toColumns()({ x: Float64Array.of(2, 0, 4) })]).toEqual([
      0.5,
      Number.NaN,
      0.25,
    ]);
    const isFast = compile("v > 10 m/s", { inputs: { v: "km/h" } });
    expect([isFast.toFunction()({ v: 36 }), isFast.evaluate({ v: 37 }).boolean]).toEqual([false, true]);
    expect([...isFast.toColumns()({ v: Float64Array.of(36, 37) })]).toEqual([0, 1]);
  });

  test.each(["Math", "inputs", "result", "r1", "constructor", "__proto__", "eval", "′", "Δx", "𝑥"])(
    "an input may be named %s",
    async (name) => {
      const formula = compile(`sqrt(${name}) * 3`, { inputs: Object.fromEntries([[name, "1"]]) });
      for (const run of await backEndsOf(formula)) expect(run(Object.fromEntries([[name, 4]]))).toBe(6);
    },
  );

  test("calls that double at each level are refused, and do not hang", () => {
    const doubling = Array.from({ length: 60 }, (_, i) => `f${i + 1}(x) = f${i}(x) * f${i}(x + 1)`).join("\n");
    const formula = compile(`f0(x) = x\n${doubling}\nf60(y)`, { inputs: { y: "1" }, limits: { steps: 100_000 } });
    expect(() => formula.toFunction()).toThrow("too long");
    expect(errorsOf(formula.evaluate({ y: 0 }))).toMatchObject([{ code: "limit" }]);
  });

  test("everything works where generating code is forbidden", () => {
    const run = spawnSync(
      process.execPath,
      ["--disallow-code-generation-from-strings", "examples/embedding/formula.mjs"],
      { cwd: ROOT, encoding: "utf8" },
    );
    expect(run.stdout).toMatch(/^375 kJ\n375\n375 180\n/);
  });
});

describe("hosts", () => {
  const functions = { twice: { parameters: ["°F"], result: "in", call: (T) => (T < 0 ? undefined : 2 * T) } };

  test("a function gets and gives numbers in its own units, in every back end", async () => {
    const formula = compile("f(T) = twice(T); f(x)", { functions, inputs: { x: "°C" }, output: "ft" });
    expect(formula.evaluate({ x: 0 }).text).toBe("≈ 5.333333333 ft");
    expect(errorsOf(formula.evaluate({ x: -40 }))).toMatchObject([
      { code: "domain", message: expect.stringContaining("`twice`") },
    ]);
    for (const run of await backEndsOf(formula, { twice: functions.twice.call }))
      expect([run({ x: 20 }), run({ x: -40 })]).toEqual([expect.closeTo(136 / 12, 12), Number.NaN]);
    expect(errorsOf(evaluate("twice(1 m)", { functions }))).toMatchObject([{ code: "dimension-mismatch" }]);
  });

  test("two hosts share nothing", () => {
    const [first, second] = ["750 kg", "2 m"].map((equals) =>
      compile("k * x", { units: { pallet: equals }, constants: { k: "2 pallet" }, inputs: { x: "1" } }),
    );
    expect([first.toFunction()({ x: 1 }), second.toFunction()({ x: 1 }), first.evaluate({ x: 2 }).text]).toEqual([
      1500,
      4,
      "4 pallet",
    ]);
    expect(evaluate("1 pallet * k").diagnostics).toHaveLength(2);
  });

  test.each([
    [{ constants: { k: "1 m + 1 s" } }, "constant `k`"],
    [{ constants: { k: "1/0" } }, "constant `k`"],
    [{ units: { "a b": "1 m" } }, "unit `a b`"],
    [{ units: { kg: "1 m" } }, "unit `kg`"],
    [{ functions: { f: { parameters: ["Kg"], result: "m", call: () => 1 } } }, "function `f`"],
    [{ input: {} }, "option `input`"],
  ])("%j is the host's own error", (options, words) => {
    expect(() => compile("1", options)).toThrow(words);
  });
});

describe("etalon compile", () => {
  const SCRIPT = join(ROOT, "examples/kinetic-energy.etalon");

  test("writes a module without dependencies, and declarations that give the units", async () => {
    const out = join(scratchFolder(), "energy.mjs");
    expect(etalon(["compile", SCRIPT, "--out", out]).status).toBe(0);
    expect(readFileSync(out, "utf8")).not.toMatch(/\bimport\b|\brequire\b/);
    expect(readFileSync(out.replace(".mjs", ".d.mts"), "utf8")).toMatch(
      /In km\/h\. \*\/\n {2}readonly "speed": number;.*result in kJ/s,
    );
    const module = await import(pathToFileURL(out));
    expect(module.default({ mass: 1200, speed: 90 })).toBe(375);
    expect(() => module.default({ mass: 1200, speed: "90" })).toThrow("speed");
  });

  test("replaces only what it generated, and writes nothing after an error", () => {
    const script = scratchFile("a.etalon", "x: m\nx + 1 s");
    const module = script.replace(/etalon$/, "js");
    expect([etalon(["compile", script]).status, existsSync(module)]).toEqual([1, false]);
    writeFileSync(script, "x: m\n2 x");
    expect([etalon(["compile", script]).status, etalon(["compile", script]).status]).toEqual([0, 0]);
    writeFileSync(module, "mine");
    expect([etalon(["compile", script]).status, readFileSync(module, "utf8")]).toEqual([2, "mine"]);
  });
});
