// `npm run mutate`: mutation testing. A whole run takes hours, so EVERY=20 mutates only every twentieth line.
import { readdirSync, readFileSync } from "node:fs";

const EVERY = Number(process.env.EVERY ?? 1);

const files = ["numbers", "checker", "evaluator"].flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => `packages/${name}/src/${file}`),
);
const lines = files.flatMap((file) =>
  readFileSync(file, "utf8")
    .split("\n")
    .map((_, i) => `${file}:${i + 1}-${i + 1}`),
);

export default {
  plugins: ["@stryker-mutator/vitest-runner"],
  testRunner: "vitest",
  vitest: { configFile: "test/mutation.config.ts", related: false },
  mutate: EVERY === 1 ? files : lines.filter((_, i) => i % EVERY === 0),
  // The packages reach each other by links, which in a copy would still lead to the originals.
  inPlace: true,
  disableTypeChecks: false,
  ignoreStatic: true,
  reporters: ["clear-text", "progress-append-only", "json"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: ".cache/mutation.json" },
  tempDirName: ".cache/stryker",
};
