import type { Picture, Restate } from 'gotostep';
import { type Clause, clausePicture, EMPTY, MOST_SEARCHED, type Scene } from '../clause-picture.js';
import type { Formula } from '../formula.js';
import { speller } from '../words.js';
import { type ClauseStore, PREAMBLE } from './clause-store.js';
import type { Stamps } from './shorten.js';
import { isFalse, levelOf } from './values.js';

interface State
  extends
    Readonly<Record<'L' | 'i' | 'b' | 'VAL' | 'R', Int32Array>>,
    Readonly<Record<'d' | 'F' | 'G' | 'l' | 'w' | 'c' | 'M' | 'r' | 'forced', number>> {
  readonly store: ClauseStore;
  readonly stamps: Stamps;
  readonly formula: Formula;
}

const literalsAt = ({ MEM }: ClauseStore, c: number): Int32Array => MEM.subarray(c, c + MEM[c - 1]);

/** Where the clauses begin, which is how the steps name them. */
function placesIn({ MEM, MAXL }: ClauseStore): number[] {
  const places: number[] = [];
  for (let c = PREAMBLE; c < MAXL; c += MEM[c - 1] + PREAMBLE) places.push(c);
  return places;
}

/** The clause that is false, or 0. Between conflicts c is left over, and after a purge it may be no clause at all. */
function conflictOf({ c, store, VAL }: State): number {
  const isConflict = c > 0 && literalsAt(store, c).every((l) => isFalse(VAL, l)) && placesIn(store).includes(c);
  return isConflict ? c : 0;
}

/** The clause that C7 has found and C9 has yet to store. Each conflict raises the stamps by 3. */
function newClause({ stamps, M, forced, b, r }: State): Int32Array {
  return Int32Array.from(stamps.now > 3 * M ? [forced, ...b.subarray(0, r)] : []);
}

const valueOf =
  ({ VAL }: State) =>
  (k: number): number =>
    VAL[k] < 0 ? -1 : 1 - (VAL[k] & 1);

function sceneOf(s: State): Scene {
  const { store, l, w } = s;
  const [places, fresh, c] = [placesIn(store), newClause(s), conflictOf(s)];
  const isWatching = c === 0 && s.L[s.G - 1] === l && w >= store.FIRST[l ^ 1] && w < store.END[l ^ 1];
  const next = isWatching ? store.WATCH[w] : 0;
  const { names, START, hasEmptyClause } = s.formula;
  const hasUnits = START.some((start, j) => j > 0 && START[j + 1] === start + 1);
  const half = MOST_SEARCHED / 2;
  const searched = places.filter((place, k) => k < half || k >= places.length - half || place === c || place === next);
  const clauses = searched.map((place): Clause => {
    const heading = `${place}${place < store.MINL ? '' : '★'}`;
    return { number: place, literals: literalsAt(store, place), heading };
  });
  if (fresh.length > 0) clauses.push({ number: -1, literals: fresh, heading: '★' });
  return {
    names,
    note: hasEmptyClause ? EMPTY : hasUnits ? 'those of one literal go straight to the trail' : undefined,
    clauses,
    total: places.length + Number(fresh.length > 0),
    value: valueOf(s),
    variable: l >> 1,
    pointers: { c, w: next, new: -1 },
  };
}

const MOST_PLACES = 10;

/** The stretch of the trail round G, with each literal as the reader writes it and as the steps do. */
function trailView({ L, VAL, i, d, F, G, formula }: State, restate: Restate): object {
  const spell = speller(formula.names, restate);
  const first = Math.max(0, Math.min(G + 3, F) - MOST_PLACES);
  const last = Math.min(F, first + MOST_PLACES) - 1;
  const levels = new Set(Array.from(L.subarray(first, last + 1), (l) => levelOf(VAL, l)));
  return {
    first,
    last,
    yours: (t: number) => spell(L[t]),
    levels: [...levels].map((level) => ({
      from: Math.max(first, i[level]),
      to: Math.min(last, (level < d ? i[level + 1] : F) - 1),
      label: `d=${level}`,
    })),
    marks: (t: number, row: string) =>
      row === 'L' ? 'faded' : t === i[levelOf(VAL, L[t])] && levelOf(VAL, L[t]) > 0 ? 'chosen' : '',
    note: F > MOST_PLACES ? `${MOST_PLACES} of ${F} literals` : '',
  };
}

