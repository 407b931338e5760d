import { Exact } from "@etalon/numbers";
import { expect, test } from "vitest";
import {
  CATALOGUE,
  CONSTANT_NAMES,
  ENGLISH,
  formsOf,
  listOf,
  quantityNamed,
  quantityNames,
  SI_PREFIXES,
} from "../src/index.ts";

test("every unit has an exact, positive definition and a source", () => {
  for (const { measure, entry } of CATALOGUE) {
    expect(measure.factor instanceof Exact && measure.factor.n > 0n, entry.name).toBe(true);
    expect(entry.source, entry.name).not.toBe("");
  }
});

test("every spelling finds its own unit, and so no two units share one", () => {
  for (const unit of CATALOGUE) {
    const { name, symbol, informal } = unit.entry;
    for (const text of [...listOf(name).flatMap(formsOf), ...listOf(symbol), ...listOf(informal)]) {
      expect(ENGLISH.find(text.replaceAll(" ", "_"))?.unit.unit.name, text).toBe(unit.name);
    }
  }
});

test("the SI has 24 prefixes, from quecto to quetta", () => {
  const exponents = SI_PREFIXES.map(({ exponent }) => exponent).sort((a, b) => a - b);
  const thousands = Array.from({ length: 10 }, (_, i) => 3 * (i + 1));
  expect(exponents).toEqual([...thousands.map((n) => -n).reverse(), -2, -1, 1, 2, ...thousands]);
});

test("no constant is also a unit's spelling", () => {
  expect(CONSTANT_NAMES.filter((name) => ENGLISH.find(name))).toEqual([]);
});

test("every quantity's unit is coherent", () => {
  for (const name of quantityNames())
    expect(quantityNamed(name).unit.factor, name).toMatchObject({ n: 1n, d: 1n, pi: 0 });
});
