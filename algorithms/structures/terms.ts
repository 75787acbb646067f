import { InputError, UnsafeIntegerError } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { isZero } from '../shared/int.js';

/** `{ coefficient: 3, exponents: [2, 0, 1] }` is 3x²z. */
export interface PolynomialTerm<C extends Int = number> {
  coefficient: C;
  exponents: number[];
}

/** A polynomial as a caller may give it: terms in any order, like terms and zeros among them. */
export type Terms<C extends Int = Int> = readonly { readonly coefficient: C; readonly exponents: readonly number[] }[];

export const TOO_LARGE = 'too large for a number to hold exactly: pass bigints as coefficients';

function exact(coefficient: number): number {
  if (Math.abs(coefficient) <= Number.MAX_SAFE_INTEGER) return coefficient;
  throw new UnsafeIntegerError(`a coefficient becomes ${TOO_LARGE}`);
}

// The operands of the next two are of one kind: see `inOrder`.

export function sum(a: Int, b: Int): Int {
  return typeof a === 'number' ? exact(a + (b as number)) : a + (b as bigint);
}

/** Neither factor may be zero. */
export function product(a: Int, b: Int): Int {
  if (typeof a !== 'number') return a * (b as bigint);
  const c = a * (b as number);
  if (c === 0) throw new InputError('a coefficient becomes too small for a number to hold: scale the polynomials up');
  return exact(c);
}

/** Orders exponents as a dictionary does. A list head's `[-1]` comes below all others, even the empty list. */
export function compareExponents(a: readonly number[], b: readonly number[]): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return b.length - a.length;
}

/** For the structured forms, whose terms all have equally many exponents: positive if `a` belongs ahead of `b`. */
export function lead(a: readonly number[], b: readonly number[]): number {
  let variable = 0;
  while (variable < a.length && a[variable] === b[variable]) variable++;
  return variable < a.length ? a[variable] - b[variable] : 0;
}

export function addExponents(a: readonly number[], b: readonly number[]): number[] {
  const c = a.slice();
  for (let i = 0; i < c.length; i++) c[i] += b[i];
  return c;
}

/**
 * Two polynomials as the book wants them: exponents falling from term to term, and no zero coefficient. All the terms
 * get equally many exponents, and coefficients of one kind. What is so already is not copied.
 */
export function inOrder(p: Terms, q: Terms): [Terms, Terms] {
  let width = 0;
  let big = false;
  for (const terms of [p, q]) {
    for (const { coefficient, exponents } of terms) {
      width = Math.max(width, exponents.length);
      big ||= typeof coefficient === 'bigint';
    }
  }
  return [tidy(p, width, big), tidy(q, width, big)];
}

function isTidy(terms: Terms, width: number, big: boolean): boolean {
  for (let i = 0; i < terms.length; i++) {
    const { coefficient, exponents } = terms[i];
    if (isZero(coefficient) || (typeof coefficient === 'bigint') !== big || exponents.length !== width) return false;
    if (i > 0 && compareExponents(terms[i - 1].exponents, exponents) <= 0) return false;
  }
  return true;
}

function tidy(given: Terms, width: number, big: boolean): Terms {
  if (isTidy(given, width, big)) return given;
  const terms = given.map((term) => {
    const exponents = term.exponents.slice();
    while (exponents.length < width) exponents.push(0);
    return { coefficient: big ? widen(term.coefficient) : term.coefficient, exponents };
  });
  const gathered: PolynomialTerm<Int>[] = [];
  for (const term of terms.sort((a, b) => compareExponents(b.exponents, a.exponents))) {
    const last = gathered.at(-1);
    if (!last || compareExponents(last.exponents, term.exponents) !== 0) gathered.push(term);
    else last.coefficient = sum(last.coefficient, term.coefficient);
  }
  return gathered.filter((term) => !isZero(term.coefficient));
}

function widen(coefficient: Int): bigint {
  if (typeof coefficient === 'bigint' || Number.isInteger(coefficient)) return BigInt(coefficient);
  throw new InputError(`the coefficient ${coefficient} is no integer, so it cannot be mixed with bigints`);
}
