import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int, IntResult } from 'gotostep/inputs';
import { abs, alike, isZero, minus, quotient, times } from '../shared/int.js';
import { type GcdWithCoefficients, withSigns } from './bezout.js';
import { combinationInWords, extendedPictures } from './gcd-pictures.js';

/**
 * Runs Euclid's method on vectors (x1, x2, x3) for which u·x1 + v·x2 = x3 always holds. No component outgrows u and v,
 * so numbers cannot overflow. TAOCP 4.5.2, Algorithm X.
 *
 * @see https://github.com/AnvilOS/xint/blob/cae5f9f96e889bb061026c101662fa9176a608d9/src/xint_algorithms.c
 */
export const extendedGcd = algorithm({
  id: '4.5.2X',
  title: 'Greatest common divisor with its coefficients, by vectors',
  aliases: ['extended Euclidean algorithm', 'Bézout coefficients', 'modular inverse'],
  returns: '{ a, b, d }, where a*u + b*v = d, the greatest common divisor',
  cost: 'O(log n) divisions',
  inputs: [input.int('u'), input.int('v')],
  examples: [[40902, 24140]],
  pictures: extendedPictures({ given: ['u', 'v'], dividend: ['u3', 'u1', 'u2'], divisor: ['v3', 'v1', 'v2'] }),
  setup(first: Int, second: Int) {
    const u = alike(first, second);
    const zero = alike(0, u);
    return {
      u, // the first number
      v: alike(second, first), // the second number
      q: zero, // the quotient
      u1: zero, // the vector of the dividend
      u2: zero,
      u3: zero,
      v1: zero, // the vector of the divisor
      v2: zero,
      v3: zero,
    };
  },
  phases: {
    X1: phase('Start with unit vectors', ['X2'], (s) => {
      s.u1 = s.v2 = alike(1, s.u);
      s.u2 = s.v1 = alike(0, s.u);
      s.u3 = abs(s.u);
      s.v3 = abs(s.v);
    }),
    X2: phase('Stop on zero', ['X3', END], (s) => {
      if (isZero(s.v3)) return END;
    }),
    X3: phase('Take a multiple of one vector from the other', ['X2'], (s) => {
      s.q = quotient(s.u3, s.v3);
      const t1 = minus(s.u1, times(s.v1, s.q));
      const t2 = minus(s.u2, times(s.v2, s.q));
      const t3 = minus(s.u3, times(s.v3, s.q));
      s.u1 = s.v1;
      s.u2 = s.v2;
      s.u3 = s.v3;
      s.v1 = t1;
      s.v2 = t2;
      s.v3 = t3;
      return 'X2';
    }),
  },
  result: (s) => withSigns(s.u1, s.u2, s.u3, s.u, s.v),
  inWords: (result, s) => combinationInWords(result, s.u, s.v),

  structured<U extends Int, V extends Int>(u: U, v: V): GcdWithCoefficients<IntResult<U, V>> {
    const d = abs(alike(u, v));
    let row = { a: alike(1, d), b: alike(0, d), d };
    let next = { a: row.b, b: row.a, d: abs(alike(v, u)) };
    while (!isZero(next.d)) {
      const q = quotient(row.d, next.d);
      const reduced = row;
      reduced.a = minus(row.a, times(q, next.a));
      reduced.b = minus(row.b, times(q, next.b));
      reduced.d = minus(row.d, times(q, next.d));
      row = next;
      next = reduced;
    }
    return withSigns(row.a, row.b, row.d, u, v) as GcdWithCoefficients<IntResult<U, V>>;
  },
});
