import { type IToken, Lexer } from "chevrotain";
import { TOKENS } from "./tokens.ts";

/** Validation is for the tests: it costs more than all the rest of start-up. */
export function createLexer(validate: boolean): Lexer {
  return new Lexer(TOKENS, {
    positionTracking: "onlyOffset",
    skipValidations: !validate,
    ensureOptimizations: validate,
  });
}

let lexer: Lexer | undefined;

/** Every character but white space belongs to a token, so this cannot fail. */
export function tokenize(source: string): IToken[] {
  lexer ??= createLexer(false);
  return lexer.tokenize(source).tokens;
}

/**
 * The dummy tokens with which Chevrotain records a grammar start at NaN. One NaN in a node would make V8 store
 * every offset of every later tree as a boxed float.
 */
export function startOf(token: IToken): number {
  return token.startOffset | 0;
}

export function endOf(token: IToken): number {
  return startOf(token) + token.image.length;
}
