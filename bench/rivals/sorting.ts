import type { Compare, Draw } from 'gotostep';
import { listMergeSort, naturalMergeSort, quicksort } from 'gotostep/algorithms';
import { listOf, permutation } from 'gotostep/inputs';
import { seededDraw } from '../../src/inputs/made-up.js';
import { KINDS, listOfKind, tight } from '../kinds.js';
import type { Rival } from '../rival.js';
import { LENGTH, PASSES } from '../use.js';

const N = 200_000;

interface Race<T> {
  readonly what: string;
  readonly ours: string;
  readonly sort: (keys: T[], compare: Compare<T>) => T[];
  readonly key: (draw: Draw, index: number) => T;
  readonly compare: Compare<T>;
}

/** Both sides leave the input alone, return a sorted copy and call the same comparison function. */
function againstBuiltIn<T>({ what, ours, sort, key, compare }: Race<T>): Rival {
  const probes = (sorted: T[]): T[] => listOf(100, (i) => sorted[(i * N) / 100]);
  return {
    what: `sort ${N.toLocaleString('en')} ${what}`,
    ours,
    theirs: 'Array.prototype.sort',
    prepare() {
      const draw = seededDraw(1);
      const keys = tight(listOf(N, (i) => key(draw, i)));
      return { ours: () => probes(sort(keys, compare)), theirs: () => probes(keys.slice().sort(compare)) };
    },
  };
}

const byValue = (a: number, b: number): number => a - b;
const quick = { ours: 'quicksort', sort: quicksort };

export const rivals: Rival[] = [
  againstBuiltIn<number>({ ...quick, what: 'random integers', key: (draw) => draw(0, 1e9), compare: byValue }),
  againstBuiltIn<number>({ ...quick, what: 'random fractions', key: (draw) => draw(0, 1e12) / 1e12, compare: byValue }),
  againstBuiltIn<string>({
    ...quick,
    what: 'random strings',
    key: (draw) => draw(0, 1e12).toString(36),
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  }),
  againstBuiltIn<{ id: number; score: number }>({
    what: 'records, stably',
    ours: 'listMergeSort',
    sort: listMergeSort,
    key: (draw, id) => ({ id, score: draw(0, 1000) }),
    compare: (a, b) => a.score - b.score,
  }),
  againstBuiltIn<number>({
    what: 'integers that are in order already',
    ours: 'naturalMergeSort',
    sort: naturalMergeSort,
    key: (_draw, i) => i,
    compare: byValue,
  }),
];

/** The same kinds of key and the same comparison functions as our sorts meet. */
export function useTheirs(): void {
  for (let turn = 0; turn < 2 * PASSES; turn++) {
    for (const kind of Object.values(KINDS)) {
      (listOfKind(kind, permutation(seededDraw(turn), LENGTH)) as unknown[]).sort(kind.compare);
    }
  }
}
