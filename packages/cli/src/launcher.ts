#!/usr/bin/env node
/*
 * The `etalon` command. It loads the bundle with the compiled code that the build stored for it, which Node 20 cannot
 * do by itself. V8 ignores code stored by another version of it, and compiles the bundle as usual.
 */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as Bundle from "./index.ts";

const BUNDLE = `${__dirname}/cli.cjs`;
export const CODE_CACHE = `${__dirname}/cli.cache`;

function storedCode(): Buffer | undefined {
  try {
    return readFileSync(CODE_CACHE);
  } catch {
    return undefined;
  }
}

export function load(cachedData: Buffer | undefined): { readonly script: Script; readonly bundle: typeof Bundle } {
  const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require);
  return { script, bundle: loaded.exports as typeof Bundle };
}

if (require.main === module) {
  load(storedCode())
    .bundle.main(process.argv.slice(2))
    .then((status) => {
      process.exitCode = status;
    });
}
