import { algorithm, type Draw, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { addedOptions, choice, withOptions } from '../shared/added-options.js';
import { fromOne } from '../shared/words.js';
import { classesInWords, equivalencePictures } from './equivalence-pictures.js';
import { isIndex, type Pairs, pairs } from './pairs.js';

export interface EquivalenceClassesOptions {
  /** `false` always hangs the first element's tree from the second's, as the book does. That can take n² steps. */
  readonly weighted?: boolean;
}

/**
 * Keeps each class as a tree of links to parents, and joins two trees whenever a pair has a member in each. TAOCP
 * 2.3.3, Algorithm E.
 */
export const equivalenceClasses = algorithm({
  id: '2.3.3E',
  title: 'Equivalence classes, from pairs',
  aliases: ['union-find', 'disjoint sets', 'equivalence relation', 'DSU'],
  returns: 'the classes of 0 to n - 1, each ascending, in order of their least members',
  inWords: classesInWords,
  cost: 'O((n + pairs) log n)',
  departs: ['E4 hangs the smaller tree from the larger; `{ weighted: false }` always hangs j from k.'],
  inputs: [
    input.count('n', { max: 10_000_000 }),
    pairs<number>('pairs', {
      type: '[number, number][]',
      expects: 'a list of pairs of integers from 0 to n - 1',
      countsFromZero: true,
      resultFromOne: fromOne,
      member: ([n]) => `an integer of at least 0 and below n, which is ${n}`,
      accepts: (member, args) => isIndex(member, args[0]),
      sample: (draw, size, [n]) => pairsBelow(draw, size, n),
      vary: (draw, size, [n]) => pairsBelow(draw, draw(0, size), n),
    }),
    addedOptions(choice('weighted', [true, false])),
  ],
  // prettier-ignore
  examples: [[9, [[0, 4], [5, 7], [6, 1], [8, 7], [2, 6], [3, 1], [8, 2]]]],
  pictures: equivalencePictures(),
  fromOne: ['PARENT', 'SIZE'],
  setup: (n: number, given: Pairs<number>, { weighted = true }: EquivalenceClassesOptions = {}) => ({
    pairs: given,
    read: 0, // how many pairs have been read
    PARENT: new Int32Array(n + 1), // the caller's element x is x + 1 here, so that 0 can mark a root
    SIZE: new Int32Array(n + 1), // of the tree below each root
    j: 0, // one element of the pair, then its ancestors
    k: 0, // the other
    options: { weighted },
  }),
  phases: {
    E1: phase('Make each element a class', ['E2'], (s) => {
      s.PARENT.fill(0);
      if (s.options.weighted) s.SIZE.fill(1, 1);
    }),
    E2: phase('Read a pair', ['E3', END], (s) => {
      if (s.read === s.pairs.length) return END;
      s.j = s.pairs[s.read][0] + 1;
      s.k = s.pairs[s.read][1] + 1;
      s.read += 1;
    }),
    E3: phase('Climb toward the roots', ['E3', 'E4'], (s) => {
      if (s.PARENT[s.j] > 0) s.j = s.PARENT[s.j];
      else if (s.PARENT[s.k] > 0) s.k = s.PARENT[s.k];
      else return 'E4';
      return 'E3';
    }),
    E4: phase('Hang one tree from the other', ['E2'], (s) => {
      if (s.j === s.k) return 'E2';
      // The book always hangs j from k, which can take n² steps. Weighing the trees is its exercise 10.
      if (!s.options.weighted) s.PARENT[s.j] = s.k;
      else if (s.SIZE[s.j] > s.SIZE[s.k]) {
        s.PARENT[s.k] = s.j;
        s.SIZE[s.j] += s.SIZE[s.k];
      } else {
        s.PARENT[s.j] = s.k;
        s.SIZE[s.k] += s.SIZE[s.j];
      }
      return 'E2';
    }),
  },
  result: (s) => treesOf(s.PARENT),

  free: ['options'],

  revision: 2,
  migrations: { 1: withOptions({ weighted: true }) },

  structured(n: number, given: Pairs<number>, { weighted = true }: EquivalenceClassesOptions = {}): number[][] {
    // A root holds its tree's size, negated.
    const parent = new Int32Array(n).fill(-1);
    for (const pair of given) {
      const a = rootOf(parent, pair[0]);
      const b = rootOf(parent, pair[1]);
      if (a === b) continue;
      const above = weighted && parent[a] < parent[b] ? a : b;
      const below = a + b - above;
      parent[above] += parent[below];
      parent[below] = above;
    }
    const classes: number[][] = [];
    const numbers = new Int32Array(n);
    for (let element = 0; element < n; element++) {
      const root = rootOf(parent, element);
      if (!weighted) flatten(parent, element, root);
      if (numbers[root] > 0) classes[numbers[root] - 1].push(element);
      else numbers[root] = classes.push([element]);
    }
    return classes;
  },
});

/** The elements of each tree, counted from 0. No link is followed more than twice, however tall the trees are. */
function treesOf(PARENT: Int32Array): number[][] {
  const trees: number[][] = [];
  const treeOf = new Int32Array(PARENT.length).fill(-1);
  for (let j = 1; j < PARENT.length; j++) {
    let known = j;
    while (treeOf[known] < 0 && PARENT[known] > 0) known = PARENT[known];
    if (treeOf[known] < 0) treeOf[known] = trees.push([j - 1]) - 1;
    else trees[treeOf[known]].push(j - 1);
    for (let k = j; k !== known; k = PARENT[k]) treeOf[k] = treeOf[known];
  }
  return trees;
}

function rootOf(parent: Int32Array, element: number): number {
  while (parent[element] >= 0) element = parent[element];
  return element;
}

/** Unweighted trees can be tall, and listing the classes should not climb each again and again. */
function flatten(parent: Int32Array, element: number, root: number): void {
  while (element !== root) [parent[element], element] = [root, parent[element]];
}

function pairsBelow(draw: Draw, length: number, n: number): Pairs<number> {
  return input.listOf(n > 0 ? length : 0, () => [draw(0, n - 1), draw(0, n - 1)]);
}
