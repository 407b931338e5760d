import { check, evaluate } from "@etalon/api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear } from "../support/cases.ts";
import { BASES, dimensionObject, leavesOf, PRELUDE, program, unitText, write, writeLeaf } from "../support/programs.ts";

const run = (expression) => evaluate(`${PRELUDE}; ${expression}`);

test("a well-typed program passes the checker, runs, and has the dimension that it was built for", () => {
  fc.assert(
    fc.property(program(), ({ exponents, tree }) => {
      const { diagnostics, si } = run(write(tree));
      expect(diagnostics).toEqual([]);
      expect(si.dimension).toEqual(dimensionObject(exponents));
    }),
  );
});

/** The same quantity in other units, by factors that do not come from the catalogue. */
function restate({ number, exponents, units, restated }) {
  const ratios = BASES.map((base, i) => `(${base.units[units[i]]} / ${base.units[restated[i]]})^${exponents[i]}`);
  return `((${number} * ${ratios.join(" * ")}) ${unitText(exponents, restated)})`;
}

test("restating the inputs in other units never changes the SI result", () => {
  fc.assert(
    fc.property(program(), ({ tree }) => {
      expect(run(write(tree, restate)).si).toEqual(run(write(tree)).si);
    }),
  );
});

test("one planted dimension fault is always caught, before anything runs", () => {
  fc.assert(
    fc.property(
      program(),
      fc.nat(),
      fc.constantFrom("A", "K", "mol", "m", "s^-1"),
      ({ exponents, tree }, index, stray) => {
        const leaves = leavesOf(tree);
        const victim = leaves[index % leaves.length];
        const faulty = write(tree, (leaf) => (leaf === victim ? `(${writeLeaf(leaf)} * 1 ${stray})` : writeLeaf(leaf)));
        const wanted = unitText(exponents, ["m", "kg", "s"]) || "1";
        const { ok, diagnostics } = check(`${PRELUDE}; ${faulty} to ${wanted}`);
        expect(ok).toBe(false);
        expect([...new Set(diagnostics.map(({ code }) => code))]).toEqual(["dimension-mismatch"]);
      },
    ),
  );
});

test("a computed result reads back as the same quantity", () => {
  fc.assert(
    fc.property(program(), ({ tree }) => {
      const first = run(write(tree));
      const again = evaluate(first.text);
      expect(again.diagnostics, first.text).toEqual([]);
      expect(again.si.dimension).toEqual(first.si.dimension);
      if (first.text.startsWith("≈")) expectNear(again.si.value, first.si.value, 1e-9);
      else expect(again.si).toEqual(first.si);
    }),
  );
});
