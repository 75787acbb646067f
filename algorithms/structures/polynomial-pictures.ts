// What the viewer shows of polynomials.
import type { Picture } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { superscript } from '../shared/superscript.js';
import { isHead, type TermLists } from './term-lists.js';
import type { Terms } from './terms.js';

const MOST_TOLD = 12;

const lowered = (index: number): string => String(index).replace(/\d/g, (d) => '₀₁₂₃₄₅₆₇₈₉'[+d]);

/** `−2x²y`. More than three variables are numbered. */
function term(coefficient: Int, exponents: readonly number[]): string {
  const variable = (k: number): string => (exponents.length <= 3 ? 'xyz'[k] : `x${lowered(k + 1)}`);
  const powers = exponents
    .map((power, k) => (power === 0 ? '' : variable(k) + (power === 1 ? '' : superscript(power))))
    .join('');
  const factor = String(coefficient).replace('-', '−');
  return (powers ? factor.replace(/^(−?)1$/, '$1') : factor) + powers;
}

export function polynomialInWords(terms: Terms): string {
  const told = terms.slice(0, MOST_TOLD).map(({ coefficient, exponents }) => term(coefficient, exponents));
  if (terms.length > MOST_TOLD) told.push(`… (${terms.length} terms)`);
  return told.join(' + ').replaceAll('+ −', '− ') || 'the zero polynomial';
}

/** The rings with these heads. Each node has its term written beside it. */
export function ringsPicture(heads: readonly number[], pointers: readonly string[]): Picture {
  return {
    kind: 'linkedNodes',
    title: 'Each polynomial is a ring of terms through a head',
    of: ['lists.COEF', 'lists.ABC'],
    links: 'lists.LINK',
    nil: -1,
    roots: heads,
    pointers,
    notes: 'terms',
    marks: 'marks',
    view: ({ lists: { COEF, ABC } }: { lists: TermLists }) => ({
      terms: (node: number) => (isHead(ABC[node]) ? '' : term(COEF[node], ABC[node])),
      marks: (node: number) => (isHead(ABC[node]) ? 'faded' : ''),
    }),
  };
}
