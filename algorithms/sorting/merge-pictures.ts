// Views for the merge sorts that go to and fro between two areas.
import type { AnyCompare, Picture, Whereabouts } from 'gotostep';
import { sortOrder } from '../shared/compare.js';
import { isWithin, type Keys, type Reach } from './picture-parts.js';

interface Areas extends Readonly<Record<'N' | 'i' | 'j' | 'k' | 'l', number>> {
  readonly K: Keys;
}

/** Beyond this many keys, a run would be too narrow to see. */
const MOST = 200;

/** Says whether the run that has come to `place` goes on to the next place in its direction. */
type GoesOn = (place: number, way: number) => boolean;

/** The runs of a stretch, taken from each of the given ends in turn. */
function runsOf({ from, to }: Reach, ways: readonly number[], goesOn: GoesOn): Reach[] {
  const runs: Reach[] = [];
  while (from <= to) {
    const way = ways[runs.length % ways.length];
    let place = way > 0 ? from : to;
    while (place !== (way > 0 ? to : from) && goesOn(place, way)) place += way;
    runs.push(way > 0 ? { from, to: place, label: '►' } : { from: place, to, label: '◄' });
    if (way > 0) from = place + 1;
    else to = place - 1;
  }
  return runs;
}

const areaOf = (N: number, isSecond: boolean): Reach => (isSecond ? { from: N + 1, to: 2 * N } : { from: 1, to: N });

/** Between passes, when all the keys are in one area. */
function atRest(N: number, area: Reach, runs: () => Reach[]): object {
  const marks = (place: number): string => (isWithin(place, area) ? '' : 'faded');
  return { second: N + 1, marks, runs: N > MOST ? [] : runs(), note: '', i: null, j: null, k: null, l: null };
}

/** In a pass, when `free` is the part of the other area that has not been written. */
function underWay({ N, i, j }: Areas, free: Reach, read: GoesOn, written: GoesOn): object {
  const { from, to } = areaOf(N, i <= N);
  const [unread, left, right] = [
    { from: i, to: j },
    { from, to: free.from - 1 },
    { from: free.to + 1, to },
  ];
  const marks = (place: number): string => ([unread, left, right].some((part) => isWithin(place, part)) ? '' : 'faded');
  const way = i <= N ? 'upper to lower' : 'lower to upper';
  if (N > MOST) return { second: N + 1, marks, runs: [], note: `${way}; runs are not shown` };
  const merged = [...runsOf(left, [1], written), ...runsOf(right, [-1], written)];
  const toRead = runsOf(areaOf(N, i > N), [1, -1], read).map((run) => ({
    ...run,
    from: Math.max(i, run.from),
    to: Math.min(j, run.to),
  }));
  const runs = [...toRead, ...merged.map((run) => ({ ...run, mark: 'chosen' }))];
  return { second: N + 1, marks, runs, note: `${way}; ► is the way that a run ascends` };
}

export function naturalRunsView(
  s: Areas & { readonly s: number; readonly compare: AnyCompare },
  _: unknown,
  { next }: Whereabouts,
): object {
  const { K, N, k, l } = s;
  const ascends: GoesOn = (place, way) => sortOrder(s.compare, K[place], K[place + way]) <= 0;
  if (next === undefined || ['N1', 'N2', 'N13'].includes(next)) {
    const area = areaOf(N, next !== undefined && (s.s === 1) !== (next === 'N13'));
    return atRest(N, area, () => runsOf(area, [1, -1], ascends));
  }
  return underWay(s, { from: Math.min(k, l), to: Math.max(k, l) }, ascends, ascends);
}

export function straightRunsView(
  s: Areas & Readonly<Record<'s' | 'p' | 'd', number>>,
  _: unknown,
  { next }: Whereabouts,
): object {
  const { N, k, l, p } = s;
  /** Runs of this length are counted off from each end of an area. */
  const every =
    (length: number): GoesOn =>
    (place, way) => {
      const inArea = ((place - 1) % N) + 1;
      return (way > 0 ? inArea : N + 1 - inArea) % length !== 0;
    };
  if (next === undefined || ['S1', 'S2', 'S13'].includes(next)) {
    const area = areaOf(N, next !== undefined && (s.s === 1) !== (next === 'S13'));
    return atRest(N, area, () => runsOf(area, [1, -1], every(next === 'S13' ? 2 * p : Math.max(1, p))));
  }
  return underWay(s, { from: Math.min(k, l) + 1, to: Math.max(k, l) - 1 }, every(p), every(2 * p));
}

export const areasPicture = (view: Picture['view']): Picture => ({
  kind: 'bars',
  title: 'Merging runs from one area into the other',
  of: 'K',
  from: 1,
  wrap: 'N',
  dividers: ['second'],
  pointers: ['i', 'j', 'k', 'l'],
  marks: 'marks',
  spans: 'runs',
  note: 'note',
  view,
});
