import type { Span } from "@etalon/diagnostics";
import type { Exact } from "@etalon/numbers";
import {
  type Axis,
  CONSTANT_NAMES,
  type Constant,
  type ConstantSource,
  constantNamed,
  type Dimension,
  type Spelling,
  type Unit,
  type Vocabulary,
} from "@etalon/units";
import type { Resolved } from "./resolved.ts";
import type { Typed } from "./typed.ts";
import type { Type } from "./types.ts";

/** One definition of a variable. Defining the name again makes another. */
export interface Variable {
  readonly kind: "variable";
  readonly name: string;
  /** Its place among all the variables of its scope. */
  readonly slot: number;
  readonly type: Type;
  readonly span: Span;
  /** Absent for an input. */
  readonly definition: Resolved | undefined;
  /** The checked definition, and the text that its spans refer to. Absent for an input. */
  readonly value: Typed | undefined;
  readonly source: string;
  readonly uses: readonly Used[];
  /** The unit of an input. */
  readonly unit: Unit | undefined;
}

/** A definition that another depends on. */
export type Used = Variable | UserFunction;

/** A function that the host supplies. It takes and gives numbers in the units that it declares. */
export interface HostFunction {
  readonly kind: "host";
  readonly name: string;
  readonly parameters: readonly Unit[];
  readonly result: Unit;
  readonly call: (...args: number[]) => unknown;
}

/** A function's type, for any choice of its variables. */
export interface Scheme {
  readonly variables: readonly Axis[];
  readonly parameters: readonly Dimension[];
  readonly result: Type;
}

export interface UserFunction {
  readonly kind: "function";
  readonly name: string;
  readonly parameters: readonly string[];
  readonly scheme: Scheme;
  /** The text that the body's spans refer to. */
  readonly source: string;
  readonly resolved: Resolved;
  /** The code and offset of each warning that the definition drew. */
  readonly noted: readonly string[];
  /** The body as checked for any arguments. It is run only where no kind or reading is involved. */
  readonly generic: Typed;
  /** Whether the body itself brings in a kind or a reading. */
  readonly involvesKinds: boolean;
  /** The levels of nesting that a call adds. */
  readonly depth: number;
  readonly uses: readonly Used[];
}

/** A name whose definition has an error. */
export interface Spoilt {
  readonly kind: "spoilt";
}

export type Binding = Variable | UserFunction | HostFunction | Spoilt;

export const SPOILT: Spoilt = { kind: "spoilt" };

/** What a program has defined so far. */
export class Scope {
  vocabulary: Vocabulary;
  names = new Map<string, Binding>();
  variables: Variable[] = [];
  /** The exact values of the first variables, as far as any has been needed while checking. */
  knownValues: (Exact | undefined)[] = [];
  /** The program's own units. One whose definition has an error is `null`, and hides any other of its name. */
  #units: Map<string, Spelling | null> | undefined;
  dimensionCount = 0;
  moreConstants: ConstantSource | undefined;

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** A scope that starts with this one's definitions, and leaves this one as it is. */
  fork(): Scope {
    const copy = new Scope(this.vocabulary);
    copy.names = new Map(this.names);
    copy.variables = [...this.variables];
    copy.knownValues = [...this.knownValues];
    copy.#units = this.#units && new Map(this.#units);
    copy.dimensionCount = this.dimensionCount;
    copy.moreConstants = this.moreConstants;
    return copy;
  }

  defineInput(name: string, span: Span, type: Type, unit: Unit | undefined): Variable {
    return this.defineVariable({
      name,
      type,
      span,
      definition: undefined,
      value: undefined,
      source: "",
      uses: [],
      unit,
    });
  }

  defineVariable(parts: Omit<Variable, "kind" | "slot">): Variable {
    const variable: Variable = { kind: "variable", slot: this.variables.length, ...parts };
    this.variables.push(variable);
    this.names.set(variable.name, variable);
    return variable;
  }

  defineUnit(name: string, spelling: Spelling | null): void {
    const previous = this.findUnit(name);
    this.#units ??= new Map();
    this.#units.set(name, spelling);
    if (spelling === null) this.names.set(name, SPOILT);
    else if (this.names.get(name) === SPOILT) this.names.delete(name);
    // The plural follows the name, unless it is another unit's spelling.
    const plural = this.findUnit(`${name}s`);
    if (plural === undefined || plural.unit.unit === previous?.unit.unit) this.#units.set(`${name}s`, spelling);
  }

  findConstant(name: string): Constant | undefined {
    return constantNamed(name) ?? this.moreConstants?.find(name);
  }

  constantNames(): string[] {
    return [...new Set([...CONSTANT_NAMES, ...(this.moreConstants?.names() ?? [])])];
  }

  ownUnit(word: string): Spelling | undefined {
    return this.#units?.get(word) ?? undefined;
  }

  isSpoiltUnit(word: string): boolean {
    return this.#units?.get(word) === null;
  }

  ownUnitNames(): string[] {
    return [...(this.#units?.keys() ?? [])].filter((name) => this.ownUnit(name));
  }

  findUnit(word: string): Spelling | undefined {
    const own = this.#units?.get(word);
    return own === undefined ? this.vocabulary.find(word) : (own ?? undefined);
  }
}

/** The variables that some definitions depend on, however indirectly, in the order in which they were defined. */
export function variablesUnder(
  roots: readonly Used[],
  isKnown: (variable: Variable) => boolean = () => false,
): Variable[] {
  const reached = new Set(roots);
  for (const used of reached)
    if (used.kind === "function" || !isKnown(used)) for (const inner of used.uses) reached.add(inner);
  return [...reached].filter((used) => used.kind === "variable").sort((a, b) => a.slot - b.slot);
}
