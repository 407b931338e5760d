import { type Fix, quote, replace } from "@etalon/diagnostics";
import { isNamedQuantity, type Unit } from "@etalon/units";
import { isVariableName, type Resolution } from "./context.ts";
import { type Piece, type UnitWord, wordsOf } from "./unit-scan.ts";

/** A quantity literal, as far as shadowing is concerned. */
export interface WrittenLiteral {
  readonly pieces: readonly Piece[];
  readonly unit: Unit;
  /** Where its number ends. */
  readonly numberEnd: number;
  /** What stands before the unit: a formula in parentheses is likelier to be followed by a variable than `12.5` is. */
  readonly head: "formula" | "digit" | "number";
}

/** Says so where a literal takes a word for a unit although a variable has that name, unless the meaning is plain. */
export function checkShadowing(context: Resolution, literal: WrittenLiteral, isFactor: boolean): void {
  const words = wordsOf(literal.pieces);
  const shadowed = words.filter(({ text }) => isVariableName(context, text));
  const [word] = shadowed;
  if (word?.spelling === undefined) return;
  const { unit, head } = literal;
  const isSI = ({ spelling, text }: UnitWord): boolean =>
    // The prefix deci makes units of differentials: dT, dV, dm.
    spelling?.style === "symbol" && spelling.unit.unit.entry.system === "si" && !text.startsWith("d");

  const isLone = unit.lone !== undefined && words.length === 1;
  // In `3 g/L` with variables `g` and `L`, a named quantity is chance.
  const allAreVariables = shadowed.length === words.length && !words.every(isSI);
  if (!isLone && head !== "formula" && isNamedQuantity(unit.dimension) && !allAreVariables) return;
  const isPlain = isLone && !isFactor && head !== "formula" && (isSI(word) || word.text === "h");
  if (isPlain && head !== "digit") return;

  const { exponent, unit: named, whole } = word.spelling;
  const message = `${quote(word.text)} is ${exponent.is(1) ? `the ${named.name}` : whole.text} here, not the variable`;
  const details = { fixes: fixesFor(context, literal, word) };
  if (isPlain) context.report.hint("shadowed-unit", word, message, details);
  else context.report.warning("shadowed-unit", word, message, details);
}

function fixesFor({ report, scope }: Resolution, { pieces, numberEnd }: WrittenLiteral, word: UnitWord): Fix[] {
  const index = pieces.findIndex(({ to }) => to >= word.to);
  const piece = pieces[index] as Piece;
  const gap = { from: pieces[index - 1]?.to ?? numberEnd, to: piece.from };
  const fixes = [replace(gap, piece.operator === "/" ? " / " : " * ", "the variable")];
  // Below a solidus, a spaced `*` would move the variable above the line.
  if (/\/\s*[\d.,]+$/.test(report.source.slice(Math.max(0, numberEnd - 40), numberEnd)))
    fixes[0] = replace(word, `(${word.text})`, "the variable");
  const name = word.spelling?.unit.name ?? "";
  if (name !== word.text && scope.findUnit(name) && word.spelling?.exponent.is(1))
    fixes.push(replace(word, name, "the unit"));
  return fixes;
}
