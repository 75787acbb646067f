import { algorithm, END, phase } from 'gotostep';
import { clauses, rivestClauses } from './clauses-input.js';
import { type Clauses, formulaOf, trueLiterals, watchLists } from './formula.js';
import { dpllPictures } from './search-pictures.js';
import { modelInWords } from './words.js';

/**
 * Backtracking with watch lists that makes forced moves first. It goes round a ring of the unset variables that some
 * clause watches, looking for a clause with only one literal left. TAOCP 7.2.2.2, Algorithm D.
 *
 * @see https://github.com/wallberg/sandbox-go/blob/5b0814dab101b355a3edd989b61cc9671b7f7946/taocp/sat_algorithm_d.go
 */
export const satDpll = algorithm({
  id: '7.2.2.2D',
  title: 'Satisfiability by cyclic DPLL',
  aliases: ['SAT solver', 'DPLL', 'Davis–Putnam', 'Boolean satisfiability', '3-SAT', 'unit propagation'],
  returns: 'a true literal for each variable, or null if the clauses cannot all hold',
  inWords: (result, s, restate) => modelInWords(result, s.hasEmptyClause, restate),
  cost: 'exponential',
  inputs: [clauses()],
  examples: [[rivestClauses(7)], [rivestClauses(8)]],
  pictures: dpllPictures(),
  fromOne: ['x', 'H', 'NEXT', 'LINK', 'START', 'names'],
  setup(clauses: Clauses) {
    const formula = formulaOf(clauses);
    const { n } = formula;
    const lists = watchLists(formula);
    return {
      d: 0, // the depth: how many variables are set
      h: 0, // the head of the ring
      t: 0, // its tail, or 0 if it is empty
      k: 0, // the variable in hand
      x: new Int8Array(n + 1).fill(-1), // each variable's value: 1, 0, or -1 if unset
      H: new Int32Array(n + 1), // H[d] is the variable set at depth d: the book's h with a subscript
      m: new Uint8Array(n + 2), // m[d] is even if it is true: 0 or 1 on a first try, 3 or 2 on a second, 4 or 5 if forced
      NEXT: new Int32Array(n + 1),
      W: lists.W, // W[l] is the first clause that watches l, or 0; literal 2k is variable k and 2k + 1 its negation
      LINK: lists.LINK,
      L: formula.L, // the clauses' literals, each clause's watched one first
      START: formula.START, // clause j ends at START[j + 1]; the book stores the last clause first
      names: formula.names,
      hasEmptyClause: formula.hasEmptyClause,
      satisfied: false,
    };
  },
  phases: {
    D1: phase('Put the watched variables in a ring', ['D2', END], (s) => {
      // The book assumes that no clause is empty.
      if (s.hasEmptyClause) return END;
      for (let k = s.x.length - 1; k >= 1; k--) {
        if (s.W[2 * k] !== 0 || s.W[2 * k + 1] !== 0) {
          s.NEXT[k] = s.h;
          s.h = k;
          if (s.t === 0) s.t = k;
        }
      }
      if (s.t !== 0) s.NEXT[s.t] = s.h;
    }),
    D2: phase('Stop if the ring is empty', ['D3', END], (s) => {
      if (s.t === 0) {
        s.satisfied = true;
        return END;
      }
      s.k = s.t;
    }),
    D3: phase('Is the next variable forced?', ['D3', 'D4', 'D5', 'D7'], (s) => {
      const { W, LINK, L, START, x } = s;
      s.h = s.NEXT[s.k];
      const f = isUnit(2 * s.h, W, LINK, L, START, x) + 2 * isUnit(2 * s.h + 1, W, LINK, L, START, x);
      if (f === 3) return 'D7';
      if (f !== 0) {
        s.m[s.d + 1] = f + 3;
        s.t = s.k;
        return 'D5';
      }
      if (s.h !== s.t) {
        s.k = s.h;
        return 'D3';
      }
    }),
    D4: phase('Nothing is forced: guess', ['D5'], (s) => {
      s.h = s.NEXT[s.t];
      s.m[s.d + 1] = s.W[2 * s.h] === 0 || s.W[2 * s.h + 1] !== 0 ? 1 : 0;
    }),
    D5: phase('Take the variable out of the ring', ['D6'], (s) => {
      s.d += 1;
      s.k = s.h;
      s.H[s.d] = s.k;
      if (s.t === s.k) s.t = 0;
      else {
        s.h = s.NEXT[s.k];
        s.NEXT[s.t] = s.h;
      }
    }),
    D6: phase('Set it, and move the watches off the false literal', ['D2'], (s) => {
      const { L, LINK, W, x } = s;
      const b = (s.m[s.d] + 1) & 1;
      const off = 2 * s.k + b;
      x[s.k] = b;
      let j = W[off];
      W[off] = 0;
      while (j !== 0) {
        const i = s.START[j];
        let p = i + 1;
        while (x[L[p] >> 1] === (L[p] & 1)) p++;
        const on = L[p];
        L[p] = off;
        L[i] = on;
        if (W[on] === 0 && W[on ^ 1] === 0 && x[on >> 1] < 0) {
          if (s.t === 0) s.t = on >> 1;
          else s.NEXT[on >> 1] = s.h;
          s.h = on >> 1;
          s.NEXT[s.t] = s.h;
        }
        const next = LINK[j];
        LINK[j] = W[on];
        W[on] = j;
        j = next;
      }
      return 'D2';
    }),
    D7: phase('Unset variables back to the last guess', ['D8'], (s) => {
      s.t = s.k;
      while (s.m[s.d] >= 2) {
        const k = s.H[s.d];
        s.k = k;
        s.x[k] = -1;
        if (s.W[2 * k] !== 0 || s.W[2 * k + 1] !== 0) {
          s.NEXT[k] = s.h;
          s.h = k;
          s.NEXT[s.t] = k;
        }
        s.d -= 1;
      }
    }),
    D8: phase('Reverse that guess, if there is one', ['D6', END], (s) => {
      if (s.d === 0) return END;
      s.m[s.d] = 3 - s.m[s.d];
      s.k = s.H[s.d];
      return 'D6';
    }),
  },
  result: (s) => (s.satisfied ? modelOf(s.names, s.x) : null),

  structured(clauses: Clauses): number[] | null {
    const formula = formulaOf(clauses);
    if (formula.hasEmptyClause) return null;
    const { n, L, START } = formula;
    const { W, LINK } = watchLists(formula);
    const values = new Int8Array(n + 1).fill(-1);
    const next = new Int32Array(n + 1);
    const trail = new Int32Array(n);
    const guessed = new Uint8Array(n);
    let depth = 0;
    let tail = 0;
    for (let variable = n; variable >= 1; variable--) if (isWatched(W, variable)) tail = enter(next, tail, variable);

    while (tail !== 0) {
      const last = tail;
      let variable: number;
      let mustBeTrue: number;
      let mustBeFalse: number;
      do {
        variable = next[tail];
        mustBeTrue = forces(W[2 * variable], LINK, L, START, values);
        mustBeFalse = forces(W[2 * variable + 1], LINK, L, START, values);
      } while (mustBeTrue + mustBeFalse === 0 && (tail = variable) !== last);

      if (mustBeTrue + mustBeFalse === 2) {
        for (; depth > 0 && guessed[depth - 1] === 0; depth--) {
          const undone = trail[depth - 1];
          values[undone] = -1;
          if (isWatched(W, undone)) enter(next, tail, undone);
        }
        if (depth === 0) return null;
        guessed[depth - 1] = 0;
        variable = trail[depth - 1];
        values[variable] ^= 1;
      } else {
        variable = next[tail];
        const free = mustBeTrue === mustBeFalse;
        values[variable] = free ? Number(W[2 * variable] !== 0 && W[2 * variable + 1] === 0) : mustBeTrue;
        guessed[depth] = free ? 1 : 0;
        trail[depth++] = variable;
        if (variable === tail) tail = 0;
        else next[tail] = next[variable];
      }

      const lost = 2 * variable + values[variable];
      for (let clause = W[lost]; clause !== 0; clause = W[lost]) {
        let p = START[clause] + 1;
        while (values[L[p] >> 1] === (L[p] & 1)) p++;
        const found = L[p];
        if (values[found >> 1] < 0 && !isWatched(W, found >> 1)) tail = enter(next, tail, found >> 1);
        L[START[clause]] = found;
        L[p] = lost;
        W[lost] = LINK[clause];
        LINK[clause] = W[found];
        W[found] = clause;
      }
    }
    return modelOf(formula.names, values);
  },
});

