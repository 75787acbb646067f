// What the entries' `inWords` share.
import { describe } from 'gotostep/inputs';

export const FROM_ZERO = 'the result counts from 0';

/** A key or a name as it is typed: a word needs no quotes. */
export const plain = (value: unknown): string =>
  typeof value === 'string' && /^\p{L}[\p{L}\d]{0,39}$/u.test(value) ? value : describe(value);
