import type { DecimalMark } from "@etalon/lexer";

const WITH_POINT = "en ja ko zh he hi th".split(" ");
const WITH_COMMA =
  "bg ca cs da de el es et fi fr hr hu id is it lt lv nb nl nn no pl pt ro ru sk sl sr sv tr uk vi".split(" ");
/** Regions that differ from their language. */
const REGIONS_WITH_POINT = "de-ch de-li it-ch es-419 es-do es-gt es-hn es-mx es-ni es-pa es-pe es-pr es-sv es-us".split(
  " ",
);

export const LANGUAGES: readonly string[] = [...WITH_POINT, ...WITH_COMMA].sort();

export interface Locale {
  readonly language: string;
  readonly decimalMark: DecimalMark;
}

/** Reads a tag such as `de` or `pt-BR`. A table, not `Intl`, so that a script means the same on every machine. */
export function readLocale(tag: string): Locale | undefined {
  const [, language = "", region] =
    /^([a-z]{2})(?:[-_][a-z]{4})?(?:[-_]([a-z]{2}|\d{3}))?$/.exec(tag.toLowerCase()) ?? [];
  if (!LANGUAGES.includes(language)) return undefined;
  const hasComma = WITH_COMMA.includes(language) && !REGIONS_WITH_POINT.includes(`${language}-${region}`);
  return { language, decimalMark: hasComma ? "," : "." };
}
