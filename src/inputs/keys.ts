import { describe } from '../core/describe.js';
import type { Draw, Input } from '../core/input.js';
import { itemOf, kindOfAll, OTHERS } from '../core/key-kinds.js';
import { type Compare, naturalOrder } from '../core/order.js';
import { mustBe, type Tuning } from './custom.js';
import { listOf, permutation, pick } from './draws.js';
import { isList } from '../values/kinds.js';

const KEY = 'a number (not NaN), a bigint or a string';
const KEYS = 'a list of numbers, of bigints or of strings';
const UNLESS = 'unless a comparison function is given';

/** With a comparison function among the arguments, keys may be anything. */
const hasCompare = (args: readonly unknown[]): boolean =>
  typeof args[args.length - 1] === 'function' || (args.length > 2 && typeof args[args.length - 2] === 'function');

/** Says why the default order cannot place a key, or cannot place it beside `other`. */
export function keyFault(name: string, value: unknown, other: unknown = value): string | undefined {
  const kind = typeof value;
  if (kind === 'number' ? Number.isNaN(value) : kind !== 'string' && kind !== 'bigint') {
    return `${mustBe(name, KEY, value)}, ${UNLESS}`;
  }
  if (kind === typeof other) return undefined;
  return `${name} is ${describe(value)} but another key is ${describe(other)}: keys must be of one kind, ${UNLESS}`;
}

/** The index of the first key that the default order cannot place, or -1. */
function firstMisfit(list: ArrayLike<unknown>): number {
  if (kindOfAll(list) !== OTHERS) return -1;
  const first = itemOf(list, 0);
  for (let i = 0; i < list.length; i++) {
    const item = itemOf(list, i);
    const fits =
      typeof item === 'number'
        ? typeof first === 'number' && !Number.isNaN(item)
        : typeof item === 'string'
          ? typeof first === 'string'
          : typeof item === 'bigint' && typeof first === 'bigint';
    if (!fits) return i;
  }
  return -1;
}

/** The kinds of key, by what `typeof` calls them. */
interface KeyKinds {
  number: number;
  bigint: bigint;
  string: string;
}

type KeyKind = keyof KeyKinds;

/** A key of one kind, or of any if none is named. */
type Key<K> = K extends KeyKind ? KeyKinds[K] : unknown;

const asKind = (kind: string | undefined, value: number): any =>
  kind === 'bigint' ? BigInt(value) : kind === 'string' ? value.toString(36) : value;

/** Numbers up to `most` as keys of a kind, in the same order. */
const ordered = (kind: KeyKind | undefined, list: number[], most: number): any[] =>
  kind === undefined
    ? list
    : list.map((value) =>
        kind === 'string' ? value.toString(36).padStart(most.toString(36).length, '0') : asKind(kind, value),
      );

/** What was typed for a key of one kind: `5` for `5n`, or for `"5"`. */
const typedAs = (kind: string | undefined, value: unknown): unknown =>
  kind === 'bigint' && Number.isSafeInteger(value)
    ? BigInt(value as number)
    : kind === 'string' && typeof value !== 'object'
      ? String(value)
      : value;

/** Few values at small sizes, so that all lists can be tried. Later, other kinds, and few or many repeats. */
function anyKeys(draw: Draw, size: number, only: KeyKind | undefined): any[] {
  if (size <= 6) return listOf(draw(0, size), () => asKind(only, draw(0, size - 1)));
  const kind = only ?? pick(draw, ['number', 'number', 'number', 'string', 'bigint']);
  const spread = pick(draw, [size, 1, 10 * size]);
  return listOf(draw(0, size), () => asKind(kind, draw(0, 2 * spread) - spread));
}

interface OfKind<K> {
  /** The only kind of key to accept and to make up. Without it, a check tries numbers, bigints and strings. */
  readonly of?: K;
}

export interface KeysSettings<K extends KeyKind | undefined = undefined> extends Tuning<ArrayLike<Key<K>>>, OfKind<K> {
  readonly minLength?: number;
  /** False for a search, which may not read the whole list: the default order then refuses the keys it meets. */
  readonly scan?: boolean;
}

/**
 * A list of keys in any order: numbers, bigints or strings, and a check tries all three. For a `setup` that takes
 * `number[]`, write `keys('K', { of: 'number' })`. A sample is a random order of 1, 2, 3, …
 */
