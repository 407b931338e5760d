import { compile, evaluate } from "@etalon/api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FLOAT_OPERATIONS } from "../../packages/evaluator/src/compiled/floats.ts";
import { backEndsOf } from "../support/back-ends.ts";
import { expectNear } from "../support/cases.ts";
import { leavesOf, PRELUDE, program, unitChoice, unitText, write, writeLeaf } from "../support/programs.ts";

test("the interpreter, the exact back end and every float back end agree", async () => {
  await fc.assert(
    fc.asyncProperty(program(), unitChoice, fc.nat(255), async ({ exponents, tree }, units, mask) => {
      // Some leaves become inputs, and the others stay constants to be folded.
      const chosen = leavesOf(tree).filter((_, i) => (mask >> (i % 8)) & 1);
      const named = (value) => Object.fromEntries(chosen.map((leaf, i) => [`x${i}`, value(leaf)]));
      const output = unitText(exponents, units) || "1";
      const body = write(tree, (leaf) => (chosen.includes(leaf) ? `x${chosen.indexOf(leaf)}` : writeLeaf(leaf)));
      const formula = compile(`${PRELUDE}; ${body}`, {
        inputs: named((leaf) => unitText(leaf.exponents, leaf.units) || "1"),
        output,
      });
      const values = named(({ number }) => Number(number));

      const interpreted = evaluate(`${PRELUDE}; ${write(tree)} to ${output}`);
      const exact = formula.evaluate(values);
      expect(exact.si.value).toBe(interpreted.si.value);
      if (interpreted.si.exact !== null) expect({ ...exact }).toEqual({ ...interpreted });
      const expected = evaluate(`${PRELUDE}; ${write(tree)} / (1 ${output === "1" ? "" : output})`).si.value;
      for (const run of await backEndsOf(formula)) expectNear(run(values), expected, 1e-12);
    }),
  );
});

test.each(Object.entries(FLOAT_OPERATIONS))(
  "the source and the function of %s agree, on faults too",
  (_, { source, run, passesFaults }) => {
    const generated = new Function("A", "B", `return ${source};`);
    const float = fc.oneof(
      fc.double(),
      fc.integer({ min: -4, max: 4 }).map((n) => n / 2),
    );
    fc.assert(fc.property(float, float, (a, b) => Object.is(generated(a, b), run(a, b))));
    const faults = [Number.NaN, Infinity, -Infinity];
    const operands = faults.flatMap((fault) =>
      source.includes("B")
        ? [
            [fault, 0],
            [2, fault],
          ]
        : [[fault]],
    );
    if (passesFaults) expect(operands.filter((pair) => Number.isFinite(run(...pair)))).toEqual([]);
  },
);
