// `npm run mutate`: mutation testing. `-- --mutate FILE` narrows it, and `-- --incremental` reuses the last run.
export default {
  mutate: ["packages/{numbers,checker,evaluator}/src/**/*.ts"],
  plugins: ["./test/mutation/runner.mjs"],
  testRunner: "bundle",
  bundle: {
    // Those that are most likely to kill quickly come first.
    tests: [
      "test/cases-library.test.ts",
      "test/library.test.ts",
      "test/limit-edges.test.ts",
      "test/compile.test.ts",
      "test/profiles.test.ts",
      "test/editor.test.ts",
      "test/repl.test.ts",
      "packages/study/test/study.test.ts",
      "packages/checker/test/solver.test.ts",
      "packages/numbers/test/laws.test.ts",
      "packages/numbers/test/bounds.test.ts",
      "packages/numbers/test/functions.test.ts",
      "test/lowering.test.ts",
      "test/properties/programs.test.ts",
      "test/properties/back-ends.test.ts",
      "test/properties/uncertainty.test.ts",
    ],
    // Each of these reaches most of the source, and would be run for every survivor.
    tooSlow: [
      "no half-typed text",
      "in which inputs recur",
      "is offered under",
      "every unit can be",
      "a long chain of answers",
    ],
  },
  disableTypeChecks: false,
  // Stryker would rewrite this file with an interface that TypeScript 7 no longer has.
  tsconfigFile: "none",
  reporters: ["clear-text", "progress-append-only", "json"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: ".cache/mutation.json" },
  incrementalFile: ".cache/mutation-incremental.json",
  tempDirName: ".cache/stryker",
  ignorePatterns: [".cache"],
  warnings: { unknownOptions: false },
};
