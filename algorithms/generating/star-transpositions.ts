import { END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { exchange } from '../shared/exchange.js';
import { zeroBased } from '../shared/one-based.js';
import { filled, upTo } from './tables.js';

/**
 * Visits every permutation by swapping the first item with another each time, by Ehrlich's method.
 * TAOCP 7.2.1.2, Algorithm E.
 */
export const starTranspositions = generator({
  id: '7.2.1.2E',
  title: 'Permutations by swaps with the first place',
  aliases: ["Ehrlich's swaps"],
  returns: 'all n! arrangements, from the given one on',
  cost: 'O(n) a permutation',
  inputs: [input.items('items', { checkUpTo: 4 })],
  examples: [[[1, 2, 3, 4]]],
  pictures: [
    {
      kind: 'cells',
      title: 'The first item changes places with item b[k]',
      of: 'a',
      arrows: 'arrows',
      view: ({ b, k }, _, { next }) => ({
        arrows: next === 'E4' || next === 'E5' ? [{ from: 0, to: b[k], mark: 'chosen' }] : [],
      }),
    },
    {
      kind: 'cells',
      title: 'The places to swap with, and the counter that picks one',
      of: ['b', 'c'],
      lines: 1,
      pointers: ['k'],
    },
  ],
  fromOne: ['c'],
  setup: (items: ArrayLike<unknown>) => ({
    n: items.length, // the number of items
    a: zeroBased(items), // the arrangement
    b: filled(0, items.length - 1, 0), // b[k] is the place to swap with when c[k] rises
    c: filled(1, Math.max(items.length, 1), 0), // a counter whose digit c[k] runs from 0 to k
    k: 0, // the digit that rises
  }),
  phases: {
    E1: phase('List the places in order', ['E2'], (s) => {
      for (let j = 0; j < s.n; j++) s.b[j] = j;
      s.c.fill(0, 1);
    }),
    E2: phase('Visit the arrangement', ['E3'], (_s, visit) => {
      visit();
    }),
    E3: phase('Add one to the counter', ['E4', END], (s) => {
      for (s.k = 1; s.c[s.k] === s.k; s.k += 1) s.c[s.k] = 0;
      // The book tests k = n, but assumes an item or more.
      if (s.k >= s.n) return END;
      s.c[s.k] += 1;
    }),
    E4: phase('Exchange with the first place', ['E5'], (s) => {
      exchange(s.a, 0, s.b[s.k]);
    }),
    E5: phase('Reverse the places listed before k', ['E2'], (s) => {
      s.k -= 1;
      for (let j = 1; j < s.k; j++, s.k -= 1) exchange(s.b, j, s.k);
      return 'E2';
    }),
  },
  yields: (s) => s.a.slice(),

  structured<T>(items: ArrayLike<T>): Generator<T[], void, undefined> {
    return arrangements(zeroBased(items));
  },
});

function* arrangements<T>(current: T[]): Generator<T[], void, undefined> {
  const n = current.length;
  const partners = upTo(n);
  const counter = new Array<number>(n).fill(0);
  for (;;) {
    yield current.slice();
    let digit = 1;
    while (digit < n && ++counter[digit] > digit) counter[digit++] = 0;
    if (digit >= n) return;
    exchange(current, 0, partners[digit]);
    for (let low = 1, high = digit - 1; low < high;) exchange(partners, low++, high--);
  }
}
