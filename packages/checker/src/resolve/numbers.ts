import { quote, replace, type Span, spanning } from "@etalon/diagnostics";
import { DOT } from "@etalon/lexer";
import { add, divide, Failure, fromDigits, isExhausted, type Real } from "@etalon/numbers";
import type { Factor, NumberAtom } from "@etalon/parser";
import { Unit } from "@etalon/units";
import { invalidAt, type Resolved } from "../resolved.ts";
import type { Resolution } from "./context.ts";
import { factorAt, plainExponent } from "./unit-scan.ts";

/** The factors that make one number: `2.5`, `3/8`, `5 1/2`, `10^3` or `6.6 × 10⁻³⁴`. */
export interface NumberHead {
  readonly node: Resolved;
  readonly next: number;
  /** Whether it is a fraction whose solidus could be read as reaching further. */
  readonly isFraction: boolean;
}

function numberAt({ from, to }: Span, value: Real): Resolved {
  return { kind: "literal", from, to, value, unit: Unit.ONE, objection: undefined };
}

function wholeAt(factors: readonly Factor[], index: number): string | undefined {
  const factor = factorAt(factors, index);
  return factor?.base.kind === "number" && factor.base.numeral.isInteger && !factor.exponent
    ? factor.base.numeral.digits
    : undefined;
}

/** Whether two integers with an unspaced solidus start at an index. */
function isFractionAt(factors: readonly Factor[], index: number): boolean {
  return wholeAt(factors, index) !== undefined && isDenominatorAt(factors, index + 1);
}

export function isDenominatorAt(factors: readonly Factor[], index: number): boolean {
  const factor = factorAt(factors, index);
  return (
    factor?.operator === "/" &&
    !factor.spaced &&
    factor.signFrom === factor.from &&
    wholeAt(factors, index) !== undefined
  );
}

/** The exponent of a power of ten that is written out. */
function powerOfTen({ base, exponent }: Factor): number | undefined {
  const isTen = base.kind === "number" && base.numeral.isInteger && base.numeral.digits === "10";
  return isTen && exponent ? plainExponent(exponent)?.n : undefined;
}

/** Reads the number at an index. Undefined for a power other than of ten, which is computed like any other. */
export function readNumber(context: Resolution, factors: readonly Factor[], index: number): NumberHead | undefined {
  try {
    return readFraction(context, factors, index) ?? readDecimal(context, factors, index);
  } catch (thrown) {
    if (!(thrown instanceof Failure) || isExhausted()) throw thrown;
    const factor = factors[index] as Factor;
    context.report.error(thrown.code, factor, thrown.message);
    return { node: invalidAt(factor), next: index + 1, isFraction: false };
  }
}

function readDecimal({ report }: Resolution, factors: readonly Factor[], index: number): NumberHead | undefined {
  const first = factors[index] as Factor;
  if (first.exponent) {
    const power = powerOfTen(first);
    return power === undefined
      ? undefined
      : { node: numberAt(first, fromDigits("1", power)), next: index + 1, isFraction: false };
  }
  const second = factorAt(factors, index + 1);
  const isTimesSign =
    second?.operator === "*" && !second.negative && `×${DOT}`.includes(report.source[second.operatorFrom] as string);
  const power = isTimesSign ? powerOfTen(second) : undefined;
  const span = power === undefined ? first : spanning(first, second as Factor);
  const { digits, exponent, uncertainty } = (first.base as NumberAtom).numeral;
  const value = numberAt(span, fromDigits(digits, exponent + (power ?? 0)));
  const next = index + (power === undefined ? 1 : 2);
  if (uncertainty === undefined) return { node: value, next, isFraction: false };
  const spread = numberAt(span, fromDigits(uncertainty, exponent + (power ?? 0)));
  return {
    node: { kind: "uncertain", from: span.from, to: span.to, value, spread, measurement: {} },
    next,
    isFraction: false,
  };
}

function readFraction({ report }: Resolution, factors: readonly Factor[], index: number): NumberHead | undefined {
  if (index + 2 >= factors.length || wholeAt(factors, index) === undefined) return undefined;
  const isMixed = factors[index + 1]?.operator === "" && isFractionAt(factors, index + 1);
  if (!isMixed && !(isFractionAt(factors, index) && factors[index + 2]?.operator === "")) return undefined;
  const next = index + (isMixed ? 3 : 2);
  const [top, bottom] = [wholeAt(factors, next - 2) as string, wholeAt(factors, next - 1) as string];
  const span = spanning(factors[index] as Factor, factors[next - 1] as Factor);
  const text = report.textOf(span);
  const [, whole, group] = /^(\d+)\s(\d{3})\//.exec(text) ?? [];
  if (isMixed ? Number(top) >= Number(bottom) : Number(group) < Number(bottom)) {
    const [left, right] = isMixed ? [wholeAt(factors, index), `${top}/${bottom}`] : [whole, `${group}/${bottom}`];
    const fixes = [
      replace(span, `(${left} + ${right})`, "a mixed number"),
      replace(span, `(${left}${right})`, "one fraction"),
    ];
    report.error("bad-number", span, `${quote(text)} could be a mixed number or one fraction`, { fixes });
    return { node: invalidAt(span), next, isFraction: false };
  }
  const [above, below] = [fromDigits(top, 0), fromDigits(bottom, 0)];
  if (Number(bottom) === 0) {
    const node: Resolved = {
      kind: "product",
      ...span,
      factors: [numberAt(span, above), numberAt(span, below)],
      divided: [false, true],
    };
    return { node, next, isFraction: false };
  }
  const part = divide(above, below);
  const value = isMixed ? add(fromDigits(wholeAt(factors, index) as string, 0), part) : part;
  return { node: numberAt(span, value), next, isFraction: !isMixed };
}
