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

const isSmall = (key: number): boolean => Object.is(key | 0, key);

export function kindOfKey(key: unknown): number {
  if (typeof key === 'number') return isSmall(key) ? INTEGERS : NUMBERS;
  return typeof key === 'string' ? STRINGS : typeof key === 'bigint' ? BIGINTS : OTHERS;
}

let isGeneral = false;

/**
 * An item of a list of any kind. Where V8 has seen a few kinds of array at one place, it converts each to the most general
 * of them, which would box a caller's numbers for good. So this place is first shown too many to keep apart.
 */
export function itemOf<T>(list: ArrayLike<T>, index: number): T {
  if (!isGeneral) {
    isGeneral = true;
    for (let i = 0; i < 24; i++) itemOf(Object.create({}), 0);
  }
  return list[index];
}

/** The kind of a list, as far as its ends tell. It is `OTHERS` for an empty one, and for what is no list. */
export function kindOfList(list: any): number {
  if (!Array.isArray(list))
    return ArrayBuffer.isView(list) && typeof itemOf(list as never, 0) === 'number' ? TYPED : OTHERS;
  const kind = kindOfKey(itemOf(list, 0));
  return kind === INTEGERS && kindOfKey(itemOf(list, list.length - 1)) !== INTEGERS ? NUMBERS : kind;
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
  for (let i = 1; i < list.length; i++) {
    const key = list[i];
    if (typeof key !== 'number' || !Object.is(key | 0, key)) return numbers(list);
  }
  return INTEGERS;
}

function numbers(list: readonly unknown[]): number {
  for (let i = 0; i < list.length; i++) {
    const key = list[i];
    if (typeof key !== 'number' || Number.isNaN(key)) return OTHERS;
  }
  return NUMBERS;
}

function strings(list: readonly unknown[]): number {
  for (let i = 1; i < list.length; i++) if (typeof list[i] !== 'string') return OTHERS;
  return STRINGS;
}

function bigints(list: readonly unknown[]): number {
  for (let i = 1; i < list.length; i++) if (typeof list[i] !== 'bigint') return OTHERS;
  return BIGINTS;
}

function typed(list: Float64Array): number {
  return list.includes(NaN) ? OTHERS : TYPED;
}
