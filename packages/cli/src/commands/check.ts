import { applySafeFixes, check, type Decoded, decodeText, encodeText, type Options, UsageError } from "@etalon/api";
import { Lines, printable } from "@etalon/diagnostics";
import { type Flags, optionsOf } from "../flags.ts";
import { readBytes } from "../input.ts";
import { EXIT, jsonLine, print, printDiagnostics, printError } from "../output.ts";
import { replaceFile } from "../replace-file.ts";

export async function checkCommand(file: string, flags: Flags): Promise<number> {
  const options = optionsOf(flags);
  if (flags.fix && file === "-") throw new UsageError("--fix needs a file to write to, not standard input");
  const decoded = decodeText(await readBytes(file), file);
  const source = flags.fix ? fixFile(file, decoded, options) : decoded.text;
  const result = check(source, options);
  if (flags.json) print(jsonLine(result));
  else printDiagnostics(source, result.diagnostics, { file });
  return result.ok ? EXIT.fine : EXIT.errors;
}

/** Applies the safe fixes to a file, says what it changed, and gives the new text. */
function fixFile(file: string, decoded: Decoded, options: Options): string {
  const { source: text, applied } = applySafeFixes(decoded.text, options);
  if (applied.length === 0) return text;
  const bytes = encodeText({ ...decoded, text });
  if (bytes === undefined)
    throw new UsageError(`${file} is in Windows-1252, which lacks a character that a fix needs; save it as UTF-8`);
  replaceFile(file, bytes);
  const lines = new Map<string, Lines>();
  for (const { before, fix, source } of applied) {
    const index = lines.get(source) ?? new Lines(source);
    lines.set(source, index);
    const note = fix.title ? ` (${fix.title})` : "";
    printError(
      `${printable(`fixed ${file}:${index.at(fix.from).number}: ${before ? `${before} → ${fix.insert}` : "added a space"}${note}`)}\n`,
    );
  }
  return text;
}
