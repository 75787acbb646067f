// Pictures of the division of polynomials and the reversion of series.
import type { Picture } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { superscript } from '../shared/superscript.js';
import { inX, polynomial } from './written.js';

type Division = Record<'u' | 'v' | 'q', number[]> & Record<'p' | 'm' | 'n' | 'k', number>;

/** The degree of what is left of u. The steps leave the coefficients above it as they were. */
const degreeLeft = ({ m, n, k }: Division, next: string | undefined): number =>
  Math.min(m, n + k - Number(next !== 'D2'));

export const polynomialDivisionPictures: Picture[] = [
  {
    kind: 'digits',
    title: 'Coefficients by degree, with v under the term that it cancels',
    of: ['u', 'v', 'q'],
    shifts: { v: 'shift' },
    rules: ['q'],
    pointers: ['k', 'leading'],
    names: { leading: 'n + k' },
    marks: 'marks',
    view: (s: Division, _, { next }) => ({
      leading: s.k < s.q.length ? s.n + s.k : undefined,
      shift: Math.max(0, Math.min(s.k, s.q.length - 1)),
      marks: (degree: number, row: string) =>
        (row === 'u' && degree > degreeLeft(s, next)) || (row === 'q' && degree < s.k + Number(next === 'D2'))
          ? 'faded'
          : '',
    }),
  },
  {
    kind: 'equations',
    title: 'The dividend is always quotient × divisor + rest',
    of: 'sums',
    note: 'note',
    view: (s: Division, _, { next, first }) => ({
      sums: [
        // In a callee, `first` is the present state, which has lost the dividend.
        ...(first.k === s.q.length ? [`dividend: ${inX(first.u)}`] : []),
        `divisor: ${inX(s.v)}`,
        `quotient: ${inX(s.q)}`,
        `rest: ${inX(s.u, degreeLeft(s, next))}`,
      ],
      note: `modulo ${s.p}`,
    }),
  },
];

type Reversion = Record<'U' | 'V' | 'W', Int[]> & { n: number };

/** A series of which the terms up to some degree are known. Place 0 of `terms` is that of degree `lowest`. */
export function seriesText(terms: readonly Int[], lowest: number, variable: string): string {
  if (terms.length === 0) return '…';
  const known = polynomial((degree) => terms[degree - lowest], lowest, lowest + terms.length - 1, variable);
  return known.endsWith('…') ? known : `${known} + …`;
}

export const reversionPictures: Picture[] = [
  {
    kind: 'equations',
    title: 'Each coefficient of the inverse comes from a power of t/z',
    of: 'sums',
    view: ({ U, V, W, n }: Reversion, _, { last }) => ({
      sums: [
        `z = ${seriesText(V.slice(1), 1, 't')}`,
        `(t/z)${superscript(Math.max(1, U.length))} = ${seriesText(U, 0, 't')}`,
        `t = ${seriesText(W.slice(1), 1, 'z')}`,
        ...(last === 'L4' ? [`{W[${n}]} = {U[${n - 1}]} / {n}`] : []),
      ],
    }),
  },
  { kind: 'cells', of: ['V', 'U', 'W'], pointers: ['n'], lines: 1, title: 'Coefficients, by degree' },
];
