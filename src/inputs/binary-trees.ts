import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import type { Draw, Input } from '../core/input.js';
import { isObject } from '../values/kinds.js';
import { mustBe, type Tuning } from './custom.js';
import { listOf } from './draws.js';

export interface TreeNode<T = number> {
  value: T;
  left: TreeNode<T> | null;
  right: TreeNode<T> | null;
}

type Tree = TreeNode<any> | null;

/** Whether the next place in preorder stays empty, given how many nodes, and how many empty places but the last, remain. */
type Chooser = (nodes: number, gaps: number) => boolean;

/** A tree of n nodes, whose values are 1 to n in inorder. */
function grow(n: number, isEmpty: Chooser): Tree {
  const top: TreeNode = { value: 0, left: null, right: null };
  const unnumbered: TreeNode[] = [];
  let [parent, side]: [TreeNode, 'left' | 'right'] = [top, 'left'];
  for (let nodes = n, gaps = n; gaps > 0;) {
    if (nodes === 0 || (gaps > nodes && isEmpty(nodes, gaps))) {
      [parent, side] = [unnumbered.pop()!, 'right'];
      parent.value = n - --gaps;
    } else {
      [parent, side] = [(parent[side] = { value: 0, left: null, right: null }), 'left'];
      unnumbered.push(parent);
      nodes--;
    }
  }
  return top.left;
}

/** Up to here, one draw can tell any shape by its rank. */
const RANKED = 16;

/** Every shape is as likely as any other. A small one comes from just one series of draws. */
function anyShape(draw: Draw, n: number): Tree {
  // The share of the ways to finish that leave this place empty.
  const odds = (p: number, q: number): [number, number] => [(q + 1) * (q - p), (q + p) * (q - p + 1)];
  if (n > RANKED) return grow(n, (p, q) => draw(1, odds(p, q)[1]) <= odds(p, q)[0]);
  let ways = listOf(n, (k) => k).reduce((catalan, k) => (catalan * (4 * k + 2)) / (k + 2), 1);
  let rank = draw(0, ways - 1);
  return grow(n, (p, q) => {
    const empty = (ways * odds(p, q)[0]) / odds(p, q)[1];
    if (rank < empty) return ((ways = empty), true);
    [rank, ways] = [rank - empty, ways - empty];
    return false;
  });
}

/** The nodes and the empty places, level by level. */
function* levels(tree: Tree): Generator<Tree> {
  const places = [tree];
  for (const node of places) {
    yield node;
    if (node) places.push(node.left, node.right);
  }
}

/** In a typed list, the word `null` may arrive as text. */
function fromLevels(name: string, values: readonly unknown[]): Tree {
  const nodes: TreeNode<unknown>[] = [];
  values.forEach((value, i) => {
    if (value === null || value === 'null') return;
    if (i > 2 * nodes.length) throw new InputError(`${name} has no place for ${describe(value)}: each place is null`);
    const node = { value, left: null, right: null };
    if (i > 0) nodes[(i - 1) >> 1][i % 2 === 1 ? 'left' : 'right'] = node;
    nodes.push(node);
  });
  return nodes[0] ?? null;
}

export interface BinaryTreeSettings<T> extends Tuning<TreeNode<T> | null> {
  /** What a node's value is. By default it is a number, and those made up are 1 to n in inorder. */
  readonly value?: Input<T>;
}

/** Linked nodes `{ value, left, right }`, or `null`. It is typed level by level. A sample's shape is uniform. */
export function binaryTree<T = number>(
  name: string,
  { value, ...tuning }: BinaryTreeSettings<T> = {},
): Input<TreeNode<T> | null> {
  const NODE = 'null or a node { value, left, right }';
  const filled = (tree: Tree, make: ((old: any) => unknown) | undefined): Tree => {
    if (make) for (const node of levels(tree)) if (node) node.value = make(node.value);
    return tree;
  };
  return {
    name,
    type: `TreeNode<${value?.type ?? 'number'}> | null`,
    expects: `${NODE}; or, typed, the values level by level, as in 2,1,3,null,4`,
    reads: 'list',
    shape: 'single',
    words: value?.reads === 'text',
    sizeIs: 'nodes',
    check(tree, args) {
      const met = new Set<unknown>();
      for (const node of levels(tree as Tree)) {
        if (node === null) continue;
        if (!isObject(node) || !('value' in node))
          return mustBe(met.size === 0 ? name : `each link in ${name}`, NODE, node);
        if (met.size === met.add(node).size)
          return `${name} is no tree: two ways lead to the node of ${describe(node.value)}`;
        if (value ? value.check(node.value, args) !== undefined : typeof node.value !== 'number')
          return mustBe(`each value in ${name}`, value?.expects ?? 'a number', node.value);
      }
      return undefined;
    },
    convert: (read, earlier) =>
      Array.isArray(read)
        ? filled(fromLevels(name, read), value?.convert && ((old) => value.convert!(old, earlier)))
        : read,
    sample: (draw, size, earlier) => filled(anyShape(draw, size), value && (() => value.sample(draw, size, earlier))),
    vary(draw, size, earlier) {
      const n = draw(0, size);
      const style = size <= 6 ? 0 : draw(0, 5);
      // A coin for each place shrinks better than a rank does. The last two styles are the paths to the left and right.
      const shape = size <= 6 ? anyShape(draw, n) : grow(n, () => (style < 4 ? draw(0, 1) === 0 : style === 5));
      return filled(shape, value && (() => (value.vary ?? value.sample)(draw, size, earlier)));
    },
    ...(!value && {
      write: (tree) =>
        Array.from(levels(tree), (node) => String(node && node.value))
          .join()
          .replace(/(,null)+$/, ''),
    }),
    ...tuning,
  };
}
