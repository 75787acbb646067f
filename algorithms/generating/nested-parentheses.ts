import { END, generator, phase } from 'gotostep';
import { length } from './parameters.js';
import { depthView, pairsView } from './string-pictures.js';

/**
 * Visits every balanced string of n pairs of parentheses, from ()()…() to ((…)). TAOCP 7.2.1.6, Algorithm P.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Combinatorics/genAllNestedParenth.m
 */
export const nestedParentheses = generator({
  id: '7.2.1.6P',
  title: 'Balanced strings of parentheses',
  aliases: ['Dyck words', 'balanced brackets', 'Catalan'],
  returns: "each string, in lexicographic order with ')' before '('",
  cost: 'O(n) a string',
  inputs: [length('n', 5)],
  examples: [[4]],
  pictures: [
    {
      kind: 'cells',
      title: 'The string, with its pairs joined',
      of: 'a',
      from: 1,
      pointers: ['j', 'k', 'm'],
      arrows: 'pairs',
      view: pairsView,
    },
    {
      kind: 'plot',
      title: 'As a path: up for each (, and down for each )',
      of: 'path',
      axes: ['place', 'depth'],
      height: 190,
      view: depthView,
    },
  ],
  setup: (n: number) => ({
    n, // the number of pairs
    a: new Array<string>(2 * n + 1).fill(')'), // the string, after a sentinel
    m: 0, // the place of the last '('
    j: 0, // scans left past the last run of '('
    k: 0, // where the next of them goes
  }),
  phases: {
    P1: phase('Start with the pairs side by side', ['P2', END], (s, visit) => {
      for (let k = 0; k <= 2 * s.n; k++) s.a[k] = k % 2 === 1 ? '(' : ')';
      s.m = 2 * s.n - 1;
      // The book assumes two pairs or more. With fewer, this string is the only one.
      if (s.n < 2) {
        visit();
        return END;
      }
    }),
    P2: phase('Visit the string', ['P3'], (_s, visit) => {
      visit();
    }),
    P3: phase("Move the last '(' left if there is room", ['P2', 'P4'], (s) => {
      s.a[s.m] = ')';
      if (s.a[s.m - 1] === ')') {
        s.a[s.m - 1] = '(';
        s.m -= 1;
        return 'P2';
      }
    }),
    P4: phase("Spread its run of '(' out to the right", ['P5'], (s) => {
      for (s.j = s.m - 1, s.k = 2 * s.n - 1; s.a[s.j] === '('; s.j -= 1, s.k -= 2) {
        s.a[s.j] = ')';
        s.a[s.k] = '(';
      }
    }),
    P5: phase('Open the place before the run, if any', ['P2', END], (s) => {
      if (s.j === 0) return END;
      s.a[s.j] = '(';
      s.m = 2 * s.n - 1;
      return 'P2';
    }),
  },
  yields: (s) => s.a.join('').slice(1),

  analyses: [
    { formula: 'P2 = C(2n, n)/(n + 1)', says: 'strings: the Catalan number of n', where: 'n >= 2' },
    { formula: 'P4 = C(2n - 2, n - 1)/n', says: 'times that the easy case fails', where: 'n >= 2' },
  ],

  *structured(n: number): Generator<string, void, undefined> {
    const text = [...'()'.repeat(n)];
    for (let lastOpen = 2 * n - 2; ;) {
      yield text.join('');
      let start = lastOpen;
      while (start > 0 && text[start - 1] === '(') start--;
      if (start <= 0) return;
      const others = lastOpen - start;
      for (let i = start; i <= lastOpen; i++) text[i] = ')';
      text[start - 1] = '(';
      for (let i = 1; i <= others; i++) text[2 * (n - i)] = '(';
      lastOpen = others > 0 ? 2 * n - 2 : start - 1;
    }
  },
});