/** 1 if some clause that watches l has no other literal that could be true, else 0. */
function isUnit(l: number, W: Int32Array, LINK: Int32Array, L: Int32Array, START: Int32Array, x: Int8Array): number {
  for (let j = W[l]; j !== 0; j = LINK[j]) {
    const end = START[j + 1];
    let p = START[j] + 1;
    while (p < end && x[L[p] >> 1] === (L[p] & 1)) p++;
    if (p === end) return 1;
  }
  return 0;
}

/** A variable that was never set is free, and is given as false. */
function modelOf(names: Float64Array, x: Int8Array): number[] {
  return trueLiterals(
    names,
    x.map((value) => Math.max(value, 0)),
    1,
  );
}

/** 1 if, in the chain of clauses from this one, some clause is false but for its first literal. */
function forces(clause: number, next: Int32Array, literals: Int32Array, starts: Int32Array, values: Int8Array): number {
  for (; clause !== 0; clause = next[clause]) {
    const first = starts[clause];
    let open = starts[clause + 1] - 1;
    while (open > first && values[literals[open] >> 1] === (literals[open] & 1)) open--;
    if (open === first) return 1;
  }
  return 0;
}

function isWatched(W: Int32Array, variable: number): boolean {
  return W[2 * variable] !== 0 || W[2 * variable + 1] !== 0;
}

/** Puts a variable at the head of the ring, and returns the ring's tail. */
function enter(next: Int32Array, tail: number, variable: number): number {
  if (tail === 0) return (next[variable] = variable);
  next[variable] = next[tail];
  next[tail] = variable;
  return tail;
}
