import { satCdcl } from 'gotostep/algorithms';
import { createRequire } from 'node:module';
import { pigeons, waerden } from '../../test/algorithms/satisfiability/formulas.js';
import { tight } from '../kinds.js';
import type { Rival } from '../rival.js';
import { hardFormulas } from '../workloads/satisfiability.js';

/** What is used of logic-solver, which is MiniSat compiled to JavaScript. It comes with no types. */
interface Logic {
  Solver: new () => {
    getVarNum(name: string): number;
    require(formula: unknown): void;
    solve(): object | null;
  };
  or(terms: number[]): unknown;
  disablingAssertions<T>(job: () => T): T;
}

const loadLogic = (): Logic => createRequire(import.meta.url)('logic-solver');

/** Uses the package as its manual advises for speed: numbered variables, and no checks of the arguments. */
function theirVerdict(logic: Logic, clauses: number[][]): boolean {
  return logic.disablingAssertions(() => {
    const solver = new logic.Solver();
    const numbers: number[] = [];
    const term = (literal: number): number =>
      Math.sign(literal) * (numbers[Math.abs(literal)] ??= solver.getVarNum(`x${Math.abs(literal)}`));
    for (const clause of clauses) solver.require(logic.or(clause.map(term)));
    return solver.solve() !== null;
  });
}

function verdicts(what: string, makeFormulas: () => number[][][]): Rival {
  return {
    what,
    ours: 'satCdcl',
    theirs: 'logic-solver solve',
    prepare() {
      const logic = loadLogic();
      const formulas = tight(makeFormulas());
      return {
        ours: () => formulas.map((clauses) => satCdcl(clauses) !== null),
        theirs: () => formulas.map((clauses) => theirVerdict(logic, clauses)),
      };
    },
  };
}

export const rivals: Rival[] = [
  verdicts('4 random 3-SAT formulas, 200 variables, ratio 4.26', () => hardFormulas(4, 200)),
  verdicts('9 pigeons in 8 holes', () => [pigeons(9, 8)]),
  verdicts('van der Waerden: 76 and 77 bits with no 3 zeros or 9 ones equally spaced', () => [
    waerden(3, 9, 76),
    waerden(3, 9, 77),
  ]),
];

/** Small formulas. Each of its solvers takes a large heap of its own, so they are few. */
export function useTheirs(): void {
  for (const clauses of [...hardFormulas(3, 24), pigeons(4, 3)]) theirVerdict(loadLogic(), clauses);
}
