// Objects list their fields in another order than the catalog's do. The engine would otherwise give both one shape, and
// what the catalog's nodes had held would slow these.
import type { BalancedNode, BalancedTree, HashPlace, LinearProbeTable, SearchTree } from 'gotostep/algorithms';
import type { Key } from './key.js';

export function findMaximum<T extends Key>(keys: readonly T[]): { index: number; value: T } {
  let index = keys.length - 1;
  let value = keys[index];
  for (let k = index - 1; k >= 0; k--) {
    if (value < keys[k]) {
      index = k;
      value = keys[k];
    }
  }
  return { value, index };
}

export function sequentialSearch<T extends Key>(keys: readonly T[], key: T): number {
  for (let i = 0; i < keys.length; i++) if (keys[i] === key) return i;
  return -1;
}

export function binarySearch<T extends Key>(keys: readonly T[], key: T): number {
  let low = 0;
  let high = keys.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const found = keys[middle];
    if (key < found) high = middle - 1;
    else if (key === found) return middle;
    else low = middle + 1;
  }
  return -1;
}

export function treeInsert<T extends Key>(tree: SearchTree<T>, key: T): boolean {
  let node = tree.root;
  if (node === null) tree.root = { left: null, right: null, value: key };
  while (node !== null) {
    const parent = node;
    if (key < parent.value) {
      node = parent.left;
      if (node === null) parent.left = { left: null, right: null, value: key };
    } else if (key === parent.value) return false;
    else {
      node = parent.right;
      if (node === null) parent.right = { left: null, right: null, value: key };
    }
  }
  tree.size++;
  return true;
}

export function balancedInsert<T extends Key>(tree: BalancedTree<T>, key: T): boolean {
  if (tree.root === null) {
    tree.root = { left: null, right: null, balance: 0, value: key };
    tree.size = tree.height = 1;
    return true;
  }
  // `top` is the lowest node on the way that leans, or the root. Only there can the tree tip over.
  let above: BalancedNode<T> | null = null;
  let top = tree.root;
  let node = top;
  for (;;) {
    if (key === node.value) return false;
    const child = key < node.value ? node.left : node.right;
    if (child === null) break;
    if (child.balance !== 0) {
      above = node;
      top = child;
    }
    node = child;
  }
  const leaf = { left: null, right: null, balance: 0, value: key };
  if (key < node.value) node.left = leaf;
  else node.right = leaf;
  tree.size++;

  if (top.balance === 0) tree.height++;
  for (node = top; node !== leaf;) {
    const isLeft = key < node.value;
    node.balance += isLeft ? -1 : 1;
    node = (isLeft ? node.left : node.right)!;
  }
  if (top.balance !== -2 && top.balance !== 2) return true;
  const righted = top.balance < 0 ? liftLeft(top) : liftRight(top);
  if (above === null) tree.root = righted;
  else if (above.left === top) above.left = righted;
  else above.right = righted;
  return true;
}

function liftLeft<T>(top: BalancedNode<T>): BalancedNode<T> {
  const child = top.left!;
  if (child.balance < 0) {
    top.left = child.right;
    child.right = top;
    top.balance = child.balance = 0;
    return child;
  }
  const middle = child.right!;
  child.right = middle.left;
  top.left = middle.right;
  middle.left = child;
  middle.right = top;
  top.balance = middle.balance < 0 ? 1 : 0;
  child.balance = middle.balance > 0 ? -1 : 0;
  middle.balance = 0;
  return middle;
}

function liftRight<T>(top: BalancedNode<T>): BalancedNode<T> {
  const child = top.right!;
  if (child.balance > 0) {
    top.right = child.left;
    child.left = top;
    top.balance = child.balance = 0;
    return child;
  }
  const middle = child.left!;
  child.left = middle.right;
  top.right = middle.left;
  middle.right = child;
  middle.left = top;
  top.balance = middle.balance > 0 ? -1 : 0;
  child.balance = middle.balance < 0 ? 1 : 0;
  middle.balance = 0;
  return middle;
}

/** For integers from 0 to 2^31 − 1, with the hash function that a table has by default. */
export function linearProbeInsert(table: LinearProbeTable, key: number): HashPlace {
  const { keys } = table;
  const stirred = Math.imul(key ^ (key >>> 15), 0x9e3779b1);
  let index = (Math.imul(stirred ^ (stirred >>> 14), 0x2c1b3c6d) >>> 2) % keys.length;
  for (let held = keys[index]; held !== null; held = keys[index]) {
    if (held === key) return { index, inserted: false };
    if (--index < 0) index += keys.length;
  }
  if (table.size + 1 === keys.length) throw new RangeError('the table is full');
  table.size++;
  keys[index] = key;
  return { index, inserted: true };
}
