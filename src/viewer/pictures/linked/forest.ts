import { grouped } from '../../../values/counted.js';
import { longest } from '../look.js';
import {
  arrowhead,
  type Drawing,
  type Item,
  item,
  LETTER,
  path,
  pointersBelow,
  pointersLeftOf,
  rect,
  roomLeft,
  text,
} from '../scene.js';

export interface Branch<N> {
  /** Missing for an empty place, which still tells left from right. */
  readonly node?: N;
  readonly name?: string;
  readonly style?: string;
}

/** Any kind of tree, whose nodes are of type `N`. */
export interface TreeSource<N> {
  readonly root: N | undefined;
  readonly pointers: readonly { readonly name: string; readonly node: N }[];
  branches(node: N): readonly Branch<N>[];
  describe(node: N): { readonly label: string; readonly note?: string; readonly was?: string; readonly id?: string };
  /** Marks a drawn node, and ties it to its place in the state. */
  finish(drawn: Item, node: N): Item;
  /** The parent of a node, where that is known without a search. */
  parent?(node: N): N | undefined;
}

interface Placed<N> {
  readonly node: N;
  readonly depth: number;
  readonly branches: readonly Branch<N>[];
  /** In the order of the branches. Missing where a branch is empty, is left out or leads to a node drawn elsewhere. */
  readonly below: (Placed<N> | undefined)[];
  x: number;
}

const LEVEL = 40;
const AIR = 40;
const RADIUS = 14;
const DEEPEST = 12;
const MOST_SEARCHED = 200_000;

/** Where to begin so that the first pointer is on show, in a tree too large to draw whole. */
function focusRoot<N>(source: TreeSource<N>, root: N, room: number): N {
  const parents = new Map<N, N | undefined>([[root, undefined]]);
  const order = new Map<N, number>();
  const wanted = source.pointers.map(({ node }) => node);
  for (const node of parents.keys()) {
    order.set(node, order.size);
    if (order.size > (source.parent ? room : MOST_SEARCHED)) break;
    for (const { node: child } of source.branches(node))
      if (child !== undefined && !parents.has(child)) parents.set(child, node);
  }
  const parentOf = source.parent ?? ((node: N) => parents.get(node));
  const depth = (node: N | undefined): number => {
    let levels = 0;
    for (; node !== undefined && levels <= DEEPEST + 1; node = parentOf(node)) levels++;
    return levels - 1;
  };
  let top = wanted.findLast(
    (node) => parentOf(node) !== undefined && ((order.get(node) ?? room) >= room || depth(node) > DEEPEST),
  );
  if (top === undefined) return root;
  for (let up = 0; up < 3; up++) top = parentOf(top) ?? top;
  return top;
}

/** Takes nodes level by level until there is no more room. */
function gather<N>(source: TreeSource<N>, root: N, room: number, placed: Map<N, Placed<N>>): Placed<N> {
  const place = (node: N, depth: number): Placed<N> => {
    const found = { node, depth, branches: source.branches(node), below: [], x: 0 };
    placed.set(node, found);
    return found;
  };
  const queue = [place(root, 0)];
  for (const { branches, below, depth } of queue) {
    branches.forEach(({ node }, k) => {
      if (node === undefined || placed.has(node) || queue.length >= room || depth === DEEPEST) return;
      queue.push((below[k] = place(node, depth + 1)));
    });
  }
  return queue[0];
}

/**
 * Puts each subtree as close to the one before as their outlines allow, and the parent between them. Gives the outline:
 * the least and the greatest x at each depth. Every `x` is relative to the parent's.
 */
function arrange<N>(top: Placed<N>, pitch: number): [number, number][] {
  const children = top.below.filter((child) => child !== undefined);
  const outline: [number, number][] = [];
  for (const child of children) {
    const own = arrange(child, pitch);
    child.x = Math.max(0, ...own.slice(0, outline.length).map(([least], d) => outline[d][1] + pitch - least));
    own.forEach(([least, most], d) => (outline[d] = [outline[d]?.[0] ?? least + child.x, most + child.x]));
  }
  const lone = children.length === 1 && top.branches.length === 2 && top.branches.every(({ name }) => !name);
  const middle = lone ? (top.below[0] ? pitch / 2 : -pitch / 2) : (children.at(-1)?.x ?? 0) / 2;
  for (const child of children) child.x -= middle;
  return [[0, 0], ...outline.map(([least, most]): [number, number] => [least - middle, most - middle])];
}

function settle<N>(top: Placed<N>, x: number): void {
  top.x = x;
  for (const child of top.below) if (child) settle(child, x + child.x);
}

/** How many nodes can be drawn and still be read, at worst as whole levels of a binary tree. */
function roomFor<N>(source: TreeSource<N>, across: number): number {
  const samples = [source.root, ...source.pointers.map(({ node }) => node)].filter((node) => node !== undefined);
  const letters = longest(samples.map(source.describe).map(({ label, note = '' }) => label + note));
  const leaves = (1.6 * across) / (letters * LETTER + 18);
  return leaves >= 32 ? 63 : leaves >= 13 ? 31 : 15;
}

