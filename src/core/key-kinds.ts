// The kinds of key for which a compiled entry has a copy of its own. An engine tunes a loop to the values that it has
// seen, so one that sees them all is slow for all.

/** Integers that an engine keeps unboxed. */
export const INTEGERS = 1;
/** All other numbers. It has the bit of `INTEGERS`, so that `|` gives the kind of two keys together. */
export const NUMBERS = 3;
export const STRINGS = 4;
export const BIGINTS = 8;
/** Numbers in a typed array. */
export const TYPED = 16;
export const OTHERS = 32;

const isSmall = (key: number): boolean => (key | 0) === key && !Object.is(key, -0);

export function kindOfKey(key: unknown): number {
  if (typeof key === 'number') return isSmall(key) ? INTEGERS : NUMBERS;
  return typeof key === 'string' ? STRINGS : typeof key === 'bigint' ? BIGINTS : OTHERS;
}

/** An item of a list of any kind. */
export const itemOf = <T>(list: ArrayLike<T>, index: number): T => list[index];

/** The one kind of array met so far: 0 before the first, and -1 after a second. */
let met = 0;

/**
 * Where V8 has seen a few kinds of array at one place, it converts each to the most general of them, which would box a
 * caller's numbers for good. So at the second kind, `itemOf` is shown too many shapes to keep apart.
 */
function meet(kind: number): void {
  if (met !== 0) for (let i = 0; i < 24; i++) itemOf(Object.create({}), 0);
  met = met === 0 ? kind : -1;
}

/** The kind of a list, as far as its ends tell. It is `OTHERS` for an empty one, and for what is no list. */
export function kindOfList(list: any): number {
  if (!Array.isArray(list))
    return ArrayBuffer.isView(list) && typeof itemOf(list as never, 0) === 'number' ? TYPED : OTHERS;
  let kind = kindOfKey(itemOf(list, 0));
  if (kind === INTEGERS && kindOfKey(itemOf(list, list.length - 1)) !== INTEGERS) kind = NUMBERS;
  if (kind !== met && met >= 0) meet(kind);
  return kind;
}

/** The same, or `OTHERS` if the default order cannot place the key beside the list's first. */
export function kindOfSearch(list: unknown, key: unknown): number {
  const kind = kindOfList(list);
  if (kind === STRINGS) return typeof key === 'string' ? kind : OTHERS;
  if (kind === BIGINTS) return typeof key === 'bigint' ? kind : OTHERS;
  return typeof key === 'number' && !Number.isNaN(key) ? kind : OTHERS;
}

/** The kind of all the keys in a value. It is `OTHERS` unless that is a list which the default order can sort. */
export function kindOfAll(list: any): number {
  const kind = kindOfList(list);
  if (kind <= NUMBERS) return kind === INTEGERS ? integers(list) : numbers(list);
  return kind === STRINGS ? strings(list) : kind === BIGINTS ? bigints(list) : kind === TYPED ? typed(list) : OTHERS;
}

// One loop for each kind, for the same reason.

function integers(list: readonly unknown[]): number {
  for (let i = 1, n = list.length; i < n; i++) {
    const key = list[i];
    if (typeof key !== 'number' || (key | 0) !== key || Object.is(key, -0)) return numbers(list);
  }
  return INTEGERS;
}

function numbers(list: readonly unknown[]): number {
  for (let i = 0, n = list.length; i < n; i++) {
    const key = list[i];
    if (typeof key !== 'number' || Number.isNaN(key)) return OTHERS;
  }
  return NUMBERS;
}

function strings(list: readonly unknown[]): number {
  for (let i = 1, n = list.length; i < n; i++) if (typeof list[i] !== 'string') return OTHERS;
  return STRINGS;
}

function bigints(list: readonly unknown[]): number {
  for (let i = 1, n = list.length; i < n; i++) if (typeof list[i] !== 'bigint') return OTHERS;
  return BIGINTS;
}

function typed(list: Float64Array): number {
  return list.includes(NaN) ? OTHERS : TYPED;
}
