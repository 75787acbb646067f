import { algorithm, END, phase } from 'gotostep';
import { zeroBased } from '../shared/one-based.js';
import { byCyclesPictures, inverseInWords } from './inverse-pictures.js';
import { countedFromOne, countedFromZero, permutation } from './permutation.js';

/**
 * Goes round each cycle and turns its links about, in the one array. A minus sign marks the entries that are done.
 * TAOCP 1.3.3, Algorithm I.
 *
 * @see https://github.com/vadymshturkhal/stm32-taocp/blob/149b2d6ca6cfb65a99a863829c3886220b9a9298/inverse_permutation_in_place/inverse_in_place.py
 */
export const invertPermutation = algorithm({
  id: '1.3.3I',
  title: 'Invert a permutation, cycle by cycle',
  aliases: ['inverse permutation', 'inverse in place'],
  returns: 'the inverse, as a new list',
  inWords: inverseInWords,
  cost: 'O(n)',
  inputs: [permutation()],
  examples: [[[5, 1, 0, 4, 3, 2]]],
  pictures: byCyclesPictures(),
  fromOne: ['X'],
  setup: (p: ArrayLike<number>) => ({
    X: countedFromOne(p), // the permutation
    n: p.length, // its length
    m: 0, // the place in hand
    i: 0, // where it leads
    j: 0, // where it was reached from, negated
  }),
  phases: {
    I1: phase('Start at the right end', ['I2'], (s) => {
      s.m = s.n;
      s.j = -1;
    }),
    I2: phase('Was this cycle done already?', ['I3', 'I5'], (s) => {
      s.i = s.X[s.m];
      if (s.i < 0) return 'I5';
    }),
    I3: phase('Turn one link about', ['I4'], (s) => {
      s.X[s.m] = s.j;
      s.j = -s.m;
      s.m = s.i;
      s.i = s.X[s.m];
    }),
    I4: phase('Has the cycle come round?', ['I3', 'I5'], (s) => {
      if (s.i > 0) return 'I3';
      s.i = s.j;
    }),
    I5: phase('Write the entry without its sign', ['I6'], (s) => {
      s.X[s.m] = -s.i;
    }),
    I6: phase('Move left', ['I2', END], (s) => {
      s.m -= 1;
      if (s.m > 0) return 'I2';
    }),
  },
  result: (s) => countedFromZero(s.X),

  analyses: [{ formula: 'I4→I5 = H(n)', says: 'cycles', where: 'n >= 1' }],

  structured(p: ArrayLike<number>): number[] {
    // Values count from 0 here, so the mark is the complement, not the sign.
    const links = zeroBased(p);
    for (let top = links.length - 1; top >= 0; top--) {
      if (links[top] < 0) {
        links[top] = ~links[top];
        continue;
      }
      let from = top;
      for (let at = links[top]; at !== top;) {
        const ahead = links[at];
        links[at] = ~from;
        from = at;
        at = ahead;
      }
      links[top] = from | 0;
    }
    return links;
  },
});
