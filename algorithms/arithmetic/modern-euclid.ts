import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int, IntResult } from 'gotostep/inputs';
import { abs, alike, isZero, mod } from '../shared/int.js';
import { euclidDistributions } from './distributions.js';
import { euclidPictures } from './euclid-pictures.js';

/**
 * Euclid's method with the test put first, so that zero is no special case. TAOCP 4.5.2, Algorithm A.
 *
 * @see https://github.com/AnvilOS/xint/blob/cae5f9f96e889bb061026c101662fa9176a608d9/src/xint_algorithms.c
 */
export const modernEuclid = algorithm({
  id: '4.5.2A',
  title: 'Greatest common divisor, in two steps',
  aliases: ['modern Euclidean algorithm', 'gcd'],
  returns: 'the greatest common divisor, never negative',
  cost: 'O(log n) divisions',
  inputs: [input.int('u'), input.int('v')],
  examples: [[40902, 24140]],
  pictures: euclidPictures('u', 'v'),
  setup: (u: Int, v: Int) => ({
    // The book takes no negative numbers, and signs make no difference to the answer.
    u: abs(alike(u, v)), // the dividend
    v: abs(alike(v, u)), // the divisor
  }),
  phases: {
    A1: phase('Stop on zero', ['A2', END], (s) => {
      if (isZero(s.v)) return END;
    }),
    A2: phase('Go on with the remainder', ['A1'], (s) => {
      const r = mod(s.u, s.v);
      s.u = s.v;
      s.v = r;
      return 'A1';
    }),
  },
  result: (s) => s.u,

  distributions: euclidDistributions,
  analyses: [
    { formula: 'A2 = 13/5', says: 'divisions', on: 'fixed', where: 'n = 5' },
    { formula: 'A2 ≈ (12 ln(2)/π^2) ln(n) + 1.467', says: 'divisions', on: 'coprime' },
  ],

  structured<U extends Int, V extends Int>(first: U, second: V): IntResult<U, V> {
    let u = abs(alike(first, second));
    let v = abs(alike(second, first));
    // The two take turns as the divisor, so nothing has to be moved.
    while (!isZero(v)) {
      u = mod(u, v);
      if (isZero(u)) return v as IntResult<U, V>;
      v = mod(v, u);
    }
    return u as IntResult<U, V>;
  },
});
