/** A regulation as data. A user's JSON file has this shape, and so have the built-in profiles. */
export interface ProfileData {
  readonly $schema?: string;
  readonly formatVersion: 1;
  /** A short name, for messages. */
  readonly name: string;
  /** The document that the clauses are in. The default is the name. */
  readonly source?: string;
  /** A built-in profile whose rules hold too. */
  readonly extends?: string;
  /** The symbols of the prefixes that the regulation knows. The default is the extended profile's, else all. */
  readonly prefixes?: readonly string[];
  /** Fields of use beyond the built-in ones. */
  readonly fields?: readonly string[];
  /** Units beyond the catalogue's. They are legal unless a rule says more. */
  readonly define?: readonly ProfileUnit[];
  /** What a spelling of several meanings stands for, such as `{ "gal": "gal_UK" }`. */
  readonly meanings?: Readonly<Record<string, string>>;
  /** Units for which the extended profile's rules do not hold. */
  readonly remove?: readonly string[];
  readonly rules?: readonly ProfileRule[];
  /** The only symbols of a unit, such as `{ "revolution": ["rot"] }`. Results print the first. */
  readonly symbols?: Readonly<Record<string, readonly string[]>>;
  /** Whole citations for the rules that are on no one unit. */
  readonly citations?: Citations;
}

export interface ProfileUnit {
  readonly symbol: string;
  readonly name?: string;
  /** Its exact value in the language, such as `750 kg`. */
  readonly equals: string;
  /** The symbols of the prefixes that it takes. */
  readonly prefixes?: "all" | readonly string[];
}

/** One clause, and the units that it allows. */
export interface ProfileRule {
  readonly clause: string;
  /** Names or symbols. One with a prefix, such as `mm`, allows that multiple only. */
  readonly units: readonly string[];
  /** The default is `legal`. */
  readonly status?: "legal" | "temporary" | "deprecated";
  /** `all` for those that the regulation knows. The default is none. */
  readonly prefixes?: "all" | readonly string[];
  /** The fields that it is restricted to; `unnamed` where the text restricts it without saying to what. */
  readonly fields?: "unnamed" | readonly string[];
  /** The last day on which it holds, as YYYY-MM-DD. */
  readonly until?: string;
  /** Units of a group combine only with each other and with units of no group. */
  readonly group?: string;
}

export interface Citations {
  /** Where the legal units are listed. */
  readonly units?: string;
  /** Where the prefixes are listed. */
  readonly prefixes?: string;
  readonly compoundPrefixes?: string;
  /** The rule that only standard symbols are used. */
  readonly symbols?: string;
  /** The rule that nothing is attached to a symbol. */
  readonly attachments?: string;
  /** If given, a second solidus is an error. */
  readonly secondSolidus?: string;
  /** If given, a unit that touches its number draws a hint. */
  readonly spacing?: string;
  /** If given, a prefix below the line draws a hint. */
  readonly prefixBelowLine?: string;
}
