import { type DiagnosticCode, type Fix, replace, type Span } from "@etalon/diagnostics";
import { POWER, type Unit } from "@etalon/units";
import type { Typed } from "../typed.ts";
import { isLevel, type Type, typeOf, typeOfUnit } from "../types.ts";
import type { Inference, Side } from "./context.ts";

/** Rules on readings, such as 20 °C and 3 dBm, are the same for both; their codes differ. */
export function codeFor(reading: Type): DiagnosticCode {
  return isLevel(reading) ? "kind-mismatch" : "temperature";
}

/** The unit of a scale's differences. */
export function stepOf(reading: Unit): Unit {
  return reading.scale?.step ?? reading;
}

/** The type of a difference between two readings of a scale. */
export function differenceOn(reading: Unit): Type {
  return typeOfUnit(stepOf(reading));
}

/** A reading rewritten from its absolute zero. */
export function absoluteText({ report }: Inference, side: Side): string {
  return `(${report.textOf(side)} to ${isLevel(side.type) ? "W" : "K"})`;
}

/** The fix that makes a reading a difference. */
export function asDifference({ report }: Inference, side: Side): Fix {
  const reading = side.type.reading as Unit;
  const [unit, step] = [reading.text, stepOf(reading).text];
  const text = report.textOf(side);
  const number = /^[-−]?[\d\s.,_]*\d/.exec(text)?.[0];
  const isLiteral = number !== undefined && !/[\d+*/(-]/.test(text.slice(number.length));
  return replace(
    side,
    isLiteral ? `${number} ${step}` : `(${text} - 0 ${unit})`,
    isLevel(side.type) ? "a gain" : "a difference",
  );
}

/** False, after reporting it, for a reading where only a plain amount makes sense. */
export function isAmount(context: Inference, side: Side, action: string): boolean {
  if (side.type.reading === undefined) return true;
  const [noun, absolute] = isLevel(side.type)
    ? ["a level", "the power"]
    : ["a temperature reading", "the absolute temperature"];
  context.report.error(codeFor(side.type), side, `${noun} cannot ${action}, because its scale has a zero of its own`, {
    fixes: [replace(side, absoluteText(context, side), absolute), asDifference(context, side)],
  });
  return false;
}

export function reportZeroAsReading({ report }: Inference, zero: Span, reading: Type, isAdded = false): void {
  const unit = (reading.reading as Unit).text;
  const units = isLevel(reading) ? [isAdded ? "dB" : unit] : isAdded ? ["K"] : [unit, "K"];
  report.error(codeFor(reading), zero, `beside a reading in ${unit}, 0 needs a unit`, {
    fixes: units.map((text) => replace(zero, `0 ${text}`)),
  });
}

/** The power of a level; any other node as it is. */
export function asPower(node: Typed): Typed {
  if (!isLevel(node.type)) return node;
  return { kind: "level-to-power", from: node.from, to: node.to, type: typeOf("quantity", POWER), operand: node };
}
