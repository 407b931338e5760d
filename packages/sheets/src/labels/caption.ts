/** Finds the unit in the text of one cell. Where the cell stands is for `layout.ts` to weigh. */
import { narrowed } from "../workbook.ts";
import { hasCurrency } from "./measure.ts";
import { isMeasuredIn, namesQuantity } from "./quantity-words.ts";
import { symbolOverUnit } from "./symbol-over-unit.ts";
import { isSymbolLike, isUsualUnit, type LabelUnit, readUnit, unitOfFactors } from "./unit-text.ts";
import { atomNamed, factorsOf } from "./unit-words.ts";
import { EVERYDAY } from "./words.ts";

export type Caption =
  /** Nothing but a unit. */
  | { readonly kind: "unit"; readonly unit: LabelUnit }
  /** A name with a unit. */
  | { readonly kind: "named"; readonly unit: LabelUnit; readonly isSure: boolean }
  /** It has a unit or a multiplier that cannot be read, so nothing further off may speak for its values. */
  | { readonly kind: "unreadable" }
  | { readonly kind: "plain" };

const [PLAIN, UNREADABLE]: readonly [Caption, Caption] = [{ kind: "plain" }, { kind: "unreadable" }];
const LONGEST = 120;
const BRACKETED = /\[([^[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)/g;
const MULTIPLIER =
  /(?:[x×*/]\s?|^|\(|\[)10(?:0{2,}\b|\s?\^|[⁻⁰¹²³⁴-⁹])|\b1e[-+]?\d|['’]000|\b000s|thousand|million|billion|\b(?:mio|mrd|tsd|mln|bn)\b|тыс|млн/i;
const RATE = /(?:\b(?:per|pro|por|je|par)\s+|\p{L}{3}\s?\/\s?)(?:\d+\s?)?([\p{L}\d²³]+)/giu;
/** After these, a last word is not the value's unit: `500 km`, `per kg`, `mm to in`. */
const NOT_BEFORE_UNIT =
  /(?:(?:^|[\s@=<>~≈(-])[\d.,]*\d|\b(?:per|pro|por|je|par|to|of|at|for|from|and|or|the|by|vs\.?)|[-+*/=@<>&])$/i;
const INTRODUCES_UNIT = /(?:^|\s)(?:in|em|en|в)$/i;
const TOO_MANY_WORDS = /^(?:\S+ ){5}/;
const RATE_WORD = /\b(?:hourly|unit (?:price|cost|rate|weight|mass))\b/i;
const PRICE = /price|\brate\b|tariff|preis|pre[çc]i?o|prix|цена/i;
const FUNCTION = /^(?:ln|log\d*|exp|sqrt|sin|cos|tan|f|abs|max|min)$/i;

/** `C` and `F` are temperatures unless the name says otherwise. */
function asMeant(unit: LabelUnit, name: string): LabelUnit {
  const isDegrees = (unit.text === "C" || unit.text === "F") && isMeasuredIn(name, unit) !== true;
  if (isDegrees) return unitOfFactors(factorsOf(`°${unit.text}`), unit.typed, unit.clarity);
  return unit;
}

function named(unit: LabelUnit, isSure: boolean): Caption {
  return { kind: "named", unit, isSure };
}

/** A temperature in bare degrees, an acceleration in `g`, a normality in `N` and a load in `K` are not what the catalogue takes them for. */
function isMisleading(unit: LabelUnit, name: string): boolean {
  if (unit.text === "°") return isMeasuredIn(name, atomNamed("K")) === true && name.length > 4;
  if (unit.typed === "N") return /normalit/i.test(name);
  if (unit.typed === "K") return isMeasuredIn(name, unit) !== true && isMeasuredIn(name, atomNamed("N")) === true;
  if (unit.typed === "C") return /\bc.?rate|charge rate/i.test(name);
  return (
    unit.text === "g" && /accel|gravit|\brcf|centrifug|g.?force|shock|vibra|^a[_xyz\d]*$|beschleun/i.test(name.trim())
  );
}

/** `Length (m)` has a unit, but `Length (L)`, `Entropy (s)` and `Bolt(s)` have none. */
function inParentheses(unit: LabelUnit, name: string, isSpaced: boolean): Caption {
  const { typed, clarity, factors } = unit;
  if (FUNCTION.test(name) && name !== "F") return PLAIN;
  const fits = isMeasuredIn(name, unit);
  if (clarity === "clear" || factors.length === 0 || (fits === true && clarity !== "rare")) return named(unit, true);
  if (factors.length > 1) return named(unit, false);
  if (clarity === "rare")
    return fits === true || (typed.length > 2 && /^[a-zµ]/.test(typed)) ? named(unit, false) : PLAIN;
  if (/^(?:Pa|°|mins)$/.test(typed) || (typed === "MW" && !/mol/i.test(name))) return named(unit, true);
  const isInitial = name.split(" ").some((word) => word.charAt(0).toLowerCase() === typed.toLowerCase());
  if (fits === false || isInitial || typed === "min" || (typed === "s" && !isSpaced && name.length > 2)) return PLAIN;
  if (/^(?:m|in|м|с)$/.test(typed) || typed.length > 2 || (/^[sNVW]$/.test(typed) && name.length <= 4))
    return named(unit, true);
  return /^(?:[sgthAKJLlNVW]|[а-яА-Я]|\w\w)$/.test(typed) ? named(unit, false) : PLAIN;
}

/** Square brackets hold a unit, but in `Time [m]` it is not the metre. */
function isSureInBrackets(unit: LabelUnit, name: string): boolean {
  return unit.clarity !== "rare" && !(/^[A-Za-z]$/.test(unit.typed) && isMeasuredIn(name, unit) === false);
}

function bracketed(text: string): Caption {
  const name = text.replace(BRACKETED, " ").trim();
  const found: Caption[] = [];
  for (const [, square, curly, round] of text.matchAll(BRACKETED)) {
    const inside = (square ?? curly ?? round ?? "").trim().replace(/^(?:in|em|en|в)\s+(?=\S)(?!H2O|Hg|w\.?[cg])/i, "");
    const read = readUnit(inside);
    const unit = read && asMeant(read, name);
    if (unit === undefined) {
      if (/^\S*[/^°²³]/.test(inside) || (square !== undefined && /^\D{1,12}$/.test(inside))) found.push(UNREADABLE);
    } else if (isMisleading(unit, name)) found.push(UNREADABLE);
    else if (square !== undefined) found.push(named(unit, isSureInBrackets(unit, name)));
    else if (curly === undefined || unit.clarity === "clear")
      found.push(inParentheses(unit, name, text.includes(" (")));
  }
  const [first = PLAIN, ...others] = found.filter((caption) => caption !== PLAIN);
  const textOf = (caption: Caption): string | undefined => ("unit" in caption ? caption.unit.text : undefined);
  return others.every((other) => textOf(other) === textOf(first)) ? first : UNREADABLE;
}

/** `mark` is what stands between the name and the unit, if it is more than a space. */
function atEnd(unit: LabelUnit, name: string, mark: string): Caption {
  const { typed, clarity } = unit;
  const introduction = INTRODUCES_UNIT.exec(name);
  const fits = isMeasuredIn(name.slice(0, introduction?.index), unit);
  if (NOT_BEFORE_UNIT.test(name.replaceAll("_", " ")) && mark.trim() !== ",") return PLAIN;
  if (isMisleading(unit, name) || clarity === "rare") return PLAIN;
  if (mark.includes("/")) {
    const isQuantity = (/^[^\s/]{1,3}$|^\S_\S+$/.test(name) || namesQuantity(name)) && !/cost|price|rate/i.test(name);
    return isQuantity && mark === " / " && (clarity === "clear" || fits === true) ? named(unit, true) : PLAIN;
  }
  if (introduction || mark.includes(",")) {
    // `Enthalpy, h` gives a symbol.
    const mayBeSymbol = !introduction && /^[A-Za-z]$|^min$/.test(typed);
    return clarity === "clear" || (mayBeSymbol ? fits === true : fits !== false) ? named(unit, true) : PLAIN;
  }
  // A flow meter and a steel bar are things.
  const isWord = /^\p{L}{4,}$/u.test(typed) && !EVERYDAY.has(typed);
  if (typed === "bar") return fits === true ? named(unit, true) : PLAIN;
  if (isWord && !/s$|^[kM]/.test(typed)) return PLAIN;
  if (clarity === "clear")
    return named(unit, !(isWord || hasCurrency(unit.dimension) || isSymbolLike(unit)) || (fits === true && !isWord));
  return fits === true && name.length > 4 && typed !== "in" && typed !== "min" ? named(unit, false) : PLAIN;
}

/** `Force kN`, `Force in kN`, `Force, kN`, `F / kN` and `force_kN`. */
function trailing(text: string): Caption {
  const marks = /\s*[,/:]\s*|[\s_]+/g;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const name = text.slice(0, mark.index);
    const tail = text.slice(marks.lastIndex);
    // In `Load in lb`, the unit is not `in·lb`.
    const unit = name === "" || TOO_MANY_WORDS.test(tail) || /^in\s/i.test(tail) ? undefined : readUnit(tail);
    if (unit && unit.factors.length > 0) return atEnd(asMeant(unit, name), name, mark[0]);
  }
  return PLAIN;
}

/** `Cost per kg ($)`, `Unit price ($)` and `Hourly flow (m3)` leave out what is below the line. */
function isRate(unit: LabelUnit, name: string): boolean {
  if (unit.factors.some(({ 1: power }) => power.n < 0)) return false;
  if (RATE_WORD.test(name) || (hasCurrency(unit.dimension) && PRICE.test(name))) return true;
  const isDivisor = (word = ""): boolean => /^(?:unit|sq|square|cubic|linear)$/i.test(word) || isUsualUnit(word);
  return name.search(RATE) >= 0 && [...name.matchAll(RATE)].some(([, word]) => isDivisor(word));
}

/** Whether a name shows that the unit in a cell of its own is not the whole unit of its values. */
export function altersUnit(name: string, unit: LabelUnit): boolean {
  return isMisleading(unit, name) || MULTIPLIER.test(name) || isRate(unit, name);
}

export function readCaption(original: string): Caption {
  const text = narrowed(original)
    .replace(/\s+/g, " ")
    .replace(/\s*[:=*]+\s*$/, "")
    .trim();
  if (text.length > LONGEST) return PLAIN;
  const under = text.includes("/") ? symbolOverUnit(text) : undefined;
  if (under) return named(under, true);
  const alone = TOO_MANY_WORDS.test(text) ? undefined : readUnit(text);
  if (alone && !/^[[(]/.test(text) && !/^in\s\S/i.test(alone.factors.length > 1 ? text : ""))
    return { kind: "unit", unit: asMeant(alone, "") };
  const enclosed = /^[[(].*[\])]$/.test(text) ? readUnit(text.slice(1, -1)) : undefined;
  if (enclosed)
    return {
      kind: "unit",
      unit: { ...asMeant(enclosed, ""), clarity: enclosed.clarity === "rare" ? "doubtful" : "clear" },
    };
  if (MULTIPLIER.test(text)) return UNREADABLE;
  const inBrackets = /[[({]/.test(text) ? bracketed(text) : PLAIN;
  const last = text.includes("=") ? PLAIN : trailing(text);
  // In `I(A) em mA`, the last word wins.
  const isIntroduced = last.kind === "named" && INTRODUCES_UNIT.test(text.slice(0, -last.unit.typed.length).trim());
  const caption = inBrackets === PLAIN || isIntroduced ? last : inBrackets;
  if (caption.kind !== "named")
    return /°\p{L}/u.test(text) && text.length < 24 && !/\d/.test(text) ? UNREADABLE : caption;
  return isRate(caption.unit, text.replace(caption.unit.typed, " ")) ? UNREADABLE : caption;
}
