// Each limit at its very edge. That the default ones hold in a small heap is tested in limits.test.ts.
import { compile, createSession, evaluate, evaluateScript, lookUpUnits } from "@etalon/api";
import { expect, test } from "vitest";

const list = (count, item, joint) => Array.from({ length: count }, (_, i) => item(i)).join(joint);
const dimensions = (count) => `${list(count, (i) => `unit u${i}`, ";")}; ${list(count, (i) => `1 u${i}`, " * ")}`;

test.each([
  [{ nesting: 3 }, "(((1)))", "((((1))))", "3 levels"],
  [{ nesting: 3 }, "f(x) = (x); (f(1))", "f(x) = (x); ((f(1)))", "counting calls"],
  [{ nesting: 3 }, "f(x) = x; g(x) = f(x); h(x) = g(x); h(1)", "f(x) = x; g(x) = f(x); h(x) = g(x); (h(1))", "calls"],
  [{ nesting: 3 }, "((1 m)) to m to m", "((1 m)) to m to m to m", "conversions"],
  [{ nesting: 3 }, "(((1))) + (1 to 1 to 1 to 1)", "(((1))) + (1 to 1 to 1 to 1 to 1)", "conversions"],
  [{ nesting: 3 }, "f(x) = ((x)) + (x to 1); f(1)", "f(x) = (((x))) + (x to 1); f(1)", "calls"],
  [{ steps: 4 }, "1 + 2 + 3", "1 + 2 + 3 + 4", "4 steps"],
  [{ steps: 150 }, "2^10000", "2^30000", "150 steps"],
  [{ steps: 500 }, "sqrt(2)", "sin(1)", "500 steps"],
  [{ steps: 3000 }, "(3^400 + 1) / 7^300", "(3^4000 + 1) / 7^3000", "3000 steps"],
  [{ steps: 100 }, "f(x) = x + x; f(1 Gy / 1 Gy)", "f(x) = x + x; f(1 Gy)", "100 steps"],
  [{ decimalExponent: 10 }, "9e10 + 1e-10", "9e10 + 9e10", "±10"],
  [{ decimalExponent: 10 }, "1e-10", "1e-11", "±10"],
  [{ decimalExponent: 10 }, "sqrt(2) * 1e10", "sqrt(2) * 9e10", "±10"],
  [{ decimalExponent: 10 }, "exp(23)", "exp(26)", "±10"],
  [{ decimalExponent: 30 }, "1e17 * 1e13", "1e17 * 1e14", "±30"],
  [{ decimalExponent: 30 }, "-1e17 * 1e13", "-1e17 * 1e14", "±30"],
  [{ decimalExponent: 30 }, "1e-17 / 1e13", "1e-17 / 1e14", "±30"],
  [{ decimalExponent: 30 }, "pi^62", "pi^63", "±30"],
  [{ decimalExponent: 30 }, "pi^-60", "pi^-61", "±30"],
  [{ decimalExponent: 30 }, "ln(10)^85", "ln(10)^86", "±30"],
  [{}, "1e1000000000", "1e1000000001", "±1000000000"],
  [{}, "0.001e1000000003", "1000e999999998", "±1000000000"],
  [{}, "(1e-100000000 * sqrt(2))^9", "(1e-100000000 * sqrt(2))^11", "±1000000000"],
  [{ dimensionExponent: 5 }, "(1 m)^5 * (1 s)^(-9/2)", "(1 m)^(11/2)", "dimension is beyond ±5"],
  [{ dimensionExponent: 5 }, "1 m^5/ft^5", "1 m^6/ft^6", "unit is beyond ±5"],
  [{}, `1 ${list(64, () => "m", " ")}`, `1 ${list(65, () => "m", " ")}`, "64 factors"],
  [{}, dimensions(256), dimensions(257), "256 dimensions"],
  [{}, "1 m^(1/2^50)", "1 m^(1/2^60)", "too many digits"],
])("under %j, what is at the edge runs and what is past it does not: %#", (limits, within, beyond, words) => {
  expect(evaluate(within, { limits }).diagnostics).toEqual([]);
  expect(evaluate(beyond, { limits }).diagnostics).toMatchObject([
    { code: "limit", message: expect.stringContaining(words) },
  ]);
});

test.each([
  [10, "9999999999", "99999999999"],
  [10, "1e9", "1e11"],
  [10, "1 / 99999 / 99999", "1 / 99999 / 999999"],
  [30, "3^62", "3^64"],
  [30, "1e-29", "1e-41"],
  [30, `1${"0".repeat(29)}`, `1${"0".repeat(40)}`],
  [30, "pi^29", "pi^31"],
])("with %i exact digits, %s is exact and %s is not", (exactDigits, within, beyond) => {
  const [exact, rounded] = [within, beyond].map((source) => evaluate(source, { limits: { exactDigits } }).si);
  expect([exact.exact === null, rounded.exact === null]).toEqual([false, true]);
  expect(Number(rounded.value)).toBe(Number(evaluate(beyond).si.value));
});

test("a limit spoils its own statement, and ends the check only if the steps are used up", () => {
  const codesOf = (source, limits) => evaluate(source, { limits }).diagnostics.map(({ code }) => code);
  expect(codesOf("x = 1 m; x = 1 m^(1/2^60); x + 1 s; 1 m + 1 s")).toEqual(["limit", "dimension-mismatch"]);
  expect(codesOf("(1 m)^2000 + (1 m + 1 s)")).toEqual(["limit", "dimension-mismatch"]);
  expect(codesOf("(1 m)^(1 + 1 + 1 + 1); 1 m + 1 s", { steps: 3 })).toEqual(["limit"]);
  expect(lookUpUnits("m^(1/2^60)")).toMatchObject({ ok: false, diagnostics: [{ code: "limit" }] });
});

test("a limit holds for its own call only", () => {
  expect(evaluate("1 + 1", { limits: { steps: 1 } }).ok).toBe(false);
  expect(evaluate("1 Ym to ym").si.value).toBe("1e24");
  expect(compile("1 + 1").evaluate({}).text).toBe("2");
});

test("a script prints its expressions and its last statement", () => {
  expect(evaluateScript("1 m; x = 2 m; 3 m; y = 4 m").lines).toEqual(["1 m", "3 m", "4 m"]);
  expect(evaluateScript("1 m; f(x) = x").result).toEqual({ ok: true, diagnostics: [] });
  expect(evaluateScript("1 m; (1e60 + sqrt(2)) - 1e60").lines).toEqual(["1 m", "≈ 1.414213562"]);
});

test("a session works an inexact or uncertain value out again, and reports an error where it is used", () => {
  const session = createSession();
  for (const source of ["r = sqrt(2)", "q = r + 0", "u = 10 ± 1", "w = u + 1", "f(x) = q / x"])
    session.evaluate(source);
  expect(session.evaluate("(1e60 + f(1)) - 1e60").text).toBe("≈ 1.414213562");
  expect(session.evaluate("w - u").text).toBe("1");
  session.evaluate("big = G");
  expect(session.evaluate("big / G").text).toBe("1");
  expect(session.evaluate("1 + f(0)").diagnostics).toMatchObject([{ code: "division-by-zero", from: 4, to: 8 }]);
  expect(session.evaluate("f(1) / 0").diagnostics).toMatchObject([{ from: 7, to: 8 }]);
});
