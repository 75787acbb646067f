import { cellPath } from '../../../values/cells.js';
import type { Place } from '../../../trace/seek/place.js';
import { isObject } from '../../../values/kinds.js';
import { bare } from '../../text.js';
import { at, type Look, type PictureOf } from '../look.js';
import type { Drawing } from '../scene.js';
import { LABEL } from './tables.js';
import { drawTrees } from './tree-drawing.js';
import type { Branch } from './tree-part.js';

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
        return { label: bare(at(column, k), LABEL), note: `${k}`, id: `${k}`, was: was && bare(was.value, LABEL) };
      },
      finish: (drawn, k) => look.cell({ ...drawn, class: faded(k) }, column, k),
    },
    look.room.width,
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
      finish(drawn, k) {
        const shown = labels ? [labels, ...arrays] : arrays;
        return look.cell(drawn, shown.find(({ list }) => look.was(list, k)) ?? shown[0], k);
      },
    },
    look.room.width,
  );
}

/** A child that is no object. Each gets a wrapper, since two equal leaves are still two nodes. */
class Leaf {
  constructor(readonly value: unknown) {}
}

export function tree(picture: PictureOf<'tree'>, look: Look): Drawing {
  const { children = ['left', 'right'], notes = [] } = picture;
  const routes = new Map<object, readonly [parent: object, ...keys: (string | number)[]]>();
  const fieldOf = (node: object, name: string): unknown => (node as Record<string, unknown>)[name];
  const labelOf = (node: object): string | undefined =>
    picture.label ?? ['key', 'value', 'info'].find((name) => name in node);
  const isNode = (value: object): boolean => children.some((name) => name in value) || labelOf(value)! in value;
  const asNode = (value: unknown): object | undefined =>
    isObject(value) ? value : value === null || value === undefined ? undefined : new Leaf(value);
  const root = asNode(look.get(picture.of));

  function branches(node: object): Branch<object>[] {
    if (node instanceof Leaf) return [];
    const branch = (container: object, keys: (string | number)[], name?: string): Branch<object> => {
      const child = asNode(fieldOf(container, keys.at(-1) as string));
      if (child && child !== root && !routes.has(child)) routes.set(child, [node, ...keys]);
      return { node: child, name, style: look.style(container, keys.at(-1)) };
    };
    return children.flatMap((name) => {
      const value = fieldOf(node, name);
      if (Array.isArray(value)) return value.map((_, i) => branch(value, [name, i]));
      if (!isObject(value) || isNode(value)) return [branch(node, [name])];
      return Object.keys(value).map((key) => branch(value, [name, key], bare(key, 6) || '␣'));
    });
  }

  /** The way to a node from the picture's field, or from the pointer that holds it. */
  function locate(node: object): { place: Place; path: string } | undefined {
    const keys: unknown[] = [];
    let top = node;
    for (let route; (route = routes.get(top)) && keys.length < 200; top = route[0]) keys.unshift(...route.slice(1));
    const field = top === root ? picture.of : look.pointers().find(({ value }) => value === top)?.name;
    const place = field && look.place(field);
    if (!place) return undefined;
    return { place: [...place, ...keys], path: keys.reduce<string>((path, key) => cellPath(path, {}, key), field) };
  }

  return drawTrees<object>(
    {
      roots: root ? [root] : [],
      manner: 'ordered',
      pointers: look.pointers().flatMap(({ name, value }) => (isObject(value) ? [{ name, node: value }] : [])),
      branches,
      describe(node) {
        if (node instanceof Leaf) return { label: bare(node.value, LABEL) };
        const label = labelOf(node);
        const was = look.was(node, label);
        const note = notes.map((name) => {
          const before = look.was(node, name);
          return `${before ? `${bare(before.value, 6)}→` : ''}${bare(fieldOf(node, name), 6)}`;
        });
        return {
          label: label ? bare(fieldOf(node, label), LABEL) : (look.sight.nameOf(node) ?? ''),
          note: note.join(' '),
          was: was && bare(was.value, LABEL),
        };
      },
      finish(drawn, node) {
        const style = look.marks.changed(node).size > 0 ? 'changed' : look.style(node, labelOf(node));
        const leaf = node instanceof Leaf;
        return {
          ...drawn,
          ...locate(node),
          class: leaf ? 'word' : style,
          tip: look.sight.full(leaf ? node.value : node, 200),
        };
      },
    },
    look.room.width,
  );
}
