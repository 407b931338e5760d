import { Token } from "@etalon/lexer";
import type { IToken, TokenType } from "chevrotain";
import type { Chain, Comparator, Expression } from "./syntax.ts";

/** A product, with the loose operator before it and any `not`s. */
export interface Operand {
  readonly operator: IToken | undefined;
  readonly nots: readonly IToken[];
  readonly chain: Chain;
}

const [CONVERSION, OR, AND, NOT, COMPARISON, SUM] = [0, 1, 2, 3, 4, 5];

const LEVELS: ReadonlyMap<TokenType, number> = new Map([
  [Token.To, CONVERSION],
  [Token.Arrow, CONVERSION],
  [Token.Or, OR],
  [Token.And, AND],
  [Token.Comparator, COMPARISON],
  [Token.Plus, SUM],
  [Token.Minus, SUM],
]);

const PLAIN_COMPARATORS: Readonly<Record<string, Comparator>> = { "≠": "!=", "≤": "<=", "≥": ">=" };

function levelOf({ operator }: Operand): number {
  return LEVELS.get((operator as IToken).tokenType) as number;
}

/** Groups a run of operands by precedence. Each level stays a flat list, so a long sum needs no deep recursion. */
export function fold(operands: readonly Operand[], start = 0, end = operands.length, pastNots = false): Expression {
  const { nots, chain } = operands[start] as Operand;
  let loosest = SUM + 1;
  for (let i = start + 1; i < end; i++) loosest = Math.min(loosest, levelOf(operands[i] as Operand));
  const to = (operands[end - 1] as Operand).chain.to;
  if (nots.length > 0 && !pastNots && loosest > NOT) {
    const operand = fold(operands, start, end, true);
    return { kind: "not", from: (nots[0] as IToken).startOffset, to, operand, inverts: nots.length % 2 === 1 };
  }
  if (end - start === 1) return chain;

  // Arrays of the right size: growing them is a good part of the time that a short formula takes.
  let count = 1;
  for (let i = start + 1; i < end; i++) if (levelOf(operands[i] as Operand) === loosest) count++;
  const parts = new Array<Expression>(count);
  const operators = new Array<IToken>(count - 1);
  for (let i = start + 1, part = 0, partStart = start; i <= end; i++) {
    if (i < end && levelOf(operands[i] as Operand) !== loosest) continue;
    if (i < end) operators[part] = (operands[i] as Operand).operator as IToken;
    parts[part++] = fold(operands, partStart, i, pastNots && partStart === start);
    partStart = i;
  }
  return nodeOf(loosest, parts, operators, to);
}

function nodeOf(loosest: number, parts: readonly Expression[], operators: readonly IToken[], to: number): Expression {
  const first = parts[0] as Expression;
  const { from } = first;
  if (loosest === CONVERSION) return { kind: "conversion", from, to, operand: first, targets: parts.slice(1) };
  if (loosest === SUM) {
    return {
      kind: "sum",
      from,
      to,
      terms: parts,
      subtracted: parts.map((_, i) => i > 0 && operators[i - 1]?.tokenType === Token.Minus),
    };
  }
  if (loosest === COMPARISON) {
    const comparators = operators.map(({ image }) => PLAIN_COMPARATORS[image] ?? (image as Comparator));
    return { kind: "comparison", from, to, operands: parts, comparators };
  }
  return { kind: loosest === OR ? "or" : "and", from, to, operands: parts };
}
