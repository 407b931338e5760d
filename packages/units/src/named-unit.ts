import { type Exact, multiply, ONE, type Real } from "@etalon/numbers";
import type { UnitEntry } from "./catalogue/entry.ts";
import type { Dimension } from "./dimensions.ts";
import type { Kinds } from "./kinds.ts";
import type { Prefix } from "./prefixes.ts";
import { Unit } from "./unit.ts";

/** What a unit's definition comes to. */
export interface Measure {
  /** The unit's size in coherent SI units. */
  readonly factor: Exact;
  readonly dimension: Dimension;
  readonly kinds: Kinds;
  /** For a scale of readings: the SI value of its zero, and the unit of its differences. */
  readonly scale?: { readonly zero: Real; readonly step: Unit };
  /** For a shorthand such as `mph`: the compound that it stands for. */
  readonly compound?: Unit;
}

const SHORT_FACTOR = 10n ** 60n;

export function listOf(text: string | undefined): string[] {
  return text === undefined ? [] : text.split(", ");
}

/** A name's singular and plural. */
export function formsOf(name: string): [string, string] {
  const bar = name.indexOf("|");
  return bar < 0 ? [name, `${name}s`] : [name.slice(0, bar), name.slice(bar + 1)];
}

/** A unit with a name of its own. Its definition is worked out when first needed, to keep start-up short. */
export class NamedUnit {
  readonly entry: UnitEntry;
  /** The usual English name. */
  readonly name: string;
  readonly #define: (entry: UnitEntry) => Measure;
  #measure: Measure | undefined;

  constructor(entry: UnitEntry, define: (entry: UnitEntry) => Measure) {
    this.entry = entry;
    this.name = entry.name.split(/[,|]/, 1)[0] as string;
    this.#define = define;
  }

  get measure(): Measure {
    this.#measure ??= this.#define(this.entry);
    return this.#measure;
  }

  /** The usual name, singular and plural. */
  get forms(): [string, string] {
    return formsOf(listOf(this.entry.name)[0] as string);
  }

  /** Whether a program or its host declared it. Such a unit has no source, and no profile judges it. */
  get isLocal(): boolean {
    return this.entry.source === "";
  }

  /** Whether the prefix is in use on this unit. */
  takes(prefix: Prefix): boolean {
    const { prefixes } = this.entry;
    return prefixes === "all" ? prefix.exponent !== undefined : (prefixes?.split(" ").includes(prefix.symbol) ?? false);
  }
}

/** A unit that a program or its host declares. */
export function localUnit(symbol: string, measure: Measure, equals = ""): PrefixedUnit {
  return new PrefixedUnit(new NamedUnit({ name: symbol, symbol, equals, source: "" }, () => measure));
}

/** A named unit with its prefix, if any, and the way that it prints. */
export class PrefixedUnit {
  readonly unit: NamedUnit;
  readonly prefix: Prefix | undefined;
  readonly measure: Measure;
  readonly factor: Real;
  readonly text: string;
  /** Differs from `text` only for a unit that has no symbol. */
  readonly plural: string;

  /** `symbol` chooses among the unit's standard symbols, such as L and l. */
  constructor(unit: NamedUnit, prefix?: Prefix, symbol?: string) {
    const { entry } = unit;
    this.unit = unit;
    this.prefix = prefix;
    this.measure = unit.measure;
    this.factor = multiply(this.measure.factor, prefix?.factor ?? ONE);
    const stem = symbol ?? (prefix && entry.symbolAfterPrefix) ?? listOf(entry.symbol)[0];
    const [singular, plural] = stem === undefined ? unit.forms : [stem, stem];
    const lead = (stem === undefined ? prefix?.name : prefix?.symbol) ?? "";
    this.text = lead + singular;
    this.plural = lead + plural;
  }

  /** Whether its factor is short enough to be multiplied out without a budget, as every catalogue unit's is. */
  get isShort(): boolean {
    const { n, d } = this.measure.factor;
    return n < SHORT_FACTOR && d < SHORT_FACTOR;
  }

  /** A shorthand as the compound that it stands for: kWh as kW·h. */
  get spelledOut(): Unit {
    const { prefix, measure } = this;
    const parts = measure.compound?.terms.map((part, i) =>
      i === 0 && prefix ? { ...part, unit: part.unit.withPrefix(prefix) } : part,
    );
    return parts ? new Unit(parts) : Unit.of(this);
  }

  get name(): string {
    return (this.prefix?.name ?? "") + this.unit.name;
  }

  is(other: PrefixedUnit): boolean {
    return this.unit === other.unit && this.prefix === other.prefix;
  }

  withPrefix(prefix: Prefix | undefined): PrefixedUnit {
    return new PrefixedUnit(this.unit, prefix);
  }
}
