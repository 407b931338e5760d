import fc from "fast-check";
import { test } from "vitest";
import { assertSound, PIECES } from "../support/soundness.ts";

const soup = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom("", " ", " ", "\n")), { maxLength: 14 })
  .map((parts) => parts.flat().join(""));

/** Grammatical, so that most of it gets past the parser; nothing in it is well typed on purpose. */
const { expression } = fc.letrec((tie) => {
  const pick = (words) => fc.constantFrom(...words.split(" "));
  const join = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
      .map((texts) => texts.join(" "));
  const unit = pick(
    "m km/h kg s K °C °F Δ°C ° % dB dBm Np Hz rpm rad/s W kVA J N·m Gy ft+in si 1 lm bit dB/km m^(1/2) widget",
  );
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc.oneof(join(pick("0 1 -2 0.5 300 1e30"), unit), pick("0 1 -1 2 1/3 x y pi e G true 1e999999999")),
      join("(", inner, pick("+ - * / ^ ± < == and"), inner, ")"),
      join("(", inner, "to", unit, ")"),
      join("(", inner, ")", unit),
      join(pick("sqrt cbrt abs sign round ln exp sin tan asin acosh tanh f"), "(", inner, ")"),
      join(pick("min max sum mean hypot mod round floor atan2 g2"), "(", inner, ",", inner, ")"),
      join("( if", inner, "then", inner, "else", inner, ")"),
    ),
  };
});
const script = fc
  .tuple(expression, expression, expression, fc.constantFrom("", ": torque", ": K", ": frequency"))
  .map(
    ([body, value, last, annotation]) =>
      `unit widget; y = 3 m; g2(x, y) = x - y; f(x) = ${body}; x${annotation} = ${value}; ${last}`,
  );

const RUNS = Number(process.env.RUNS ?? 2000);

test.each([
  ["arbitrary text", fc.string({ unit: "binary" })],
  ["arbitrary ASCII", fc.string({ unit: "binary-ascii" })],
  ["a soup of tokens", soup],
  [
    "an ill-typed expression",
    expression.map((text) => `unit widget; x = 2; y = 3 m; f(x) = x; g2(x, y) = x - y; ${text}`),
  ],
  ["an ill-typed script", script],
])("%s never throws, and its diagnostics are well formed", (_, sources) => {
  fc.assert(
    fc.property(sources, fc.constantFrom(undefined, undefined, { locale: "de" }), (source, options) => {
      assertSound(source, options);
    }),
    { numRuns: RUNS },
  );
});
