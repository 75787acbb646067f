// How the searches of a list are shown.
import type { AnyCompare, Picture, Whereabouts } from 'gotostep';
import { computed } from '../shared/computed.js';
import { FROM_ZERO, plain } from '../shared/words.js';

export interface Search {
  readonly keys: ArrayLike<unknown>;
  readonly N: number;
  readonly K: unknown;
  readonly i: number;
  readonly compare: AnyCompare;
  readonly found?: boolean;
}

export function whereFound(index: number, { K }: Search): string {
  return index < 0 ? `${plain(K)} is not among the keys` : `found at keys[${index + 1}]; ${FROM_ZERO}`;
}

/** The keys to the left of i are ruled out, and the one at which the search has succeeded is picked out. */
const passed =
  ({ i, N, found = i <= N }: Search, { next }: Whereabouts) =>
  (place: number): string =>
    place < i ? 'faded' : place === i && found && next === undefined ? 'chosen' : '';

export const scanPicture = (kind: 'cells' | 'bars'): Picture => ({
  kind,
  title: 'The keys, read from the left in search of K',
  of: 'keys',
  held: ['K'],
  pointers: ['i'],
  marks: 'marks',
  view: (s: Search, _, at) => ({ marks: passed(s, at) }),
});

export const sentinelPicture: Picture = {
  kind: 'cells',
  title: 'The keys, with K as a sentinel after the last',
  of: 'keys',
  base: 1,
  held: ['K'],
  pointers: ['i'],
  marks: 'marks',
  dividers: ['sentinel'],
  spans: 'spans',
  view: (s: Search & { sentinel: number }, _, at) => ({
    keys: computed(s.N + 1, (k) => (k < s.N ? s.keys[k] : s.sentinel > 0 ? s.K : undefined)),
    marks: passed(s, at),
    spans: s.sentinel > 0 ? [{ from: s.sentinel, to: s.sentinel, label: 'sentinel' }] : [],
  }),
};

export const maximumPicture: Picture = {
  kind: 'bars',
  title: 'The keys, read from the right; m is the largest so far',
  of: 'X',
  held: ['m'],
  pointers: ['j', 'k'],
  marks: 'marks',
  view: ({ j, k }: { j: number; k: number }) => ({
    marks: (place: number): string => (place === j ? 'chosen' : j > 0 && place > k ? 'faded' : ''),
  }),
};
