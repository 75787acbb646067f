// What the entries' `inWords` share.
import type { Restate } from 'gotostep';
import { describe } from 'gotostep/inputs';

export const FROM_ZERO = 'the result counts from 0';

/** A key or a name as it is typed: a word needs no quotes. */
export const plain = (value: unknown): string =>
  typeof value === 'string' && /^\p{L}[\p{L}\d]{0,39}$/u.test(value) ? value : describe(value);

/** A list of numbers that count from 0, or a list of such lists, as counted from 1. */
export const fromOne = (value: unknown): unknown => (Array.isArray(value) ? value.map(fromOne) : Number(value) + 1);

/** Says that a result, or a visited item, counts from 0, unless it is shown as counted from 1. */
export const unlessRestated = (words: string, value: unknown, restate: Restate): string =>
  restate(value) === value ? words : '';
