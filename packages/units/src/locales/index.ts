import type { Language } from "./language.ts";
import { ESTONIAN, FINNISH, HUNGARIAN, ROMANIAN, TURKISH } from "./names.ts";

export type { Language };

const LANGUAGES: ReadonlyMap<string, Language> = new Map(
  Object.entries({ tr: TURKISH, hu: HUNGARIAN, ro: ROMANIAN, fi: FINNISH, et: ESTONIAN }),
);

export function languageNamed(code: string): Language | undefined {
  return LANGUAGES.get(code);
}
