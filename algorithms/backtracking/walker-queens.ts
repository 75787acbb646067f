import { END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { queensBoard, queensInWords } from './queens-board.js';

/**
 * Places n queens a row at a time. On entering a row it works out all the safe squares at once, as a set of bits, so
 * backing up has nothing to undo. TAOCP 7.2.2, Algorithm W.
 *
 * @see https://github.com/wallberg/sandbox/blob/c0985f6b5b8083bfe35ad5b4b9fbc312b2c63234/com/github/wallberg/taocp/Backtrack.py
 */
export const walkerQueens = generator({
  id: '7.2.2W',
  title: "Walker's backtracking, on n queens",
  aliases: ['n-queens with bit sets', "Walker's method"],
  returns: 'the column of each row, from 0',
  inWords: queensInWords,
  cost: 'exponential',
  // A set of columns is one 32-bit word.
  inputs: [input.count('n', { max: 32, checkUpTo: 8 })],
  examples: [[4], [8]],
  pictures: [
    queensBoard(false),
    {
      kind: 'grid',
      title: 'The sets of row l, a bit for each column',
      view: setsView,
      of: 'bits',
      rows: 'headings',
      columns: 'columns',
    },
  ],
  fromOne: ['x', 'S', 'a', 'b', 'c'],
  setup: (n: number) => ({
    n,
    all: (2 ** n - 1) | 0, // the set of all columns, as a signed word like the other sets
    l: 0, // the level: the row being filled
    x: new Int32Array(n + 1), // x[l] is the column, from 1, of the queen in row l
    S: new Int32Array(n + 1), // S[l] holds the safe columns of row l that are still to try; column 1 is the lowest bit
    a: new Int32Array(n + 2), // a[l] holds the columns of row l that are attacked from straight above
    b: new Int32Array(n + 2), // from above and to the right
    c: new Int32Array(n + 2), // from above and to the left
  }),
  phases: {
    W1: phase('Start at the first row', ['W2'], (s) => {
      s.l = 1;
    }),
    W2: phase('Find the safe squares, or visit a full board', ['W3', 'W4'], (s, visit) => {
      const { l } = s;
      if (l > s.n) {
        visit();
        return 'W4';
      }
      s.S[l] = s.all & ~(s.a[l] | s.b[l] | s.c[l]);
    }),
    W3: phase('Take the first safe square left', ['W2', 'W4'], (s) => {
      const { l, a, b, c } = s;
      const t = s.S[l] & -s.S[l];
      if (t !== 0) {
        s.x[l] = 32 - Math.clz32(t);
        a[l + 1] = a[l] | t;
        b[l + 1] = (b[l] | t) >>> 1;
        c[l + 1] = ((c[l] | t) << 1) & s.all;
        s.l = l + 1;
        return 'W2';
      }
    }),
    W4: phase('Back up a row and strike out its square', ['W3', END], (s) => {
      s.l -= 1;
      if (s.l > 0) {
        s.S[s.l] &= ~(1 << (s.x[s.l] - 1));
        return 'W3';
      }
    }),
  },
  yields(s) {
    const columns: number[] = [];
    for (let l = 1; l <= s.n; l++) columns.push(s.x[l] - 1);
    return columns;
  },

  *structured(n: number): Generator<number[], void, undefined> {
    if (n === 0) return yield [];
    const all = ~(-2 << (n - 1));
    const columns = new Array<number>(n).fill(0);
    const [untried, straight, leftward, rightward] = input.listOf(4, () => new Int32Array(n));
    untried[0] = all;
    for (let row = 0; row >= 0; row--) {
      while (untried[row] !== 0) {
        const queen = untried[row] & -untried[row];
        untried[row] ^= queen;
        columns[row] = 31 - Math.clz32(queen);
        if (row === n - 1) yield columns.slice();
        else {
          straight[row + 1] = straight[row] | queen;
          leftward[row + 1] = (leftward[row] | queen) >>> 1;
          rightward[row + 1] = (rightward[row] | queen) << 1;
          row++;
          untried[row] = all & ~(straight[row] | leftward[row] | rightward[row]);
        }
      }
    }
  },
});

function setsView(s: { n: number; l: number } & Record<'S' | 'a' | 'b' | 'c', Int32Array>): object {
  const sets = ['a', 'b', 'c', 'S'] as const;
  const columns = input.listOf(s.n, (k) => k + 1);
  const headings = ['attacked ↓ a', 'attacked ↙ b', 'attacked ↘ c', 'to try S'];
  return { headings, columns, bits: sets.map((set) => columns.map((column) => (s[set][s.l] >>> (column - 1)) & 1)) };
}
