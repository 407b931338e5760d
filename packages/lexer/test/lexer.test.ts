import fc from "fast-check";
import { expect, test } from "vitest";
import { createLexer, normalizeWord, tokenize } from "../src/index.ts";

test("Chevrotain finds no fault in the tokens", () => {
  expect(createLexer(true).lexerDefinitionErrors).toEqual([]);
});

test("no character but white space is ever dropped", () => {
  const visible = (text) => text.replace(/\s/g, "");
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      expect(
        visible(
          tokenize(text)
            .map(({ image }) => image)
            .join(""),
        ),
      ).toBe(visible(text));
    }),
  );
});

test.each([
  ["299 792 458 m", ["299 792 458", "m"]],
  ["1 0000", ["1", "0000"]],
  ["1234 567", ["1234", "567"]],
  ["0.123\u202f456\u20097", ["0.123\u202f456\u20097"]],
  ["0.12 345", ["0.12", "345"]],
  ["5eV", ["5", "eV"]],
  ["1.234(5)e−3", ["1.234(5)e−3"]],
  ["12°30′36''", ["12", "°", "30", "′", "36", "''"]],
  ["tonne to ton", ["tonne", "to", "ton"]],
  ["mH₂O·Δ°C⁻¹", ["mH₂O", "·", "Δ°C", "⁻¹"]],
  ["a+/-b->c**d", ["a", "+/-", "b", "->", "c", "**", "d"]],
  ["𝑥😀", ["𝑥", "😀"]],
])("%s", (source, images) => {
  expect(tokenize(source).map(({ image }) => image)).toEqual(images);
});

test.each([
  ["\u03bcm", "\u00b5m"],
  ["k\u2126", "k\u03a9"],
  ["\u212a", "K"],
  ["\u212b", "\u00c5"],
  ["A\u030a", "\u00c5"],
  ["\u2206℃", "Δ°C"],
  ["ºF", "°F"],
])("%s is %s", (typed, plain) => {
  expect(normalizeWord(typed)).toBe(plain);
});
