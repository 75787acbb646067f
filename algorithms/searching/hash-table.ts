import { checkArguments, type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { type HashMethod, primeFrom } from './hash.js';
import { checkPlainKeys, type SearchKey } from './plain-keys.js';

export interface HashTable<Kind extends string> {
  readonly kind: Kind;
  readonly hash: HashMethod;
  /** How many keys it holds: the book's N. */
  size: number;
  /** The slots. An empty one holds null. */
  readonly keys: (SearchKey | null)[];
}

export type LinearProbeTable = HashTable<'linearProbeTable'>;

export type DoubleHashTable = HashTable<'doubleHashTable'>;

/** As in the book, its slots count from 1, and slot 0 stays empty. */
export interface ChainedTable extends HashTable<'chainedTable'> {
  /** The next slot of each chain, or 0 at its end. */
  readonly links: number[];
  /** Every slot from here on is taken: the book's R. */
  takenFrom: number;
}

export interface HashTableOptions {
  /** The book's M. A table never grows. By default, a prime that leaves it at most half full, and at least 11. */
  readonly slots?: number;
  /** `mix` by default. */
  readonly hash?: HashMethod;
}

/** Where a key stands in `table.keys`, and whether this call put it there. */
export interface HashPlace {
  index: number;
  inserted: boolean;
}

/** Engines stop storing an array as one block not far above this length. */
export const MOST_SLOTS = 30_000_000;

/** Checks a builder's arguments, and fills in the settings that were left out. */
export function settingsFor(
  keys: ArrayLike<SearchKey>,
  options: HashTableOptions | undefined,
): Required<HashTableOptions> {
  const expects = '"mix" or "mod"';
  const hash: Input = input.custom('hash', {
    type: 'string',
    shape: 'single',
    expects,
    check: (value) => (value === 'mix' || value === 'mod' ? undefined : input.mustBe('hash', expects, value)),
    sample: () => 'mix',
  });
  checkArguments([input.options(input.count('slots', { min: 1, max: MOST_SLOTS }), hash)], [options]);
  checkPlainKeys('keys', keys);
  const slots = options?.slots ?? primeFrom(Math.min(MOST_SLOTS - 1, Math.max(11, 2 * keys.length)));
  return { slots, hash: options?.hash ?? 'mix' };
}

export function emptySlots(length: number): (SearchKey | null)[] {
  return new Array<SearchKey | null>(length).fill(null);
}

/** The book's overflow. It is thrown before anything has changed. */
export function overflow({ size }: HashTable<string>, slots: number, key: SearchKey): never {
  const why = size < slots ? ', since one must stay empty to end a search' : '';
  throw new InputError(
    `the table is full, so ${input.describe(key)} was not inserted: ${size} of ${slots} slots are taken${why}. ` +
      `Build it with more, as in { slots: ${primeFrom(2 * slots)} }`,
  );
}
