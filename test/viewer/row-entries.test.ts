// What the pictures of the sorts, the hash tables and the generators claim must be true at every step.
import { start } from 'gotostep';
import * as catalog from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { Session } from '../../src/viewer/worker/session.js';
import { show } from './moments.js';
import { bitsOf, pilesOf, tag, words } from './row-scenes.js';

/** What the view of a picture gives at each step of the outermost frame. */
function* views(algorithm, args, picture = 0) {
  const [run, { state: first }] = [start(algorithm, structuredClone(args)), start(algorithm, structuredClone(args))];
  for (let last; ; last = run.label, run.step()) {
    const next = run.done ? undefined : run.label;
    yield { next, state: run.state, ...algorithm.pictures[picture].view(run.state, Object, { next, last, first }) };
    if (run.done) return;
  }
}

const ascending = (keys) => keys.toSorted((a, b) => a - b);
const LISTS = [[], [4], [2, 1], [3, 3, 1, 3, 2, 1, 2], [5, 4, 3, 2, 1], catalog.heapsort.examples[0][0].slice(0, 13)];
const sceneAt = (algorithm, step, picture = 0) =>
  show(new Session(algorithm, structuredClone(algorithm.examples[0])), step).scenes[picture];

describe.each(LISTS.map((keys) => [keys]))('sorting %j', (keys) => {
  const CLAIMS = {
    final: (part, { from, to }) => expect(part).toEqual(ascending(keys).slice(from - 1, to)),
    'in order': (part) => expect(part).toEqual(ascending(part)),
    '►': (part) => expect(part).toEqual(ascending(part)),
    '◄': (part) => expect(part).toEqual(ascending(part).toReversed()),
    '≤ pivot': (part, _, { pivot }) => expect(part.filter((key) => key > pivot)).toEqual([]),
    '≥ pivot': (part, _, { pivot }) => expect(part.filter((key) => key < pivot)).toEqual([]),
  };
  CLAIMS.sorted = CLAIMS.final;

  test.each([
    ['bubbleSort', 0],
    ['selectionSort', 0],
    ['insertionSort', 0],
    ['heapsort', 1],
    ['radixExchangeSort', 0],
    ['naturalMergeSort', 0],
    ['straightMergeSort', 0],
    ['quicksort', 0, undefined, { pivot: 'first', M: 1 }],
  ])('the brackets of %s tell the truth', (name, picture, ...rest) => {
    for (const { state, spans, runs } of views(catalog[name], [keys, ...rest], picture)) {
      const drawn = (spans ?? runs).filter(({ from, to }) => from <= to);
      for (const span of drawn) CLAIMS[span.label]?.(state.K.slice(span.from, span.to + 1), span, state);
    }
  });

  test.each(['naturalMergeSort', 'straightMergeSort'])('%s fades no key altogether', (name) => {
    for (const { state, marks } of views(catalog[name], [keys])) {
      expect(new Set(state.K.filter((_, place) => marks(place) === ''))).toEqual(new Set(keys));
    }
  });

  test('the lists of the list merge hold each key once, in sorted runs', () => {
    for (const { lists } of [...views(catalog.listMergeSort, [keys])].slice(1)) {
      expect(ascending(lists.flat(2))).toEqual(ascending(keys));
      for (const run of lists.flat()) expect(run).toEqual(ascending(run));
    }
  });

  test('each key of the radix sort is on the pile of its digit, or still to deal', () => {
    for (const { state, piles, list } of views(catalog.radixListSort, [keys])) {
      expect(ascending([...piles.flat(), ...list].map(Number))).toEqual(ascending(keys));
      piles.forEach((pile, digit) => expect(pile.filter((key) => key.at(-state.k) !== `${digit}`)).toEqual([]));
    }
  });
});

test('radix exchange shows the bits of its keys', () => {
  const { items } = sceneAt(catalog.radixExchangeSort, 0);
  expect(['K[1]', 'K[2]'].map((path) => bitsOf(items.find((item) => item.path === path)))).toEqual([
    '0111110111',
    '0001010111',
  ]);
});

