import { grouped } from '../../../values/counted.js';
import { asList, at, type Look, type PictureOf, span } from '../look.js';
import type { Drawing } from '../scene.js';
import { styles, Table } from './tables.js';
import { drawTrees } from './tree-drawing.js';

const MOST_WHOLE = 120;
/** Of a larger forest, so many nodes are drawn, with at most so many ancestors of each. */
const NEAR = 30;
const HIGHEST = 10;

/** An array that holds each node's parent. A node that is its own parent, or whose parent is no node, is a root. */
export function forest(picture: PictureOf<'forest'>, look: Look): Drawing {
  const column = look.column(picture.of);
  const [first, last] = look.range([column]);
  const isNode = (k: unknown): k is number => Number.isInteger(k) && Number(k) >= first && Number(k) <= last;
  const parentOf = (k: number): number | undefined => {
    const parent = at(column, k);
    return isNode(parent) && parent !== k && parent !== picture.nil ? parent : undefined;
  };
  const pointers = look.indices().flatMap(({ name, index }) => (isNode(index) ? [{ name, node: index }] : []));
  const count = last - first + 1;
  const shown = new Set(count <= MOST_WHOLE ? span(first, last) : []);
  if (count > MOST_WHOLE) {
    const [from, to] = look.window([column], [first, last], NEAR);
    for (const start of [...pointers.map(({ node }) => node), ...span(from, to)]) {
      if (shown.size >= NEAR) break;
      let k: number | undefined = start;
      for (let up = 0; k !== undefined && up < HIGHEST; up++, k = parentOf(k)) shown.add(k);
    }
  }
  const nodes = [...shown].sort((a, b) => a - b);
  const roots = nodes.filter((k) => !shown.has(parentOf(k)!));
  const { base } = column;
  const [parents, labels, marks] = [picture.of, picture.labels, picture.marks].map((f) => new Table(look, f, base));
  const notes = asList(picture.notes ?? []).map((field) => new Table(look, field, base));
  const isCut = (k: number): boolean => parentOf(k) !== undefined && !shown.has(parentOf(k)!);
  const drawing = drawTrees<number>(
    {
      // Nodes on a cycle have no root above them, and are drawn all the same.
      roots: [...roots, ...nodes],
      pointers,
      manner: 'upward',
      branches: (k) => nodes.flatMap((node) => (parentOf(node) === k ? [{ node, style: parents.style(node) }] : [])),
      describe: (k) => ({
        label: labels.words(k) || `${k}`,
        note: styles(...notes.map((table) => table.words(k)), isCut(k) && `↑${parentOf(k)}`),
        id: `${k}`,
      }),
      finish: (drawn, k) => Table.tie({ ...drawn, class: marks.marks(k) }, [parents, ...notes], k),
    },
    look.room,
  );
  return shown.size < count ? { ...drawing, note: `${shown.size} of ${grouped(count)} nodes` } : drawing;
}
