import { execFileSync } from "node:child_process";
import { evaluate } from "etalon";
import { heading, judge, race, row } from "./measure.ts";

const repeated = (count: number, item: (i: number) => string, joint: string): string =>
  Array.from({ length: count }, (_, i) => item(i + 1)).join(joint);

const SCRIPTS: Record<string, (size: number) => string> = {
  "a flat sum": (size) => repeated(size, (i) => `${i} m`, " + "),
  "a chain of variables": (size) => `x0 = 1 m\n${repeated(size, (i) => `x${i} = x${i - 1} + 2 ft`, "\n")}`,
  "functions and calls": (size) => repeated(size / 2, (i) => `f${i}(x) = 2 * x\nf${i}(3 kg)`, "\n"),
};
const [SHORT, LONG] = [2000, 20_000];

function run(source: string): void {
  const { ok, diagnostics } = evaluate(source);
  if (!ok) throw new Error(diagnostics[0]?.message);
}

/** A host function at the script's end looks at the heap. */
const PROBE = `import { readFileSync } from "node:fs";
import { evaluate } from "etalon";
const live = () => (gc(), process.memoryUsage().heapUsed / 1e6);
const source = readFileSync(0, "utf8");
evaluate("f(x) = 2 * x; f(1 m + 2 ft)");
const before = live();
console.log(evaluate(source, { functions: { heap: { parameters: [], result: "1", call: live } } }).si.value - before);`;

/** The megabytes that are live when a script has run, in a process that holds nothing of earlier scripts. */
function memoryOf(source: string): number {
  const args = ["--expose-gc", "--input-type=module", "-e", PROBE];
  return Number(execFileSync(process.execPath, args, { input: `${source}\nheap()`, encoding: "utf8" }));
}

heading(`A script of ${LONG} items against one of ${SHORT}`);
row("", "ms", "time", "MB", "memory");
const ratios = Object.entries(SCRIPTS).flatMap(([name, script]) => {
  const [short, long] = [script(SHORT), script(LONG)];
  const times = race({ short: () => run(short), long: () => run(long) }, 7, 3);
  const [little, much] = [memoryOf(short), memoryOf(long)];
  const growth = [times.long / times.short, much / little];
  const [time, memory] = growth.map((ratio) => `${ratio.toFixed(1)}×`) as [string, string];
  row(name, times.long.toFixed(0), time, much.toFixed(1), memory);
  return growth;
});
judge("The steepest growth", Math.max(...ratios), "at most", 15);
