import { DancingLinks } from 'dancing-links';
import { exactCover, type ExactCoverProblem } from 'gotostep/algorithms';
import { pentominoProblem } from '../../examples/pentominoes.js';
import { PUZZLE, sudokuProblem } from '../../examples/sudoku.js';
import type { Rival } from '../rival.js';
import { PASSES } from '../use.js';
import { queensProblem } from '../workloads/backtracking.js';

/** The package takes column numbers in sparse rows, its fastest form. Turning names into numbers is not timed. */
function theirSolver({ primary, secondary = [], options }: ExactCoverProblem): () => { index: number }[][] {
  const numbers = (option: readonly string[], items: readonly string[]): number[] =>
    option.map((item) => items.indexOf(item)).filter((column) => column >= 0);
  const plain = options.map((option, data) => ({ data, columnIndices: numbers(option, primary) }));
  const mixed = options.map((option, data) => ({
    data,
    columnIndices: { primary: numbers(option, primary), secondary: numbers(option, secondary) },
  }));
  return () => {
    const dlx = new DancingLinks<number>();
    return secondary.length === 0
      ? dlx.createSolver({ columns: primary.length }).addSparseConstraints(plain).findAll()
      : dlx
          .createSolver({ primaryColumns: primary.length, secondaryColumns: secondary.length })
          .addSparseConstraints(mixed)
          .findAll();
  };
}

function allSolutions(what: string, makeProblem: () => ExactCoverProblem, times: number = 1): Rival {
  return {
    what,
    ours: 'exactCover',
    theirs: 'dancing-links findAll',
    prepare() {
      const problem = makeProblem();
      const findAll = theirSolver(problem);
      return {
        ours() {
          let sum = 0;
          for (let t = 0; t < times; t++) for (const chosen of exactCover(problem)) for (const k of chosen) sum += k;
          return sum;
        },
        theirs() {
          let sum = 0;
          for (let t = 0; t < times; t++) for (const rows of findAll()) for (const row of rows) sum += row.index;
          return sum;
        },
      };
    },
  };
}

export const rivals: Rival[] = [
  allSolutions('all pentomino tilings of a 3×20 box', () => pentominoProblem(3, 20)),
  allSolutions('all ways for 12 queens, as exact cover', () => queensProblem(12)),
  allSolutions('a sudoku, 200 times', () => sudokuProblem(PUZZLE), 200),
];

/** Small problems, with secondary items and without. */
export function useTheirs(): void {
  for (let turn = 0; turn < PASSES; turn++) {
    for (let n = 1; n <= 7; n++) theirSolver(queensProblem(n))();
    theirSolver(sudokuProblem(PUZZLE))();
  }
}
