import { UsageError } from "@etalon/api";
import { printable } from "@etalon/diagnostics";
import { runSource } from "./commands/evaluate.ts";
import { EXIT, printError, ReaderGone } from "./output.ts";

/** Runs the command line, and gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    // No flag or command looks like this, and loading the argument parser would be a tenth of the run.
    if (args.length === 1 && /^[^-].*[^a-z]|^\d/s.test(args[0] as string))
      return runSource(args[0] as string, undefined);
    const { runProgram } = await import("./program.ts");
    return await runProgram(args);
  } catch (thrown) {
    if (thrown instanceof ReaderGone) return EXIT.fine;
    const prefix = thrown instanceof UsageError ? "error" : "internal error";
    printError(`${prefix}: ${printable(thrown instanceof Error ? thrown.message : String(thrown))}\n`);
    return EXIT.usage;
  }
}

/** Goes through the common path once, so that the build can store its compiled code. */
export { warmUp } from "./warm-up.ts";
