import { UsageError } from "@etalon/api";
import { EXPLANATIONS, type Explanation, FINDING_EXPLANATIONS, quote } from "@etalon/diagnostics";
import type { Flags } from "../flags.ts";
import { EXIT, jsonLine, print } from "../output.ts";

export const ALL_EXPLANATIONS: ReadonlyMap<string, Explanation> = new Map(
  Object.entries({ ...EXPLANATIONS, ...FINDING_EXPLANATIONS }),
);

export async function explainCommand(code: string | undefined, { json }: Flags): Promise<number> {
  const codes = [...ALL_EXPLANATIONS.keys()].sort();
  if (code === undefined) {
    print(json ? jsonLine({ codes }) : `${codes.join("\n")}\n`);
    return EXIT.fine;
  }
  const found = ALL_EXPLANATIONS.get(code);
  if (found === undefined) throw new UsageError(`unknown code ${quote(code)}; the valid ones are ${codes.join(", ")}`);
  const { meaning, example, mended, flags } = found;
  print(
    json
      ? jsonLine({ code, ...found })
      : `${code}\n\n${meaning}\n\n${flags ? `  With:     ${flags}\n` : ""}  Example:  ${example}\n  Mended:   ${mended}\n`,
  );
  return EXIT.fine;
}
