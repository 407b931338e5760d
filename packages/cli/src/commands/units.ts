import { lookUpUnits, settingsOf } from "@etalon/api";
import { type Flags, optionsOf } from "../flags.ts";
import { EXIT, jsonLine, print, printDiagnostics } from "../output.ts";
import { explainUnit, listUnits } from "../unit-text.ts";

export async function unitsCommand(words: readonly string[], flags: Flags): Promise<number> {
  const query = words.join(" ");
  const options = optionsOf(flags);
  const found = lookUpUnits(query, options);
  if (flags.json) {
    print(jsonLine(found));
  } else {
    printDiagnostics(query, found.diagnostics);
    const profile = settingsOf(options).regime?.profile.name;
    const isList = query === "" || found.quantity !== undefined;
    print(isList ? listUnits(found.units, profile) : found.units.map(explainUnit).join(""));
  }
  return found.ok ? EXIT.fine : EXIT.errors;
}
