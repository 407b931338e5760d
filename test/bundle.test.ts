// The bundles leave parts of their libraries out; the sources, as tests import them, have the whole libraries.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate as fromSource } from "@etalon/api";
import { evaluate as fromBundle } from "etalon";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

const FUNCTIONS =
  "sqrt cbrt abs sign round floor ceil exp ln log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(
    " ",
  );
const ARGUMENTS = ["0.3", "-0.999", "7.5", "1e-30", "123456.789", "pi / 7", "sqrt(2) - 1", "1e20000", "sqrt(2)^2 - 1"];
const SYNTAX_ERRORS = [
  "1 +",
  "(1",
  "1)",
  "f(x = 1",
  "x:",
  "if 1 then",
  "2^",
  "max(1,, 2)",
  "√",
  "f(1) = 2",
  "* 2",
  "1 to",
];

test.each([
  ...FUNCTIONS.map((name) => [name, ARGUMENTS.map((argument) => `${name}(${argument})`)]),
  ["powers", ARGUMENTS.flatMap((base) => ["3", "-70000", "1/7", "pi"].map((exponent) => `(${base})^(${exponent})`))],
  ["syntax errors", SYNTAX_ERRORS],
])("the bundle agrees with the sources on %s", (_, sources) => {
  for (const source of sources) expect({ ...fromBundle(source) }, source).toEqual({ ...fromSource(source) });
});

test("nothing in the bundles calls eval", () => {
  for (const file of readdirSync(join(ROOT, "dist")).filter((name) => /\.c?js$/.test(name))) {
    expect(readFileSync(join(ROOT, "dist", file), "utf8"), file).not.toMatch(/(?<![\w.$ ])eval\s*[()]|[=;,(] ?eval\(/);
  }
});
