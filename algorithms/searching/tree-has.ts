import { InputError, naturalOrder } from 'gotostep';
import * as input from 'gotostep/inputs';
import { searchOrder } from '../shared/compare.js';
import type { BalancedTree } from './balanced-insert.js';
import type { DigitalTree } from './digital-tree-insert.js';
import { keyBit } from './key-bit.js';
import type { SearchNode } from './nodes.js';
import { orderedKeyFault } from './ordered-tree-input.js';
import { plainKeyFault, type SearchKey } from './plain-keys.js';
import type { SearchTree } from './search-tree.js';

/** Whether the key is in the tree: the search half of the three insertions. It changes nothing. */
export function treeHas(tree: DigitalTree, key: SearchKey): boolean;
export function treeHas<T>(tree: SearchTree<T> | BalancedTree<T>, key: T): boolean;
export function treeHas(tree: SearchTree<unknown> | BalancedTree<unknown> | DigitalTree, key: unknown): boolean {
  if (tree?.kind === 'digitalTree') {
    refuse(plainKeyFault('key', key));
    let node = tree.root;
    for (let level = 0; node !== null && node.value !== key; level++) {
      node = keyBit(key as SearchKey, level, tree.bits) === 0 ? node.left : node.right;
    }
    return node !== null;
  }
  const known = tree?.kind === 'searchTree' || tree?.kind === 'balancedTree';
  refuse(
    known
      ? orderedKeyFault(tree, key)
      : input.mustBe('tree', 'a search, balanced or digital tree from its builder', tree),
  );
  const { compare = naturalOrder } = tree;
  for (let node: SearchNode<unknown> | null = tree.root; node !== null;) {
    const order = searchOrder(compare, key, node.value);
    if (order === 0) return true;
    node = order < 0 ? node.left : node.right;
  }
  return false;
}

function refuse(fault: string | undefined): void {
  if (fault !== undefined) throw new InputError(fault);
}
