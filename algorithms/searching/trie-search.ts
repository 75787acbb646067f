import { algorithm, END, phase } from 'gotostep';
import { WORDS } from './book-examples.js';
import { wordSearches } from './distributions.js';
import { isObject, unset } from './nodes.js';
import { checkPlainKeys, type SearchKey } from './plain-keys.js';
import { foundInWords } from './tree-pictures.js';
import { wordInputs } from './word-input.js';

export interface TrieNode {
  /** For each character, the one word that goes on with it, or a node if several do. `''` is the end of a word. */
  next: { [character: string]: TrieNode | string | undefined };
}

export interface Trie {
  readonly kind: 'trie';
  /** How many words it holds. */
  size: number;
  root: TrieNode;
}

/**
 * Branches on one character of the word after another, until only one stored word can match, or none. TAOCP 6.3,
 * Algorithm T.
 */
export const trieSearch = algorithm({
  id: '6.3T',
  title: 'Search in a trie',
  aliases: ['prefix tree', 'trie'],
  returns: 'whether the word is there',
  cost: 'O(length of the word)',
  inputs: wordInputs('trie', { kind: 'trie', type: 'Trie', builder: 'buildTrie' }, buildTrie, wordsOf),
  examples: (): [Trie, string][] => [
    [buildTrie(WORDS), 'THAT'],
    [buildTrie(WORDS), 'THEM'],
    [buildTrie(WORDS), 'IF'],
  ],
  inWords: foundInWords,
  pictures: [
    {
      kind: 'tree',
      title: 'The trie, and the way taken',
      of: 'trie.root',
      children: ['next'],
      held: ['K', 'k'],
      pointers: ['P', 'X'],
      trail: 'P',
    },
  ],
  setup: (trie: Trie, word: SearchKey) => ({
    trie,
    K: String(word), // the word to find
    j: 0, // how many of its characters are used up
    k: '', // the last of them; empty past the end of the word
    P: unset<TrieNode>(), // moves down the trie
    X: unset<TrieNode | string | null>(), // the entry for k in P: a link or a word
    found: false,
  }),
  phases: {
    T1: phase('Start at the root', ['T2'], (s) => {
      s.P = s.trie.root;
    }),
    T2: phase('Look up the next character', ['T3', 'T4'], (s) => {
      s.k = s.K.charAt(s.j);
      s.j += 1;
      s.X = s.P.next[s.k] ?? null;
      if (typeof s.X === 'string') return 'T4';
    }),
    T3: phase('Follow the link, if there is one', ['T2', END], (s) => {
      if (s.X === null || typeof s.X === 'string') return END;
      s.P = s.X;
      return 'T2';
    }),
    T4: phase('Is this the word?', [END], (s) => {
      s.found = s.X === s.K;
    }),
  },
  result: (s) => s.found,

  distributions: wordSearches(buildTrie),
  analyses: [
    { formula: 'T2 ≈ lg N + 1.33275', says: 'characters inspected', on: 'found', where: 'N >= 100' },
    { formula: 'T2 ≈ lg N - 0.10995', says: 'characters inspected', on: 'absent', where: 'N >= 100' },
  ],

  structured(trie: Trie, word: SearchKey): boolean {
    const text = String(word);
    let entry: TrieNode | string | undefined = trie.root;
    for (let at = 0; typeof entry === 'object'; at++) entry = entry.next[text.charAt(at)];
    return entry === text;
  },
});

/** A trie of these words. A number or a bigint stands for its text. */
export function buildTrie(words: ArrayLike<SearchKey> = []): Trie {
  checkPlainKeys('words', words);
  const trie: Trie = { kind: 'trie', size: 0, root: { next: {} } };
  // Sorted, so that the same words make the same object in whatever order they come.
  for (const word of Array.from(words, String).sort()) if (add(trie.root, word)) trie.size++;
  return trie;
}

function add(root: TrieNode, word: string): boolean {
  for (let node = root, at = 0; ; at++) {
    const character = word.charAt(at);
    const entry = node.next[character];
    if (entry === word) return false;
    if (entry === undefined) {
      node.next[character] = word;
      return true;
    }
    // A word that stood alone here moves down a level, as often as it takes to part the two.
    node = typeof entry === 'string' ? (node.next[character] = { next: { [entry.charAt(at + 1)]: entry } }) : entry;
  }
}

function wordsOf(trie: Trie): unknown[] {
  const entries: unknown[] = [trie.root];
  for (const entry of entries) {
    if (isObject(entry) && isObject(entry.next)) for (const below of Object.values(entry.next)) entries.push(below);
  }
  return entries.filter((entry) => !isObject(entry));
}
