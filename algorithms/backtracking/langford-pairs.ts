import { END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { langfordPictures } from './langford-pictures.js';

/**
 * Arranges 1, 1, 2, 2, …, n, n so that k numbers stand between the two copies of k. It fills the first empty place
 * with each unused number in turn, and keeps those numbers in a linked list. TAOCP 7.2.2, Algorithm L.
 *
 * @see https://github.com/wallberg/sandbox/blob/c0985f6b5b8083bfe35ad5b4b9fbc312b2c63234/com/github/wallberg/taocp/Backtrack.py
 */
export const langfordPairs = generator({
  id: '7.2.2L',
  title: 'Langford pairs',
  aliases: ["Langford's problem", 'Langford sequence'],
  returns: 'each arrangement of 1, 1, …, n, n, mirror images included',
  cost: 'exponential',
  inputs: [input.count('n', { max: 1000, checkUpTo: 7 })],
  examples: [[4], [3], [7]],
  pictures: langfordPictures(),
  fromOne: ['x', 'y'],
  setup: (n: number) => ({
    n,
    x: new Int32Array(2 * n + 1), // the arrangement: k at its first place, -k at its second, 0 at an empty one
    p: new Int32Array(n + 1), // p[k] is the next unused number after k, or 0
    y: new Int32Array(2 * n + 1), // y[l] is the number that came before x[l] in that list
    l: 0, // the place being filled
    k: 0, // the number being tried
    j: 0, // the unused number before k
  }),
  phases: {
    L1: phase('List all the numbers as unused', ['L2'], (s) => {
      s.x.fill(0, 1);
      for (let k = 0; k < s.n; k++) s.p[k] = k + 1;
      s.p[s.n] = 0;
      s.l = 1;
    }),
    L2: phase('Find an empty place, or visit', ['L3', 'L5'], (s, visit) => {
      s.k = s.p[0];
      if (s.k === 0) {
        visit();
        return 'L5';
      }
      s.j = 0;
      while (s.x[s.l] < 0) s.l += 1;
    }),
    L3: phase('Does the pair fit here?', ['L2', 'L4', 'L5'], (s) => {
      const { x, l, k } = s;
      if (l + k + 1 > 2 * s.n) return 'L5';
      if (x[l + k + 1] === 0) {
        x[l] = k;
        x[l + k + 1] = -k;
        s.y[l] = s.j;
        s.p[s.j] = s.p[k];
        s.l = l + 1;
        return 'L2';
      }
    }),
    L4: phase('Try the next unused number', ['L3', 'L5'], (s) => {
      s.j = s.k;
      s.k = s.p[s.j];
      if (s.k !== 0) return 'L3';
    }),
    L5: phase('Take back the last pair', ['L4', END], (s) => {
      s.l -= 1;
      if (s.l > 0) {
        const { x } = s;
        while (x[s.l] < 0) s.l -= 1;
        s.k = x[s.l];
        x[s.l] = 0;
        x[s.l + s.k + 1] = 0;
        s.j = s.y[s.l];
        s.p[s.j] = s.k;
        return 'L4';
      }
    }),
  },
  yields(s) {
    // The book's minus signs only serve the search.
    const arrangement: number[] = [];
    for (let l = 1; l <= 2 * s.n; l++) arrangement.push(Math.abs(s.x[l]));
    return arrangement;
  },

  *structured(n: number): Generator<number[], void, undefined> {
    const row = new Array<number>(2 * n).fill(0);
    const nextUnused = Int32Array.from({ length: n + 1 }, (_, number) => (number + 1) % (n + 1));
    const places = new Int32Array(n);
    const predecessors = new Int32Array(n);
    let pairs = 0;
    let place = 0;
    let before = 0;
    for (;;) {
      for (let number = nextUnused[before]; number !== 0 && place + number + 1 < 2 * n; number = nextUnused[before]) {
        if (row[place + number + 1] !== 0) {
          before = number;
          continue;
        }
        row[place] = row[place + number + 1] = number;
        nextUnused[before] = nextUnused[number];
        places[pairs] = place;
        predecessors[pairs++] = before;
        before = 0;
        while (pairs < n && row[place] !== 0) place++;
      }
      if (pairs === n) yield row.slice();
      if (pairs === 0) return;
      place = places[--pairs];
      before = row[place];
      row[place] = row[place + before + 1] = 0;
      nextUnused[predecessors[pairs]] = before;
    }
  },
});
