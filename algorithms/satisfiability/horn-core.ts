import { algorithm, END, phase } from 'gotostep';
import { definiteHornClauses } from './clauses-input.js';
import { type Clauses, formulaOf, occurrencesIn } from './formula.js';
import { hornPictures } from './search-pictures.js';
import { coreInWords } from './words.js';

/**
 * Finds what follows from rules of the form "if u and v, then w", written [-u, -v, w]. Each rule counts its hypotheses
 * that are not yet known, and fires when the count reaches zero. TAOCP 7.1.1, Algorithm C.
 *
 * @see https://github.com/pnkfelix/taocp-rust/blob/12e478ce2d9c9953a4873d00ebf6a7f438518f04/bool_formulas.rs
 */
export const hornCore = algorithm({
  id: '7.1.1C',
  title: 'Core of definite Horn clauses',
  aliases: ['Horn satisfiability', 'Horn-SAT', 'forward chaining'],
  returns: 'the variables that must be true, in ascending order',
  inWords: (result, s, restate) => coreInWords(result, s.formula.n, restate),
  cost: 'O(literals)',
  inputs: [definiteHornClauses()],
  examples: [[[[1], [-1, 2], [-1, -2, 3], [-3, -4, 5], [-5, 4], [-2, -3, 6], [-6, 1]]]],
  pictures: hornPictures(),
  fromOne: ['TRUTH', 'LAST', 'CONCLUSION', 'COUNT', 'CLAUSE', 'PREV', 'formula.names', 'formula.START'],
  setup(clauses: Clauses) {
    const formula = formulaOf(clauses);
    const { n, m, L } = formula;
    const S: number[] = [];
    return {
      p: 0, // a proposition: a variable
      c: 0, // a clause
      h: 0, // a hypothesis: one negative literal of one clause; 0 for none
      S, // the stack of true propositions that are still to follow up; its length is the book's s
      TRUTH: new Uint8Array(n + 1),
      LAST: new Int32Array(n + 1), // the last hypothesis that is this proposition
      CONCLUSION: new Int32Array(m + 1),
      COUNT: new Int32Array(m + 1), // how many hypotheses the clause still waits for
      CLAUSE: new Int32Array(L.length - m + 1),
      PREV: new Int32Array(L.length - m + 1), // the hypothesis before this one that is the same proposition
      formula,
    };
  },
  phases: {
    C1: phase('List the hypotheses, and stack the facts', ['C2'], (s) => {
      const { m, L, START } = s.formula;
      s.TRUTH.fill(0, 1);
      s.LAST.fill(0, 1);
      for (let c = 1, h = 0; c <= m; c++) {
        for (let i = START[c]; i < START[c + 1]; i++) {
          const u = L[i] >> 1;
          if ((L[i] & 1) === 0) s.CONCLUSION[c] = u;
          else {
            h += 1;
            s.CLAUSE[h] = c;
            s.PREV[h] = s.LAST[u];
            s.LAST[u] = h;
          }
        }
        s.COUNT[c] = START[c + 1] - START[c] - 1;
        const v = s.CONCLUSION[c];
        if (s.COUNT[c] === 0 && s.TRUTH[v] === 0) {
          s.TRUTH[v] = 1;
          s.S.push(v);
        }
      }
    }),
    C2: phase('Take a true proposition', ['C3', END], (s) => {
      if (s.S.length === 0) return END;
      s.p = s.S[s.S.length - 1];
      s.S.pop();
      s.h = s.LAST[s.p];
    }),
    C3: phase('Does another clause wait for it?', ['C2', 'C4'], (s) => {
      if (s.h === 0) return 'C2';
    }),
    C4: phase('Count the hypothesis as met', ['C5', 'C6'], (s) => {
      s.c = s.CLAUSE[s.h];
      s.COUNT[s.c] -= 1;
      if (s.COUNT[s.c] !== 0) return 'C6';
    }),
    C5: phase('Draw the conclusion', ['C6'], (s) => {
      s.p = s.CONCLUSION[s.c];
      if (s.TRUTH[s.p] === 0) {
        s.TRUTH[s.p] = 1;
        s.S.push(s.p);
      }
    }),
    C6: phase('Go to the next hypothesis', ['C3'], (s) => {
      s.h = s.PREV[s.h];
      return 'C3';
    }),
  },
  result: (s) => trueVariables(s.formula.names, s.TRUTH),

  structured(clauses: Clauses): number[] {
    const formula = formulaOf(clauses);
    const { n, m, L, START } = formula;
    const { first, clauses: rules } = occurrencesIn(formula);
    const known = new Uint8Array(n + 1);
    const met = new Int32Array(m + 1);
    const agenda: number[] = [];
    const fire = (rule: number): void => {
      let p = START[rule];
      while (L[p] & 1) p++;
      if (known[L[p] >> 1] === 0) agenda.push(L[p]);
      known[L[p] >> 1] = 1;
    };
    for (let rule = 1; rule <= m; rule++) if (START[rule + 1] - START[rule] === 1) fire(rule);
    for (let fact = agenda.pop(); fact !== undefined; fact = agenda.pop()) {
      for (let i = first[fact + 1]; i < first[fact + 2]; i++) {
        const rule = rules[i];
        if (++met[rule] === START[rule + 1] - START[rule] - 1) fire(rule);
      }
    }
    return trueVariables(formula.names, known);
  },
});

function trueVariables(names: Float64Array, truth: Uint8Array): number[] {
  const variables: number[] = [];
  for (let k = 1; k < names.length; k++) if (truth[k] === 1) variables.push(names[k]);
  return variables;
}
