import { algorithm, END, phase } from 'gotostep';
import { WORDS } from './book-examples.js';
import { wordSearches } from './distributions.js';
import { levelOrder, unset } from './nodes.js';
import { checkPlainKeys, type SearchKey } from './plain-keys.js';
import { bitsUpTo, foundInWords } from './tree-pictures.js';
import { wordInputs } from './word-input.js';

export interface PatriciaNode {
  /** The word whose insertion made this node. */
  value: string;
  /** How many bits to move on from the bit that the parent tested. */
  skip: number;
  /** A child or, where the book has a tagged link back up to a node, that node's word. */
  left: PatriciaNode | string;
  right: PatriciaNode | string;
}

export interface PatriciaTree {
  readonly kind: 'patriciaTree';
  /** How many words it holds. */
  size: number;
  /** The book's HEAD, which tests no bit: both of its links start at its own word, and only the left one is used. */
  root: PatriciaNode | null;
}

/**
 * Tests only those bits of the word at which the stored words part, and so comes to the one word that it could be.
 * TAOCP 6.3, Algorithm P.
 */
export const patriciaSearch = algorithm({
  id: '6.3P',
  title: 'Search in a Patricia tree',
  aliases: ['radix tree', 'crit-bit tree', 'compressed trie'],
  returns: 'whether the word is there',
  cost: 'O(log n) bit tests on average, and one comparison',
  departs: [
    "A word's bits are 17 for each character and then an end mark, so P6 matches whole words. The book's matches any key that begins with K.",
  ],
  inputs: wordInputs(
    'tree',
    { kind: 'patriciaTree', type: 'PatriciaTree', builder: 'buildPatriciaTree' },
    buildPatriciaTree,
    (tree) => levelOrder(tree.root),
  ),
  examples: (): [PatriciaTree, string][] => [
    [buildPatriciaTree(WORDS), 'THAT'],
    [buildPatriciaTree(WORDS), 'THEM'],
    [buildPatriciaTree(WORDS), 'T'],
  ],
  inWords: foundInWords,
  pictures: [
    {
      kind: 'tree',
      title: 'The tree, with the skip of each node; a blue word is a link back up',
      of: 'tree.root',
      label: 'value',
      notes: ['skip'],
      edges: ['0', '1'],
      pointers: ['Q', 'P', 'KEY'],
      trail: 'P',
      view: ({ KEY }) => (KEY ? {} : { KEY: null }),
    },
    {
      kind: 'bits',
      title: 'The bits of the word',
      of: 'K',
      labels: 'word',
      count: 'left',
      bit: 'j',
      view: ({ K, j }) => ({ K: bitsUpTo(Math.min(bitLength(K), j + 1000), (at) => bit(K, at)), word: { K } }),
    },
  ],
  setup: (tree: PatriciaTree, word: SearchKey) => ({
    tree,
    K: String(word), // the word to find
    n: 0, // how many bits it has
    j: 0, // the bit to test, from 1
    P: unset<PatriciaNode>(), // moves down the tree
    Q: unset<PatriciaNode>(), // a step behind P
    KEY: '', // the word that the search arrives at: the book's KEY(P)
    found: false,
  }),
  phases: {
    P1: phase('Start at the head', ['P2', END], (s) => {
      // The book assumes a word or more.
      const HEAD = s.tree.root;
      if (HEAD === null) return END;
      s.P = HEAD;
      s.j = 0;
      s.n = bitLength(s.K);
    }),
    P2: phase('Take the left link', ['P3', 'P6'], (s) => {
      s.Q = s.P;
      const LLINK = s.Q.left;
      if (typeof LLINK === 'string') {
        s.KEY = LLINK;
        return 'P6';
      }
      s.P = LLINK;
    }),
    P3: phase('Pass over the bits that all words here share', ['P4', 'P6'], (s) => {
      s.j += s.P.skip;
      if (s.j > s.n) {
        s.KEY = s.P.value;
        return 'P6';
      }
    }),
    P4: phase('Is bit j a 0 or a 1?', ['P2', 'P5'], (s) => {
      if (bit(s.K, s.j) === 0) return 'P2';
    }),
    P5: phase('Take the right link', ['P3', 'P6'], (s) => {
      s.Q = s.P;
      const RLINK = s.Q.right;
      if (typeof RLINK === 'string') {
        s.KEY = RLINK;
        return 'P6';
      }
      s.P = RLINK;
      return 'P3';
    }),
    P6: phase('Is this the word?', [END], (s) => {
      // The book accepts any key that begins with the bits of K. Here those end in a mark, so only K itself does.
      s.found = s.KEY === s.K;
    }),
  },
  result: (s) => s.found,

  distributions: wordSearches(buildPatriciaTree),
  analyses: [
    { formula: 'P4 ≈ lg N + 0.33275', says: 'bits inspected', on: 'found', where: 'N >= 100' },
    { formula: 'P4 ≈ lg N - 0.31875', says: 'bits inspected', on: 'absent', where: 'N >= 100' },
  ],

  structured(tree: PatriciaTree, word: SearchKey): boolean {
    if (tree.root === null) return false;
    const text = String(word);
    const length = bitLength(text);
    let link = tree.root.left;
    for (let at = 0; typeof link !== 'string'; link = bit(text, at) === 0 ? link.left : link.right) {
      at += link.skip;
      if (at > length) return false;
    }
    return link === text;
  },
});

