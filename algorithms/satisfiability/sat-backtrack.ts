import { algorithm, END, phase } from 'gotostep';
import { clauses, rivestClauses } from './clauses-input.js';
import { type Clauses, type Formula, formulaOf, trueLiterals } from './formula.js';
import { backtrackPictures } from './search-pictures.js';
import { modelInWords } from './words.js';

/**
 * Sets the variables in order, each first to the value that satisfies more clauses. Satisfied clauses and false
 * literals are taken out as it goes, and put back when it backs up. TAOCP 7.2.2.2, Algorithm A.
 *
 * @see https://github.com/wallberg/sandbox-go/blob/5b0814dab101b355a3edd989b61cc9671b7f7946/taocp/sat_algorithm_a.go
 */
export const satBacktrack = algorithm({
  id: '7.2.2.2A',
  title: 'Satisfiability by backtracking',
  aliases: ['SAT solver', 'SAT0', 'Boolean satisfiability', '3-SAT'],
  returns: 'a true literal for each variable, or null if the clauses cannot all hold',
  inWords: (result, s, restate) => modelInWords(result, s.formula.hasEmptyClause, restate),
  cost: 'exponential',
  inputs: [clauses()],
  examples: [[rivestClauses(7)], [rivestClauses(8)]],
  pictures: backtrackPictures(),
  fromOne: ['m', 'START', 'SIZE', 'formula.names', 'formula.START'],
  setup(clauses: Clauses) {
    const formula = formulaOf(clauses);
    const cells = cellsOf(formula);
    return {
      a: 0, // how many clauses are active: not yet satisfied
      d: 0, // the depth: the variable being set
      l: 0, // the literal being made true: 2d for the variable, 2d + 1 for its negation
      // m[d] is even if variable d is true: 0 or 1 on a first try, 3 or 2 on a second, 4 or 5 if the other is useless
      m: new Uint8Array(formula.n + 1),
      L: cells.L, // the literal in a cell
      F: cells.F, // the next cell with that literal; cell l heads the ring of literal l
      B: cells.B, // the cell before it
      C: cells.C, // a cell's clause; for a head, how many active clauses hold its literal
      START: cells.START,
      SIZE: cells.SIZE,
      satisfied: false,
      formula,
    };
  },
  phases: {
    A1: phase('Start with every clause active', ['A2', END], (s) => {
      s.a = s.formula.m;
      // The book assumes that there is a clause, and that none is empty.
      if (s.formula.hasEmptyClause) return END;
      s.satisfied = s.a === 0;
      if (s.satisfied) return END;
      s.d = 1;
    }),
    A2: phase('Choose the commoner literal', ['A3', END], (s) => {
      const { C, d } = s;
      const l = C[2 * d] <= C[2 * d + 1] ? 2 * d + 1 : 2 * d;
      s.l = l;
      s.m[d] = (l & 1) + (C[l ^ 1] === 0 ? 4 : 0);
      if (C[l] === s.a) {
        s.satisfied = true;
        return END;
      }
    }),
    A3: phase('Strike its negation from the clauses', ['A4', 'A5'], (s) => {
      const { F, C, SIZE } = s;
      const head = s.l ^ 1;
      for (let p = F[head]; p !== head; p = F[p]) {
        if (SIZE[C[p]] === 1) {
          for (let q = s.B[p]; q !== head; q = s.B[q]) SIZE[C[q]] += 1;
          return 'A5';
        }
        SIZE[C[p]] -= 1;
      }
    }),
    A4: phase('Set aside the clauses that it satisfies', ['A2'], (s) => {
      const { L, F, B, C, l } = s;
      for (let p = F[l]; p !== l; p = F[p]) {
        const j = C[p];
        for (let q = s.START[j], last = q + s.SIZE[j] - 1; q < last; q++) {
          B[F[q]] = B[q];
          F[B[q]] = F[q];
          C[L[q]] -= 1;
        }
      }
      s.a -= C[l];
      s.d += 1;
      return 'A2';
    }),
    A5: phase('Is the other value still to try?', ['A3', 'A6'], (s) => {
      if (s.m[s.d] < 2) {
        s.m[s.d] = 3 - s.m[s.d];
        s.l = 2 * s.d + (s.m[s.d] & 1);
        return 'A3';
      }
    }),
    A6: phase('Back up a variable', ['A7', END], (s) => {
      if (s.d === 1) return END;
      s.d -= 1;
      s.l = 2 * s.d + (s.m[s.d] & 1);
    }),
    A7: phase('Bring back the clauses set aside', ['A8'], (s) => {
      const { L, F, B, C, l } = s;
      s.a += C[l];
      for (let p = B[l]; p !== l; p = B[p]) {
        const j = C[p];
        for (let q = s.START[j], last = q + s.SIZE[j] - 1; q < last; q++) {
          B[F[q]] = q;
          F[B[q]] = q;
          C[L[q]] += 1;
        }
      }
    }),
    A8: phase('Bring back the literals struck out', ['A5'], (s) => {
      const { F, C, SIZE } = s;
      const head = s.l ^ 1;
      for (let p = F[head]; p !== head; p = F[p]) SIZE[C[p]] += 1;
      return 'A5';
    }),
  },
  // The variables past d are free, and are given as false.
  result: (s) => (s.satisfied ? trueLiterals(s.formula.names, s.m.slice().fill(1, s.d + 1), 0) : null),

  structured(clauses: Clauses): number[] | null {
    const formula = formulaOf(clauses);
    if (formula.hasEmptyClause) return null;
    const cells = cellsOf(formula);
    const count = cells.C;
    const chosen = new Int32Array(formula.n + 1);
    const mayFlip = new Uint8Array(formula.n + 1);
    let active = formula.m;
    let variable = 0;
    while (active > 0) {
      variable++;
      let literal = count[2 * variable] > count[2 * variable + 1] ? 2 * variable : 2 * variable + 1;
      mayFlip[variable] = count[literal ^ 1] > 0 ? 1 : 0;
      while (!assume(cells, literal)) {
        while (mayFlip[variable] === 0) {
          if (--variable === 0) return null;
          literal = chosen[variable];
          retract(cells, literal);
          active += count[literal];
        }
        mayFlip[variable] = 0;
        literal ^= 1;
      }
      chosen[variable] = literal;
      active -= count[literal];
    }
    return trueLiterals(formula.names, chosen.fill(1, variable + 1), 0);
  },
});

