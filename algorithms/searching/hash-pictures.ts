// Views and words for the hash tables.
import type { Picture, Whereabouts } from 'gotostep';
import { plain } from '../shared/words.js';
import { hashOf } from './hash.js';
import type { ChainedTable, HashPlace, HashTable } from './hash-table.js';
import type { SearchKey } from './plain-keys.js';

interface Probing {
  readonly table: HashTable<string>;
  readonly KEY: readonly (SearchKey | null)[];
  readonly M: number;
  readonly i: number;
}

/** The most probes to draw. */
const MOST = 60;

export const placeInWords = ({ index, inserted }: HashPlace, { K }: { K: SearchKey }): string =>
  `${plain(K)} ${inserted ? 'went into' : 'was already in'} slot ${index}`;

/** The row of each key's own slot, and the marks that set the free slots back. */
function slotsView({ table, KEY, M }: Probing): object {
  const h = (slot: number): number | undefined => {
    const key = KEY[slot];
    return key === null ? undefined : hashOf(key, table.hash, M);
  };
  return { h, marks: (slot: number, row: string): string => (row === 'h' || KEY[slot] === null ? 'faded' : '') };
}

/** The last probes of those that went from slot `own` to slot `end`. */
function probes(own: number, end: number, stride: number, M: number): object[] {
  const path: object[] = [];
  for (let to = end; to !== own && path.length < MOST; to = (to + stride) % M) {
    path.unshift({ from: (to + stride) % M, to, mark: 'chosen' });
  }
  return path;
}

/** Open addressing: the key's own slot, and the way from there. The stride is 1 unless the state has a c. */
function probesView(s: Probing & { K: SearchKey; c?: number }, _: unknown, { next }: Whereabouts): object {
  if (next === 'L1' || next === 'D1') return { ...slotsView(s), own: undefined, i: undefined, path: [] };
  const own = hashOf(s.K, s.table.hash, s.M);
  return { ...slotsView(s), own, path: probes(own, s.i, s.c ?? 1, s.M) };
}

/** Deletion: the probes by which the key at i is found. */
export function gapView(s: Probing & { r: number }, _: unknown, { last }: Whereabouts): object {
  const { KEY, i, r } = s;
  const isJudged = last === 'R3' && KEY[i] !== null;
  return { ...slotsView(s), path: isJudged ? probes(r, i, 1, s.M) : [], r: isJudged ? r : undefined };
}

/** Chaining: the slots that the search has passed stand out. */
export function chainsView(
  s: Probing & { table: ChainedTable; K: SearchKey },
  _: unknown,
  { next }: Whereabouts,
): object {
  const own = next === 'C1' ? undefined : hashOf(s.K, s.table.hash, s.M) + 1;
  const passed = new Set<number>();
  for (let slot = own ?? 0; slot !== 0 && slot !== s.i && passed.size < 10_000; slot = s.table.links[slot]) {
    passed.add(slot);
  }
  const marks = (slot: number, row: string): string =>
    s.KEY[slot] === null ? 'faded' : row === 'LINK' && passed.has(slot) ? 'chosen' : '';
  return { own, marks, R: s.table.takenFrom };
}

export const probesPicture = (title: string, held: readonly string[]): Picture => ({
  kind: 'cells',
  title,
  of: ['KEY', 'h'],
  from: 0,
  names: { h: 'h(KEY)', own: 'h(K)' },
  held,
  pointers: ['own', 'i'],
  marks: 'marks',
  arrows: 'path',
  view: probesView,
});
