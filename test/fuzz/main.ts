import { fuzz } from "./engine.ts";

const TARGETS = {
  language: () => import("./language.ts"),
  formulas: () => import("./formulas.ts"),
  labels: () => import("./labels.ts"),
};

const [name = "", minutes = "20", seed = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
if (!Object.hasOwn(TARGETS, name)) {
  console.error(`Usage: npm run fuzz ${Object.keys(TARGETS).join("|")} [MINUTES] [SEED]`);
  process.exit(2);
}
const report = (input, error) => console.log(JSON.stringify(input), error.stack.split("\n").slice(0, 5).join("\n"));
const outcome = await fuzz(TARGETS[name], { minutes: Number(minutes), seed: Number(seed), report });
console.log({ name, minutes, seed, ...outcome });
process.exitCode = outcome.failures > 0 ? 1 : 0;
