// Two thirds of Chevrotain serve grammar authors: validation, pattern analysis, syntax-tree builders and lodash.
// The tests validate the grammars with the whole library. The bundles leave those parts out, for size and start-up.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Modules whose exports become empty functions. */
const UNUSED = /[\\/](?:reg_exp|reg_exp_parser|checks|errors_public|cst|cst_visitor)\.js$/;

/** @type {Record<string, [RegExp, string][]>} */
const EDITS = {
  "lexer_public.js": [
    [/this\.config\.skipValidations === false/g, "false"],
    // A call into the engine for each text, on an array that nothing writes to.
    [/Object\.freeze\(emptyArray\);/g, ""],
  ],
  "parser.js": [[/this\.skipValidations === false/g, "false"]],
  // Unreachable, but it would make a reader of the bundle doubt that nothing uses eval.
  "to-fast-properties.js": [[/\(0, eval\)\(toBecomeFast\);/g, ""]],
  "lexer.js": [
    // The table has 65,536 entries, and takes longer to fill than a command takes to run.
    [/charCodeToOptimizedIdxMap\[charCode\]/g, "255 + ~~(charCode / 255)"],
    [/initCharCodeToOptimizedIndexMap\(\);/g, ""],
  ],
};

/** @type {(path: string) => string} */
function slimmed(path) {
  let text = readFileSync(path, "utf8");
  if (UNUSED.test(path)) {
    const names = [...text.matchAll(/^export (?:function|class|const) (\w+)/gm)].map(([, name]) => name);
    return names.map((name) => `export function ${name}() {}`).join("\n");
  }
  for (const [pattern, replacement] of EDITS[path.split(/[\\/]/).at(-1) ?? ""] ?? []) {
    if (!text.match(pattern)) throw new Error(`Chevrotain has changed: ${pattern} is no longer in ${path}`);
    text = text.replace(pattern, replacement);
  }
  return text;
}

/** @type {import("esbuild").Plugin} */
export const slimChevrotain = {
  name: "slim-chevrotain",
  setup(build) {
    const path = fileURLToPath(new URL("native-lodash.mjs", import.meta.url));
    build.onResolve({ filter: /^lodash-es$/ }, () => ({ path, sideEffects: false }));
    build.onLoad({ filter: /[\\/](?:chevrotain|@chevrotain[\\/]utils)[\\/]lib[\\/]src[\\/].*\.js$/ }, (file) => ({
      contents: slimmed(file.path),
    }));
  },
};
