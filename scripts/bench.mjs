// `npm run bench [NAME…]`: runs the benchmarks on the built package, each in a process of its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { buildSync } from "esbuild";

const all = readdirSync("bench").flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark ${unknown}; the benchmarks are ${all.join(", ")}.`);
  process.exit(2);
}

for (const name of names) {
  const outfile = `.cache/bench/${name}.mjs`;
  buildSync({
    entryPoints: [`bench/${name}.bench.ts`],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  const { status } = spawnSync(process.execPath, ["--expose-gc", outfile], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
