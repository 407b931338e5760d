/*
 * comparison = join { ( "=" | "<>" | "<" | "<=" | ">" | ">=" ) join }
 * join       = sum { "&" sum }
 * sum        = product { ( "+" | "-" ) product }
 * product    = power { ( "*" | "/" ) power }
 * power      = signed { "^" signed }                      as in spreadsheets, -2^2 is 4
 * signed     = { "+" | "-" | "@" } range { "%" | "#" }
 * range      = atom { ":" atom | place }                  places side by side intersect
 * atom       = numeral | text | place | call [ "(" operands ")" ] | "(" operands ")" | "{" operands "}"
 * call       = word "(" operands ")"
 * operands   = [ comparison ] { ( "," | ";" ) [ comparison ] }
 * place      = [ sheet "!" ] ( cells | word | [ word ] "[" columns "]" | error [ cells ] )
 */
import {
  EmbeddedActionsParser,
  EOF,
  type IOrAlt,
  type IParserErrorMessageProvider,
  type ParserMethod,
  type TokenType,
} from "chevrotain";
import { callOf, type Origin, onSheet, referenceOf, tableOf, wordOf } from "./nodes.ts";
import { type Chain, type Formula, NOTHING } from "./syntax.ts";
import * as Token from "./tokens.ts";

type Rule = ParserMethod<[], Formula>;

/** How tightly each token that may follow an operand binds it. */
const BINDING: ReadonlyMap<TokenType, number> = new Map([
  ...[EOF, Token.Close, Token.CloseBrace, Token.Separator].map((end) => [end, 0] as const),
  ...[Token.Comparator, Token.Ampersand, Token.Sign, Token.Multiplier, Token.Caret].map(
    (operator, i) => [operator, i + 1] as const,
  ),
]);

/** A formula that does not parse is only counted, so nobody reads these. */
const NO_MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: () => "",
  buildNotAllInputParsedMessage: () => "",
  buildNoViableAltMessage: () => "",
  buildEarlyExitMessage: () => "",
};

/** While Chevrotain records the grammar, rules get dummies; what builds on them stands in an `ACTION`. */
export class FormulaGrammar extends EmbeddedActionsParser {
  origin: Origin = { row: 0, column: 0 };

  constructor(validate: boolean) {
    super(Token.TOKENS, { maxLookahead: 1, skipValidations: !validate, errorMessageProvider: NO_MESSAGES });
    this.performSelfAnalysis();
  }

  readonly comparison: Rule = this.RULE("comparison", () => this.chain("comparison", Token.Comparator, this.join));
  readonly join: Rule = this.RULE("join", () => this.chain("join", Token.Ampersand, this.sum));
  readonly sum: Rule = this.RULE("sum", () => this.chain("sum", Token.Sign, this.product));
  readonly product: Rule = this.RULE("product", () => this.chain("product", Token.Multiplier, this.power));
  readonly power: Rule = this.RULE("power", () => this.chain("power", Token.Caret, this.signed));

  private chain(kind: Chain["kind"], operator: TokenType, operand: Rule): Formula {
    const first = this.plainOperand(operator) ?? this.SUBRULE(operand);
    if (!this.RECORDING_PHASE && this.LA(1).tokenType !== operator) return first;
    const [operands, operators]: [Formula[], string[]] = [[first], []];
    this.MANY(() => {
      operators.push(this.CONSUME(operator).image);
      operands.push(this.plainOperand(operator) ?? this.SUBRULE2(operand));
    });
    return { kind, operands, operators };
  }

  /** Most operands are one cell or one numeral, and need not go down through every rule. */
  private plainOperand(operator: TokenType): Formula | undefined {
    if (this.RECORDING_PHASE || !((BINDING.get(this.LA(2).tokenType) ?? Infinity) <= (BINDING.get(operator) as number)))
      return undefined;
    const { tokenType } = this.LA(1);
    if (tokenType === Token.Cells) return referenceOf(this.CONSUME(tokenType).image, this.origin);
    return tokenType === Token.Numeral ? { kind: "number", value: Number(this.CONSUME(tokenType).image) } : undefined;
  }

  private readonly prefixes: IOrAlt<string>[] = [
    { ALT: () => this.CONSUME(Token.Sign).image },
    { ALT: () => this.CONSUME(Token.At).image },
  ];

