import { isObject } from '../../../values/kinds.js';
import { bare } from '../../text.js';
import type { Look, PictureOf } from '../look.js';
import type { Drawing } from '../scene.js';
import { type Link, Objects } from './objects.js';
import { LABEL, styles, Table } from './tables.js';
import { drawTrees } from './tree-drawing.js';
import type { Branch, TreeSource } from './tree-part.js';

/** A child that is no object. Each gets a wrapper, since two equal leaves are still two nodes. */
class Leaf {
  constructor(
    readonly value: unknown,
    readonly tags: readonly string[] = [],
  ) {}
}

export const isNull = (value: unknown): value is null | undefined => value === null || value === undefined;

/** How to read linked objects as a tree. */
export interface TreeReading {
  readonly roots: readonly object[];
  readonly pointers: readonly { readonly name: string; readonly value: unknown; readonly isQuiet?: boolean }[];
  children(node: object): readonly string[];
  /** The field that labels a node, and then those that stand beside it. */
  fields(node: object): readonly (string | undefined)[];
  /** The field that links up. It is drawn only where it disagrees with the links down. */
  readonly parent?: string;
  readonly edges?: readonly string[];
  readonly marks?: Table;
}

const DEEPEST_GUESS = 2000;

export function treeOfObjects(objects: Objects, reading: TreeReading): TreeSource<object> {
  const { look, read } = objects;
  const { roots, pointers, children, fields, parent, edges, marks } = reading;
  const linksOf = (node: object): Link[] => children(node).flatMap((field) => objects.linksIn(node, field));
  const holds = (above: object, node: object): boolean => linksOf(above).some(({ value }) => value === node);
  const valueOf = (node: object): unknown => read(node, fields(node)[0] ?? '');
  const known = new Map<object, Branch<object>[]>();
  const untagged = new Set(pointers);
  const leafOf = (value: unknown): Leaf => {
    const tags = [...untagged].filter((pointer) => pointer.value === value && untagged.delete(pointer));
    return new Leaf(
      value,
      tags.map(({ name }) => name),
    );
  };

  function branches(node: object): Branch<object>[] {
    if (node instanceof Leaf) return [];
    const down = linksOf(node).map((link, k): Branch<object> => {
      const child = isObject(link.value) ? link.value : isNull(link.value) ? undefined : leafOf(link.value);
      const isWanted = child instanceof Leaf && child.tags.length > 0;
      const name = link.name ?? (edges?.[k] === undefined ? undefined : String(edges[k]));
      return { node: child, name, isKeyed: link.name !== undefined, style: objects.style(link), isWanted };
    });
    const up = parent === undefined ? undefined : objects.linksIn(node, parent)[0];
    if (!isObject(up?.value) || (holds(up.value, node) && objects.style(up) !== 'changed')) return down;
    return [...down, { node: up.value, name: parent, style: objects.style(up), isAside: true }];
  }

  /** Most large trees are search trees, in which a node can be found by its label. */
  function wayTo(node: object): object[] | undefined {
    const sought = valueOf(node) as number;
    if (!/^(number|string|bigint)$/.test(typeof sought)) return undefined;
    const way: object[] = [];
    for (let at: unknown = roots[0]; isObject(at) && way.push(at) < DEEPEST_GUESS;) {
      if (at === node) return way;
      const here = valueOf(at) as number;
      at = typeof here === typeof sought && linksOf(at)[sought < here ? 0 : 1]?.value;
    }
    return undefined;
  }

  return {
    roots,
    pointers: pointers.flatMap(({ value, ...tag }) => (isObject(value) ? [{ ...tag, node: value }] : [])),
    manner: 'ordered',
    branches: (node) => known.get(node) ?? known.set(node, branches(node)).get(node)!,
    wayTo,
    describe(node) {
      if (node instanceof Leaf) return { label: bare(node.value, LABEL), tags: node.tags };
      const [label, ...notes] = fields(node);
      const was = look.was(node, label);
      const note = notes.map((name) => bare(read(node, name!), 10));
      const before = notes.map((name) => look.was(node, name));
      const id = look.sight.nameOf(node);
      return {
        id,
        label: label === undefined ? (id ?? '') : bare(read(node, label), LABEL),
        note: styles(...note),
        noteWas: before.some(Boolean)
          ? styles(...before.map((old, k) => (old ? bare(old.value, 10) : note[k])))
          : undefined,
        was: was && bare(was.value, LABEL),
      };
    },
    finish(drawn, node) {
      if (node instanceof Leaf) return { ...drawn, class: 'word', tip: look.sight.full(node.value, 200) };
      const style = look.marks.changed(node).size > 0 ? 'changed' : look.style(node, fields(node)[0]);
      const tip = look.sight.full(node, 200);
      return { ...drawn, ...objects.locate(node), class: styles(marks?.marks(node), style), tip };
    },
  };
}

export function tree(picture: PictureOf<'tree'>, look: Look): Drawing {
  const { children = ['left', 'right'], notes = [], held, parent, edges, trail } = picture;
  const labelOf = (node: object): string | undefined =>
    picture.label ?? ['key', 'value', 'info'].find((name) => name in node);
  const isNode = (value: object): boolean => children.some((name) => name in value) || labelOf(value)! in value;
  // A picture that names a getter asks for its value.
  const objects = new Objects(look, isNode, Reflect.get);
  const root = look.get(picture.of);
  const pointers = look.pointers();
  for (const { name, value } of [{ name: picture.of, value: root }, ...pointers])
    if (isObject(value) && look.place(name)) objects.start(value, { place: look.place(name), path: name });
  const source = treeOfObjects(objects, {
    roots: isNull(root) ? [] : [isObject(root) ? root : new Leaf(root)],
    pointers,
    children: () => children,
    fields: (node) => [labelOf(node), ...notes],
    parent,
    edges,
    marks: new Table(look, picture.marks),
  });
  const idle = picture.pointers && pointers.flatMap(({ name, value }) => (isNull(value) ? [name] : []));
  return drawTrees({ ...source, trail }, look.room, { look, held, idle });
}
