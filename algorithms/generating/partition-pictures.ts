// Views and words for the partitions of a number, a set and a multiset.
import type { Picture, Whereabouts } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { MOST, spelled } from './words.js';

type Numbers = readonly number[];

const [MOST_PARTS, MOST_DOTS] = [11, 20];

export const sumInWords = (parts: Numbers): string => (parts.length > 0 ? spelled(parts, ' + ') : 'no parts');

/** A row of dots for each part, and a last one for the `rest`. The part `chosen` counts from 1. */
function ferrers(a: Numbers, count: number, chosen: number, rest: number = 0): object {
  const sizes = [...a.slice(1, 1 + Math.min(count, MOST_PARTS)), ...(rest > 0 ? [rest] : [])];
  const isRest = (k: number): boolean => rest > 0 && k === sizes.length - 1;
  const dots = sizes.map((size) => listOf(Math.max(0, Math.min(size, MOST_DOTS)), () => '●'));
  const marks = dots.map((row, k) => row.map(() => (isRest(k) ? 'faded' : k + 1 === chosen ? 'chosen' : '')));
  const parts = sizes.map((size, k) => `${isRest(k) ? 'n' : `a[${k + 1}]`} = ${size}`);
  const isCut = count > MOST_PARTS || sizes.some((size) => size > MOST_DOTS);
  const note = isCut ? `at most ${MOST_PARTS} parts of ${MOST_DOTS} dots` : '';
  return { dots, marks, parts, columns: listOf(MOST_DOTS, () => ''), note };
}

export function sharingView(
  s: { a: Numbers; m: number; n: number; q: number },
  _: unknown,
  { next }: Whereabouts,
): object {
  const isSharing = next === 'P1' || next === 'P2' || next === 'P6';
  return isSharing ? ferrers(s.a, Math.max(0, s.m - 1), 0, s.n) : ferrers(s.a, s.m, s.q);
}

export function risingView(
  { a, m, j }: { a: Numbers; m: number; j: number },
  _: unknown,
  { next }: Whereabouts,
): object {
  return ferrers(a, m, next === 'H3' ? 2 : next === 'H5' ? j : next === 'H6' ? j + 1 : 0);
}

/** The things, counted from 1, that are in each block. */
function blocksOf(string: Numbers): number[][] {
  const blocks = string.map((): number[] => []);
  string.forEach((block, k) => blocks[block].push(k + 1));
  return blocks;
}

const braced = (sets: readonly Numbers[]): string =>
  sets.length > 0
    ? spelled(
        sets.map((set) => `{${spelled(set, ', ')}}`),
        ' ',
      )
    : 'the empty partition';

export const blocksInWords = (string: Numbers): string =>
  string.length > MOST ? '' : braced(blocksOf(string).filter(({ length }) => length > 0));

/** It is the last things that move, so those are the ones that a long string shows. */
export function blocksView({ a, n }: { a: Numbers; n: number }): object {
  const blocks = listOf(Math.min(n, MOST), (): number[] => []);
  for (let thing = Math.max(1, n - MOST + 1); thing <= n; thing++) blocks[a[thing]]?.push(thing);
  return { blocks, note: n > MOST ? `only the last ${MOST} things` : '' };
}

/** The members of a multiset, given how many there are of each kind from 1 on; one more than are shown, at most. */
function members(counts: Numbers, kinds?: Numbers): number[] {
  const all: number[] = [];
  for (let k = 0; k < counts.length && all.length <= MOST; k++) {
    all.push(...listOf(Math.min(counts[k], MOST + 1), () => kinds?.[k] ?? k + 1));
  }
  return all;
}

export const vectorsInWords = (vectors: readonly Numbers[]): string =>
  braced(vectors.slice(0, MOST + 1).map((vector) => members(vector)));

interface Frames extends Readonly<Record<'n' | 'c' | 'u' | 'v' | 'f', Numbers>> {
  readonly l: number;
  readonly a: number;
  readonly b: number;
}

export function multisetView({ n, c, u, v, f, l, a, b }: Frames): object {
  const total = n.reduce((sum, count) => sum + count, 0);
  const parts = listOf(Math.min(total, MOST), (k) =>
    k > l ? [] : members(v.slice(f[k], f[k + 1]), c.slice(f[k], f[k + 1])),
  );
  const rest =
    b === 0
      ? members(n)
      : members(
          u.slice(a, b).map((left, k) => left - v[a + k]),
          c.slice(a, b),
        );
  return { parts, rest, note: total > MOST ? 'only the first parts, and their first members' : '' };
}

export function framesView({ f, l, b }: Frames): object {
  const frames = listOf(Math.min(l + 1, MOST), (k) => ({
    from: f[l - k],
    to: f[l - k + 1] - 1,
    label: `part ${l - k}`,
  }));
  return { frames, starts: frames.map(({ to }) => to + 1), top: b - 1 };
}

export const ferrersPicture = (legend: Readonly<Record<string, string>>, view: Picture['view']): Picture => ({
  kind: 'grid',
  title: 'The Ferrers diagram',
  of: 'dots',
  rows: 'parts',
  columns: 'columns',
  marks: 'marks',
  legend,
  note: 'note',
  view,
});
