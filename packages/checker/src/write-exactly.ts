import { type Real, toDisplayDigits, writeDigits } from "@etalon/numbers";

/** A number as a literal for a fix, if a decimal of reasonable length equals it. */
export function writeExactly(value: Real, decimalMark: string): string | undefined {
  const digits = toDisplayDigits(value, 40, 1);
  return digits.isExact ? writeDigits(digits, decimalMark) : undefined;
}
