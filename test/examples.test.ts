import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { expectAnnotations } from "./support/annotated.ts";
import { etalon, ROOT } from "./support/cli.ts";

test.each(readdirSync(join(ROOT, "examples/physics")))("physics/%s gives the answers in its comments", (name) => {
  const file = join(ROOT, "examples/physics", name);
  expect(expectAnnotations(readFileSync(file, "utf8"))).toBeGreaterThan(0);
  expect(etalon(["run", file])).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["formula.mjs", "375 kJ\n375\n375 180\ncannot convert a momentum to an energy\n"],
  ["materials.mjs", "127.635 kN/bolt\n`strength` has no value for these arguments\n"],
])("embedding/%s", (name, printed) => {
  expect(spawnSync(process.execPath, [join(ROOT, "examples/embedding", name)], { encoding: "utf8" })).toMatchObject({
    stdout: printed,
    stderr: "",
  });
});