test('the first pass of the radix sort makes the piles of the last digits', () => {
  // Two steps to begin, and three for each of sixteen keys.
  const piles = pilesOf(sceneAt(catalog.radixListSort, 50), 'list').map((pile) => pile.join(' '));
  expect(piles).toEqual(['170', '061', '612 512', '703 653 503', '154', '765 275', '426', '677 897 087', '908', '509']);
});

test('an example of quicksort puts several parts on the stack', () => {
  const depths = [];
  for (const { state } of views(catalog.quicksort, catalog.quicksort.examples[4])) depths.push(state.stack.length);
  expect(Math.max(...depths)).toBeGreaterThan(1);
});

test.each([
  // 73 mod 9 is 1, and the slots from there down to 6 are taken.
  ['linearProbeInsert', 73, [1, 0, 8, 7, 6, 5]],
  // 47 mod 11 is 3, and so is 1 + 47 mod 9.
  ['doubleHashInsert', 47, [3, 0, 8]],
])('%s shows the key %i and its probes', (name, key, slots) => {
  const all = [...views(catalog[name], catalog[name].examples[0])];
  expect(all[0].path).toEqual([]);
  expect([all.at(-1).own, ...all.at(-1).path.map(({ to }) => to)]).toEqual(slots);
  const scene = sceneAt(catalog[name], 1);
  expect(words(scene.items.find((item) => item.key === 'held K'))).toEqual([`${key}`]);
  expect(tag(scene, 'h(K)').x).toBe(tag(scene, 'i').x);
});

test.each([
  ['mixedRadix', [2, 3, 4]],
  ['reflectedMixedRadix', [3, 2, 5]],
])('the table of %s has each tuple in the column of its rank', (name, radices) => {
  const tuples = [...catalog[name].structured(radices)];
  const chosen = new Set();
  for (const { table, ranks, marks } of views(catalog[name], [radices], 1)) {
    expect(ranks.map((_, k) => table.map((row) => row[k]))).toEqual(ranks.map((rank) => tuples[rank]));
    chosen.add(ranks[marks[0].indexOf('chosen')]);
  }
  expect([...chosen]).toEqual([...tuples.keys()]);
});

test('the Gray code of a rank is the rank xor half of it', () => {
  for (const { code, ranks, now, state } of views(catalog.grayCode, [5], 1)) {
    expect(code.map((bits) => parseInt(bits, 2))).toEqual(ranks.map((rank) => rank ^ (rank >> 1)));
    expect(code[now]).toBe(state.a.toReversed().join(''));
  }
});

test('the lines of plain changes end at the places of their items', () => {
  for (const { paths, state } of views(catalog.plainChanges, [[...'abcde']])) {
    const ends = paths.filter(({ label }) => label).toSorted((a, b) => a.y - b.y);
    expect(ends.map(({ label }) => label)).toEqual(state.a.slice(1));
  }
});

test.each([
  ['partitions', [5, 2, 1], {}, '5 + 2 + 1'],
  ['setPartitions', [0, 1, 0, 2], {}, '{1, 3} {2} {4}'],
  [
    'multisetPartitions',
    [
      [2, 1],
      [0, 1],
    ],
    {},
    '{1, 1, 2} {2}',
  ],
  ['preprimeStrings', { string: [0, 1, 0, 1], period: 2 }, { m: 2 }, '01 repeated, a necklace'],
  ['preprimeStrings', { string: [0, 0, 1, 0], period: 3 }, { m: 2 }, '001 repeated and cut short'],
  ['restrictedPermutations', [1, 0], {}, '2 1 in the steps; the result counts from 0'],
  ['chainedInsert', { index: 9, inserted: false }, { K: 45 }, '45 was already in slot 9'],
])('%s puts %j in words', (name, result, state, expected) => {
  expect(catalog[name].inWords(result, state)).toBe(expected);
});
