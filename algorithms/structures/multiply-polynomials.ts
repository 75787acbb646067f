import { algorithm, call, END, phase } from 'gotostep';
import type { Int, IntResult } from 'gotostep/inputs';
import { isZero } from '../shared/int.js';
import { polynomial, terms } from './polynomial.js';
import { polynomialInWords, ringsPicture } from './polynomial-pictures.js';
import { giveNode, isHead, takeNode, type TermLists, termLists, termsOf } from './term-lists.js';
import {
  addExponents,
  compareExponents,
  inOrder,
  lead,
  type PolynomialTerm,
  product,
  sum,
  type Terms,
} from './terms.js';

/**
 * Multiplies the first polynomial by each term of the second in turn, and adds each of these into the answer. TAOCP
 * 2.2.4, Algorithm M.
 *
 * @see https://github.com/LoremipsumSharp/forrest.taocp/blob/5f235fe688ff94e2e0a8102210e6acd558bfaf61/vol.1/p.276_277_Add.Mul.of.polynomials.c
 */
export const multiplyPolynomials = algorithm({
  id: '2.2.4M',
  title: 'Multiply sparse polynomials',
  aliases: ['polynomial multiplication', 'circular lists'],
  returns: 'the terms of p × q, highest exponents first',
  cost: 'O(terms of q × (terms of p + terms of the partial sums))',
  departs: ['ABC is a list of any number of exponents, not one packed word, so comparing two takes several reads.'],
  inputs: [polynomial('p'), polynomial('q')],
  examples: () => [
    [terms([1, 4, 0], [2, 3, 1], [3, 2, 2], [4, 1, 3], [5, 0, 4]), terms([1, 2, 0], [-2, 1, 1], [1, 0, 2])],
  ],
  inWords: polynomialInWords,
  pictures: [ringsPicture([0, 1, 2], ['P', 'M', 'Q'])],
  calls: () => ({ addMultiple }),
  setup: (p: Terms, q: Terms) => ({
    // The book adds the product to any polynomial Q. Here Q starts as zero.
    lists: termLists(...inOrder(p, q), []),
    P: 0, // the head of the first polynomial
    M: 1, // a node of the second; its head is node 1
    Q: 2, // the head of the answer
  }),
  phases: {
    M1: phase('Take the next term to multiply by', ['M2', END], (s) => {
      s.M = s.lists.LINK[s.M];
      if (isHead(s.lists.ABC[s.M])) return END;
    }),
    M2: phase('Add that multiple of P to Q', ['M1'], (s) =>
      call(addMultiple, [s.lists, s.P, s.M, s.Q], { next: 'M1' }),
    ),
  },
  result: (s) => termsOf(s.lists, s.Q),

  revision: 2,
  migrations: { 1: { newCalls: ['addMultiple'] } },

  structured<P extends Int, Q extends Int>(p: Terms<P>, q: Terms<Q>): PolynomialTerm<IntResult<P, Q>>[] {
    const [multiplicand, multiplier] = inOrder(p, q);
    const start: Chain = { coefficient: 0, exponents: [], next: null };
    for (const factor of multiplier) {
      let before = start;
      for (const term of multiplicand) {
        const exponents = factor.exponents.slice();
        for (let variable = 0; variable < exponents.length; variable++) exponents[variable] += term.exponents[variable];
        const coefficient = product(term.coefficient, factor.coefficient);
        let order = 1;
        let after = before.next;
        for (; after !== null && (order = lead(exponents, after.exponents)) < 0; after = after.next) {
          before = after;
        }
        if (after === null || order > 0) before = before.next = { coefficient, exponents, next: after };
        else if (isZero((after.coefficient = sum(after.coefficient, coefficient)))) before.next = after.next;
        else before = after;
      }
    }
    const answer: PolynomialTerm<Int>[] = [];
    for (let link = start.next; link !== null; link = link.next) {
      answer.push({ coefficient: link.coefficient, exponents: link.exponents });
    }
    return answer as PolynomialTerm<IntResult<P, Q>>[];
  },
});

interface Chain extends PolynomialTerm<Int> {
  next: Chain | null;
}

/** Algorithm 2.2.4A as Algorithm M uses it: each term of P is read as its product with the term M. */
const addMultiple = algorithm({
  id: '2.2.4A',
  title: 'Add a multiple of one polynomial to another',
  pictures: [ringsPicture([0, 1, 2], ['P', 'M', 'Q', 'Q1', 'Q2'])],
  // Traces of large lists name the arrays as they are first read, so COEF and ABC are read here, ahead of LINK.
  setup: (lists: TermLists, P: number, M: number, Q: number) => ({
    lists, // the caller's nodes
    P, // a node of the polynomial to multiply, at first its head
    M, // the term to multiply by
    factor: lists.COEF[M], // its coefficient
    powers: lists.ABC[M], // its exponents
    Q, // a node of the answer, at first its head
    Q1: Q, // the node before Q
    Q2: -1, // a node that is being added or removed
  }),
  phases: {
    A1: phase('Go to the first terms', ['A2'], (s) => {
      s.P = s.lists.LINK[s.P];
      s.Q1 = s.Q;
      s.Q = s.lists.LINK[s.Q];
    }),
    A2: phase('Compare the exponents of the product with those of Q', ['A2', 'A3', 'A5'], (s) => {
      const { ABC, LINK } = s.lists;
      const order = compareProduct(ABC[s.P], s.powers, ABC[s.Q]);
      if (order > 0) return 'A5';
      if (order === 0) return 'A3';
      s.Q1 = s.Q;
      s.Q = LINK[s.Q];
      return 'A2';
    }),
    A3: phase('Add the product to the like term', ['A2', 'A4', END], (s) => {
      const { COEF, ABC, LINK } = s.lists;
      if (isHead(ABC[s.P])) return END;
      COEF[s.Q] = sum(COEF[s.Q], product(COEF[s.P], s.factor));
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
    A5: phase('Link in the product, which Q lacks', ['A2'], (s) => {
      const { COEF, ABC, LINK } = s.lists;
      s.Q2 = takeNode(s.lists);
      COEF[s.Q2] = product(COEF[s.P], s.factor);
      ABC[s.Q2] = addExponents(ABC[s.P], s.powers);
      LINK[s.Q2] = s.Q;
      s.Q1 = LINK[s.Q1] = s.Q2;
      s.P = LINK[s.P];
      return 'A2';
    }),
  },
});

/** Compares the exponents of the product of two terms with a third term's. A head stays a head when multiplied. */
function compareProduct(p: readonly number[], m: readonly number[], q: readonly number[]): number {
  if (isHead(p) || isHead(q)) return compareExponents(p, q);
  for (let i = 0; i < p.length; i++) if (p[i] + m[i] !== q[i]) return p[i] + m[i] < q[i] ? -1 : 1;
  return 0;
}
