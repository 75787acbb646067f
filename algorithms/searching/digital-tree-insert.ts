import { algorithm, checkArguments, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { addedOptions, type OrIndex, settingOf } from '../shared/added-options.js';
import { WORDS } from './book-examples.js';
import { bitSearches } from './distributions.js';
import { keyBit } from './key-bit.js';
import { leaf, levelOrder, type SearchNode, unset } from './nodes.js';
import { checkPlainKeys, randomKeys, type SearchKey, variedKeys } from './plain-keys.js';
import { keyInput, treeInput } from './structure-input.js';
import { digitalBits, insertedInWords } from './tree-pictures.js';

/** A digital search tree: below a node at level j, keys whose bit j is 0 lie to the left, the others to the right. */
export interface DigitalTree {
  readonly kind: 'digitalTree';
  /** How many keys it holds. */
  size: number;
  root: SearchNode<SearchKey> | null;
  /** Present only if the builder was given it. */
  readonly bits?: number;
}

export interface DigitalTreeOptions {
  /** The keys are integers of this many bits, and are read from the leading one, as in the book. */
  readonly bits?: number;
}

/**
 * Walks down a tree, steered by the bits of the key instead of by comparisons, and hangs the key where the path runs
 * out. TAOCP 6.3, Algorithm D.
 */
export const digitalTreeInsert = algorithm({
  id: '6.3D',
  title: 'Search and insertion by bits',
  aliases: ['digital search tree', 'DST'],
  returns: 'true if the key was new; in place',
  cost: 'O(log n) on average',
  departs: [
    'A key is read from its lowest bit. A tree from buildDigitalTree(keys, { bits }) reads integers from the leading one.',
  ],
  inPlace: true,
  inputs: [
    treeInput('tree', {
      kind: 'digitalTree',
      type: 'DigitalTree',
      builder: 'buildDigitalTree',
      holds: 'keys',
      build: (keys, like?: DigitalTree) => buildDigitalTree(keys, { bits: like?.bits }),
      keysOf,
      sampleKeys: randomKeys,
      variedKeys,
    }),
    keyInput('insert', keysOf),
  ],
  examples: (): [DigitalTree, SearchKey][] => [
    [buildDigitalTree([5, 12, 3, 6, 9, 8, 15, 2, 13, 10]), 26],
    [buildDigitalTree(WORDS), 'WITH'],
  ],
  inWords: insertedInWords,
  pictures: [
    {
      kind: 'tree',
      title: 'The tree, and the way taken',
      of: 'tree.root',
      label: 'value',
      edges: ['0', '1'],
      pointers: ['P', 'Q'],
      trail: 'P',
    },
    digitalBits,
  ],
  setup: (tree: DigitalTree, key: SearchKey) => ({
    tree,
    K: key, // the key to insert
    j: 0, // how many of its bits are used up; the book shifts them out of a copy, K′
    b: 0, // the last of them
    P: unset<SearchNode<SearchKey>>(), // moves down the tree
    Q: unset<SearchNode<SearchKey>>(), // the new node
  }),
  phases: {
    D1: phase('Start at the root', ['D2', 'D5'], (s) => {
      // The book assumes a node or more.
      if (s.tree.root === null) return 'D5';
      s.P = s.tree.root;
    }),
    D2: phase('Here? If not, read the next bit', ['D3', 'D4', END], (s) => {
      if (s.K === s.P.value) return END;
      s.b = keyBit(s.K, s.j, s.tree.bits);
      s.j += 1;
      return s.b === 0 ? 'D3' : 'D4';
    }),
    D3: phase('Go left for a 0, if there is a way', ['D2', 'D5'], (s) => {
      const LLINK = s.P.left;
      if (LLINK === null) return 'D5';
      s.P = LLINK;
      return 'D2';
    }),
    D4: phase('Go right for a 1, if there is a way', ['D2', 'D5'], (s) => {
      const RLINK = s.P.right;
      if (RLINK === null) return 'D5';
      s.P = RLINK;
      return 'D2';
    }),
    D5: phase('Hang a new node here', [END], (s) => {
      s.Q = leaf(s.K);
      if (s.tree.root === null) s.tree.root = s.Q;
      else if (s.b === 0) s.P.left = s.Q;
      else s.P.right = s.Q;
      s.tree.size += 1;
    }),
  },
  result: (s) => s.Q !== null,

  distributions: bitSearches(buildDigitalTree),
  analyses: [
    { formula: 'D2 ≈ lg N - 0.71665', says: 'comparisons', on: 'found', where: 'N >= 100' },
    { formula: 'D2 ≈ lg N - 0.27395', says: 'comparisons', on: 'absent', where: 'N >= 100' },
  ],
  // ROOT is a variable in the book, and the size is none of its concern.
  free: ['tree'],

  structured(tree: DigitalTree, key: SearchKey): boolean {
    let parent: SearchNode<SearchKey> | null = null;
    let toRight = false;
    const { bits = 0 } = tree;
    for (let node = tree.root, level = 0; node !== null; node = toRight ? node.right : node.left) {
      if (node.value === key) return false;
      toRight = keyBit(key, level++, bits) === 1;
      parent = node;
    }
    if (parent === null) tree.root = leaf(key);
    else if (toRight) parent.right = leaf(key);
    else parent.left = leaf(key);
    tree.size++;
    return true;
  },
});

/** The tree that `digitalTreeInsert` makes of these keys, one after another. */
export function buildDigitalTree(keys: ArrayLike<SearchKey> = [], options?: OrIndex<DigitalTreeOptions>): DigitalTree {
  checkPlainKeys('keys', keys);
  checkArguments([addedOptions(input.count('bits', { min: 1, max: 1024 }))], [options]);
  const bits = settingOf(options, 'bits');
  const tree: DigitalTree = { kind: 'digitalTree', size: 0, root: null, ...(bits && { bits }) };
  for (let i = 0; i < keys.length; i++) digitalTreeInsert(tree, keys[i]);
  return tree;
}

function keysOf(tree: DigitalTree): unknown[] {
  return levelOrder(tree.root);
}
