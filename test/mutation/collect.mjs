import { readFileSync } from "node:fs";
import { expect } from "vitest";

/** Thrown by a test that starts a process. That would run the built command, where no mutant is seen. */
export class Skipped extends Error {}

function skip() {
  throw new Skipped();
}

const titleOf = (title, values) => `${title} ${values.filter((value) => typeof value === "string").join(" ")}`.trim();

function withVariants(define) {
  return Object.assign(define, {
    each: (rows) => (title, body) => {
      for (const values of rows.map((row) => (Array.isArray(row) ? row : [row])))
        define(titleOf(title, values), () => body(...values));
    },
    skipIf: (condition) => (condition ? withVariants(() => undefined) : define),
  });
}

/** Loads bundled tests with the little of Vitest that they use, and lists them. */
export function collectTests(load) {
  const tests = [];
  let cleanUps = [];
  const cleanUp = () => {
    for (const undo of cleanUps) undo();
    cleanUps = [];
  };
  const vitest = {
    expect: Object.assign(
      (actual, message) =>
        Object.defineProperty(expect(actual, message), "toMatchFileSnapshot", {
          value: (path) => expect(actual === readFileSync(path, "utf8"), `differs from ${path}`).toBe(true),
        }),
      expect,
    ),
    describe: withVariants((_, body) => body()),
    test: withVariants((name, body) => tests.push({ name, run: () => Promise.resolve().then(body).finally(cleanUp) })),
    onTestFinished: (undo) => cleanUps.push(undo),
    vi: {
      stubGlobal(name, value) {
        const real = globalThis[name];
        cleanUps.push(() => Object.assign(globalThis, { [name]: real }));
        globalThis[name] = value;
      },
      unstubAllGlobals: cleanUp,
    },
  };
  load({ vitest, "node:child_process": { spawn: skip, spawnSync: skip, execFileSync: skip } });
  return tests.map((test, i) => ({ ...test, id: String(i) }));
}
