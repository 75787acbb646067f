import { END, generator, phase } from 'gotostep';
import { ITEM_FROM_ZERO, raised } from '../shared/words.js';
import { length } from './parameters.js';
import { filled, leading, renumbered } from './tables.js';

/** The children of the nodes 0 to n − 1, numbered in preorder, so that 0 is the root. -1 means no child. */
export interface BinaryTreeLinks {
  left: number[];
  right: number[];
}

/**
 * Visits every shape of binary tree with n nodes, by Skarbek's method, which changes only a few links each time.
 * TAOCP 7.2.1.6, Algorithm B.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Combinatorics/genAllLRBinTrees.m
 */
export const binaryTrees = generator({
  id: '7.2.1.6B',
  title: 'All binary trees',
  aliases: ["Skarbek's method", 'Catalan trees'],
  returns: 'each tree as { left, right }: the children of nodes 0 to n − 1 in preorder, or -1',
  inWords: ({ left, right }) => `l = ${raised(left)}, r = ${raised(right)}; ${ITEM_FROM_ZERO}`,
  cost: 'O(n) a tree',
  inputs: [length('n', 5)],
  examples: [[4]],
  pictures: [
    {
      kind: 'linkedTree',
      title: 'The tree, with its nodes numbered in preorder',
      of: ['l', 'r'],
      root: 'root',
      pointers: ['j', 'k', 'y'],
    },
    { kind: 'cells', title: 'The left and right links; 0 is none', of: ['l', 'r'], to: 'n', pointers: ['j', 'k', 'y'] },
  ],
  fromOne: ['l', 'r'],
  setup: (n: number) => ({
    n, // the number of nodes, which count from 1 here
    root: n > 0 ? 1 : 0,
    l: filled(1, n + 1, 0), // the left links, then a sentinel; 0 means none
    r: filled(1, n, 0), // the right links
    j: 0, // the first node that has a left child
    y: 0, // the end of that child's chain of right links
    k: 0, // the node before y on the chain
  }),
  phases: {
    B1: phase('Start with one chain to the left', ['B2'], (s) => {
      for (let k = 1; k < s.n; k++) s.l[k] = k + 1;
      s.l.fill(0, Math.max(s.n, 1), s.n + 1);
      s.r.fill(0, 1);
      s.l[s.n + 1] = 1;
    }),
    B2: phase('Visit the tree', ['B3'], (_s, visit) => {
      visit();
    }),
    B3: phase('Swing nodes left until one has a left child', ['B4', END], (s) => {
      for (s.j = 1; s.l[s.j] === 0; s.j += 1) {
        s.r[s.j] = 0;
        s.l[s.j] = s.j + 1;
      }
      if (s.j > s.n) return END;
    }),
    B4: phase("Follow that child's right links to the end", ['B5'], (s) => {
      s.y = s.l[s.j];
      for (s.k = 0; s.r[s.y] > 0; s.y = s.r[s.y]) s.k = s.y;
    }),
    B5: phase('Make that node the right child of j', ['B2'], (s) => {
      if (s.k > 0) s.r[s.k] = 0;
      else s.l[s.j] = 0;
      s.r[s.y] = s.r[s.j];
      s.r[s.j] = s.y;
      return 'B2';
    }),
  },
  yields: (s): BinaryTreeLinks => ({ left: renumbered(s.l, s.n), right: renumbered(s.r, s.n) }),

  analyses: [{ formula: 'B2 = C(2n, n)/(n + 1)', says: 'trees: the Catalan number of n' }],

  *structured(n: number): Generator<BinaryTreeLinks, void, undefined> {
    const left = new Array<number>(n).fill(-1);
    const right = new Array<number>(n).fill(-1);
    for (let node = 1; node < n; node++) left[node - 1] = node;
    for (;;) {
      yield { left: leading(left, n), right: leading(right, n) };
      let parent = 0;
      for (; parent < n && left[parent] < 0; parent++) {
        left[parent] = parent + 1;
        right[parent] = -1;
      }
      if (parent === n) return;
      let holder = parent;
      let moved = left[parent];
      for (; right[moved] >= 0; moved = right[moved]) holder = moved;
      (holder === parent ? left : right)[holder] = -1;
      right[moved] = right[parent];
      right[parent] = moved;
    }
  },
});
