import { bare } from '../../text.js';
import { at, type Look, type PictureOf } from '../look.js';
import type { Drawing } from '../scene.js';
import { LABEL } from './tables.js';
import { drawTrees } from './tree-drawing.js';

/** Places beyond `to` stay in the tree, faded, so that the rest do not shift as the heap shrinks. */
export function heap(picture: PictureOf<'heap'>, look: Look): Drawing {
  const column = look.column(picture.of);
  const size = column.base + column.list.length - 1;
  // Before the first step, a bound may not have been set yet.
  const last = look.number(picture.to) || size;
  const within = (k: number): number | undefined => (k >= 1 && k <= size ? k : undefined);
  const faded = (k: number): string => (k > last ? 'faded' : '');
  return drawTrees<number>(
    {
      roots: size >= 1 ? [1] : [],
      pointers: look.indices().flatMap(({ name, index }) => (within(index) ? [{ name, node: index }] : [])),
      branches: (k) => [2 * k, 2 * k + 1].map((child) => ({ node: within(child), style: faded(child) })),
      wayTo: (k) => Array.from({ length: 32 - Math.clz32(k) }, (_, up) => k >> up).reverse(),
      describe(k) {
        const was = look.was(column.list, k - column.base);
        const label = bare(at(column, k), LABEL);
        return { label, note: `${k}`, id: `${k}`, key: label, was: was && bare(was.value, LABEL) };
      },
      finish: (drawn, k) => look.cell({ ...drawn, class: faded(k) }, column, k),
    },
    look.room,
  );
}

export function linkedTree(picture: PictureOf<'linkedTree'>, look: Look): Drawing {
  const arrays = picture.of.map((field) => look.column(field));
  const labels = picture.labels === undefined ? undefined : look.column(picture.labels);
  const { nil = 0 } = picture;
  const node = (index: unknown): number | undefined =>
    typeof index === 'number' && index !== nil && at(arrays[0], index) !== undefined ? index : undefined;
  return drawTrees<number>(
    {
      roots: [node(look.number(picture.root)) ?? []].flat(),
      pointers: look.indices().flatMap(({ name, index }) => (node(index) === undefined ? [] : [{ name, node: index }])),
      branches: (k) => arrays.map((column) => ({ node: node(at(column, k)), style: look.style(column.list, k) })),
      describe: (k) => ({ label: labels ? bare(at(labels, k), LABEL) : `${k}`, note: labels && `${k}`, id: `${k}` }),
      manner: 'ordered',
      finish(drawn, k) {
        const shown = labels ? [labels, ...arrays] : arrays;
        return look.cell(drawn, shown.find(({ list }) => look.was(list, k)) ?? shown[0], k);
      },
    },
    look.room,
  );
}
