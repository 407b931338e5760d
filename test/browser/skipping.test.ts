import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("without a browser, its tests say that they were skipped, and do not fail", () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "test/browser/editing.test.ts"],
    { env: { PATH: "", CHROMIUM: "", NO_COLOR: "1" }, encoding: "utf8" },
  );
  expect(stderr).toContain("Skipped the browser tests of editing in the field: install Chromium");
  expect(stdout).toMatch(/Tests +\d+ skipped/);
  expect(status).toBe(0);
});
