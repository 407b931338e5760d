import type { Diagnostic } from "@etalon/diagnostics";
import type { Outcome, SIAmount } from "@etalon/evaluator";
import { Exact, toDigits, unbounded, writeDigits, writeFraction } from "@etalon/numbers";
import type { Vector } from "@etalon/units";
import type { Dimension, Result, SIValue } from "./results.ts";

const SI_DIGITS = 30;

export function dimensionObject({ components }: Vector): Dimension {
  // Entries, because a user's dimension may be named `__proto__`.
  return Object.fromEntries(components.map(({ axis, exponent }) => [axis.symbol, exponent.toString()]));
}

export function siValue({ amount, uncertainty, dimension }: SIAmount): SIValue {
  const isExact = amount instanceof Exact && amount.ln10 === 0;
  return {
    value: writeDigits(toDigits(amount, SI_DIGITS)),
    exact: isExact ? writeFraction(amount) : null,
    pi: isExact ? amount.pi : 0,
    ...(uncertainty && { uncertainty: writeDigits(toDigits(uncertainty, SI_DIGITS)) }),
    dimension: dimensionObject(dimension),
  };
}

/** Most callers read only the text, so `si` is worked out when first read. It is an own field, so that copies have it. */
class QuantityResult implements Result {
  readonly ok = true;
  readonly text: string;
  declare readonly si: SIValue;
  declare readonly diagnostics: readonly Diagnostic[];
  readonly #amount: SIAmount;
  #si: SIValue | undefined;

  static readonly #LAZY_SI: PropertyDescriptor = {
    enumerable: true,
    get(this: QuantityResult): SIValue {
      this.#si ??= unbounded(() => siValue(this.#amount));
      return this.#si;
    },
  };

  constructor(text: string, amount: SIAmount, diagnostics: readonly Diagnostic[]) {
    this.text = text;
    this.#amount = amount;
    Object.defineProperty(this, "si", QuantityResult.#LAZY_SI);
    this.diagnostics = diagnostics;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): Result {
    return { ...this };
  }
}

export function resultOf(outcome: Outcome | undefined, diagnostics: readonly Diagnostic[], ok: boolean): Result {
  if (!ok || outcome === undefined) return { ok, diagnostics };
  if ("truth" in outcome) return { ok, text: outcome.text, boolean: outcome.truth, diagnostics };
  return new QuantityResult(outcome.text, outcome.si, diagnostics);
}
