import { algorithm, END, phase } from 'gotostep';
import { byChainsPictures, inverseInWords } from './inverse-pictures.js';
import { countedFromOne, countedFromZero, permutation } from './permutation.js';

/**
 * Writes the inverse one value at a time, in the one array. An entry that is in the way is moved, and is found later by
 * following the values written in its place. The method is Boothroyd's. TAOCP 1.3.3, Algorithm J.
 *
 * @see https://github.com/vadymshturkhal/stm32-taocp/blob/149b2d6ca6cfb65a99a863829c3886220b9a9298/inverse_permutation_in_place_j/algorithm_j_inverse_in_place.py
 */
export const invertPermutationByChains = algorithm({
  id: '1.3.3J',
  title: 'Invert a permutation, by following chains',
  aliases: ['inverse permutation', 'inverse in place', "Boothroyd's method"],
  returns: 'the inverse, as a new list',
  inWords: inverseInWords,
  cost: 'O(n log n) on average, O(n²) at worst',
  inputs: [permutation()],
  examples: [[[5, 1, 0, 4, 3, 2]]],
  pictures: byChainsPictures(),
  fromOne: ['X'],
  setup: (p: ArrayLike<number>) => ({
    X: countedFromOne(p), // negative entries are still the permutation's; positive ones are the inverse's
    n: p.length, // the length
    m: 0, // the value to write next
    j: 0, // a place on the chain that starts at m
    i: 0, // what that place holds
  }),
  phases: {
    J1: phase('Mark every entry as old', ['J2'], (s) => {
      for (let k = 1; k <= s.n; k++) s.X[k] = -s.X[k];
      s.m = s.n;
    }),
    J2: phase('Start a chain at m', ['J3'], (s) => {
      s.j = s.m;
    }),
    J3: phase('Follow it to an old entry', ['J3', 'J4'], (s) => {
      s.i = s.X[s.j];
      if (s.i > 0) {
        s.j = s.i;
        return 'J3';
      }
    }),
    J4: phase('Write m, and move what was in the way', ['J5'], (s) => {
      s.X[s.j] = s.X[-s.i];
      s.X[-s.i] = s.m;
    }),
    J5: phase('Count down', ['J2', END], (s) => {
      s.m -= 1;
      if (s.m > 0) return 'J2';
    }),
  },
  result: (s) => countedFromZero(s.X),

  analyses: [{ formula: 'J3 = (n + 1) H(n) - n', says: 'entries looked at along the chains', where: 'n >= 1' }],

  structured(p: ArrayLike<number>): number[] {
    // Values count from 0 here, so an old entry is marked by its complement, not its sign.
    const entries = new Array<number>(p.length);
    for (let i = 0; i < p.length; i++) entries[i] = ~p[i];
    for (let value = p.length - 1; value >= 0; value--) {
      let place = value;
      while (entries[place] >= 0) place = entries[place];
      const target = ~entries[place];
      entries[place] = entries[target];
      entries[target] = value;
    }
    return entries;
  },
});
