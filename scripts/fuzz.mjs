// `npm run fuzz TARGET [MINUTES] [SEED]`: bundles test/fuzz/, so that its coverage is of one file, and runs it.
import { buildSync } from "esbuild";

const outfile = `.cache/fuzz/${process.pid}.mjs`;
buildSync({ entryPoints: ["test/fuzz/main.ts"], outfile, bundle: true, format: "esm", platform: "node" });
await import(`../${outfile}`);
