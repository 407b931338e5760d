import { check } from "@etalon/api";
import { type Flags, optionsOf } from "../flags.ts";
import { readText } from "../input.ts";
import { EXIT, jsonLine, print, printDiagnostics } from "../output.ts";

export async function checkCommand(file: string, flags: Flags): Promise<number> {
  const options = optionsOf(flags);
  const source = await readText(file);
  const result = check(source, options);
  if (flags.json) print(jsonLine(result));
  else printDiagnostics(source, result.diagnostics, { file });
  return result.ok ? EXIT.fine : EXIT.errors;
}
