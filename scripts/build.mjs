// Builds dist/: the library, the command line with its compiled code, and the type declarations.
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildDeclarations } from "./declarations.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

/** @type {import("esbuild").BuildOptions} */
const shared = { bundle: true, target: "es2022", logLevel: "warning", legalComments: "eof" };
/** @type {import("esbuild").BuildOptions} */
const forNode = {
  ...shared,
  platform: "node",
  format: "cjs",
  target: "node20",
  supported: { "dynamic-import": false },
};

await Promise.all([
  build({ ...shared, format: "esm", entryPoints: { index: "packages/api/src/public.ts" }, outdir: "dist" }),
  build({ ...forNode, entryPoints: ["packages/cli/src/index.ts"], outfile: "dist/cli.cjs", minify: true }),
  build({ ...forNode, entryPoints: ["packages/cli/src/launcher.ts"], outfile: "dist/etalon.cjs" }),
]);
chmodSync("dist/etalon.cjs", 0o755);

const { load, CODE_CACHE } = createRequire(import.meta.url)("../dist/etalon.cjs");
const { script, bundle } = load();
bundle.warmUp();
writeFileSync(CODE_CACHE, script.createCachedData());

buildDeclarations(["api/src/public.d.ts"]);
