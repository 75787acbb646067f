// What the entries' `inWords` and captions share.
import type { Restate } from 'gotostep';
import { describe, listOf } from 'gotostep/inputs';

export const FROM_ZERO = 'the result counts from 0';
export const ITEM_FROM_ZERO = 'the item counts from 0';

const MOST_LISTED = 24;

/** A key or a name as it is typed: a word needs no quotes. */
export const plain = (value: unknown): string =>
  typeof value === 'string' && /^\p{L}[\p{L}\d]{0,39}$/u.test(value) ? value : describe(value);

/** The first few items of a list, each in words. */
export function listed<T>(list: ArrayLike<T>, words: (item: T) => unknown, between: string = ' '): string {
  const first = listOf(Math.min(list.length, MOST_LISTED), (i) => words(list[i]));
  return [...first, ...(list.length > MOST_LISTED ? ['…'] : [])].join(between);
}

/** Numbers that count from 0, as the steps have them. */
export const raised = (numbers: ArrayLike<number>): string => listed(numbers, (k) => k + 1) || 'none';

/** A number that counts from 0, or lists of such, as counted from 1. */
export const fromOne = (value: unknown): unknown => (Array.isArray(value) ? value.map(fromOne) : Number(value) + 1);

/** For an entry whose `resultFromOne` is `fromOne`: whether its input was typed from 1. */
export const isFromOne = (restate: Restate): boolean => restate(0) === 1;

/** The note for a picture of such an entry. */
export const oneMore = (restate: Restate): string => (isFromOne(restate) ? '' : "each number is the input's plus 1");
