// Stands in for lodash in the bundles: the functions that Chevrotain calls, for the arguments that it gives them.
// @ts-nocheck

const list = (items) => (Array.isArray(items) ? items : items == null ? [] : Object.values(items));
const entries = (items) => Object.entries(items ?? {});

export const { isArray } = Array;
export const { assign } = Object;
export const isString = (value) => typeof value === "string";
export const isFunction = (value) => typeof value === "function";
export const isObject = (value) => Object(value) === value;
export const isRegExp = (value) => value instanceof RegExp;
export const isUndefined = (value) => value === undefined;
export const isEmpty = (items) => list(items).length === 0;
export const identity = (value) => value;
export const noop = () => {};
export const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const keys = (items) => Object.keys(items ?? {});
export const values = (items) => Object.values(items ?? {});
export const has = (object, key) => object != null && Object.hasOwn(object, key);
export const clone = (value) => (Array.isArray(value) ? value.slice() : { ...value });
export const pickBy = (object, test) => Object.fromEntries(entries(object).filter(([key, value]) => test(value, key)));
export const defaults = (object, fallback) => ({ ...fallback, ...pickBy(object, (value) => value !== undefined) });

export const first = (items) => items?.[0];
export const last = (items) => items[items.length - 1];
export const drop = (items, count = 1) => items.slice(count);
export const dropRight = (items, count = 1) => items.slice(0, Math.max(0, items.length - count));
export const compact = (items) => items.filter(Boolean);
export const flatten = (items) => items.flat();
export const uniq = (items) => [...new Set(items)];
export const indexOf = (items, item) => items.indexOf(item);
export const includes = (items, item) => (isString(items) ? items : list(items)).includes(item);
export const difference = (items, others) => items.filter((item) => !others.includes(item));

export const map = (items, change) =>
  isArray(items) ? items.map(change) : entries(items).map(([key, value]) => change(value, key));
export const flatMap = (items, change) => map(items, change).flat();
export const filter = (items, test) => list(items).filter(test);
export const reject = (items, test) => list(items).filter((item) => !test(item));
export const find = (items, test) => list(items).find(test);
export const some = (items, test) => list(items).some(test);
export const every = (items, test) => list(items).every(test);
export const reduce = (items, step, start) => list(items).reduce(step, start);

export function groupBy(items, keyOf) {
  const groups = {};
  for (const item of items) groups[keyOf(item)] = [...(groups[keyOf(item)] ?? []), item];
  return groups;
}

export function forEach(items, visit) {
  if (isArray(items)) items.every((item, i) => visit(item, i) !== false);
  else entries(items).every(([key, value]) => visit(value, key) !== false);
}
