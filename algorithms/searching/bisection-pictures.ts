// How the four searches that split a sorted list are shown.
import type { Picture, Whereabouts } from 'gotostep';
import { searchOrder } from '../shared/compare.js';
import { nth } from '../shared/nth.js';
import type { Search } from './list-pictures.js';

/** A comparison with the key at position i, and whatever else a method needs to know where to go from there. */
interface Probe {
  readonly i: number;
}

/** Where a search of a sorted list looks, which depends only on the list's length. */
interface Method<S, P extends Probe> {
  first(s: S): P | undefined;
  /** The probe after K has been found less than this key (-1), or greater (1). */
  after(probe: P, way: number, s: S): P | undefined;
  /** For a method that may come to one position twice: whether the state is at this probe. */
  isAt?(probe: P, s: S): boolean;
}

interface Turn<P> {
  readonly probe: P;
  /** The ways taken from the first probe, as a word that names it. */
  readonly name: string;
}

const WAYS = [-1, 1];
const MOST_PROBES = 21;

const turnAfter = <P>({ name }: Turn<P>, way: number, probe: P | undefined): Turn<P> | undefined =>
  probe && { probe, name: name + (way < 0 ? '<' : '>') };

/** The probes up to the present one. The state keeps only that, so the comparisons before it are made again. */
function pathOf<S extends Search, P extends Probe>(method: Method<S, P>, s: S): Turn<P>[] {
  const first = method.first(s);
  const path: Turn<P>[] = [];
  for (let turn = first && { probe: first, name: 'K' }; turn;) {
    const { probe } = turn;
    path.push(turn);
    if (probe.i === s.i && (method.isAt?.(probe, s) ?? true)) return path;
    const way = probe.i > 0 && searchOrder(s.compare, s.K, nth(s.keys, probe.i)) < 0 ? -1 : 1;
    turn = turnAfter(turn, way, method.after(probe, way, s));
  }
  return [];
}

/** The probes below one, from left to right, to so many levels. */
function treeOf<S, P extends Probe>(method: Method<S, P>, s: S, top: Turn<P> | undefined, levels: number): Turn<P>[] {
  if (!top || levels === 0) return [];
  const [left, right] = WAYS.map((way) =>
    treeOf(method, s, turnAfter(top, way, method.after(top.probe, way, s)), levels - 1),
  );
  return [...left, top, ...right];
}

function decisionTree<S extends Search, P extends Probe>(method: Method<S, P>, s: S, path: Turn<P>[]): object {
  const first = method.first(s);
  const root = first && { probe: first, name: 'K' };
  const whole = treeOf(method, s, root, 7);
  const isLast = treeOf(method, s, path.at(-1), 2).length === 1;
  // Of a larger tree, four levels round the present probe are drawn.
  const turns = whole.length <= MOST_PROBES ? whole : treeOf(method, s, path.at(isLast ? -4 : -3) ?? root, 4);
  const probes = new Map(turns.map(({ name, probe }) => [name, probe.i]));
  const here = path.at(-1)?.name ?? '';
  const markOf = (name: string): string => (here.startsWith(name) ? 'chosen' : name.startsWith(here) ? '' : 'faded');
  const isCut = (turn: Turn<P>): boolean =>
    treeOf(method, s, turn, 2).some(({ name }) => !probes.has(name)) ||
    (turn.name.length > 1 && !probes.has(turn.name.slice(0, -1)));
  const branches = turns.flatMap(({ name }) => (probes.has(name.slice(0, -1)) ? [[name.slice(0, -1), name]] : []));
  return {
    branches,
    probes: [...probes.keys()],
    positions: turns.map(({ name }, across) => [across, 0.8 * name.length]),
    labels: probes,
    note: turns !== whole && '4 of its levels',
    more: new Map(turns.filter(isCut).map(({ name }) => [name, '…'])),
    marks: markOf,
    branchMarks: branches.map(([, name]) => markOf(name)),
  };
}

