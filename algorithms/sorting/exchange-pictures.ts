// Views for the sorts that move keys about in one array.
import type { Whereabouts } from 'gotostep';
import { isWithin, type Reach } from './picture-parts.js';

type Numbers<Name extends string> = Readonly<Record<Name, number>>;

/** The most arrows to draw. */
const MOST = 48;

/** Shellsort: the keys that the one in hand may pass. */
export function chainView({ h, j, N }: Numbers<'h' | 'j' | 'N'>): object {
  const isUnderWay = j > h && j <= N;
  const chain: Reach[] = [];
  for (let to = j; isUnderWay && to > h && chain.length < MOST; to -= h) {
    chain.push({ from: to, to: to - h, label: to === j ? `h = ${h}` : '' });
  }
  return { chain, marks: (k: number): string => (isUnderWay && (j - k) % h !== 0 ? 'faded' : '') };
}

/** Merge exchange: the pairs of the round, of which those before i are done. */
export function roundView(s: Numbers<'N' | 'p' | 'r' | 'd' | 'i'>, _: unknown, { next }: Whereabouts): object {
  const { N, p, r, d, i } = s;
  const isInRound = next === 'M3' || next === 'M4' || next === 'M5';
  const pairs: Reach[] = [];
  for (let k = Math.max(0, i - MOST); isInRound && k < N - d && pairs.length < MOST; k++) {
    const mark = k === i ? 'chosen' : k < i || next === 'M5' ? 'faded' : '';
    if ((k & p) === r) pairs.push({ from: k + 1, to: k + d + 1, mark });
  }
  const [left, right] = i < 0 ? [] : [i + 1, i + d + 1];
  const some = pairs.length === MOST ? '; only those near i' : '';
  return { pairs, 'i+1': left, 'i+d+1': right, note: isInRound ? `p = ${p}, d = ${d}${some}` : '' };
}

interface Splitting<Entry> extends Numbers<'N' | 'l' | 'r' | 'i' | 'j'> {
  readonly stack: readonly Entry[];
}

/** Quicksort: what is known of the part in hand, and the parts that wait. */
export function splitView(s: Splitting<number[]>, _: unknown, { next = 'Q9' }: Whereabouts): object {
  const { l, r, i, j } = s;
  const waiting = s.stack.map(([from, to]) => ({ from, to, label: 'put off', mark: 'faded' }));
  if (next === 'Q1' || next >= 'Q8') return { spans: waiting, marks: undefined };
  const pivot = next === 'Q2' ? 0 : next === 'Q7' ? j : l;
  const sides =
    next === 'Q2'
      ? [{ from: l, to: r, label: 'to be split' }]
      : [
          // A scan that goes on has passed the key that it stands at, and so has one that has just swapped it.
          { from: next === 'Q7' ? l : l + 1, to: next === 'Q7' ? j - 1 : next === 'Q3' ? i : i - 1, label: '≤ pivot' },
          { from: next === 'Q3' || next === 'Q4' ? j : j + 1, to: r, label: '≥ pivot' },
        ];
  const marks = (k: number): string => (k === pivot ? 'chosen' : k < l || k > r ? 'faded' : '');
  return { spans: [...sides, ...waiting], marks };
}

/** Radix exchange: the sorted keys, the part in hand, and the parts that wait, each with its bit. */
export function bitSplitView(
  s: Splitting<[r: number, b: number]> & Numbers<'b' | 'sign'>,
  _: unknown,
  { next }: Whereabouts,
): object {
  const note = s.sign < 0 ? '' : 'bit 1 is the sign, and works the other way round';
  if (next === undefined || next === 'R1') {
    const spans = next ? [] : [{ from: 1, to: s.N, label: 'sorted' }];
    return { spans, marks: undefined, b: undefined, lastSpent: 0, note };
  }
  const part = { from: s.l, to: s.r, label: next === 'R10' ? 'done' : 'being split', mark: 'chosen' };
  const spans: Reach[] = [part, { from: 1, to: s.l - 1, label: 'sorted' }];
  s.stack.reduceRight((from, [to, b]) => {
    spans.push({ from, to, label: `later, by bit ${b}`, mark: 'faded' });
    return to + 1;
  }, s.r + 1);
  return { spans, marks: (k: number): string => (isWithin(k, part) ? '' : 'faded'), lastSpent: s.b - 1, note };
}
