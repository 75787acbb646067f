import type { Picture } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { type ColoredLinks, type Links, optionOf } from './dancing-links.js';

type State = Links & Partial<ColoredLinks> & { readonly l: number; readonly i: number; readonly x: Int32Array };

/** The matrix shows so many options and items at most, since it has a cell for each pair. */
const MOST = 120;

function ring(next: Int32Array, head: number): number[] {
  const members: number[] = [];
  for (let p = next[head]; p !== head; p = next[p]) members.push(p);
  return members;
}

function entryAt({ NAME, TOP, COLOR, colors }: State, p: number): string {
  const color = COLOR && colors?.[COLOR[p] < 0 ? COLOR[TOP[p]] : COLOR[p]];
  return color ? `${NAME[TOP[p]]}:${color}` : NAME[TOP[p]];
}

/** The item that a level branches on, given the node it tries. That node is the item's head once all are tried. */
const itemOf = ({ TOP }: State, node: number): number => TOP[node] || node;

/** The nodes being tried, level by level. Where level l has not begun, x[l] is a head left over from an earlier branch. */
function tried(s: State): number[] {
  const { TOP, LLINK, RLINK, l, x } = s;
  const nodes = Array.from(x.subarray(0, l));
  const last = x[l];
  if (!last) return nodes;
  if (TOP[last] > 0) return [...nodes, last];
  const options = new Set(nodes.map((node) => optionOf(TOP, node)));
  const wasCovered = TOP.some((item, p) => item === last && options.has(optionOf(TOP, p)));
  return wasCovered || RLINK[LLINK[last]] === last ? nodes : [...nodes, last];
}

/** Options down, items across. A node that the search can no longer reach is faded. */
function matrixView(s: State): object {
  const { NAME, TOP, l } = s;
  const x = tried(s);
  const items = NAME.length - 1;
  const options = Math.abs(TOP[TOP.length - 1]);
  const branching = x[l] ? itemOf(s, x[l]) : 0;
  const open = new Set([...ring(s.RLINK, 0), ...ring(s.RLINK, items + 1), branching]);
  const headings = listOf(Math.min(items, MOST), (k) => NAME[k + 1]);
  const reachable = new Set(headings.flatMap((_, k) => (open.has(k + 1) ? ring(s.DLINK, k + 1) : [])));
  const chosen = new Set(x.map((node) => (TOP[node] > 0 ? optionOf(TOP, node) : -1)));

  const matrix: string[][] = [];
  const marks: string[][] = [];
  for (let k = 0, p = items + 2; k < Math.min(options, MOST); k++, p++) {
    matrix.push(headings.map(() => ''));
    marks.push(headings.map(() => ''));
    for (; TOP[p] > 0; p++) {
      if (TOP[p] > MOST) continue;
      matrix[k][TOP[p] - 1] = entryAt(s, p);
      marks[k][TOP[p] - 1] = chosen.has(k) ? 'chosen' : reachable.has(p) ? '' : 'faded';
    }
  }
  const numbers = matrix.map((_, k) => String(k));
  if (items > MOST) headings[MOST - 1] += ' …';
  if (options > MOST) numbers[MOST - 1] += ' …';
  const option = TOP[x[l]] > 0 ? optionOf(TOP, x[l]) : -1;
  return { matrix, marks, headings, numbers, option, item: (branching || (open.has(s.i) ? s.i : 0)) - 1 };
}

function choicesView(s: State): object {
  const nodes = tried(s);
  return {
    item: nodes.map((node) => s.NAME[itemOf(s, node)]),
    option: nodes.map((node) => (s.TOP[node] > 0 ? optionOf(s.TOP, node) : 'none left')),
  };
}

function uncoveredView({ NAME, RLINK, LEN }: State): object {
  const items = ring(RLINK, 0);
  return { item: items.map((i) => NAME[i]), options: items.map((i) => LEN[i]) };
}

/** The pictures of both exact cover entries. */
export function coverPictures(colored: boolean): Picture[] {
  return [
    {
      kind: 'grid',
      title: 'Options and their items',
      view: matrixView,
      of: 'matrix',
      rows: 'numbers',
      columns: 'headings',
      marks: 'marks',
      pointers: ['option', 'item'],
    },
    { kind: 'cells', title: 'The choice at each level', view: choicesView, of: ['item', 'option'], pointers: ['l'] },
    { kind: 'cells', title: 'Items still to cover', view: uncoveredView, of: ['item', 'options'] },
    { kind: 'links', title: 'Links between items', of: ['RLINK', 'LLINK'], labels: 'NAME', nil: null, pointers: ['i'] },
    { kind: 'cells', title: 'Nodes', of: ['TOP', 'ULINK', 'DLINK', ...(colored ? ['COLOR'] : [])], from: 1 },
  ];
}
