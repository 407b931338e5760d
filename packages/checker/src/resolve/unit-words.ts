import { type Fix, quote, replace, spanning } from "@etalon/diagnostics";
import { multiply } from "@etalon/numbers";
import { brochure, CONFUSABLE, explainMisspelling, listOf, type PrefixedUnit, unitNamed } from "@etalon/units";
import type { Resolved } from "../resolved.ts";
import { writeExactly } from "../write-exactly.ts";
import type { Resolution } from "./context.ts";
import { similarNames } from "./suggestions.ts";
import type { UnitWord } from "./unit-scan.ts";

/** Judges one word of a unit. `number` is the literal's number, if the word is its whole unit. */
export function checkUnitWord(context: Resolution, word: UnitWord, number: Resolved | undefined): void {
  if (word.spelling === undefined) reportMisspelling(context, word, number);
  else if (word.spelling.unit.unit.entry.alsoMeans) reportShared(context, word, word.spelling.unit);
  else if (word.spelling.unit.prefix && word.text.length === 2) reportConfusable(context, word);
}

function reportShared({ report }: Resolution, word: UnitWord, { unit, prefix }: PrefixedUnit): void {
  const meanings = [unit.entry.equals, ...listOf(unit.entry.alsoMeans)].map((symbol) =>
    unitNamed(symbol).withPrefix(prefix),
  );
  const [taken, ...others] = meanings.map((meaning) => meaning.unit.name);
  report.warning(
    "ambiguous-unit",
    word,
    `${quote(report.textOf(word))} is taken as the ${taken}, not the ${others.join(" or the ")}`,
    {
      fixes: meanings.map((meaning) => replace(word, meaning.text, meaning.unit.name)),
    },
  );
}

function reportConfusable({ report }: Resolution, word: UnitWord): void {
  const doubt = CONFUSABLE.get(word.text);
  if (doubt === undefined) return;
  report.warning("ambiguous-unit", word, `${quote(word.text)} is the ${doubt.is}`, {
    fixes: [replace(word, doubt.oftenMeans), replace(word, doubt.is)],
  });
}

function reportMisspelling(context: Resolution, word: UnitWord, number: Resolved | undefined): void {
  const { report, scope } = context;
  const found = explainMisspelling(word.text, scope.vocabulary);
  const text = quote(word.text);
  const fixes = (found?.meant ?? []).slice(0, 3).map((meant) => replace(word, meant));
  const source = brochure("§3");
  if (found?.fault === "compound-prefix") {
    report.error("compound-prefix", word, `${text} has more than one prefix`, { source, fixes });
  } else if (found?.fault === "prefix-alone") {
    const message = `${text} is the prefix ${found.prefix.name} without a unit, and no variable has that name`;
    report.error("prefix-alone", word, message, { source, fixes });
  } else if (found?.fault === "prefix-not-allowed") {
    const { unit, prefix } = found.asked;
    const message = `the ${unit.name} does not take ${unit.entry.prefixes ? `the prefix ${prefix?.name}` : "prefixes"}`;
    report.error("prefix-not-allowed", word, message, {
      fixes: [...withoutPrefix(context, word, found.asked, number), ...fixes],
    });
  } else {
    const similar = found ? fixes : similarNames(context, word.text, true).map((name) => replace(word, name));
    report.error("unknown-name", word, `${text} is no unit, variable or constant`, { fixes: similar });
  }
}

/** Moves a prefix into the number: `2 kh` becomes `2000 h`. */
function withoutPrefix(
  { settings }: Resolution,
  word: UnitWord,
  asked: PrefixedUnit,
  number: Resolved | undefined,
): Fix[] {
  if (number?.kind !== "literal" || asked.prefix === undefined) return [];
  const amount = writeExactly(multiply(number.value, asked.prefix.factor), settings.decimalMark);
  return amount ? [replace(spanning(number, word), `${amount} ${asked.withPrefix(undefined).text}`)] : [];
}