export function keys<K extends KeyKind | undefined = undefined>(
  name: string,
  { minLength = 0, scan = true, of, ...tuning }: KeysSettings<K> = {},
): Input<ArrayLike<Key<K>>> {
  return {
    name,
    type: `${of ?? 'T'}[]`,
    expects: of ? `a list of ${of}s` : KEYS,
    reads: 'list',
    shape: 'list',
    holdsKeys: of !== 'string',
    sizeIs: 'length',
    check(value, args) {
      if (!isList(value)) return mustBe(name, 'an array or a typed array', value);
      if (minLength > 0 && value.length < minLength)
        return `${name} has ${value.length} keys, but needs at least ${minLength}`;
      if (of && value.length > 0 && typeof value[0] !== of) return mustBe(`${name}[0]`, `a ${of}`, value[0]);
      const i = scan && (of || !hasCompare(args)) ? firstMisfit(value) : -1;
      return i < 0
        ? undefined
        : of
          ? mustBe(`${name}[${i}]`, `a ${of}`, value[i])
          : keyFault(`${name}[${i}]`, value[i], value[0]);
    },
    sample: (draw, size) => ordered(of, permutation(draw, Math.max(size, minLength), 1), Math.max(size, minLength)),
    vary(draw, size) {
      const list = anyKeys(draw, size, of);
      while (list.length < minLength) list.push(list[0] ?? asKind(of, 0));
      return list;
    },
    ...(of === 'string' && { words: true }),
    ...(of === 'bigint' && { convert: (list) => (Array.isArray(list) ? list.map((item) => typedAs(of, item)) : list) }),
    ...tuning,
  };
}

/** The index of the first key that is less than the one before it, or -1. */
function firstFall(list: ArrayLike<unknown>): number {
  let last = itemOf(list, 0);
  for (let i = 1, { length } = list; i < length; i++) {
    const key = itemOf(list, i);
    // `naturalOrder` would report each pair as one of the algorithm's comparisons. It is asked only about a fault.
    const rises =
      typeof key === 'number'
        ? typeof last === 'number' && key >= last
        : (typeof key === 'string' || typeof key === 'bigint') &&
          typeof last === typeof key &&
          key >= (last as typeof key);
    if (!rises && naturalOrder(last, key) > 0) return i;
    last = key;
  }
  return -1;
}

/** A list in ascending order. The order is checked only if `scan` is set. A sample is 2, 4, 6, … */
export function sortedKeys<K extends KeyKind | undefined = undefined>(
  name: string,
  { scan = false, ...settings }: KeysSettings<K> = {},
): Input<ArrayLike<Key<K>>> {
  const { of } = settings;
  const unsorted = keys<K>(name, {
    sample: (_draw, size) =>
      ordered(
        of,
        listOf(size, (i) => 2 * i + 2),
        2 * size,
      ),
    vary(draw, size) {
      let last = 0;
      return size <= 6
        ? listOf(draw(0, size), () => asKind(of, (last += 2 * draw(0, 1))))
        : anyKeys(draw, size, of).sort(naturalOrder);
    },
    scan,
    ...settings,
  });
  const disorder = (list: ArrayLike<unknown>): string | undefined => {
    const i = firstFall(list);
    if (i < 0) return undefined;
    return `${name} must be in ascending order, but ${describe(list[i])} follows ${describe(list[i - 1])} at index ${i}`;
  };
  return {
    ...unsorted,
    expects: `${unsorted.expects}, in ascending order`,
    check: (value, args) =>
      unsorted.check(value, args) ?? (scan && !hasCompare(args) ? disorder(value as ArrayLike<unknown>) : undefined),
    checkTyped: (value) => unsorted.check(value, []) ?? disorder(value),
  };
}

/** A key to look for in the list that is the first argument. A sample is one of that list's keys. */
export function key<K extends KeyKind | undefined = undefined>(
  name: string,
  { of, ...tuning }: Tuning<Key<K>> & OfKind<K> = {},
): Input<Key<K>> {
  return {
    name,
    type: of ?? 'T',
    expects: of ? `a ${of}` : 'a key of the same kind as those in the list',
    reads: 'value',
    shape: 'single',
    holdsKeys: of !== 'string',
    check(value, args) {
      if (of && typeof value !== of) return mustBe(name, `a ${of}`, value);
      return hasCompare(args) ? undefined : keyFault(name, value, itemOf(args[0] ?? [], 0));
    },
    convert: (value, [list]) => typedAs(of ?? typeof list?.[0], value),
    sample: (draw, _size, [list]) => (list.length > 0 ? pick(draw, list) : asKind(of, 0)),
    vary(draw, size, [list]) {
      if (size > 6 && list.length > 0 && draw(0, 1) === 0) return pick(draw, list);
      return asKind(of ?? typeof list[0], size <= 6 ? draw(-1, 2 * size + 1) : draw(0, 4 * size) - 2 * size);
    },
    ...tuning,
  };
}

/** An optional comparison function. Only `options` may come after it. */
export function compare(name: string = 'compare'): Input<Compare | undefined> {
  const expects = 'a function of two keys that returns a number, a bigint or a boolean';
  return {
    name,
    type: '(a: T, b: T) => number',
    expects,
    reads: 'nothing',
    shape: 'single',
    compares: true,
    optional: true,
    check: (value) => (typeof value === 'function' ? undefined : mustBe(name, expects, value)),
    sample: () => undefined,
  };
}
