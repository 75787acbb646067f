// The kinds of key and of list that programs pass. Each is made from integers, and keeps their order.

export const KEYS = {
  fractions: (k: number): number => k + 0.5,
  // Shifted, so that the strings of negative integers are in order too.
  strings: (k: number): string => (k + 2 * 36 ** 5).toString(36),
  bigints: (k: number): bigint => BigInt(k),
};

export interface Kind {
  /** `first` is the integer that the list begins with. */
  readonly key: (k: number, first: number) => unknown;
  /** Turns an ordinary array into another kind of list. */
  readonly list?: (keys: any[]) => ArrayLike<unknown>;
  readonly compare?: (a: any, b: any) => number;
}

/** The engine marks an array that has ever had a hole, as one from `new Array(n)` has. */
function holey(keys: unknown[]): unknown[] {
  keys.length += 1;
  keys.length -= 1;
  return keys;
}

const same = (k: number): number => k;

export const KINDS: Record<string, Kind> = {
  'small integers': { key: same },
  fractions: { key: KEYS.fractions },
  'an integer, then fractions': { key: (k, first) => (k === first ? k : k + 0.5) },
  'large integers': { key: (k) => k + (k < 0 ? -(2 ** 40) : 2 ** 40) },
  strings: { key: KEYS.strings },
  bigints: { key: KEYS.bigints },
  'small integers, holey': { key: same, list: holey },
  'fractions, holey': { key: KEYS.fractions, list: holey },
  'strings, holey': { key: KEYS.strings, list: holey },
  Int32Array: { key: same, list: (keys) => Int32Array.from(keys) },
  Float64Array: { key: KEYS.fractions, list: (keys) => Float64Array.from(keys) },
  BigInt64Array: { key: KEYS.bigints, list: (keys) => BigInt64Array.from(keys) },
  'integers, by difference': { key: same, compare: (a, b) => a - b },
  'fractions, descending': { key: (k) => -0.5 - k, compare: (a, b) => b - a },
  'integers, by magnitude': { key: (k) => (k & 1 ? -k : k), compare: (a, b) => Math.abs(a) - Math.abs(b) },
  'strings, by a function': { key: KEYS.strings, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) },
  'records, by age': { key: (age) => ({ age }), compare: (a, b) => a.age - b.age },
  'records, by name': {
    key: (id) => ({ id, name: KEYS.strings(id) }),
    compare: (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0),
  },
  'records, by two fields': {
    key: (k) => ({ row: k >> 3, x: (k & 7) / 8 }),
    compare: (a, b) => a.row - b.row || a.x - b.x,
  },
};

/** These integers as a list of that kind. `Array.from` gives the tightest kind of array, whatever it made before. */
export function listOfKind(
  { key, list }: Kind,
  integers: ArrayLike<number>,
  first: number = integers[0],
): ArrayLike<unknown> {
  const keys = Array.from(Array.from(integers).values(), (k) => key(k, first));
  return list ? list(keys) : keys;
}

/**
 * A copy of a list, and of its rows, stored as tightly as its items allow. A maker such as `listOf` stores integers as
 * it would anything once it has made a list of something else, so its lists would differ between fresh and used.
 */
export function tight<T>(list: readonly T[]): T[] {
  const item = (x: any): T => (Array.isArray(x) ? tight(x) : typeof x === 'number' && (x | 0) === x ? x | 0 : x) as T;
  return Array.from(list, item).slice();
}