  readonly signed: Rule = this.RULE("signed", (): Formula => {
    let isNegative = false;
    this.MANY(() => {
      if (this.OR(this.prefixes) === "-") isNegative = !isNegative;
    });
    let value = this.SUBRULE(this.range);
    this.MANY2(() => {
      if (this.CONSUME(Token.Postfix).image === "%") value = { kind: "percent", operands: [value] };
    });
    return isNegative ? { kind: "negation", operands: [value] } : value;
  });

  private readonly rangeEnds: IOrAlt<[string, Formula]>[] = [
    { ALT: () => [this.CONSUME(Token.Colon).image, this.SUBRULE2(this.atom)] },
    { ALT: () => [" ", this.SUBRULE(this.place)] },
  ];

  readonly range: Rule = this.RULE("range", (): Formula => {
    const first = this.SUBRULE(this.atom);
    const ends: [string, Formula][] = [];
    this.MANY(() => ends.push(this.OR(this.rangeEnds)));
    if (this.RECORDING_PHASE || ends.length === 0) return first;
    return { kind: "range", operands: [first, ...ends.map(([, end]) => end)], operators: ends.map(([sign]) => sign) };
  });

  private readonly atoms: IOrAlt<Formula>[] = [
    { ALT: () => ({ kind: "number", value: Number(this.CONSUME(Token.Numeral).image) }) },
    { ALT: () => ({ kind: "text", text: this.CONSUME(Token.Text).image.slice(1, -1).replaceAll('""', '"') }) },
    { ALT: () => this.SUBRULE(this.place) },
    { ALT: () => this.SUBRULE(this.call) },
    { ALT: () => this.SUBRULE(this.group) },
    { ALT: () => this.SUBRULE(this.array) },
  ];

  readonly atom: Rule = this.RULE("atom", () => this.OR(this.atoms));

  readonly call: Rule = this.RULE("call", () => {
    const opening = this.CONSUME(Token.CallOpen).image;
    const operands = this.SUBRULE(this.operands);
    this.CONSUME(Token.Close);
    // A LAMBDA may be called at once; it has no rule, so its arguments do not matter.
    this.OPTION(() => this.SUBRULE(this.group));
    return this.ACTION(() => callOf(opening, operands));
  });

  readonly group: Rule = this.RULE("group", (): Formula => {
    this.CONSUME(Token.Open);
    const operands = this.SUBRULE(this.operands);
    this.CONSUME(Token.Close);
    return operands.length === 1 ? (operands[0] as Formula) : { kind: "list", operands };
  });

  readonly array: Rule = this.RULE("array", (): Formula => {
    this.CONSUME(Token.OpenBrace);
    const operands = this.SUBRULE(this.operands);
    this.CONSUME(Token.CloseBrace);
    return { kind: "list", operands };
  });

  readonly operands: ParserMethod<[], Formula[]> = this.RULE("operands", () => {
    const list = [this.OPTION(() => this.SUBRULE(this.comparison)) ?? NOTHING];
    this.MANY(() => {
      this.CONSUME(Token.Separator);
      list.push(this.OPTION2(() => this.SUBRULE2(this.comparison)) ?? NOTHING);
    });
    return list;
  });

  private readonly targets: IOrAlt<Formula>[] = [
    { ALT: () => this.built(Token.Cells, (text) => referenceOf(text, this.origin)) },
    { ALT: () => this.built(Token.Word, wordOf) },
    { ALT: () => this.built(Token.TableColumns, tableOf) },
    {
      ALT: () => {
        this.CONSUME(Token.ErrorValue);
        // A deleted sheet leaves `#REF!A1`.
        this.OPTION2(() => this.CONSUME2(Token.Cells));
        return NOTHING;
      },
    },
  ];

  readonly place: Rule = this.RULE("place", () => {
    const prefix = this.OPTION(() => this.CONSUME(Token.SheetPrefix).image);
    const target = this.OR(this.targets);
    return prefix === undefined || this.RECORDING_PHASE ? target : onSheet(prefix, target);
  });

  private built(type: TokenType, build: (text: string) => Formula): Formula {
    const { image } = this.CONSUME(type);
    return this.RECORDING_PHASE ? NOTHING : build(image);
  }
}
