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

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}
