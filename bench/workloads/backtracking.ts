import type { ExactCoverProblem } from 'gotostep/algorithms';
import { listOf } from 'gotostep/inputs';
import type { Workloads } from '../workload.js';

/** n queens: rows and columns are primary items, diagonals secondary ones. */
export function queensProblem(n: number): Required<ExactCoverProblem> {
  const named = (letter: string, count: number): string[] => listOf(count, (k) => letter + k);
  const square = (r: number, c: number): string[] => [`r${r}`, `c${c}`, `a${r + c}`, `b${r - c + n - 1}`];
  return {
    primary: [...named('r', n), ...named('c', n)],
    secondary: [...named('a', 2 * n - 1), ...named('b', 2 * n - 1)],
    options: listOf(n * n, (k) => square(Math.floor(k / n), k % n)),
  };
}

/** Matrices of bits with two ones in each row and column. The lines are primary, and colour their cells. */
function bitMatrixProblem(n: number): ExactCoverProblem {
  const patterns = listOf(2 ** n, (k) => k.toString(2).padStart(n, '0')).filter((bits) => /^0*(10*){2}$/.test(bits));
  const lines = listOf(n, (k) => [
    { name: `r${k}`, cells: listOf(n, (c) => `${k},${c}`) },
    { name: `c${k}`, cells: listOf(n, (r) => `${r},${k}`) },
  ]).flat();
  return {
    primary: lines.map((line) => line.name),
    secondary: [...new Set(lines.flatMap((line) => line.cells))],
    options: lines.flatMap(({ name, cells }) =>
      patterns.map((bits) => [name, ...cells.map((cell, k) => `${cell}:${bits[k]}`)]),
    ),
  };
}

export const workloads: Workloads = {
  backtrack: {
    what: 'all orders of 9 numbers in which no neighbours differ by 1',
    calls() {
      const test = (x: number[]): boolean =>
        x.indexOf(x[x.length - 1]) === x.length - 1 &&
        (x.length < 2 || Math.abs(x[x.length - 1] - x[x.length - 2]) > 1);
      return [[listOf(9, () => listOf(9, (k) => k)), test]];
    },
  },
  queens: { what: 'all ways for 10 queens, three times', calls: () => [[10], [10], [10]] },
  walkerQueens: { what: 'all ways for 12 queens, twice', calls: () => [[12], [12]] },
  langfordPairs: { what: 'all arrangements for n = 10', calls: () => [[10]] },
  exactCover: { what: 'all ways for 11 queens', calls: () => [[queensProblem(11)]] },
  exactCoverWithColors: {
    what: '15,000 matrices of 6 by 6 bits with two ones in each line',
    calls: () => [[bitMatrixProblem(6)]],
    take: 15_000,
  },
};
