import { Ratio } from "@etalon/numbers";

/** One independent direction: a base dimension, a user's dimension, a variable of inference, or a kind. */
export interface Axis {
  /** Tells axes apart, and sorts them. */
  readonly order: number;
  readonly symbol: string;
}

export interface Component {
  readonly axis: Axis;
  readonly exponent: Ratio;
}

/** A product of rational powers of axes. Components are sorted, and none has the exponent zero. */
export class Vector {
  declare readonly components: readonly Component[];

  private constructor(components: readonly Component[]) {
    this.components = components;
  }

  static readonly EMPTY: Vector = new Vector([]);

  static of(axis: Axis): Vector {
    return new Vector([{ axis, exponent: Ratio.ONE }]);
  }

  get isEmpty(): boolean {
    return this.components.length === 0;
  }

  exponentOf({ order }: Axis): Ratio {
    for (const { axis, exponent } of this.components) if (axis.order === order) return exponent;
    return Ratio.ZERO;
  }

  has(axis: Axis): boolean {
    return this.exponentOf(axis).n !== 0;
  }

  times(other: Vector): Vector {
    const [left, right] = [this.components, other.components];
    if (right.length === 0) return this;
    if (left.length === 0) return other;
    const merged: Component[] = [];
    let i = 0;
    for (const next of right) {
      while (i < left.length && (left[i] as Component).axis.order < next.axis.order)
        merged.push(left[i++] as Component);
      const own = i < left.length ? left[i] : undefined;
      if (own?.axis.order !== next.axis.order) {
        merged.push(next);
        continue;
      }
      const exponent = own.exponent.plus(next.exponent);
      if (exponent.n !== 0) merged.push({ axis: own.axis, exponent });
      i++;
    }
    while (i < left.length) merged.push(left[i++] as Component);
    return merged.length === 0 ? Vector.EMPTY : new Vector(merged);
  }

  over(other: Vector): Vector {
    return this.times(other.power(Ratio.MINUS_ONE));
  }

  power(by: Ratio): Vector {
    if (this.isEmpty || by.is(1)) return this;
    if (by.n === 0) return Vector.EMPTY;
    return new Vector(this.components.map(({ axis, exponent }) => ({ axis, exponent: exponent.times(by) })));
  }

  without(...axes: readonly Axis[]): Vector {
    if (!axes.some((axis) => this.has(axis))) return this;
    return new Vector(this.components.filter(({ axis }) => !axes.includes(axis)));
  }

  equals(other: Vector): boolean {
    if (this === other) return true;
    if (this.components.length !== other.components.length) return false;
    return this.components.every(({ axis, exponent }, i) => {
      const twin = other.components[i] as Component;
      return axis.order === twin.axis.order && exponent.is(twin.exponent.n, twin.exponent.d);
    });
  }

  /** The same text for equal vectors. */
  get key(): string {
    let key = "";
    for (const { axis, exponent } of this.components) key += `${axis.order}^${exponent.n}/${exponent.d} `;
    return key;
  }
}