/** A Patricia tree of these words. A number or a bigint stands for its text. */
export function buildPatriciaTree(words: ArrayLike<SearchKey> = []): PatriciaTree {
  checkPlainKeys('words', words);
  const tree: PatriciaTree = { kind: 'patriciaTree', size: 0, root: null };
  for (let i = 0; i < words.length; i++) {
    const word = String(words[i]);
    if (tree.root === null) tree.root = { value: word, skip: 0, left: word, right: word };
    else if (!add(tree.root, word)) continue;
    tree.size++;
  }
  return tree;
}

function add(head: PatriciaNode, word: string): boolean {
  const nearest = descend(head, word, bitLength(word)).link;
  const other = typeof nearest === 'string' ? nearest : nearest.value;
  if (other === word) return false;

  const parting = firstPartingBit(word, other);
  const { parent, at, link } = descend(head, word, parting);
  const skip = parting - at;
  if (typeof link !== 'string') link.skip -= skip;
  const node: PatriciaNode =
    bit(word, parting) === 0
      ? { value: word, skip, left: word, right: link }
      : { value: word, skip, left: link, right: word };
  if (parent.left === link) parent.left = node;
  else parent.right = node;
  return true;
}

/** Follows a word through the nodes that test its first `limit` bits: the last of them, its bit, and the link taken. */
function descend(
  head: PatriciaNode,
  word: string,
  limit: number,
): { parent: PatriciaNode; at: number; link: PatriciaNode | string } {
  let parent = head;
  let at = 0;
  let link = head.left;
  while (typeof link !== 'string' && at + link.skip <= limit) {
    parent = link;
    at += link.skip;
    link = bit(word, at) === 0 ? link.left : link.right;
  }
  return { parent, at, link };
}

function firstPartingBit(a: string, b: string): number {
  let shared = 0;
  while (a.charCodeAt(shared) === b.charCodeAt(shared)) shared++;
  let j = UNIT * shared + 1;
  while (bit(a, j) === bit(b, j)) j++;
  return j;
}

/** A word's bits are a 1 and 16 more for each code unit, then a 0. So no word's bits begin another's, as Patricia needs. */
const UNIT = 17;

function bitLength(word: string): number {
  return UNIT * word.length + 1;
}

/** Bit j of a word, counting from 1. */
function bit(word: string, j: number): number {
  const at = Math.floor((j - 1) / UNIT);
  return at < word.length ? ((0x10000 | word.charCodeAt(at)) >> (UNIT * (at + 1) - j)) & 1 : 0;
}
