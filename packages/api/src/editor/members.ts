import type { Scope, Type, Variable } from "@etalon/checker";
import { quote, type Span } from "@etalon/diagnostics";
import { normalizeWord } from "@etalon/lexer";
import { DIMENSIONLESS, NEUTRAL } from "@etalon/units";
import { isName } from "../declared-units.ts";
import { hostScope } from "../host.ts";
import { UsageError } from "../options.ts";
import { OPTION_NAMES, type Settings, settingsOf } from "../settings.ts";
import { checkText } from "./checked-text.ts";
import type { EditorOptions } from "./data.ts";

const EDITOR_OPTION_NAMES = [...OPTION_NAMES, "unit", "quantity", "variables", "formulas", "name"];
const UNKNOWN: Type = { sort: "invalid", dimension: DIMENSIONLESS, kinds: NEUTRAL, reading: undefined };
export const NOWHERE: Span = { from: 0, to: 0 };

/** A text that others may use by its name: a field, or a host's variable. */
export class Member {
  readonly name: string;
  readonly source: string;
  readonly options: EditorOptions;
  readonly isHostVariable: boolean;
  readonly #group: ReadonlyMap<string, Member>;
  #neighbours: ReadonlyMap<string, Member> | undefined;
  #uses: ReadonlyMap<Member, Span> | undefined;

  constructor(
    name: string,
    source: string,
    options: EditorOptions,
    group: ReadonlyMap<string, Member>,
    isHostVariable = false,
  ) {
    this.name = normalizeWord(name);
    this.source = source;
    this.options = options;
    this.isHostVariable = isHostVariable;
    this.#group = group;
  }

  /** A text among the formulas of its options. */
  static of(source: string, options: EditorOptions): Member {
    const group = new Map<string, Member>();
    const root = new Member(options.name ?? "", source, options, group);
    const others = Object.entries(options.formulas ?? {}).map(
      ([name, formula]) => new Member(name, formula.source, formula.options ?? {}, group),
    );
    for (const member of [...others, root]) if (isName(member.name)) group.set(member.name, member);
    return root;
  }

  get settings(): Settings {
    return settingsOf(this.options, EDITOR_OPTION_NAMES);
  }

  /** The members that it can name. */
  get neighbours(): ReadonlyMap<string, Member> {
    this.#neighbours ??= new Map([...this.#group, ...variablesOf(this.options)]);
    return this.#neighbours;
  }

  /** The neighbours that it uses, each with its first use. */
  get uses(): ReadonlyMap<Member, Span> {
    try {
      this.#uses ??= this.#findUses();
    } catch (thrown) {
      // Its wrong option is reported when it is analysed.
      if (!(thrown instanceof UsageError)) throw thrown;
    }
    return this.#uses ?? new Map();
  }

  /** Gives each neighbour's name a variable of unknown type, so that words are read as they will be. */
  defineStandIns(scope: Scope): Map<Variable, Member> {
    const standIns = new Map<Variable, Member>();
    for (const [name, neighbour] of this.neighbours) {
      // In the field `h`, `100 km / h` is still a speed.
      if (neighbour !== this || !scope.findUnit(name))
        standIns.set(scope.defineInput(name, NOWHERE, UNKNOWN, undefined), neighbour);
    }
    return standIns;
  }

  /** The shortest chain of uses from this member to another, with both its ends. */
  pathTo(goal: Member): readonly Member[] | undefined {
    const paths = new Map<Member, readonly Member[]>([[this, [this]]]);
    for (const [member, path] of paths) {
      if (member === goal) return path;
      for (const next of member.uses.keys()) if (!paths.has(next)) paths.set(next, [...path, next]);
    }
    return undefined;
  }

  /** Only the checker can tell the variable `t` from the tonne, so the text is checked once just for this. */
  #findUses(): Map<Member, Span> {
    const uses = new Map<Member, Span>();
    const text = normalizeWord(this.source);
    if (![...this.neighbours.keys()].some((name) => text.includes(name))) return uses;
    const scope = hostScope(this.settings, this.options);
    const standIns = this.defineStandIns(scope);
    const { nodes, report } = checkText(this.source, this.settings, scope);
    for (const node of nodes) {
      const used = node.kind === "variable" && standIns.get(node.variable);
      if (used && !uses.has(used)) uses.set(used, { from: node.from, to: node.to });
    }
    const ownName = report.diagnostics.find(
      (found) => found.code === "bare-unit" && report.textOf(found) === this.name,
    );
    if (ownName) uses.set(this, { from: ownName.from, to: ownName.to });
    return uses;
  }
}

function variablesOf({ variables = {}, units, constants, functions, codata }: EditorOptions): Map<string, Member> {
  if (typeof variables !== "object" || variables === null || Array.isArray(variables))
    throw new UsageError('the variables must be an object, such as {"span": "6 m"}');
  const members = new Map<string, Member>();
  for (const [key, value] of Object.entries(variables)) {
    // Each sees the earlier ones, as in a script.
    const member = new Member(
      key,
      String(value ?? ""),
      { units, constants, functions, codata },
      new Map(members),
      true,
    );
    if (!isName(member.name)) throw new UsageError(`the host's variable ${quote(key)} is not a name`);
    members.set(member.name, member);
  }
  return members;
}
