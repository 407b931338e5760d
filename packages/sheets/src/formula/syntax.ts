/** A row or a column. Unless it is fixed by `$`, it counts from the formula's cell, so that copies share a tree. */
export interface Coordinate {
  readonly index: number;
  readonly isFixed: boolean;
}

export const indexOf = ({ index, isFixed }: Coordinate, own: number): number => (isFixed ? index : index + own);

/** A single cell has the same objects for both corners. */
export interface Reference {
  readonly kind: "reference";
  readonly sheet: string | undefined;
  readonly top: Coordinate;
  readonly left: Coordinate;
  readonly bottom: Coordinate;
  readonly right: Coordinate;
}

export interface Name {
  readonly kind: "name";
  readonly sheet: string | undefined;
  readonly name: string;
}

export interface TableReference {
  readonly kind: "table";
  /** Empty for the table that the formula stands in. */
  readonly table: string;
  /** The first and the last, in lower case; none for all. */
  readonly columns: readonly string[];
  readonly rows: "this" | "body" | "totals" | "headers";
}

export interface Call {
  readonly kind: "call";
  /** In capitals, without the prefixes that files add to newer functions. */
  readonly name: string;
  readonly operands: readonly Formula[];
}

/** Sums and products are flat, so that a long one makes no deep tree. */
export interface Chain {
  readonly kind: "sum" | "product" | "comparison" | "join" | "power" | "range";
  readonly operands: readonly Formula[];
  /** The one before each operand but the first. */
  readonly operators: readonly string[];
}

export type Formula =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "text"; readonly text: string }
  /** A truth value, an error value, or an operand that was left out. */
  | { readonly kind: "nothing" }
  /** A reference into another file, or across several sheets. */
  | { readonly kind: "elsewhere" }
  | { readonly kind: "negation" | "percent"; readonly operands: readonly [Formula] }
  /** An array constant, or a union of references. */
  | { readonly kind: "list"; readonly operands: readonly Formula[] }
  | Reference
  | Name
  | TableReference
  | Call
  | Chain;

/** Whether a formula or any part of it passes a test. */
export function hasPart(node: Formula | undefined, test: (part: Formula) => boolean): boolean {
  return (
    node !== undefined &&
    (test(node) || ("operands" in node && node.operands.some((operand) => hasPart(operand, test))))
  );
}

export const NOTHING: Formula = { kind: "nothing" };
