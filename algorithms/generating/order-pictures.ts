// How 7.2.1.2V is shown. Its steps number the objects anew, from 1, so that every pair ascends.
import type { Picture, Restate } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { computed } from '../shared/computed.js';
import { isFromOne, ITEM_FROM_ZERO, listed } from '../shared/words.js';

interface State {
  readonly n: number;
  readonly cyclic: boolean;
  readonly objects: readonly number[];
  readonly before: readonly number[][];
  readonly a: readonly number[];
  readonly k: number;
}

const MOST_OBJECTS = 24;

export function orderInWords(order: number[], { a, n }: State, restate: Restate): string {
  const numbers = `a = ${listed(
    computed(n, (j) => a[j + 1]),
    String,
  )}`;
  if (!isFromOne(restate)) return n > 0 ? `${numbers}; ${ITEM_FROM_ZERO}` : '';
  return order.every((object, j) => object + 1 === a[j + 1]) ? '' : `${numbers} in the steps' own numbers`;
}

function relationView({ n, cyclic, before, k }: State): object {
  const first = Math.max(1, Math.min(k - MOST_OBJECTS / 2, n - MOST_OBJECTS + 1));
  const shown = listOf(cyclic ? 0 : Math.min(n, MOST_OBJECTS), (i) => first + i);
  const earlier = (later: number): number[] => [...new Set(before[later].slice(0, 200))].filter((l) => l >= first);
  const note = !cyclic && n > MOST_OBJECTS && `objects ${first} to ${shown.at(-1)} of ${n}`;
  return { shown, note, pairs: shown.flatMap((later) => earlier(later).map((l) => [l, later])) };
}

function orderView({ cyclic, objects, before, a, k }: State, restate: Restate): object {
  return {
    typed: (j: number): unknown => (a[j] > 0 ? restate(objects[a[j]]) : undefined),
    marks: (j: number): string => (k > 0 && a[j] === k ? 'chosen' : ''),
    note: cyclic
      ? 'there is none, since the pairs hold a cycle'
      : k > 0 &&
        before[k].length > 0 &&
        `k must follow ${listed(before[k].slice(0, 6), String, ', ')}${before[k].length > 6 ? ', …' : ''}`,
  };
}

export const orderPictures = (): Picture[] => [
  {
    kind: 'cells',
    title: 'The order, in which k moves left',
    of: ['a', 'typed'],
    names: { typed: 'as typed' },
    from: 1,
    lines: 1,
    pointers: ['j'],
    marks: 'marks',
    note: 'note',
    view: orderView,
  },
  {
    kind: 'graph',
    title: "What must come before what, in the steps' numbers",
    of: 'pairs',
    vertices: 'shown',
    note: 'note',
    pointers: ['k', 'l'],
    view: relationView,
  },
];