const MOST_NODES = 9;
const MOST_LATEST = 2;

const MOST_ROWS = 3;

/** Puts each literal to the left of those that it forced, in a strip low enough to leave room for the clauses. */
function placesOf(latestFirst: readonly number[], arcs: readonly number[][]): Map<number, readonly number[]> {
  const columns: number[][] = [];
  for (const l of latestFirst) {
    const isForced = (other: number): boolean => arcs.some(([from, to]) => from === l && to === other);
    let x = columns.map((column) => column.some(isForced)).lastIndexOf(true) + 1;
    while (columns[x]?.length === MOST_ROWS) x++;
    (columns[x] ??= []).push(l);
  }
  return new Map(
    columns.flatMap((column, x) => column.map((l, y) => [l, [-1.4 * x, y - (column.length - 1) / 2]] as const)),
  );
}

/** What led to the conflict, or else to the latest literals, as far back on this level as there is room. */
function causesView(s: State, restate: Restate): object {
  const { L, VAL, R, d, F, store } = s;
  const [spell, c, fresh] = [speller(s.formula.names, restate), conflictOf(s), newClause(s)];
  // No literal is 0, so that stands for the conflict. A purge leaves the reasons of level 0 behind.
  const reasonOf = (l: number): number => (l === 0 ? c : d > 0 && levelOf(VAL, l) === d ? R[l >> 1] : 0);
  const nodes = new Set(c ? [0] : L.slice(Math.max(s.i[d], F - MOST_LATEST), F).reverse());
  const arcs: number[][] = [];
  for (const l of nodes) {
    for (const other of reasonOf(l) ? literalsAt(store, reasonOf(l)) : []) {
      if (other === l) continue;
      if (nodes.size < MOST_NODES) nodes.add(other ^ 1);
      if (nodes.has(other ^ 1)) arcs.push([other ^ 1, l]);
    }
  }
  const noteOf = (l: number): string =>
    reasonOf(l) ? `by ${reasonOf(l)}` : levelOf(VAL, l) < d ? `level ${levelOf(VAL, l)}` : d > 0 ? 'guess' : 'fact';
  const timeOf = (l: number): number => (l === 0 ? F : L.lastIndexOf(l, F - 1));
  return {
    arcs,
    places: placesOf(
      [...nodes].sort((a, b) => timeOf(b) - timeOf(a)),
      arcs,
    ),
    nodes: [...nodes].reverse(),
    label: (l: number) => (l === 0 ? '✗' : spell(l)),
    why: (l: number) => (l === 0 ? `${c} is false` : noteOf(l)),
    mark: (l: number) => (l === 0 ? 'changed' : fresh.includes(l ^ 1) ? 'chosen' : levelOf(VAL, l) < d ? 'faded' : ''),
  };
}

export function cdclPictures(): Picture[] {
  return [
    {
      kind: 'cells',
      title: 'The trail, each level from its guess',
      view: trailView,
      of: ['L', 'yours'],
      from: 'first',
      to: 'last',
      spans: 'levels',
      marks: 'marks',
      note: 'note',
      pointers: ['G'],
    },
    {
      kind: 'graph',
      title: 'What forced the latest literals',
      view: causesView,
      of: 'arcs',
      vertices: 'nodes',
      positions: 'places',
      labels: 'label',
      notes: 'why',
      marks: 'mark',
    },
    clausePicture(sceneOf, {
      title: 'The clauses, by their places; ★ learned',
      underlined: 2,
      pointers: ['c', 'w', 'new'],
    }),
  ];
}
