import { Ratio } from "@etalon/numbers";
import fc from "fast-check";
import { test } from "vitest";
import { BASE, DIMENSIONLESS, Vector } from "../src/index.ts";

const ratio = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 6 })).map(([n, d]) => Ratio.of(n, d));
const dimension = fc
  .array(fc.tuple(fc.constantFrom(...Object.values(BASE)), ratio), { maxLength: 6 })
  .map((parts) => parts.reduce((all, [axis, exponent]) => all.times(Vector.of(axis).power(exponent)), DIMENSIONLESS));

test.each([
  ["commute", (a, b) => a.times(b).equals(b.times(a))],
  [
    "associate",
    (a, b, c) =>
      a
        .times(b)
        .times(c)
        .equals(a.times(b.times(c))),
  ],
  ["have an identity", (a) => a.times(DIMENSIONLESS).equals(a)],
  ["have inverses", (a, b) => a.over(a).isEmpty && a.times(b).over(b).equals(a)],
  [
    "take powers factor by factor",
    (a, b, _, p) =>
      a
        .times(b)
        .power(p)
        .equals(a.power(p).times(b.power(p))),
  ],
  [
    "add exponents",
    (a, _b, _c, p, q) =>
      a
        .power(p)
        .times(a.power(q))
        .equals(a.power(p.plus(q))),
  ],
  [
    "multiply exponents",
    (a, _b, _c, p, q) =>
      a
        .power(p)
        .power(q)
        .equals(a.power(p.times(q))),
  ],
  ["have one key each", (a, b) => (a.key === b.key) === a.equals(b)],
])("dimensions %s", (_, law) => {
  fc.assert(fc.property(dimension, dimension, dimension, ratio, ratio, law));
});