/** The keys that can still be K, and the tree of the positions that the method may examine. */
function bisectionPictures<S extends Search, P extends Probe>(
  method: Method<S, P>,
  { pointers = ['i'], ends }: { pointers?: readonly string[]; ends?: (s: S) => readonly [number, number] } = {},
): Picture[] {
  // Until the first step has run, the variables mean nothing.
  const pathAt = (s: S, { next }: Whereabouts): Turn<P>[] => (next?.endsWith('1') ? [] : pathOf(method, s));

  function keysView(s: S, at: Whereabouts): object {
    const path = pathAt(s, at);
    const moves = path.slice(1).map(({ probe }, k) => ({ from: path[k].probe.i, to: probe.i }));
    const [low, high] = (path.length > 0 && ends?.(s)) || [
      Math.max(1, ...moves.map(({ from, to }) => (to > from ? from + 1 : 1))),
      Math.min(s.N, ...moves.map(({ from, to }) => (to < from ? from - 1 : s.N))),
    ];
    const isFound = s.found ?? low <= high;
    const marks = (place: number): string => {
      if (at.next === undefined) return isFound && place === s.i ? 'chosen' : 'faded';
      return place < low || place > high ? 'faded' : '';
    };
    return { marks };
  }

  return [
    {
      kind: 'bars',
      title: 'The keys; those that cannot be K are faded',
      of: 'keys',
      held: ['K'],
      pointers,
      marks: 'marks',
      view: (s: S, _, at) => keysView(s, at),
    },
    {
      kind: 'graph',
      title: 'The tree of positions: left if K is less, else right',
      of: 'branches',
      vertices: 'probes',
      directed: false,
      positions: 'positions',
      labels: 'labels',
      notes: 'more',
      note: 'note',
      marks: 'marks',
      edgeMarks: 'branchMarks',
      view: (s: S, _, at) => decisionTree(method, s, pathAt(s, at)),
    },
  ];
}

type Stretch = Probe & { readonly l: number; readonly u: number };

const middleOf = (l: number, u: number): Stretch | undefined =>
  l <= u ? { l, u, i: Math.floor((l + u) / 2) } : undefined;

export const binaryPictures = (): Picture[] =>
  bisectionPictures<Search & Stretch, Stretch>(
    {
      first: ({ N }) => middleOf(1, N),
      after: ({ l, u, i }, way) => (way < 0 ? middleOf(l, i - 1) : middleOf(i + 1, u)),
    },
    { pointers: ['l', 'i', 'u'], ends: ({ l, u }) => [l, u] },
  );

type Width = Probe & { readonly m: number };

export const uniformPictures = (): Picture[] =>
  bisectionPictures<Search & Width, Width>({
    first: ({ N }) => ({ i: Math.ceil(N / 2), m: Math.floor(N / 2) }),
    after: ({ i, m }, way) => (m > 0 ? { i: i + way * Math.ceil(m / 2), m: Math.floor(m / 2) } : undefined),
    isAt: ({ m }, s) => m === s.m,
  });

type Entry = Probe & { readonly j: number };

export const tabledPictures = (): Picture[] =>
  bisectionPictures<Search & Entry & { DELTA: readonly number[] }, Entry>({
    first: ({ DELTA }) => ({ i: DELTA[1], j: 2 }),
    after: ({ i, j }, way, { DELTA }) => (DELTA[j] > 0 ? { i: i + way * DELTA[j], j: j + 1 } : undefined),
    isAt: ({ j }, s) => j === s.j,
  });

type Split = Probe & { readonly p: number; readonly q: number };

export const fibonacciPictures = (): Picture[] =>
  bisectionPictures<Search, Split>({
    first({ N }) {
      let [p, q] = [1, 0];
      while (2 * p + q <= N) [p, q] = [p + q, p];
      return { i: N + 1 - p, p, q };
    },
    after({ i, p, q }, way) {
      // The padding is below every key, so no search goes left from it.
      if (way < 0) return q > 0 && i > 0 ? { i: i - q, p: q, q: p - q } : undefined;
      return p > 1 ? { i: i + q, p: p - q, q: 2 * q - p } : undefined;
    },
  });