type Cells = Readonly<Record<'L' | 'F' | 'B' | 'C' | 'START' | 'SIZE', Int32Array>>;

/** Lays each clause out with its largest literal first, so that the variable being set is always its last live one. */
function cellsOf(formula: Formula): Cells {
  const { n, m } = formula;
  const heads = 2 * n + 2;
  const L = new Int32Array(heads + formula.L.length);
  const F = new Int32Array(L.length);
  const B = new Int32Array(L.length);
  const C = new Int32Array(L.length);
  const START = new Int32Array(m + 1);
  const SIZE = new Int32Array(m + 1);
  for (let l = 2; l < heads; l++) F[l] = B[l] = l;
  for (let j = m, p = heads; j >= 1; j--) {
    const literals = formula.L.subarray(formula.START[j], formula.START[j + 1]).sort();
    START[j] = p;
    SIZE[j] = literals.length;
    for (let i = literals.length - 1; i >= 0; i--, p++) {
      const l = literals[i];
      L[p] = l;
      C[p] = j;
      C[l]++;
      F[p] = F[l];
      B[p] = l;
      B[F[l]] = p;
      F[l] = p;
    }
  }
  return { L, F, B, C, START, SIZE };
}

/** Makes a literal true, unless that would falsify a clause: one in which its negation is the largest literal. */
function assume({ L, F, B, C, START }: Cells, literal: number): boolean {
  const negation = literal ^ 1;
  for (let cell = F[negation]; cell !== negation; cell = F[cell]) if (cell === START[C[cell]]) return false;
  for (let cell = F[literal]; cell !== literal; cell = F[cell]) {
    for (let other = START[C[cell]]; other < cell; other++) {
      const next = F[other];
      const previous = B[other];
      F[previous] = next;
      B[next] = previous;
      C[L[other]]--;
    }
  }
  return true;
}

function retract({ L, F, B, C, START }: Cells, literal: number): void {
  for (let cell = B[literal]; cell !== literal; cell = B[cell]) {
    for (let other = START[C[cell]]; other < cell; other++) {
      F[B[other]] = B[F[other]] = other;
      C[L[other]]++;
    }
  }
}
