import { END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { queensBoard, queensInWords } from './queens-board.js';

/**
 * Places n queens so that none attacks another, one row at a time, and takes back a queen whenever the next row has no
 * safe square. TAOCP 7.2.2, Algorithm B.
 *
 * @see https://github.com/wallberg/sandbox/blob/c0985f6b5b8083bfe35ad5b4b9fbc312b2c63234/com/github/wallberg/taocp/Backtrack.py
 */
export const queens = generator({
  id: '7.2.2B',
  title: 'Basic backtracking, on n queens',
  aliases: ['n-queens', 'eight queens', '8 queens'],
  returns: 'the column of each row, from 0',
  inWords: queensInWords,
  cost: 'exponential',
  departs: ['The domains and the test are those of the queens; `backtrack` takes any, as the book does.'],
  inputs: [input.count('n', { max: 1000, checkUpTo: 7 })],
  examples: [[4], [8]],
  pictures: [queensBoard(true)],
  fromOne: ['x'],
  setup: (n: number) => ({
    n,
    l: 0, // the level: the row being filled
    x: new Array<number>(n + 1).fill(0, 1), // x[l] is the column, from 1, of the queen in row l
  }),
  phases: {
    B1: phase('Start at the first row', ['B2'], (s) => {
      s.l = 1;
    }),
    B2: phase('Enter a row, or visit a full board', ['B3', 'B5'], (s, visit) => {
      if (s.l > s.n) {
        visit();
        return 'B5';
      }
      s.x[s.l] = 1;
    }),
    B3: phase('Is this square safe?', ['B2', 'B4'], (s) => {
      if (isSafe(s.x, s.l)) {
        s.l += 1;
        return 'B2';
      }
    }),
    B4: phase('Try the next column', ['B3', 'B5'], (s) => {
      if (s.x[s.l] < s.n) {
        s.x[s.l] += 1;
        return 'B3';
      }
    }),
    B5: phase('Back up a row', ['B4', END], (s) => {
      s.l -= 1;
      if (s.l > 0) return 'B4';
    }),
  },
  yields: (s) => s.x.slice(1).map((column) => column - 1),

  *structured(n: number): Generator<number[], void, undefined> {
    const columns = new Array<number>(n).fill(0);
    let row = 0;
    let column = 0;
    for (;;) {
      if (row === n) yield columns.slice();
      else while (column < n && isAttacked(columns, row, column)) column++;
      if (row < n && column < n) {
        columns[row++] = column;
        column = 0;
      } else if (row > 0) column = columns[--row] + 1;
      else return;
    }
  },
});

/** The book's property P: no queen above row l attacks the one in it. */
function isSafe(x: readonly number[], l: number): boolean {
  const column = x[l];
  for (let k = 1; k < l; k++) {
    const apart = Math.abs(x[k] - column);
    if (apart === 0 || apart === l - k) return false;
  }
  return true;
}

/** Looks up the column and both diagonals, a row at a time. */
function isAttacked(columns: readonly number[], row: number, column: number): boolean {
  for (let left = column - 1, right = column + 1; --row >= 0; left--, right++) {
    const queen = columns[row];
    if (queen === column || queen === left || queen === right) return true;
  }
  return false;
}
