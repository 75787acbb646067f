import { algorithm, END, phase } from 'gotostep';
import type { Int, IntResult } from 'gotostep/inputs';
import { isZero } from '../shared/int.js';
import { polynomialInWords, ringsPicture } from './polynomial-pictures.js';
import { polynomial, terms } from './polynomial.js';
import { giveNode, isHead, takeNode, termLists, termsOf } from './term-lists.js';
import { compareExponents, inOrder, lead, type PolynomialTerm, sum, type Terms } from './terms.js';

/**
 * Walks two lists of terms together, highest exponents first, and works each term of the first into the second. TAOCP
 * 2.2.4, Algorithm A.
 *
 * @see https://github.com/LoremipsumSharp/forrest.taocp/blob/5f235fe688ff94e2e0a8102210e6acd558bfaf61/vol.1/p.276_277_Add.Mul.of.polynomials.c
 */
export const addPolynomials = algorithm({
  id: '2.2.4A',
  title: 'Add sparse polynomials',
  aliases: ['polynomial addition', 'circular lists'],
  returns: 'the terms of p + q, highest exponents first',
  cost: 'O(terms), if they are in order',
  departs: ['ABC is a list of any number of exponents, not one packed word, so comparing two takes several reads.'],
  inputs: [polynomial('p'), polynomial('q')],
  examples: () => [
    [terms([1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 0, 1]), terms([1, 2, 0, 0], [-2, 0, 1, 0], [-1, 0, 0, 1])],
  ],
  inWords: polynomialInWords,
  pictures: [ringsPicture([0, 1], ['P', 'Q', 'Q1', 'Q2'])],
  setup: (p: Terms, q: Terms) => ({
    // The book changes q into the sum. Here that happens to a copy.
    lists: termLists(...inOrder(p, q)),
    P: 0, // a node of the first polynomial; its head is node 0
    Q: 1, // a node of the second; its head is node 1
    Q1: 1, // the node before Q
    Q2: -1, // a node that is being added or removed
  }),
  phases: {
    A1: phase('Go to the first terms', ['A2'], (s) => {
      s.P = s.lists.LINK[s.P];
      s.Q1 = s.Q;
      s.Q = s.lists.LINK[s.Q];
    }),
    A2: phase('Compare the exponents', ['A2', 'A3', 'A5'], (s) => {
      const order = compareExponents(s.lists.ABC[s.P], s.lists.ABC[s.Q]);
      if (order > 0) return 'A5';
      if (order < 0) {
        s.Q1 = s.Q;
        s.Q = s.lists.LINK[s.Q];
        return 'A2';
      }
    }),
    A3: phase('Combine like terms', ['A2', 'A4', END], (s) => {
      const { COEF, ABC, LINK } = s.lists;
      if (isHead(ABC[s.P])) return END;
      COEF[s.Q] = sum(COEF[s.Q], COEF[s.P]);
      if (isZero(COEF[s.Q])) return 'A4';
      s.P = LINK[s.P];
      s.Q1 = s.Q;
      s.Q = LINK[s.Q];
      return 'A2';
    }),
    A4: phase('Drop the term that cancelled', ['A2'], (s) => {
      const { LINK } = s.lists;
      s.Q2 = s.Q;
      LINK[s.Q1] = s.Q = LINK[s.Q];
      giveNode(s.lists, s.Q2);
      s.P = LINK[s.P];
      return 'A2';
    }),
    A5: phase('Link in a term that Q lacks', ['A2'], (s) => {
      const { COEF, ABC, LINK } = s.lists;
      s.Q2 = takeNode(s.lists);
      COEF[s.Q2] = COEF[s.P];
      ABC[s.Q2] = ABC[s.P];
      LINK[s.Q2] = s.Q;
      LINK[s.Q1] = s.Q2;
      s.Q1 = s.Q2;
      s.P = LINK[s.P];
      return 'A2';
    }),
  },
  result: (s) => termsOf(s.lists, 1),

  structured<P extends Int, Q extends Int>(p: Terms<P>, q: Terms<Q>): PolynomialTerm<IntResult<P, Q>>[] {
    const [addend, augend] = inOrder(p, q);
    const total: PolynomialTerm<Int>[] = [];
    const keep = (coefficient: Int, exponents: readonly number[]): void => {
      if (!isZero(coefficient)) total.push({ coefficient, exponents: exponents.slice() });
    };
    let next = 0;
    for (const { coefficient, exponents } of addend) {
      let order = 1;
      while (next < augend.length && (order = lead(exponents, augend[next].exponents)) < 0) {
        keep(augend[next].coefficient, augend[next++].exponents);
      }
      keep(order === 0 ? sum(augend[next++].coefficient, coefficient) : coefficient, exponents);
    }
    for (; next < augend.length; next++) keep(augend[next].coefficient, augend[next].exponents);
    return total as PolynomialTerm<IntResult<P, Q>>[];
  },
});