/** Draws a tree, and beside it any node that a pointer holds outside it. */
export function forest<N>(source: TreeSource<N>, across: number): Drawing {
  const placed = new Map<N, Placed<N>>();
  // A tree that is only a little too large is still better seen whole.
  const usual = roomFor(source, across);
  if (source.root !== undefined) gather(source, source.root, 2 * usual, placed);
  const room = placed.size <= 1.4 * usual ? 2 * usual : usual;
  placed.clear();
  const start = source.root === undefined ? undefined : focusRoot(source, source.root, room);
  const roots = start === undefined ? [] : [gather(source, start, room, placed)];
  const cut = ({ branches }: Placed<N>): boolean =>
    branches.some(({ node }) => node !== undefined && !placed.has(node));
  const partial = start !== source.root || [...placed.values()].some(cut);
  for (const { node } of source.pointers)
    if (!placed.has(node) && !partial) roots.push(gather(source, node, 15, placed));
  if (roots.length === 0)
    return { width: 120, height: 40, items: [item('empty', 60, 20, [text(0, 0, 'Λ (empty)', 'index')])] };

  const words = new Map([...placed.keys()].map((node) => [node, source.describe(node)]));
  const halfOf = (node: N): number => Math.max(RADIUS, (words.get(node)!.label.length * LETTER) / 2 + 6);
  const half = Math.max(...[...placed.keys()].map(halfOf));
  const notes = longest([...words.values()].map(({ note }) => note ?? ''));
  const tight = 2 * half + 6 + notes * 4;
  const margin = half + Math.max(8, Math.min(48, roomLeft(source.pointers.map(({ name }) => name))));
  const lay = (pitch: number): number => {
    let right = margin;
    for (const root of roots) {
      const ends = arrange(root, pitch).flat();
      settle(root, right - Math.min(...ends));
      right = root.x + Math.max(...ends) + 2 * margin;
    }
    return right - margin;
  };
  // Nodes stand well apart, to leave room for pointers, unless the tree would then be too wide.
  const airy = lay(tight + AIR);
  const width =
    airy <= across ? airy : lay(Math.max(tight, ((tight + AIR) * (across - 2 * margin)) / (airy - 2 * margin)));

  const y = ({ depth }: Placed<N>): number => RADIUS + 14 + depth * LEVEL;
  const keys = uniqueKeys([...placed.keys()], (node) =>
    partial ? '' : (words.get(node)!.id ?? words.get(node)!.label),
  );
  const [edges, nodes, tags]: Item[][] = [[], [], []];
  for (const from of placed.values()) {
    from.branches.forEach(({ node, name, style }, k) => {
      if (node === undefined) return;
      const to = placed.get(node);
      const key = `edge ${keys.get(from.node)} ${k}`;
      const [dx, dy] = to
        ? [to.x - from.x, y(to) - y(from)]
        : [(k / Math.max(1, from.branches.length - 1) - 0.5) * 20, 26];
      const shapes = !to
        ? [path(`M0 0L${dx} ${dy}`, 'edge dashed')]
        : from.below[k]
          ? [path(`M0 0L${dx} ${dy}`, 'edge')]
          : sideLink(dx, dy, k);
      if (name && to) shapes.push(text(dx * 0.62, dy * 0.52, name, 'name small halo'));
      edges.push(item(key, from.x, y(from), shapes, style));
    });
    const { label, note, was } = words.get(from.node)!;
    const reach = halfOf(from.node);
    const shapes = [rect(-reach, -RADIUS, 2 * reach, 2 * RADIUS, 'box', RADIUS), text(0, 0, label)];
    if (note) shapes.push(text(reach + 1, -RADIUS + 2, note, 'index start halo'));
    if (was) shapes.push(text(0, -RADIUS - 7, was, 'was halo'));
    nodes.push(source.finish(item(`node ${keys.get(from.node)}`, from.x, y(from), shapes), from.node));
    const names = source.pointers.flatMap(({ name, node }) => (node === from.node ? [name] : []));
    const beside = (other: Placed<N>): boolean =>
      other.depth === from.depth && other.x < from.x && other.x + halfOf(other.node) > from.x - reach - roomLeft(names);
    if (names.length > 0 && [...placed.values()].some(beside)) {
      tags.push(
        ...pointersBelow(
          names.map((name) => ({ name, x: from.x })),
          y(from) + RADIUS,
        ),
      );
    } else tags.push(...pointersLeftOf(names, from.x - reach, y(from)));
  }
  const deepest = Math.max(...[...placed.values()].map(y));
  return {
    width: width + notes * 6.2,
    height: Math.max(deepest + RADIUS + (partial ? 16 : 6), ...tags.map((tag) => tag.y + 20)),
    items: [...edges, ...nodes, ...tags],
    note: partial ? `${grouped(placed.size)} nodes of a larger tree` : undefined,
  };
}

/** A link to a node that is drawn elsewhere: a thread, a cycle, or a subtree with two parents. */
function sideLink(dx: number, dy: number, branch: number): Item['shapes'][number][] {
  const side = branch === 0 ? -1 : 1;
  const [cx, cy] = dx === 0 && dy === 0 ? [side * 44, -6] : [dx / 2 + side * 30, dy / 2 + 30];
  const angle = Math.atan2(dy - cy, dx - cx);
  const [x, y] = [dx - (RADIUS + 2) * Math.cos(angle), dy - (RADIUS + 2) * Math.sin(angle)];
  return [path(`M0 0C${side * 22} 40 ${cx} ${cy} ${x} ${y}`, 'link dashed'), arrowhead(x, y, angle)];
}

function uniqueKeys<N>(nodes: readonly N[], name: (node: N) => string): Map<N, string> {
  const seen = new Map<string, number>();
  return new Map(
    nodes.map((node) => {
      const repeat = seen.get(name(node)) ?? 0;
      seen.set(name(node), repeat + 1);
      return [node, `${repeat} ${name(node)}`];
    }),
  );
}
