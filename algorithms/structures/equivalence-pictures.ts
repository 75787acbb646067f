import type { Picture, Restate } from 'gotostep';
import { computed } from '../shared/computed.js';
import { FROM_ZERO, isFromOne, listed, oneMore, raised } from '../shared/words.js';
import type { Pairs } from './pairs.js';

interface State {
  readonly pairs: Pairs<number>;
  readonly read: number;
  readonly PARENT: Int32Array;
  readonly SIZE: Int32Array;
}

export function classesInWords(classes: number[][], _: State, restate: Restate): string {
  const count = `${classes.length} ${classes.length === 1 ? 'class' : 'classes'}`;
  if (isFromOne(restate) || classes.length === 0) return count;
  return `${count}; with 1 added, as in the steps: ${listed(classes, (members) => `{${raised(members)}}`)}; ${FROM_ZERO}`;
}

export const equivalencePictures = (): Picture[] => [
  {
    kind: 'forest',
    title: 'A tree for each class, with a link from each element to its parent',
    of: 'PARENT',
    from: 1,
    pointers: ['j', 'k'],
    notes: 'sizes',
    // Only a root's size is kept up to date.
    view: ({ PARENT, SIZE }: State) => ({
      sizes: (k: number): string => (PARENT[k] === 0 && SIZE[k] > 1 ? `size ${SIZE[k]}` : ''),
    }),
  },
  {
    kind: 'cells',
    title: 'The pairs; the one in hand is picked out',
    of: 'equivalences',
    names: { equivalences: 'j≡k' },
    lines: 1,
    pointers: ['read'],
    marks: 'marks',
    note: 'note',
    view: ({ pairs, read }: State, restate, { next }) => ({
      equivalences: computed(pairs.length, (p) => `${pairs[p][0] + 1}≡${pairs[p][1] + 1}`),
      marks: (place: number): string => (place >= read ? '' : place === read - 1 && next ? 'chosen' : 'faded'),
      note: oneMore(restate),
    }),
  },
];
