import { spawn, spawnSync } from "node:child_process";
import { heading, judge, median, row } from "./measure.ts";

/** The milliseconds from starting a command at a pseudo-terminal until it prints a prompt. */
function untilPrompt(args: string): Promise<number> {
  const start = performance.now();
  const env = { ...process.env, ETALON_HISTORY: ".cache/bench/history" };
  const child = spawn("script", ["-qfec", `exec "${process.execPath}" ${args}`, "/dev/null"], { env });
  return new Promise((resolve) => {
    let taken: number | undefined;
    child.stdout.on("data", (bytes: Buffer) => {
      if (taken !== undefined || !bytes.includes("> ")) return;
      taken = performance.now() - start;
      child.kill("SIGKILL");
    });
    child.once("exit", () => resolve(taken ?? Number.NaN));
  });
}

heading("From start to the prompt, ms");
if (process.platform !== "linux" || spawnSync("script", ["--version"]).status !== 0) {
  console.log("  skipped: it needs util-linux's script");
} else {
  const [empty, repl]: [number[], number[]] = [[], []];
  for (let round = 0; round < 31; round++) {
    empty.push(await untilPrompt(`-e "fs.writeSync(1, '> ')"`));
    repl.push(await untilPrompt("dist/etalon.cjs"));
  }
  row("node, printing only a prompt", median(empty).toFixed(1));
  row("etalon", median(repl).toFixed(1));
  judge("Against an empty Node", median(repl) / median(empty), "at most", 2);
}
