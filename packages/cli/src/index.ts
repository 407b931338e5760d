import { codata } from "@etalon/api";
import { printable } from "@etalon/diagnostics";
import { runSource } from "./commands/evaluate.ts";
import { replCommand } from "./commands/repl.ts";
import { EXIT, printError } from "./output.ts";
import { runProgram } from "./program.ts";

/** Runs the command line, and gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    // No flag or command looks like this, and loading the argument parser would be a tenth of the run.
    if (args.length === 1 && /^[^-].*[^a-z]|^\d/s.test(args[0] as string))
      return runSource(args[0] as string, { codata });
    if (args.length === 0) return await replCommand({});
    return await runProgram(args);
  } catch (thrown) {
    // By name, since a command in a bundle of its own has its own copies of the classes.
    const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
    if (name === "ReaderGone") return EXIT.fine;
    const prefix = name === "UsageError" ? "error" : "internal error";
    printError(`${prefix}: ${printable(message)}\n`);
    return EXIT.usage;
  }
}

/** Goes through the common path once, so that the build can store its compiled code. */
export { warmUp } from "./warm-up.ts";
