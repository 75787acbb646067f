import { describe, expect, test } from 'vitest';
import * as searching from '../../../algorithms/searching/index.js';
import { sampleArguments, seededDraw, variedArguments } from '../../../src/inputs/made-up.js';
import { readArguments } from '../../../src/readers/arguments.js';
import { writeArgument } from '../../../src/readers/write-argument.js';

const TREES = ['treeInsert', 'treeDelete', 'balancedInsert', 'digitalTreeInsert', 'trieSearch', 'patriciaSearch'];
const TABLES = ['chainedInsert', 'linearProbeInsert', 'doubleHashInsert', 'linearProbeDelete'];

const read = (name, ...texts) => readArguments(searching[name], texts);

describe.each([...TREES, ...TABLES])('%s', (name) => {
  const a = searching[name];

  test('its arguments read back from their own text, and from their JSON', () => {
    const draw = seededDraw(1);
    for (const args of [
      ...a.examples,
      ...Array.from({ length: 40 }, (_, size) => variedArguments(a.inputs, draw, size)),
    ]) {
      const [structure, key] = args.map((arg, i) => writeArgument(a.inputs[i], arg));
      expect(read(name, structure, key)).toEqual(args.slice(0, 2));
      expect(read(name, writeArgument(undefined, args[0]), key)).toEqual(args.slice(0, 2));
    }
  });

  test('a sample has just the size asked for', () => {
    for (const size of [0, 1, 1000]) {
      const args = sampleArguments(a.inputs, seededDraw(size), size);
      expect(args[0].size).toBe(size);
      expect(() => a(...args)).not.toThrow();
    }
  });
});

test('a typed key takes the kind of the typed keys', () => {
  expect(read('treeInsert', 'pear apple', '007')).toEqual([searching.buildSearchTree(['pear', 'apple']), '007']);
  expect(read('balancedInsert', '5,99999999999999999999', '7')[1]).toBe(7n);
  expect(read('linearProbeDelete', 'a,b', '12')[1]).toBe('12');
  expect(searching.trieSearch(...read('trieSearch', '503 087', '087'))).toBe(true);
});

test('odd numbers survive being written', () => {
  const tree = searching.buildSearchTree([-0, 1e21, 2 ** 53, -Infinity, 0.1]);
  expect(read('treeInsert', writeArgument(searching.treeInsert.inputs[0], tree), '1')[0]).toEqual(tree);
});

test('a table may be typed with its settings', () => {
  expect(read('linearProbeInsert', '{ keys: [4, 7], slots: 3 }', '1')[0].keys).toEqual([7, 4, null]);
});

const leaf = (value, more = '') => `{ value: ${value}, left: null, right: null ${more} }`;
const chained = (keys, links, takenFrom = 4) =>
  `{ kind: chainedTable, hash: mod, size: 2, keys: [${keys}], links: [${links}], takenFrom: ${takenFrom} }`;

test.each([
  [
    'treeInsert',
    `{ kind: searchTree, size: 2, root: { value: 1, left: ${leaf(2)}, right: null } }`,
    /tree\.root\.left is an object/,
  ],
  ['treeInsert', `{ kind: searchTree, size: 3, root: ${leaf(1)} }`, /tree\.size is 3.*would be 1/],
  ['treeInsert', '{ kind: searchTree, size: 1, root: { value: 1 } }', /tree\.root\.left is absent.*would be null/],
  ['treeInsert', `{ kind: searchTree, size: 1, root: ${leaf('null')} }`, /tree holds a wrong key.*not null/],
  ['treeInsert', leaf(1), /tree must be what buildSearchTree returns/],
  ['balancedInsert', `{ kind: balancedTree, size: 1, height: 1, root: ${leaf(1, 'balance: 1')} }`, /balance is 1/],
  [
    'digitalTreeInsert',
    `{ kind: digitalTree, size: 2, root: { value: 0, left: ${leaf(1)}, right: null } }`,
    /root\.left/,
  ],
  ['trieSearch', '{ kind: trie, size: 1, root: { next: { a: "b" } } }', /trie\.root\.next\.b is absent/],
  ['trieSearch', '{ kind: trie, size: 0, root: null }', /trie/],
  ['patriciaSearch', '{ kind: patriciaTree, size: 1, root: { value: a, skip: 0, left: 5, right: a } }', /left is 5/],
  ['linearProbeInsert', '{ kind: linearProbeTable, hash: mod, size: 1, keys: [0, 1] }', /size is 1, but.*2 keys/],
  [
    'linearProbeInsert',
    '{ kind: linearProbeTable, hash: mod, size: 1, keys: [1, null] }',
    /keys\[0\] is 1, but a search/,
  ],
  [
    'linearProbeInsert',
    '{ kind: linearProbeTable, hash: mod, size: 1, keys: [[], null] }',
    /keys\[0\] must be null or/,
  ],
  ['doubleHashInsert', '{ kind: doubleHashTable, hash: mod, size: 0, keys: [null, null, null, null] }', /prime/],
  ['chainedInsert', chained('null, 0, 1, null', '0, 2, 1, 0'), /circle/],
  ['chainedInsert', chained('null, 0, 1, null', '0, 3, 0, 0'), /links\[1\] must be 0, or/],
  ['chainedInsert', chained('null, 0, 1, null', '0, 0, 0, 0', 2), /takenFrom must be/],
  ['chainedInsert', chained('0, 1, null, null', '0, 0, 0, 0'), /null at index 0/],
])('%s refuses the unsound %s', (name, text, message) => {
  expect(() => read(name, text, '1')).toThrow(message);
});
