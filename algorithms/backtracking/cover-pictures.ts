// The pictures of both exact cover entries, and their solutions in words.
import type { Picture } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { type SearchPath, searchPath } from '../shared/search-path.js';
import { FROM_ZERO } from '../shared/words.js';
import { type ColoredLinks, type Links, optionOf } from './dancing-links.js';

type State = Links & Partial<ColoredLinks> & { readonly l: number; readonly i: number; readonly x: Int32Array };

/** The matrix shows a small problem whole. Of a larger one it shows fewer options, to leave room for a longer path. */
const SMALL = 9;
const MOST_OPTIONS = 6;
const MOST_ITEMS = 60;

/** Only the last levels of a search are drawn with all their options. */
const MOST_LEVELS = 30;

function ring(next: Int32Array, head: number, most: number = Infinity): number[] {
  const members: number[] = [];
  for (let p = next[head]; p !== head && members.length < most; p = next[p]) members.push(p);
  return members;
}

/** The first node of the option that holds node p. */
function startOf({ TOP }: State, p: number): number {
  while (TOP[p - 1] > 0) p--;
  return p;
}

function nodesOf(s: State, p: number): number[] {
  const nodes: number[] = [];
  for (let q = startOf(s, p); s.TOP[q] > 0; q++) nodes.push(q);
  return nodes;
}

/** A node that is known to match has handed its colour to its item. */
function colorAt({ TOP, COLOR, colors }: State, p: number): string {
  return (COLOR && colors?.[COLOR[p] < 0 ? COLOR[TOP[p]] : COLOR[p]]) ?? '';
}

/** The option that holds node p, as it was typed. */
function optionInWords(s: State, p: number): string {
  return nodesOf(s, p)
    .map((q) => s.NAME[s.TOP[q]] + (colorAt(s, q) && `:${colorAt(s, q)}`))
    .join(' ');
}

export function solutionInWords(_solution: unknown, s: State): string {
  if (s.l === 0) return 'No option is needed';
  const nodes = Array.from(s.x.slice(0, s.l).sort());
  return `${nodes.map((p) => `{${optionInWords(s, p)}}`).join(' ')}; ${FROM_ZERO}`;
}

/** The item that a level branches on, given the node it tries. That node is the item's head once all are tried. */
const itemOf = ({ TOP }: State, node: number): number => TOP[node] || node;

/** Whether an item is still to be covered. */
const isOpen = ({ LLINK, RLINK }: State, item: number): boolean => RLINK[LLINK[item]] === item;

/** The nodes being tried, level by level. Where level l has not begun, x[l] is a head left over from an earlier branch. */
function tried(s: State): number[] {
  const { TOP, l, x } = s;
  const nodes = Array.from(x.subarray(0, l));
  const last = x[l];
  if (!last) return nodes;
  if (TOP[last] > 0) return [...nodes, last];
  const wasCovered = nodes.some((node) => nodesOf(s, node).some((p) => TOP[p] === last));
  return wasCovered || isOpen(s, last) ? nodes : [...nodes, last];
}

/** The first nodes of the options to show: all of a small problem, or else those that the search has before it. */
function rowsOf(s: State, path: readonly number[], branching: number): number[] {
  const { TOP, NAME, DLINK } = s;
  const starts = new Set<number>();
  if (-TOP[TOP.length - 1] <= SMALL) {
    for (let p = NAME.length + 1; p < TOP.length; p++) if (TOP[p] > 0) starts.add(startOf(s, p));
    return [...starts];
  }
  const chosen = path.filter((p) => TOP[p] > 0).reverse();
  const items = [branching, ...ring(s.RLINK, 0, MOST_ITEMS)].filter(Boolean);
  const left = items.flatMap((item) => ring(DLINK, item, MOST_OPTIONS));
  for (const p of [...chosen.slice(0, MOST_OPTIONS / 3), ...left, ...chosen])
    if (starts.size < MOST_OPTIONS) starts.add(startOf(s, p));
  return [...starts].sort((a, b) => a - b);
}

/** Options down, items across. A node that the search can no longer reach is faded. */
function matrixView(s: State): object {
  const { NAME, TOP, DLINK, l } = s;
  const path = tried(s);
  const [items, options, primaries] = [NAME.length - 1, Math.abs(TOP[TOP.length - 1]), s.x.length];
  const branching = path[l] ? itemOf(s, path[l]) : isOpen(s, s.i) ? s.i : 0;
  const starts = rowsOf(s, path, branching);
  const rows = starts.map((start) => nodesOf(s, start));
  const held = items <= MOST_ITEMS / 4 ? listOf(items, (k) => k + 1) : rows.flat().map((p) => TOP[p]);
  const columns = [...new Set([branching, ...held].filter(Boolean))].slice(0, MOST_ITEMS).sort((a, b) => a - b);

  const chosen = new Set(path.flatMap((p) => (TOP[p] > 0 ? startOf(s, p) : [])));
  const reachable = new Set(
    columns.flatMap((item) => (isOpen(s, item) || item === branching ? ring(DLINK, item) : [])),
  );
  const isLive = (nodes: number[]): boolean => nodes.some((p) => TOP[p] <= primaries && reachable.has(p));
  const cells = rows.map((nodes) => columns.map((item) => nodes.find((p) => TOP[p] === item)));
  const colored = new Set(s.colors ? path.slice(0, l).flatMap((p) => nodesOf(s, p).map((q) => TOP[q])) : []);
  const status = (item: number): unknown =>
    !isOpen(s, item) && item !== branching ? '✓' : colored.has(item) ? `:${colorAt(s, item)}` : s.LEN[item];
  const parts = [
    starts.length < options && `${starts.length} of ${options} options`,
    columns.length < items && `${columns.length} of ${items} items`,
  ];
  return {
    matrix: cells.map((row) => row.map((p) => (p ? colorAt(s, p) || '●' : ''))),
    marks: cells.map((row, k) =>
      row.map((p) => (chosen.has(starts[k]) ? (p ? 'chosen' : '') : isLive(rows[k]) ? '' : p ? 'crossed' : 'faded')),
    ),
    items: columns.map((item) => NAME[item]),
    options: starts.map((p) => `${optionOf(TOP, p)}: ${optionInWords(s, p)}`),
    LEN: columns.map(status),
    secondary: columns.findIndex((item) => item > primaries),
    try: TOP[path[l]] > 0 ? starts.indexOf(startOf(s, path[l])) : -1,
    i: columns.indexOf(branching),
    note: parts.filter(Boolean).join(', '),
  };
}

function pathView(s: State): SearchPath {
  const path = tried(s);
  // A covered item keeps its own list, so that still holds all the options that its level had.
  const levels = path.map((p, l) => (l < path.length - MOST_LEVELS ? [p] : ring(s.DLINK, itemOf(s, p))));
  return {
    levels,
    taken: path.map((p, l) => (s.TOP[p] > 0 ? levels[l].indexOf(p) : levels[l].length)),
    headings: path.map((p) => `cover ${s.NAME[itemOf(s, p)]}`),
    label: (p) => optionInWords(s, p),
  };
}

/** The path comes first, since it alone has room for all the chosen options of a large problem. */
export function coverPictures(): Picture[] {
  return [
    searchPath(pathView),
    {
      kind: 'grid',
      title: 'Options, counted from 0, and their items',
      view: matrixView,
      of: 'matrix',
      rows: 'options',
      columns: 'items',
      marks: 'marks',
      totals: 'LEN',
      divider: 'secondary',
      pointers: ['try', 'i'],
      legend: { chosen: 'chosen', crossed: 'hidden' },
      note: 'note',
    },
  ];
}
