import { inspect } from "node:util";
import { check, compile, evaluate, lookUpUnits, UsageError } from "etalon";
import { expect, test } from "vitest";

test("a result is plain data to whoever copies, prints or compares it", () => {
  const result = evaluate("1 ft to in");
  const plain = {
    ok: true,
    text: "12 in",
    si: { value: "0.3048", exact: "381/1250", pi: 0, dimension: { m: "1" } },
    diagnostics: [],
  };
  expect({ ...result }).toEqual(plain);
  expect(JSON.parse(JSON.stringify(result))).toEqual(plain);
  expect(structuredClone(result)).toEqual(plain);
  expect(inspect(result)).toContain("381/1250");
});

test("after an error there is no text and no value", () => {
  expect(Object.keys(evaluate("1 m; 1 / 0"))).toEqual(["ok", "diagnostics"]);
});

test("offsets are into the source as it was typed", () => {
  const source = "𝑥 = 2 A\u030a; 1 m\u03bcm";
  const [{ from, to }] = check(source).diagnostics;
  expect(source.slice(from, to)).toBe("m\u03bcm");
});

test("the same input prints the same text, whatever came before", () => {
  const before = evaluate("3 ft * 2 lb").text;
  evaluate("unit ft = 1 s; unit widget; pi = 3; 2 ft * 1 lb", { limits: { exactDigits: 1 } });
  expect(evaluate("3 ft * 2 lb").text).toBe(before);
  expect(evaluate("1 widget").ok).toBe(false);
});

test.each([
  [{ sourceLength: 5 }, "1 + 2 + 3"],
  [{ nesting: 2 }, "(((1)))"],
  [{ steps: 3 }, "1 + 2 + 3"],
  [{ decimalExponent: 10 }, "1e6 * 1e6"],
  [{ dimensionExponent: 3 }, "1 m^2 * 1 m^2"],
])("a host can lower %j", (limits, source) => {
  expect(evaluate(source).ok).toBe(true);
  expect(evaluate(source, { limits }).diagnostics.map(({ code }) => code)).toEqual(["limit"]);
});

test("past the lowered digits, a number becomes approximate", () => {
  expect(evaluate("3^40", { limits: { exactDigits: 10 } }).si.exact).toBeNull();
});

test.each([[{ locale: "xx" }], [{ digits: 1.5 }], [{ limits: { steps: 1e9 } }], [{ limits: { stpes: 1 } }]])(
  "the option %j is a usage error",
  (options) => {
    expect(() => evaluate("1", options)).toThrow(UsageError);
  },
);

test("an option or an argument of any wrong type is a UsageError, never a TypeError", () => {
  const wrong = [null, 5, "x", true, [], [1], { a: null }, { a: 5 }, { a: {} }, () => 1];
  const names = "profile field date locale digits limits constants units functions codata".split(" ");
  const calls = wrong.flatMap((value) => [
    ...names.map((name) => () => evaluate("a_b + 1 m", { [name]: value })),
    ...[evaluate, check, compile, lookUpUnits].flatMap((call) => [() => call(value), () => call("m", value)]),
  ]);
  const thrown = calls.flatMap((call) => {
    try {
      call();
      return [];
    } catch ({ name }) {
      return name;
    }
  });
  expect(new Set(thrown)).toEqual(new Set(["UsageError"]));
});
