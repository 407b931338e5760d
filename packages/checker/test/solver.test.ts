import { Ratio } from "@etalon/numbers";
import { LENGTH, TIME } from "@etalon/units";
import { expect, test } from "vitest";
import { Solver } from "../src/index.ts";

test("an equation is solved with rational exponents", () => {
  const solver = new Solver();
  const [x, y] = [solver.fresh(), solver.fresh()];
  expect(solver.unify(x.power(Ratio.of(2)), y.times(TIME))).toBe(true);
  expect(solver.unify(y, LENGTH)).toBe(true);
  expect(solver.resolve(x).equals(LENGTH.times(TIME).power(Ratio.of(1, 2)))).toBe(true);
  expect(solver.unify(x, LENGTH)).toBe(false);
});

test("a long chain of bindings needs no deep recursion", () => {
  const solver = new Solver();
  const variables = Array.from({ length: 50_000 }, () => solver.fresh());
  for (let i = variables.length - 1; i > 0; i--) solver.unify(variables[i], variables[i - 1]);
  solver.unify(variables[0], LENGTH);
  expect(solver.resolve(variables.at(-1)).equals(LENGTH)).toBe(true);
});
