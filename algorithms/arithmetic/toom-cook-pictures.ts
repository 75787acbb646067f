import type { Picture } from 'gotostep';
import { superscript } from '../shared/superscript.js';

interface Stacks {
  readonly qs: readonly number[];
  readonly rs: readonly number[];
  readonly C: readonly unknown[];
  readonly W: readonly bigint[];
}

/**
 * Reads the recursion back from the stacks of `toomCook`: a row for each level that cuts numbers, and
 * in it the place of each of that level's 2r + 1 products.
 */
function levelsAtWork({
  qs,
  rs,
  C,
  W,
}: Stacks): Record<'levels' | 'points', string[]> & Record<'places' | 'marks', string[][]> {
  // Each level under way has put a code-2 on C, and over it a code-3 for every other product that has not come back.
  const codes: number[] = [];
  for (const item of C) {
    if (item === 'code-2') codes.push(1);
    if (item === 'code-3') codes[codes.length - 1]++;
  }

  const levels: string[] = [];
  const places: string[][] = [];
  let unclaimed = W.length;
  for (let k = qs.length - 2, depth = 0; k >= 1; k--, depth++) {
    const products = 2 * rs[k] + 1;
    const finished = Math.min(unclaimed, products - (codes[depth] ?? 0));
    const waiting = depth < codes.length;
    unclaimed -= finished;
    levels.push(`k = ${k}, parts of ${qs[k]} bits`);
    places.push(
      Array.from({ length: products }, (_, j) =>
        j < finished ? 'on W' : !waiting ? '' : j === finished ? 'now' : 'on C',
      ),
    );
  }
  const width = places[0]?.length ?? 0;
  for (const row of places) while (row.length < width) row.push('');
  return {
    levels,
    points: Array.from({ length: width }, (_, j) => `W(${j})`),
    places,
    marks: places.map((row) => row.map((place) => (place === 'now' ? 'chosen' : ''))),
  };
}

type Work = Stacks & { readonly u: bigint; readonly v: bigint; readonly k: number };

const MOST_PARTS = 5;

/** The r + 1 parts of q bits, highest first. */
const partsOf = (number: bigint, r: number, q: number): bigint[] =>
  Array.from({ length: r + 1 }, (_, i) => BigInt.asUintN(q, number >> BigInt((r - i) * q)));

const valueAt = (parts: readonly bigint[], x: number): bigint =>
  parts.reduce((value, part) => value * BigInt(x) + part);

/** The two numbers that the level in hand multiplies. The stacks have let them go, so they are made again from u and v. */
function levelInHand(s: Work, last: string | undefined): object {
  const { qs, rs } = s;
  const top = qs.length - 2;
  if (top < 1) return { sums: `{u} × {v} = ${last === 'T3' || last === 'T10' ? '{w}' : '?'}` };
  const k = Math.max(1, Math.min(top, s.k));
  const points = levelsAtWork(s).places.map((row) => row.indexOf('now'));
  let factors = [s.u, s.v];
  for (let level = top; level > k; level--) {
    factors = factors.map((factor) => valueAt(partsOf(factor, rs[level], qs[level]), points[top - level]));
  }
  const [r, q, j] = [rs[k], qs[k], points[top - k]];
  const parts = factors.map((factor) => partsOf(factor, r, q));
  const cut = (name: string, which: number): string => {
    const terms = parts[which].map(
      (_, i) => `{parts[${which}][${i}]:${i === r ? '1' : `x${r - i > 1 ? superscript(r - i) : ''}`}}`,
    );
    return `${name}(x): ${r >= MOST_PARTS ? '… ' : ''}${terms.slice(-MOST_PARTS).join(' ')}`;
  };
  const isJoined = last === 'T9' || (last === 'T10' && s.k > top);
  const whole = `{factors[0]:U(2${superscript(q)})} × {factors[1]:V(2${superscript(q)})} = ${isJoined ? `{w:w = W(2${superscript(q)})}` : '?'}`;
  const next = `{values[0]:U(${j})} × {values[1]:V(${j})} =`;
  const doing: Record<string, string> = {
    T3: s.k === 0 ? `${next} {w:w = W(${j})}` : `W = UV has degree ${2 * r}, so ${2 * r + 1} values fix it.`,
    T4: `U and V have been evaluated at 0, 1, …, ${2 * r}.`,
    T5: `${next} ?`,
    T6: `${next} ?`,
    T7: `The ${2 * r + 1} values of W are now divided differences.`,
    T8: 'The differences are now the coefficients of W.',
    T10: isJoined ? '' : '{w} is one more value of W.',
  };
  const values = parts.map((each) => valueAt(each, Math.max(0, j)));
  return { factors, parts, values, sums: [whole, cut('U', 0), cut('V', 1), doing[last ?? '']].filter(Boolean) };
}

export const toomCookPictures: Picture[] = [
  {
    kind: 'grid',
    title: 'The 2r + 1 products of each level: to do on stack C, done on stack W',
    of: 'places',
    rows: 'levels',
    columns: 'points',
    marks: 'marks',
    note: 'note',
    view: (s: Work) => ({
      ...levelsAtWork(s),
      note: s.qs.length === 0 ? 'not planned yet' : s.qs.length === 2 ? 'numbers this short need no level' : '',
    }),
  },
  {
    kind: 'equations',
    title: 'The level in hand: two numbers, cut into the coefficients of polynomials',
    of: 'sums',
    view: (s: Work, _, { last }) => levelInHand(s, last),
  },
];
