import assert from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { codata, compile, SessionState } from "@etalon/api";
import { EXPLANATIONS } from "@etalon/diagnostics";
import { budgetOf, exactForm, latexOf, StudyError, stepsOf, typeText } from "@etalon/study";
import { assertSound, PIECES } from "../support/soundness.ts";

const OPTIONS = [{ codata }, {}, {}, { profile: "si" }, { profile: "eu", locale: "tr" }, { profile: "oiml" }];

const inputsOf = (file) =>
  readFileSync(`test/cases/${file}`, "utf8")
    .split("\n")
    .flatMap((line) => line.split("\t")[1] ?? []);

export const seeds = [
  ...readdirSync("test/cases").flatMap((file) => (file.endsWith(".tsv") ? inputsOf(file) : [])),
  ...Object.values(EXPLANATIONS).flatMap(({ example, mended }) => [example, mended]),
];
export const pieces = PIECES;

export function run(source) {
  const options = OPTIONS[source.length % OPTIONS.length];
  const result = assertSound(source, options);
  if (!result.ok) return;
  const formula = compile(source, options);
  if (formula.ok) {
    assert.equal(formula.evaluate({}).si?.exact, result.si?.exact, "the compiled formula differs");
    formula.toSource();
  }
  for (const study of [stepsOf, latexOf, budgetOf, exactForm, typeText]) {
    try {
      study(new SessionState(options), source);
    } catch (thrown) {
      if (!(thrown instanceof StudyError)) throw thrown;
    }
  }
}
