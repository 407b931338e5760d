/** Works out the unit of one formula, and notes the equations that it implies. */
import { Vector } from "@etalon/units";
import { type Formula, indexOf, type Name } from "../formula/syntax.ts";
import type { UncheckedReason } from "../report.ts";
import type { Cell } from "../workbook.ts";
import { comparison, power, product, sum, times } from "./arithmetic.ts";
import { RULES } from "./functions.ts";
import type { Judge } from "./judge.ts";
import { DEEPEST_NAME, type Place, type Places } from "./places.ts";
import type { Ranges } from "./ranges.ts";
import type { Symbols } from "./symbols.ts";
import { type Demand, type Equation, type Result, Value } from "./value.ts";

export interface Surroundings {
  readonly symbols: Symbols;
  readonly judge: Judge;
  readonly places: Places;
  readonly ranges: Ranges;
  /** Undefined for text. */
  valueOf(cell: Cell): Value | undefined;
}

export class Evaluation {
  readonly around: Surroundings;
  readonly cell: Cell;
  readonly equations: Equation[] = [];
  /** What stood in the way, if anything. */
  obstacle: UncheckedReason | undefined = undefined;
  /** Whether a literal went through a function, after which its value is not known. */
  hasAlteredLiteral = false;
  readonly #shape: number;
  /** The values of names, those of LET included. */
  #names: Map<string, Result> | undefined;
  #depth = 0;

  constructor(around: Surroundings, cell: Cell, shape: number) {
    this.around = around;
    this.cell = cell;
    this.#shape = shape;
  }

  unknown(obstacle?: UncheckedReason): Value {
    this.obstacle ??= obstacle;
    return new Value(this.around.symbols.solver.fresh());
  }

  alteredLiteral(): Value {
    this.hasAlteredLiteral = true;
    return this.unknown();
  }

  /** A pure number that may stand in for a quantity: a count of days, or the result of a curve fit. */
  fitted(): Value {
    return new Value(this.around.symbols.fit);
  }

  constant(number: number): Value {
    const value = new Value(Vector.EMPTY);
    value.constant = number;
    return value;
  }

  define(name: string, value: Result): void {
    this.#names ??= new Map();
    this.#names.set(name.toLowerCase(), value);
  }

  demand(demand: Demand, actual: Result, expected: Value): void {
    if (actual && actual.constant === undefined) this.equations.push({ demand, cell: this.cell, actual, expected });
  }

  value(node: Formula | undefined): Result {
    switch (node?.kind) {
      case "number":
        return this.constant(node.value);
      case "reference": {
        const { top, left, bottom, right } = node;
        if (top !== bottom || left !== right) return this.inPlace(this.placeOf(node));
        const sheet = this.around.places.sheetOf(node, this.cell);
        const cell = sheet?.at(indexOf(top, this.cell.row), indexOf(left, this.cell.column));
        return sheet ? cell && this.around.valueOf(cell) : this.unknown("other-file");
      }
      case "name":
        return this.#named(node);
      case "table":
      case "range":
        return this.inPlace(this.placeOf(node));
      case "elsewhere":
        return this.unknown("other-file");
      case "negation": {
        const operand = this.value(node.operands[0]);
        return operand?.constant === undefined ? operand : this.constant(-operand.constant);
      }
      case "percent":
        return times(this, this.value(node.operands[0]), this.constant(100), true);
      case "list":
        return this.oneOf(node.operands.map((operand) => this.value(operand)));
      case "sum":
        return sum(this, node);
      case "product":
        return product(this, node);
      case "power":
        return node.operands
          .slice(1)
          .reduce((base: Result, by) => power(this, base, this.value(by)), this.value(node.operands[0]));
      case "comparison":
        return comparison(this, node);
      case "join":
        for (const operand of node.operands) this.value(operand);
        return undefined;
      case "call": {
        const rule = RULES.get(node.name);
        return rule ? rule(this, node.operands) : this.unknown("unknown-function");
      }
      default:
        return undefined;
    }
  }

  placeOf(node: Formula | undefined): Place | undefined {
    return node?.kind === "name" &&
      this.#names?.has(node.name.toLowerCase()) &&
      !this.around.places.definitionOf(node, this.cell)
      ? undefined
      : this.around.places.placeOf(node, this.cell);
  }

  /** The values of a function's operands, with ranges spread out. */
  spread(nodes: readonly Formula[]): Result[] {
    return nodes.flatMap((node) => {
      const place = this.placeOf(node);
      return place
        ? this.around.ranges.sample(place).cells.map((cell) => this.around.valueOf(cell))
        : [this.value(node)];
    });
  }

  /** The unit of some cell of a range. */
  inPlace(place: Place | undefined): Result {
    const sample = place && this.around.ranges.sample(place);
    return sample?.isComplete ? this.oneOf(sample.cells.map((cell) => this.around.valueOf(cell))) : this.unknown();
  }

  /** One of several values that need not be alike, as in a lookup. Their unit is known only if they are. */
  oneOf(values: readonly Result[]): Result {
    const quantities = values.filter((value) => value !== undefined && value.constant === undefined) as Value[];
    const [first] = quantities;
    if (first === undefined) return values.some((value) => value !== undefined) ? this.unknown() : undefined;
    if (!quantities.every(({ unit }) => unit.equals(first.unit))) return this.unknown();
    return quantities.reduce((all, next) => new Value(first.unit, all, next));
  }

  /** Values that must be alike. The one whose unit is best known speaks for all. */
  common(demand: Demand, values: readonly Result[]): Result {
    const { symbols, judge } = this.around;
    let best: Result;
    let leastDoubt = Infinity;
    let hasConstant = false;
    for (const value of values) {
      hasConstant ||= value?.constant !== undefined;
      if (value === undefined || value.constant !== undefined) continue;
      const doubt = this.#doubtOf(value.unit);
      if (doubt >= leastDoubt) continue;
      best = value;
      leastDoubt = doubt;
    }
    if (best === undefined) return hasConstant ? this.unknown() : undefined;
    let isAtOdds = false;
    for (const value of values) {
      if (value === undefined || value === best || value.constant !== undefined) continue;
      this.demand(demand, value, best);
      if (value.unit.equals(best.unit) || symbols.hasVariables(value.unit) || symbols.hasVariables(best.unit)) continue;
      const { kind } = judge.verdictOn(value.unit.over(best.unit));
      isAtOdds ||= kind === "scale" || kind === "dimension";
    }
    // One mistake must not give a finding in every cell that follows.
    return isAtOdds ? this.unknown() : best;
  }

  #doubtOf({ components }: Vector): number {
    let doubt = 0;
    for (const { axis } of components) {
      const meaning = this.around.symbols.meaningOf(axis);
      if (meaning === undefined) doubt += 1000;
      else if (meaning.kind === "fit") doubt += 30;
      else if (meaning.kind === "literal") doubt += meaning.sort === "open" ? 30 : 1;
    }
    return doubt;
  }

  /** A value's unit as a factor of a product. */
  asFactor({ unit, constant }: Value, divides: boolean): Vector {
    return constant === undefined ? unit : this.around.symbols.literal(constant, divides, this.cell, this.#shape);
  }

  #named(node: Name): Result {
    const key = node.name.toLowerCase();
    if (node.sheet === undefined && this.#names?.has(key)) return this.#names.get(key);
    const definition = this.around.places.definitionOf(node, this.cell);
    if (definition === undefined || this.#depth >= DEEPEST_NAME) return this.inPlace(this.placeOf(node));
    this.#depth++;
    const value = this.value(definition);
    this.#depth--;
    if (node.sheet === undefined) this.define(key, value);
    return value;
  }
}
