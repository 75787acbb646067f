import type { Int } from 'gotostep/inputs';
import type { PolynomialTerm, Terms } from './terms.js';

/** Nodes for polynomials as the book keeps them: each is a ring of terms through a head whose ABC is negative. */
export interface TermLists {
  COEF: Int[];
  /** The exponents. The book packs three into a word; here there may be any number. */
  ABC: (readonly number[])[];
  LINK: number[];
  /** The first of the nodes that were given back, or -1. */
  AVAIL: number;
}

/** Lays out a ring for each polynomial. Node i is the head of the i-th. */
export function termLists(...polynomials: Terms[]): TermLists {
  const count = polynomials.reduce((total, terms) => total + terms.length + 1, 0);
  const COEF = new Array<Int>(count);
  const ABC = new Array<readonly number[]>(count);
  const LINK = new Array<number>(count);
  let node = polynomials.length;
  for (let head = 0; head < polynomials.length; head++) {
    COEF[head] = 0;
    ABC[head] = [-1];
    let last = head;
    for (const term of polynomials[head]) {
      COEF[node] = term.coefficient;
      ABC[node] = term.exponents;
      last = LINK[last] = node++;
    }
    LINK[last] = head;
  }
  return { COEF, ABC, LINK, AVAIL: -1 };
}

export function isHead(exponents: readonly number[]): boolean {
  return exponents.length > 0 && exponents[0] < 0;
}

/** A node to fill in: the book's `⇐ AVAIL`. If none was given back, it is the one past the end of the arrays. */
export function takeNode(lists: TermLists): number {
  const node = lists.AVAIL;
  if (node < 0) return lists.LINK.length;
  lists.AVAIL = lists.LINK[node];
  return node;
}

/** The book's `AVAIL ⇐`. */
export function giveNode(lists: TermLists, node: number): void {
  lists.LINK[node] = lists.AVAIL;
  lists.AVAIL = node;
}

export function termsOf({ COEF, ABC, LINK }: TermLists, head: number): PolynomialTerm<Int>[] {
  const terms: PolynomialTerm<Int>[] = [];
  for (let node = LINK[head]; node !== head; node = LINK[node]) {
    terms.push({ coefficient: COEF[node], exponents: ABC[node].slice() });
  }
  return terms;
}
