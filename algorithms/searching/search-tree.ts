import { type AnyCompare, type Input, naturalOrder } from 'gotostep';
import { searchOrder } from '../shared/compare.js';
import { leaf, type SearchNode } from './nodes.js';
import { keptOrder, orderedTreeInputs } from './ordered-tree-input.js';
import { checkOrderedKeys } from './plain-keys.js';

/** A binary search tree: smaller keys to the left of each node, larger ones to the right. */
export interface SearchTree<T> {
  readonly kind: 'searchTree';
  /** How many keys it holds. */
  size: number;
  root: SearchNode<T> | null;
  /** Present only if the builder was given one, and then as it was given. */
  compare?(a: T, b: T): number;
}

/**
 * The tree that `treeInsert` would make of these keys, one after another. It takes O(n log n) time even for sorted keys,
 * where inserting them would take quadratic time.
 */
export function buildSearchTree<T>(keys: ArrayLike<T> = [], compare?: AnyCompare<T>): SearchTree<T> {
  checkOrderedKeys(keys, compare);
  const order: AnyCompare<T> = compare ?? naturalOrder;
  const orderOf = (a: T, b: T): number => searchOrder(order, a, b);
  const ascending = Array.from(keys, (_, turn) => turn).sort((a, b) => orderOf(keys[a], keys[b]));

  // Taken in ascending order, each key joins the right edge, just below the last node there that was inserted sooner.
  const edge: { node: SearchNode<T>; turn: number }[] = [];
  let size = 0;
  for (const turn of ascending) {
    if (size > 0 && orderOf(keys[turn], edge[edge.length - 1].node.value) === 0) continue;
    const node = leaf(keys[turn]);
    while (edge.length > 0 && edge[edge.length - 1].turn > turn) node.left = edge.pop()!.node;
    if (edge.length > 0) edge[edge.length - 1].node.right = node;
    edge.push({ node, turn });
    size++;
  }
  return { kind: 'searchTree', size, root: edge[0]?.node ?? null, ...keptOrder(compare) };
}

export function searchTreeInputs(purpose: 'insert' | 'delete'): Input[] {
  return orderedTreeInputs(
    purpose,
    { kind: 'searchTree', type: 'SearchTree<T>', builder: 'buildSearchTree' },
    buildSearchTree,
  );
}
