import { END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { MOST_VALUE, someOf } from './parameters.js';
import { copied, filled, leading } from './tables.js';
import { ferrersPicture, risingView, sumInWords } from './partition-pictures.js';

/**
 * Visits every way to write n as a sum of just m positive parts, by Hindenburg's method: raise the first part that is
 * at least 2 below the largest. TAOCP 7.2.1.4, Algorithm H.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Combinatorics/getNextMPartition.m
 */
export const partitionsIntoParts = generator({
  id: '7.2.1.4H',
  title: 'Partitions of an integer into m parts',
  aliases: ["Hindenburg's method", 'integer partitions into m parts'],
  returns: 'each partition, its parts descending; ordered by the last part, then the one before',
  cost: 'O(m) a partition',
  inputs: [input.count('n', { max: MOST_VALUE, checkUpTo: 14 }), someOf('m', 1 / 3)],
  examples: [[11, 4]],
  inWords: sumInWords,
  pictures: [
    ferrersPicture({ chosen: 'the part that rises' }, risingView),
    {
      kind: 'cells',
      title: 'The parts, then a sentinel',
      of: 'a',
      lines: 1,
      from: 1,
      focus: [1, 'm'],
      pointers: ['j'],
    },
  ],
  fromOne: ['a'],
  setup: (n: number, m: number) => ({
    n, // the sum
    m, // the number of parts
    a: filled(1, m + 1, 1), // the parts, then a sentinel
    j: 0, // the part to raise
    s: 0, // what is left for the parts before j
    x: 0, // the new a[j]
  }),
  phases: {
    H1: phase('Put all that can be in the first part', ['H2', END], (s, visit) => {
      s.a[1] = s.n - s.m + 1;
      s.a.fill(1, 2, s.m + 1);
      s.a[s.m + 1] = -1;
      if (s.n >= s.m && s.m >= 2) return 'H2';
      // The book assumes n ≥ m ≥ 2. Otherwise there is one partition at most.
      if (s.m === 1 ? s.n > 0 : s.n === s.m) visit();
      return END;
    }),
    H2: phase('Visit; can the second part rise?', ['H3', 'H4'], (s, visit) => {
      visit();
      if (s.a[2] >= s.a[1] - 1) return 'H4';
    }),
    H3: phase('Move a unit from the first part to the second', ['H2'], (s) => {
      s.a[1] -= 1;
      s.a[2] += 1;
      return 'H2';
    }),
    H4: phase('Look for a part that can rise', ['H5'], (s) => {
      s.s = s.a[1] + s.a[2] - 1;
      for (s.j = 3; s.a[s.j] >= s.a[1] - 1; s.j += 1) s.s += s.a[s.j];
    }),
    H5: phase('Raise it, if there is one', ['H6', END], (s) => {
      if (s.j > s.m) return END;
      s.x = s.a[s.j] + 1;
      s.a[s.j] = s.x;
      s.j -= 1;
    }),
    H6: phase('Level the parts before it; the first takes the rest', ['H2'], (s) => {
      for (; s.j > 1; s.j -= 1) {
        s.a[s.j] = s.x;
        s.s -= s.x;
      }
      s.a[1] = s.s;
      return 'H2';
    }),
  },
  yields: (s) => copied(s.a, s.m),

  *structured(n: number, m: number): Generator<number[], void, undefined> {
    if (m === 0 && n === 0) return yield [];
    if (m === 0 || m > n) return;
    const parts = new Array<number>(m).fill(1);
    parts[0] = n - m + 1;
    for (;;) {
      yield leading(parts, m);
      let place = 1;
      let pool = parts[0];
      while (place < m && parts[place] >= parts[0] - 1) pool += parts[place++];
      if (place === m) return;
      const size = ++parts[place];
      for (let i = 1; i < place; i++) parts[i] = size;
      parts[0] = pool - 1 - (place - 1) * size;
    }
  },
});
