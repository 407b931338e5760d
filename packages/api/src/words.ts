import { normalizeWord, Token, tokenize } from "@etalon/lexer";

/** Whether a program could write this as one name. */
export function isName(text: string): boolean {
  const [only, ...others] = tokenize(text);
  return only?.tokenType === Token.Word && only.image === text && others.length === 0 && normalizeWord(text) === text;
}

/** The words of a text, with look-alikes made one. */
export function wordsIn(text: string): Set<string> {
  return new Set(
    tokenize(text).flatMap(({ tokenType, image }) => (tokenType === Token.Word ? [normalizeWord(image)] : [])),
  );
}
