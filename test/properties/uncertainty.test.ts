import { evaluate } from "@etalon/api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear } from "../support/cases.ts";

/** Each maps numbers between 0 and 1 into that range again, so that any nesting is within every domain. */
const UNARY =
  `sqrt(#)|cbrt(#)|abs(-#)|exp(-#)|ln(1 + #)|log10(1 + #)|log2(1 + #)|sin(#)|cos(#)|tan(# / 2)|asin(# / 2)|acos(#) / 2|atan(#)
  |sinh(# / 2)|cosh(#) / 2|tanh(#)|asinh(#)|acosh(1.1 + #) / 2|atanh(# / 2)|#^3|(1 + #)^-2|#^(2/3)|0.5^#|(# + floor(# to 1) + ceil(# to 1) * sign(#)) / 2
  |((20 * #) °C to K) / 400 K|((10 * #) dBm to mW) / 10 mW|(((1 + #) mW to dBm) - 0 dBm) / 4 dB|(# * 1 km to mi) / 1 mi|(# * 60 rpm to Hz) * 1 s`.split(
    /\s*\|/,
  );
const BINARY =
  "(# + @) / 2|(1 + # - @) / 2|# * @|# / (1 + @)|#^@|hypot(#, @) / 2|mean(#, @)|min(#, @ / 1.01)|max(#, @ / 1.01)|atan2(#, @) / 2|mod(3 + #, 2 + @) / 2|sum(#, @) / 2".split(
    "|",
  );

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3, depthSize: "xlarge" },
    fc.constantFrom("x", "y", "z"),
    fc.tuple(fc.constantFrom(...UNARY), tie("formula")).map(([form, a]) => `(${form.replaceAll("#", a)})`),
    fc
      .tuple(fc.constantFrom(...BINARY), tie("formula"), tie("formula"))
      .map(([form, a, b]) => `(${form.replace("#", a).replace("@", b)})`),
  ),
}));

const measurement = fc
  .tuple(fc.integer({ min: 101, max: 899 }), fc.integer({ min: 1, max: 50 }))
  .map((pair) => pair.map((n) => n / 1000));
const NAMES = ["x", "y", "z"];

function expectPropagated(body, measured) {
  const at = (shifted, shift) =>
    `f(${measured.map(([value], i) => (i === shifted ? `${value} + ${shift}` : value)).join(", ")})`;
  // Central differences, in Etalon's own 30 digits, with no uncertainty in sight.
  const changes = measured.map(
    ([, spread], i) =>
      Number(evaluate(`f(x, y, z) = ${body}; (${at(i, "1e-12")} - ${at(i, "-1e-12")}) / 2e-12`).si.value) * spread,
  );
  const { si } = evaluate(
    `${measured.map(([value, spread], i) => `${NAMES[i]} = ${value} ± ${spread}`).join("; ")}; ${body}`,
  );
  if (Math.hypot(...changes) < 1e-15) expect(Number(si.uncertainty ?? 0)).toBeLessThan(1e-15);
  else expectNear(si.uncertainty, Math.hypot(...changes), 1e-9);
}

test.each([...UNARY, ...BINARY])("the uncertainty of %s agrees with numerical derivatives", (form) => {
  expectPropagated(form.replaceAll("#", "(x * z)").replace("@", "(y * z)"), [
    [0.3, 0.01],
    [0.7, 0.02],
    [0.9, 0.005],
  ]);
});

test("so does that of any formula, in which inputs recur and are correlated", () => {
  fc.assert(fc.property(formula, fc.tuple(measurement, measurement, measurement), expectPropagated), { numRuns: 100 });
});
