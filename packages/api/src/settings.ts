import type { Settings as CheckSettings } from "@etalon/checker";
import { DEFAULT_LIMITS, type Limits, quote } from "@etalon/diagnostics";
import type { RunSettings } from "@etalon/evaluator";
import { ENGLISH, type Vocabulary } from "@etalon/units";
import { LANGUAGES, readLocale } from "./locales.ts";
import { type Options, UsageError } from "./options.ts";

/** Options, checked and with their defaults. */
export type Settings = CheckSettings & RunSettings & { readonly vocabulary: Vocabulary };

const DEFAULTS: Settings = { limits: DEFAULT_LIMITS, decimalMark: ".", digits: 10, vocabulary: ENGLISH };
const MOST_DIGITS = 30;

export function settingsOf(options: Options | undefined): Settings {
  if (options === undefined) return DEFAULTS;
  const { locale: tag, digits = DEFAULTS.digits, limits } = options;
  const locale = tag === undefined ? undefined : (readLocale(String(tag)) ?? unknown("locale", tag, LANGUAGES));
  if (!Number.isInteger(digits) || digits < 1 || digits > MOST_DIGITS) {
    throw new UsageError(`digits must be a whole number from 1 to ${MOST_DIGITS}`);
  }
  return {
    limits: limits ? lowered(limits) : DEFAULT_LIMITS,
    decimalMark: locale?.decimalMark ?? ".",
    digits,
    vocabulary: ENGLISH,
  };
}

export function unknown(what: string, given: unknown, valid: readonly string[]): never {
  throw new UsageError(`unknown ${what} ${quote(String(given))}; the valid ones are ${valid.join(", ")}`);
}

function lowered(limits: Partial<Limits>): Limits {
  const result = { ...DEFAULT_LIMITS };
  for (const [key, value] of Object.entries(limits)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, key)) unknown("limit", key, Object.keys(DEFAULT_LIMITS));
    const name = key as keyof Limits;
    if (value === undefined) continue;
    if (!Number.isInteger(value) || value < 1 || value > DEFAULT_LIMITS[name]) {
      throw new UsageError(`the limit ${name} must be a whole number from 1 to ${DEFAULT_LIMITS[name]}`);
    }
    result[name] = value;
  }
  return result;
}
