import { createToken, Lexer, type TokenType } from "chevrotain";

const LETTER = "A-Za-z_\\\\\\u00a1-\\uffff";
const WORD = `[${LETTER}][${LETTER}\\d.?]*`;
const WORD_END = `(?![${LETTER}\\d.(!\\[])`;
const CELL = "\\$?[A-Za-z]{1,3}\\$?\\d{1,7}";
const SHEET = `[${LETTER}\\d.]+`;
const BRACKETS = "\\[(?:'.|[^\\[\\]']|\\[(?:'.|[^\\[\\]'])*\\])*\\]";

const DIGITS = [..."0123456789"];
/** Above Latin-1, Chevrotain sorts first characters into buckets, so one of each bucket will do. */
const LETTERS = [
  ..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_\\",
  ...Array.from({ length: 95 }, (_, i) => 161 + i),
  ...Array.from({ length: 257 }, (_, i) => Math.min(256 + i * 255, 0xffff)),
];

function token(name: string, pattern: string, starts: Iterable<string | number>, group?: string): TokenType {
  const shared = { name, pattern: new RegExp(pattern), start_chars_hint: [...starts], line_breaks: false };
  return createToken(group ? { ...shared, group } : shared);
}

const Space = token("Space", "[ \\t\\r\\n\\u00a0]+", " \t\r\n\u00a0", Lexer.SKIPPED);
export const Text = token("Text", '"(?:[^"]|"")*"', '"');
export const ErrorValue = token("ErrorValue", "#(?:N/A|GETTING_DATA|[A-Za-z][A-Za-z/0_]*[!?])", "#");
export const SheetPrefix = token(
  "SheetPrefix",
  `(?:'(?:[^']|'')+'|\\[[^\\[\\]]+\\](?:${SHEET}(?::${SHEET})?)?|(?!${CELL}:)${SHEET}(?::${SHEET})?)!`,
  [..."'[", ...LETTERS, ...DIGITS],
);
export const Cells = token(
  "Cells",
  `(?:${CELL}(?::${CELL})?|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7})${WORD_END}`,
  ["$", ...LETTERS.slice(0, 52), ...DIGITS],
);
export const Numeral = token("Numeral", "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?", [".", ...DIGITS]);
export const CallOpen = token("CallOpen", `${WORD}\\(`, LETTERS);
export const TableColumns = token("TableColumns", `(?:${WORD})?${BRACKETS}`, ["[", ...LETTERS]);
export const Word = token("Word", WORD, LETTERS);
export const Comparator = token("Comparator", "<>|[<>]=?|=", "<>=");
export const Ampersand = token("Ampersand", "&", "&");
export const Sign = token("Sign", "[-+]", "-+");
export const Multiplier = token("Multiplier", "[*/]", "*/");
export const Caret = token("Caret", "\\^", "^");
export const Postfix = token("Postfix", "[%#]", "%#");
export const At = token("At", "@", "@");
export const Colon = token("Colon", ":", ":");
export const Separator = token("Separator", "[,;]", ",;");
export const Open = token("Open", "\\(", "(");
export const Close = token("Close", "\\)", ")");
export const OpenBrace = token("OpenBrace", "\\{", "{");
export const CloseBrace = token("CloseBrace", "\\}", "}");

/** The first that matches wins. */
export const TOKENS: TokenType[] = [
  ...[Space, Text, ErrorValue, SheetPrefix, Cells, Numeral, CallOpen, TableColumns, Word],
  ...[Comparator, Ampersand, Sign, Multiplier, Caret, Postfix, At, Colon, Separator],
  ...[Open, Close, OpenBrace, CloseBrace],
];
