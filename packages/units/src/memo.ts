const CAPACITY = 2048;

/**
 * Remembers a function of two immutable objects. Programs use few units over and over, and a remembered unit brings
 * its dimension, factor and text with it. It forgets everything when full, so that no input can make it grow.
 */
export function memoized<A extends object, B extends object, Value>(
  compute: (a: A, b: B) => Value,
): (a: A, b: B) => Value {
  let known = new Map<A, Map<B, Value>>();
  let size = 0;
  return (a, b) => {
    const found = known.get(a)?.get(b);
    if (found !== undefined) return found;
    if (++size > CAPACITY) {
      // A cleared map stays in the old generation, and keeps every young value that it is given alive.
      known = new Map();
      size = 1;
    }
    const value = compute(a, b);
    known.set(a, (known.get(a) ?? new Map<B, Value>()).set(b, value));
    return value;
  };
}
