import { algorithm, END, phase } from 'gotostep';
import { clauses, rivestClauses } from './clauses-input.js';
import { type Clauses, formulaOf, trueLiterals, watchLists } from './formula.js';
import { watchedPictures } from './search-pictures.js';
import { modelInWords } from './words.js';

/**
 * Sets the variables in order. Each clause watches one literal that is not false, and is looked at only when that
 * literal becomes false, so backing up has nothing to undo. TAOCP 7.2.2.2, Algorithm B.
 *
 * @see https://github.com/wallberg/sandbox-go/blob/5b0814dab101b355a3edd989b61cc9671b7f7946/taocp/sat_algorithm_b.go
 */
export const satWatched = algorithm({
  id: '7.2.2.2B',
  title: 'Satisfiability with watch lists',
  aliases: ['SAT solver', 'watched literals', 'SAT0W', 'Boolean satisfiability', '3-SAT'],
  returns: 'a true literal for each variable, or null if the clauses cannot all hold',
  inWords: (result, s, restate) => modelInWords(result, s.hasEmptyClause, restate),
  cost: 'exponential',
  inputs: [clauses()],
  examples: [[rivestClauses(7)], [rivestClauses(8)]],
  pictures: watchedPictures(),
  fromOne: ['m', 'LINK', 'START', 'names'],
  setup(clauses: Clauses) {
    const formula = formulaOf(clauses);
    const lists = watchLists(formula);
    return {
      d: 0, // the depth: the variable being set
      l: 0, // the literal being made true: 2d for the variable, 2d + 1 for its negation
      m: new Uint8Array(formula.n + 1), // m[d] is even if variable d is true: 0 or 1 on a first try, 3 or 2 on a second
      n: formula.n,
      W: lists.W, // W[l] is the first clause that watches l, or 0
      LINK: lists.LINK,
      L: formula.L, // the clauses' literals, each clause's watched one first
      START: formula.START, // clause j ends at START[j + 1]; the book stores the last clause first
      names: formula.names,
      hasEmptyClause: formula.hasEmptyClause,
    };
  },
  phases: {
    B1: phase('Start at the first variable', ['B2', END], (s) => {
      // The book assumes that no clause is empty.
      if (s.hasEmptyClause) return END;
      s.d = 1;
    }),
    B2: phase('Choose a value, unless all are set', ['B3', END], (s) => {
      const { d } = s;
      if (d > s.n) return END;
      s.m[d] = s.W[2 * d] === 0 || s.W[2 * d + 1] !== 0 ? 1 : 0;
      s.l = 2 * d + s.m[d];
    }),
    B3: phase('Move the watches off the false literal', ['B4', 'B5'], (s) => {
      const { L, START, LINK, W, m, d } = s;
      const off = s.l ^ 1;
      for (let j = W[off]; j !== 0;) {
        const i = START[j];
        const end = START[j + 1];
        let k = i + 1;
        while (k < end && isFalse(L[k], m, d)) k++;
        if (k === end) {
          W[off] = j;
          return 'B5';
        }
        const on = L[k];
        const next = LINK[j];
        L[i] = on;
        L[k] = off;
        LINK[j] = W[on];
        W[on] = j;
        j = next;
      }
    }),
    B4: phase('Go on to the next variable', ['B2'], (s) => {
      s.W[s.l ^ 1] = 0;
      s.d += 1;
      return 'B2';
    }),
    B5: phase('Is the other value still to try?', ['B3', 'B6'], (s) => {
      if (s.m[s.d] < 2) {
        s.m[s.d] = 3 - s.m[s.d];
        s.l = 2 * s.d + (s.m[s.d] & 1);
        return 'B3';
      }
    }),
    B6: phase('Back up a variable', ['B5', END], (s) => {
      if (s.d === 1) return END;
      s.d -= 1;
      return 'B5';
    }),
  },
  result: (s) => (s.d > s.n ? trueLiterals(s.names, s.m, 0) : null),

  structured(clauses: Clauses): number[] | null {
    const formula = formulaOf(clauses);
    if (formula.hasEmptyClause) return null;
    const { n, L: literals, START: start } = formula;
    const { W: watchers, LINK: next } = watchLists(formula);
    const falsified = new Uint8Array(2 * n + 2);
    const chosen = new Int32Array(n + 1);
    const flipped = new Uint8Array(n + 1);

    /** Makes a literal false, unless one of its watchers has nowhere else to go. */
    function falsify(literal: number): boolean {
      for (let clause = watchers[literal]; clause !== 0; clause = watchers[literal]) {
        const end = start[clause + 1];
        let p = start[clause] + 1;
        while (p < end && falsified[literals[p]] === 1) p++;
        if (p === end) return false;
        const other = literals[p];
        literals[p] = literal;
        literals[start[clause]] = other;
        watchers[literal] = next[clause];
        next[clause] = watchers[other];
        watchers[other] = clause;
      }
      falsified[literal] = 1;
      return true;
    }

    for (let variable = 1; variable <= n; variable++) {
      let literal = 2 * variable;
      if (watchers[literal] === 0 || watchers[literal + 1] !== 0) literal++;
      flipped[variable] = 0;
      while (!falsify(literal ^ 1)) {
        while (flipped[variable] === 1) {
          if (--variable === 0) return null;
          literal = chosen[variable];
          falsified[literal ^ 1] = 0;
        }
        flipped[variable] = 1;
        literal ^= 1;
      }
      chosen[variable] = literal;
    }
    return trueLiterals(formula.names, chosen, 0);
  },
});

/** Whether l's variable is among the first d and was set the other way. */
function isFalse(l: number, m: Uint8Array, d: number): boolean {
  return l >> 1 <= d && ((l ^ m[l >> 1]) & 1) === 1;
}
