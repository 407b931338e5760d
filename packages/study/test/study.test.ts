import { SessionState } from "@etalon/api";
import { Ratio } from "@etalon/numbers";
import { BASE, Vector } from "@etalon/units";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { budgetOf, curveOf, latexOf, relate, stepsOf, svgPlot, terminalPlot } from "../src/index.ts";
import { solveExponents } from "../src/linear-algebra.ts";

function after(source = "", options = undefined) {
  const session = new SessionState(options);
  expect(session.evaluate(source).result.ok).toBe(true);
  return session;
}
const linesOf = (context, text) => stepsOf(context, text).map(({ stage, text }) => `${stage}: ${text}`);

describe("steps", () => {
  test("show the formula, the values, each factor, the units and the result", () => {
    expect(linesOf(after("v = 90 km/h; t = 20 min; s = v * t"), "s to mi")).toEqual([
      "Formula: s = v × t",
      "Values: 90 km/h × 20 min",
      "Convert: 90 km/h × (1000 m / 1 km) × (1 h / 3600 s) = 25 m/s",
      "Convert: 20 min × (60 s / 1 min) = 1200 s",
      "In SI: 25 m/s × 1200 s",
      "Units: (m/s) × s = (m·s) / s = m",
      "Result: 30000 m × (1 mi / 1609.344 m) ≈ 18.64113577 mi",
    ]);
  });

  test.each([
    ["68 °F to °C", "Convert: (68 + 459.67) Δ°F × (5 K / 9 Δ°F) = 293.15 K"],
    ["2 * (20 °C to K)", "Formula: 2 × (20 °C to K)"],
    ["sin(30°)", "Convert: 30° × (π rad / 180°) ≈ 0.5235987756 rad"],
    ["5 cm² to m²", "Convert: 5 cm² × (0.01 m / 1 cm)² = 0.0005 m²"],
    ["1500 rpm to Hz", "Result: 157.0796327 rad/s / (2 π rad) = 25 Hz"],
    ["f(x) = x^2; f(1 m + 2 m)", "Values: (1 m + 2 m)²"],
    ["x = -3; 1 - x^2 - (2 - x)", "Values: 1 - (-3)² - (2 - (-3))"],
    ["6 m / (2 s * 3 s)", "Formula: 6 m / (2 s × 3 s)"],
    ["1 m > 2 ft", "Result: true"],
  ])("of %s have the line %s", (source, line) => {
    expect(linesOf(after(), source)).toContain(line);
  });

  test("in LaTeX, use siunitx and escape names", () => {
    const latex = latexOf(after("rho_w = 1 g/cm³; half_life = (2 ± 0.1) ft; x = 5 %"), "rho_w * half_life * x");
    expect(latex).toContain("\\rho_{w} \\times \\text{half\\_life}");
    expect(latex).toContain("\\qty{1}{\\gram\\per\\centi\\metre\\cubed}");
    expect(latex).toContain("\\qty{2.00 +- 0.10}{\\text{ft}}");
    expect(latex.split("\n").slice(1).join("")).not.toMatch(/(?<!\\)%/);
  });
});

test("a budget has each input's contribution and its share of the variance", () => {
  expect(budgetOf(after("a = (10 ± 0.3) m"), "a + (20 m ± 40 cm)")).toEqual({
    result: "(30.00 ± 0.50) m",
    shares: [
      { input: "(20 m ± 40 cm)", contribution: "0.4 m", share: 0.64 },
      { input: "a", contribution: "0.3 m", share: 0.36 },
    ],
  });
});

describe("dimensional analysis", () => {
  test.each([
    ["period from l, g, m", ["period ∝ √(l/g)", "It cannot depend on m."]],
    ["length from G, hbar, c", ["length ∝ √(G·hbar/c³)"]],
    ["time from m, spring: N/m", ["time ∝ √(m/spring)"]],
    ["r from E, rho, t", ["r ∝ E^(1/5)·t^(2/5)/rho^(1/5)"]],
    [
      "F from rho, v, d, mu, g",
      ["F = rho·v²·d² · f(Π1, Π2), for some function f of:", "Π1 = mu/(rho·v·d)", "Π2 = d·g/v²"],
    ],
    ["energy from l, t", [expect.stringMatching(/^No solution.*kg/)]],
    ["length from v, F", [expect.stringMatching(/^No solution/)]],
  ])("%s", (question, lines) => {
    expect(relate(after(), question)).toEqual(expect.arrayContaining(lines));
  });

  test("a defined variable beats the textbook's meaning of its letter", () => {
    expect(relate(after("m = 3 s"), "period from m")).toContain("period ∝ m");
  });

  test("exponents give the wanted dimension, and groups give none", () => {
    const exponent = fc.integer({ min: -3, max: 3 }).map((n) => Ratio.of(n));
    const product = (factors, exponents) =>
      factors.reduce((all, factor, i) => all.times(factor.power(exponents[i])), Vector.EMPTY);
    const bases = [BASE.mass, BASE.length, BASE.time].map(Vector.of);
    const dimension = fc.tuple(exponent, exponent, exponent).map((exponents) => product(bases, exponents));
    fc.assert(
      fc.property(fc.array(fc.tuple(dimension, exponent), { minLength: 1, maxLength: 6 }), (pairs) => {
        const factors = pairs.map(([factor]) => factor);
        const wanted = product(
          factors,
          pairs.map(([, power]) => power),
        );
        const { exponents, groups } = solveExponents(wanted, factors);
        expect(groups.length).toBeGreaterThanOrEqual(factors.length - 3);
        return product(factors, exponents).equals(wanted) && groups.every((group) => product(factors, group).isEmpty);
      }),
    );
  });
});

describe("plots", () => {
  test("sample in the units of the range and of the result", () => {
    const { xLabel, yLabel, xs, ys } = curveOf(after("s(t) = 36 km/h * t"), "s(t) to km for t from 30 s to 2 min");
    expect([xLabel, yLabel, xs[0], xs.at(-1)]).toEqual(["t / min", "s(t) / km", 0.5, 2]);
    expect([ys[0], ys.at(-1)]).toEqual([0.3, 1.2]);
  });

  test("leave a gap where there is no value, and do not join across a pole", () => {
    for (const question of ["sqrt(x^2 - 1) for x from -2 to 2", "1 / x for x from -1 to 1.003"]) {
      expect(
        /<path d="([^"]*)" fill="none" stroke="#17/.exec(svgPlot(curveOf(after(), question)))[1].match(/M/g),
      ).toHaveLength(2);
    }
  });

  test.each([
    "T to °F for T from -40 °C to 100 °C",
    "5 m for x from 0 to 1",
    "exp(x) for x from 0 to 700",
    "1e-30 * x for x from 1e9 to 1e9 + 1",
  ])("%s fits a narrow terminal", (question) => {
    const plot = terminalPlot(curveOf(after(), question), 60);
    expect(plot).toMatch(/[\u2801-\u28ff]{3}/);
    expect(plot).not.toMatch(/NaN|undefined/);
    expect(Math.max(...plot.split("\n").map((line) => line.length))).toBeLessThanOrEqual(60);
  });
});

test("an axis names a compound unit once", () => {
  expect(curveOf(after(), "x * 1 W/m³ to W/(m²·cm) for x from 0 to 1").yLabel).not.toMatch(/ to /);
});
