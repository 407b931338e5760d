// Half of Chevrotain and of decimal.js is never run here: grammar validation, pattern analysis, tree builders, lodash,
// and functions that Etalon builds from others. The bundles leave those parts out, for size and start-up.
// The unit tests use the whole libraries, and test/bundle.test.ts checks that the bundles give the same results.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {[pattern: RegExp, replacement: string]} Edit */

/** Chevrotain's modules whose exports become empty functions. */
const EMPTIED = ["reg_exp.js", "reg_exp_parser.js", "checks.js", "errors_public.js", "cst.js", "cst_visitor.js"];

/** @type {(names: string) => Edit} Removes a class's methods, by a pattern of their names. */
const methods = (names) => [new RegExp(`^    (?:${names})\\(.*\\{\\n(?:.*\\n)*?    \\}\\n`, "gm"), ""];

/** @type {(condition: RegExp) => Edit} Says that a condition never holds, so that what it guards is left out. */
const never = (condition) => [condition, "false"];

const UNUSED_DECIMAL_METHODS =
  "ceil|clampedTo|cosine|cubeRoot|decimalPlaces|floor|hyperbolic\\w+|inverseHyperbolic\\w+|inverseSine|logarithm|max|min|" +
  "modulo|round|tangent|toBinary|toDecimalPlaces|toFraction|toHexadecimal|toNearest|toOctal|toPrecision|toSignificantDigits";

/** @type {Record<string, Edit[]>} */
const EDITS = {
  "lexer_public.js": [
    never(/this\.config\.skipValidations === false|trackLines === true/g),
    // A call into the engine for each text, on an array that nothing writes to.
    [/Object\.freeze\(emptyArray\);/g, ""],
    [/^Lexer\.SKIPPED =[^;]*;/gm, 'Lexer.SKIPPED = "skipped";'],
    methods("updateTokenEndLineColumnLocation|createStartOnlyToken|createFullToken|handleModes"),
    never(
      /this\.traceInitPerf === true|config\.ensureOptimizations(?= &&|\))|!isEmpty\(this\.lexerDefinitionErrors\)/g,
    ),
    // The lexers have one mode.
    [/this\.handleModes\(currConfig.*;|^ {8}const pop_mode = .*\n(?:.*\n)*? {8}\};/gm, ""],
  ],
  "lexer.js": [
    // The table has 65,536 entries, and takes longer to fill than a command takes to run.
    [/charCodeToOptimizedIdxMap\[charCode\]/g, "255 + ~~(charCode / 255)"],
    [/initCharCodeToOptimizedIndexMap\(\);/g, ""],
    never(/options\.positionTracking !== "onlyOffset"|options\.ensureOptimizations/g),
  ],
  "parser.js": [never(/this\.skipValidations === false|this\.recoveryEnabled|has\(config, "ignoredIssues"\)/g)],
  "perf_tracer.js": [never(/has\(config, "traceInitPerf"\)|this\.traceInitPerf === true/g)],
  "gast_recorder.js": [
    never(/!ruleToCall \|\| has\(ruleToCall, "ruleName"\) === false|!hasShortKeyProperty\(tokType\)/g),
    [/assertMethodIdxIsValid\(occurrence\);/g, ""],
  ],
  "recognizer_engine.js": [
    methods("atLeastOne\\w+|saveRecogState|reloadRecogState"),
    never(
      /this\.outputCst(?: === true)?|(?<=if \()reSyncEnabled|this\.recoveryEnabled|has\(tokenVocabulary, "modes"\)/g,
    ),
  ],
  "error_handler.js": [methods("raiseEarlyExitException")],
  "llk_lookahead.js": [methods("validate\\w*")],
  // Recovery is by statement, outside Chevrotain.
  "recoverable.js": [
    methods("(?!constructor|initRecoverable|attemptInRepetitionRecovery|getHumanReadable)\\w+"),
    [/if \(this\.recoveryEnabled\)/g, "if (false)"],
  ],
  "tree_builder.js": [methods("(?:setInitial|cst|getBase)\\w+"), [/if \(!this\.outputCst\)/g, "if (true)"]],
  "context_assist.js": [methods("(?!initContentAssist)\\w+")],
  "recognizer_api.js": [methods("atLeastOne|AT_LEAST_ONE\\w*|OVERRIDE_RULE|BACKTRACK|getSerializedGastProductions")],
  // Unreachable, but it would make a reader of the bundle doubt that nothing uses eval.
  "to-fast-properties.js": [[/\(0, eval\)\(toBecomeFast\);/g, ""]],
  // Commander starts programs only for commands that are executables, and the module is slow to load.
  "command.js": [[/require\('node:child_process'\)/g, "undefined"]],
  "decimal.mjs": [
    [new RegExp(`^P\\.(?:${UNUSED_DECIMAL_METHODS}) = .*\\{\\r?\\n(?:.*\\r?\\n)*?\\};`, "gm"), ""],
    [/^ {2}Decimal\.(?!prototype|config|clone|isDecimal|acos |ln |sub )[a-z]\w* = \w+;/gm, ""],
    // Only decimals are ever parsed.
    [/parseOther\(x, v\)/g, "undefined"],
  ],
};

/** @type {(path: string) => string} */
function slimmed(path) {
  let text = readFileSync(path, "utf8");
  if (EMPTIED.includes(basename(path))) {
    const names = [...text.matchAll(/^export (?:function|class|const) (\w+)/gm)].map(([, name]) => name);
    return names.map((name) => `export function ${name}() {}`).join("\n");
  }
  for (const [pattern, replacement] of EDITS[basename(path)] ?? []) {
    if (!text.match(pattern)) throw new Error(`A library has changed: ${pattern} is no longer in ${path}`);
    text = text.replace(pattern, replacement);
  }
  return text;
}

/** @type {import("esbuild").Plugin} */
export const slimLibraries = {
  name: "slim-libraries",
  setup(build) {
    const path = fileURLToPath(new URL("native-lodash.mjs", import.meta.url));
    const filter =
      /[\\/](?:chevrotain|@chevrotain[\\/]utils)[\\/]lib[\\/]src[\\/].*\.js$|[\\/]decimal\.mjs$|commander[\\/]lib[\\/]command\.js$/;
    build.onResolve({ filter: /^lodash-es$/ }, () => ({ path, sideEffects: false }));
    build.onLoad({ filter }, (file) => ({ contents: slimmed(file.path) }));
  },
};
