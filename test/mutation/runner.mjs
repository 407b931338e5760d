// A test runner for Stryker. Vitest takes seconds to load the source for each mutant; one bundle takes milliseconds.
import fc from "fast-check";
import { bundleTests } from "./bundle.mjs";
import { collectTests, Skipped } from "./collect.mjs";

const [PASSED, FAILED] = [0, 1];

globalThis.__stryker__ ??= {};
/** What the instrumented source reads and writes. */
const instruments = globalThis.__stryker__;

/** Only the first run needs coverage, and counting it takes most of the time. */
const withoutCounting = (source) =>
  source.replace(/stryCov_9fa48\("[^)]*\)/g, "0").replace(/stryMutAct_9fa48\("(\d+)"\)/g, "(MUTANT === $1 && $&)");

class BundleRunner {
  static inject = ["options"];

  constructor(options) {
    this.options = options.bundle;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  init() {
    fc.configureGlobal({ seed: 1875, numRuns: 20, endOnFailure: true });
  }

  #collect(load, mutant) {
    const tests = collectTests((replacements) => load(replacements, mutant));
    return tests.filter(({ name }) => !this.options.tooSlow.some((slow) => name.includes(slow)));
  }

  async dryRun() {
    // A test that spoils a library for the next load would kill every later mutant. After a round, it fails here.
    for (const { run } of this.#collect(await bundleTests(this.options.tests, withoutCounting))) await failureOf(run);
    const tests = [];
    for (const { id, name, run } of this.#collect(await bundleTests(this.options.tests))) {
      instruments.currentTestId = id;
      const start = performance.now();
      const failure = await failureOf(run);
      const outcome = failure === undefined ? { status: PASSED } : { status: FAILED, failureMessage: failure };
      tests.push({ id, name, timeSpentMs: performance.now() - start, ...outcome });
    }
    return { status: "complete", tests, mutantCoverage: instruments.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(instruments, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    this.load ??= await bundleTests(this.options.tests, withoutCounting);
    const wanted = testFilter && new Set(testFilter);
    let tests = [];
    const atLoad = await failureOf(() => {
      tests = this.#collect(this.load, Number(activeMutant.id)).filter(({ id }) => wanted?.has(id) ?? true);
    });
    if (atLoad !== undefined) return { status: "killed", killedBy: [], failureMessage: atLoad, nrOfTests: 0 };
    for (const [i, { id, run }] of tests.entries()) {
      const failureMessage = await failureOf(run);
      if (instruments.hitCount > hitLimit) return { status: "timeout", reason: "an endless loop" };
      if (failureMessage !== undefined) return { status: "killed", killedBy: [id], failureMessage, nrOfTests: i + 1 };
    }
    return { status: "survived", nrOfTests: tests.length };
  }
}

async function failureOf(run) {
  try {
    await run();
    return undefined;
  } catch (thrown) {
    return thrown instanceof Skipped ? undefined : String(thrown?.message ?? thrown).slice(0, 300);
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "bundle", injectableClass: BundleRunner }];
