import { codata, createSession } from "@etalon/api";
import { expect } from "vitest";

/** `# → text`, or `# → error code`; `warning code` and `hint code` may follow a text after a comma. */
export const ANNOTATION = /^(.*?\S)\s+# → (.*)$/;

export function outcomeText({ text, diagnostics }, withHints) {
  const found = diagnostics
    .filter(({ severity }) => withHints || severity !== "hint")
    .map(({ severity, code }) => `${severity} ${code}`);
  return [...(text === undefined ? [] : [text]), ...new Set(found)].join(", ");
}

/** Runs a script line by line. A line without an annotation must draw no warning. Gives the number of annotations. */
export function expectAnnotations(script, options) {
  const session = createSession({ codata, ...options });
  const lines = script.split("\n");
  for (const line of lines) {
    const [, source = line, expected] = ANNOTATION.exec(line) ?? [];
    const result = session.evaluate(source);
    if (expected === undefined) expect(outcomeText({ ...result, text: undefined }), line).toBe("");
    else expect(outcomeText(result, expected.includes("hint ")), line).toBe(expected);
  }
  return lines.filter((line) => ANNOTATION.test(line)).length;
}
