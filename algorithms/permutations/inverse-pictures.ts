// How the two ways to invert a permutation are shown.
import type { Picture, Restate, Whereabouts } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { FROM_ZERO, isFromOne, oneMore, raised } from '../shared/words.js';

interface State {
  readonly X: readonly number[];
  readonly n: number;
  readonly m: number;
  readonly j: number;
}

/** Whether the arrow that left v has been turned round. `p` is the permutation as it was given. */
type IsTurned = (s: State, p: readonly number[], next: string | undefined) => (v: number) => boolean;

const MOST_WHOLE = 24;
const NEAR = 8;

export const inverseInWords = (inverse: number[], _: State, restate: Restate): string =>
  isFromOne(restate) || inverse.length === 0 ? '' : `the inverse is X = ${raised(inverse)}; ${FROM_ZERO}`;

/** The first few elements of the cycle through v. */
function cycleFrom(v: number, p: readonly number[], most: number): number[] {
  const cycle = [v];
  for (let w = p[v]; w !== v && cycle.length < most; w = p[w]) cycle.push(w);
  return cycle;
}

function arrowsPicture(isTurned: IsTurned, pointers: readonly string[]): Picture {
  function view(s: State, _: Restate, { first, next }: Whereabouts): object {
    const p: readonly number[] = first.X;
    const turned = isTurned(s, p, next);
    const from = s.n <= MOST_WHOLE ? listOf(s.n, (k) => k + 1) : cycleFrom(s.m || s.n, p, NEAR);
    // Each arrow is there both ways round, one of them hidden, so that the layout holds still.
    const arrows = from.flatMap((v): [number, number, string][] => {
      if (p[p[v]] === v) return [[v, p[v], turned(p[v]) ? 'chosen' : turned(v) ? 'hidden' : '']];
      return [
        [v, p[v], turned(v) ? 'hidden' : ''],
        [p[v], v, turned(v) ? 'chosen' : 'hidden'],
      ];
    });
    const note = from.length < s.n && `only the ${from.length} that follow m, of ${s.n}`;
    return { note, arrows: arrows.map(([v, w]) => [v, w]), marks: arrows.map(([, , mark]) => mark) };
  }
  const title = 'The cycles; heavy arrows are turned round';
  return { kind: 'graph', title, of: 'arrows', edgeMarks: 'marks', note: 'note', layout: 'spring', pointers, view };
}

const byCycles: IsTurned = ({ X, m }, p, next) => {
  if (next === 'I1') return () => false;
  // Within a cycle m wanders, and comes back to the largest element, whose entry means nothing until then.
  const cycle = m > 0 ? cycleFrom(m, p, MOST_WHOLE + 1) : [0];
  const largest = cycle.length > MOST_WHOLE ? Infinity : Math.max(...cycle);
  const lastOpen = next === 'I3' || next === 'I4' ? largest : m - Number(next === 'I6');
  return (v) => p[v] > lastOpen || (X[p[v]] === -v && p[v] !== largest);
};

const byChains: IsTurned =
  ({ m }, _p, next) =>
  (v) =>
    next !== 'J1' && v > m - Number(next === 'J5');

/** The places that J3 has passed since J2. */
function chainOf({ X, m, j }: State, next: string | undefined): { from: number; to: number }[] {
  const chain: { from: number; to: number }[] = [];
  if (next === 'J3' || next === 'J4')
    for (let at = m; at !== j && chain.length < NEAR; at = X[at]) chain.push({ from: at, to: X[at] });
  return chain;
}

export const byCyclesPictures = (): Picture[] => [
  arrowsPicture(byCycles, ['m', 'i']),
  {
    kind: 'cells',
    title: 'A minus sign marks a link that is turned',
    of: 'X',
    from: 1,
    lines: 1,
    pointers: ['m', 'i'],
    note: 'note',
    view: (_s, restate) => ({ note: oneMore(restate) }),
  },
];

export const byChainsPictures = (): Picture[] => [
  {
    kind: 'cells',
    title: 'Old entries are negative; J3 follows the new ones',
    of: 'X',
    from: 1,
    pointers: ['m', 'j'],
    arrows: 'chain',
    note: 'note',
    view: (s: State, restate, { next }) => ({ chain: chainOf(s, next), note: oneMore(restate) }),
  },
  arrowsPicture(byChains, ['m']),
];
