import { END, generator, phase } from 'gotostep';
import { length } from './parameters.js';
import { filled, upTo } from './tables.js';
import { focusView, GRAY_CODE } from './tuple-pictures.js';

/**
 * Visits the Gray binary code with no search for the bit to flip: focus pointers keep it ready.
 * TAOCP 7.2.1.1, Algorithm L.
 */
export const looplessGrayCode = generator({
  id: '7.2.1.1L',
  title: 'Gray binary code, with focus pointers',
  aliases: ['loopless Gray binary generation'],
  returns: 'each array of n bits, highest bit first',
  cost: 'O(1) an array, and O(n) to copy it',
  inputs: [length('n', 5)],
  examples: [[4]],
  pictures: [
    {
      kind: 'digits',
      title: 'The bits and their focus pointers',
      of: ['a', 'f'],
      pointers: ['j'],
      arrows: 'arrows',
      view: focusView,
    },
    GRAY_CODE,
  ],
  setup: (n: number) => ({
    n, // the number of bits
    a: filled(0, n - 1, 0), // the bits, all zero
    f: filled(0, n, 0), // the focus pointers; f[0] names the next bit to flip
    j: 0, // the bit to flip
  }),
  phases: {
    L1: phase('Point each focus at itself', ['L2'], (s) => {
      s.a.fill(0);
      for (let j = 0; j <= s.n; j++) s.f[j] = j;
    }),
    L2: phase('Visit the bits', ['L3'], (_s, visit) => {
      visit();
    }),
    L3: phase('Read off the bit to flip and pass the focus on, or stop', ['L4', END], (s) => {
      s.j = s.f[0];
      s.f[0] = 0;
      if (s.j === s.n) return END;
      s.f[s.j] = s.f[s.j + 1];
      s.f[s.j + 1] = s.j + 1;
    }),
    L4: phase('Flip the bit', ['L2'], (s) => {
      s.a[s.j] = 1 - s.a[s.j];
      return 'L2';
    }),
  },
  yields: (s) => s.a.toReversed(),

  revision: 2,
  migrations: {
    // Revision 1 has L3 in two halves, L3 and L4. Its L5 is L4.
    1: {
      was: { L3: ['L3', 'L4'], L4: ['L5'] },
      resume({ label, state }) {
        if (label !== 'L4') return { label: label === 'L5' ? 'L4' : label, state };
        // Between the halves: take back the first, so that L3 can run whole.
        state.f[0] = state.j;
        return { label: 'L3', state };
      },
    },
  },

  *structured(n: number): Generator<number[], void, undefined> {
    const bits = new Array<number>(n).fill(0);
    const focus = upTo(n + 1);
    yield bits.slice();
    for (let bit = 0; bit < n; bit = focus[0]) {
      focus[0] = 0;
      focus[bit] = focus[bit + 1];
      focus[bit + 1] = bit + 1;
      bits[n - 1 - bit] ^= 1;
      yield bits.slice();
    }
  },
});
