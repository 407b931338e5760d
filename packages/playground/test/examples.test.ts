import { evaluate } from "@etalon/api";
import { curveOf } from "@etalon/study";
import { expect, test } from "vitest";
import { EXAMPLES } from "../src/examples.ts";
import { optionsOf } from "../src/page.ts";
import { contextAt } from "../src/study/context.ts";

const WITH_ERRORS = ["Mistakes", "Legal units"];

test.each(EXAMPLES)("$title has errors only if it is about them, and its plot is drawn", (example) => {
  expect(evaluate(example.text, optionsOf(example)).ok).toBe(!WITH_ERRORS.includes(example.title));
  if (example.plot) expect(curveOf(contextAt(example, Infinity), example.plot).ys.every(Number.isFinite)).toBe(true);
});
