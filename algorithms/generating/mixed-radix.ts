import { END, generator, phase } from 'gotostep';
import { oneBased } from '../shared/one-based.js';
import { amounts } from './parameters.js';
import { copied, filled, leading } from './tables.js';
import { odometerView, tuplesPicture } from './tuple-pictures.js';

/**
 * Visits every tuple whose digits lie below the given radices, by adding 1 again and again as an odometer does.
 * TAOCP 7.2.1.1, Algorithm M.
 */
export const mixedRadix = generator({
  id: '7.2.1.1M',
  title: 'All tuples, by counting in mixed radix',
  aliases: ['Cartesian product', 'odometer', 'n-tuples'],
  returns: 'each tuple, in lexicographic order',
  cost: 'O(n) a tuple',
  inputs: [amounts('radices', 4, 4)],
  examples: [[[2, 3, 2]]],
  pictures: [
    {
      kind: 'cells',
      title: 'The digits and their radices',
      of: ['a', 'm'],
      lines: 1,
      pointers: ['j'],
      focus: [1, 'n'],
    },
    tuplesPicture('The tuples in order, one in each column', odometerView),
  ],
  setup: (radices: ArrayLike<number>) => ({
    n: radices.length, // the number of digits
    m: oneBased(radices), // the radices
    a: filled(0, radices.length, 0), // the digits, all zero; a[0] catches the last carry
    j: 0, // the digit to raise
  }),
  phases: {
    M1: phase('Start from zero', ['M2', END], (s) => {
      s.a.fill(0);
      s.m[0] = 2;
      // The book's radices are positive. Nothing lies below a radix of 0.
      if (s.m.includes(0)) return END;
    }),
    M2: phase('Visit the tuple', ['M3'], (_s, visit) => {
      visit();
    }),
    M3: phase('Go to the last digit', ['M4'], (s) => {
      s.j = s.n;
    }),
    M4: phase('Carry past a full digit', ['M4', 'M5'], (s) => {
      if (s.a[s.j] === s.m[s.j] - 1) {
        s.a[s.j] = 0;
        s.j -= 1;
        return 'M4';
      }
    }),
    M5: phase('Raise the digit, if there is one', ['M2', END], (s) => {
      if (s.j === 0) return END;
      s.a[s.j] += 1;
      return 'M2';
    }),
  },
  yields: (s) => copied(s.a, s.n),

  distributions: {
    equal: {
      says: 'n digits of radix m',
      parameters: { m: 2 },
      sizes: [1, 2, 4, 6, 8],
      sample: (_draw, n, { m }) => [filled(0, n - 1, m)] as const,
    },
  },
  analyses: [{ formula: 'M4 = sum(k, 0, n, m^k)', says: 'tests for a carry', on: 'equal' }],

  structured(radices: ArrayLike<number>): Generator<number[], void, undefined> {
    return count(Array.from(radices));
  },
});

function* count(limits: readonly number[]): Generator<number[], void, undefined> {
  if (limits.includes(0)) return;
  const digits = limits.map(() => 0);
  let place: number;
  do {
    yield leading(digits, digits.length);
    for (place = digits.length - 1; place >= 0 && ++digits[place] === limits[place]; place--) digits[place] = 0;
  } while (place >= 0);
}
