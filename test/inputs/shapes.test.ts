// The kinds for reals, strings, permutations, matrices, graphs and trees.
import { checkArguments } from 'gotostep';
import * as input from 'gotostep/inputs';
import { checkRuns } from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { everyPossibility, sampleArguments, seededDraw, variedArguments } from '../../src/inputs/made-up.js';
import { readArguments } from '../../src/readers/arguments.js';
import { writeArgument } from '../../src/readers/write-argument.js';
import { doing } from '../testing/forms.js';

const node = (value, left = null, right = null) => ({ value, left, right });
const product = [input.matrix('A'), input.matrix('B', { rows: ([A]) => A[0].length })];

const KINDS = {
  real: [
    input.real('x'),
    input.real('p', { min: 0, max: 1 }),
    input.real('y', { min: 1e6 }),
    input.real('z', { max: -2.5 }),
  ],
  reals: [input.reals('X'), input.reals('P', { min: 0.25, max: 0.5 })],
  integer: [input.integer('a'), input.integer('b', { min: 3, max: 9 })],
  string: [
    input.string('s'),
    input.string('dna', { alphabet: 'ACGT', minLength: 2 }),
    input.string('bits', { alphabet: '01' }),
  ],
  brackets: [input.string('s', { alphabet: '[]{}' })],
  permutation: [input.permutation('p'), input.permutation('q', { from: 1 })],
  product,
  square: [input.matrix('A', { square: true, entry: input.real('entry', { min: 0, max: 1 }) })],
  bigints: [input.matrix('A', { columns: 2, entry: input.bigint('entry') })],
  graph: [...input.graph({ min: 1 }), input.vertex('start')],
  connected: input.graph({ simple: true, connected: true }),
  digraph: input.digraph({ simple: true }),
  acyclic: [input.count('k'), ...input.digraph({ acyclic: true, min: 1 }), input.vertex('v')],
  tree: [input.tree('parents')],
  binaryTree: [input.binaryTree('T'), input.binaryTree('U', { value: input.string('value') })],
  ...Object.fromEntries(
    ['number', 'bigint', 'string'].map((of) => [
      `${of} keys`,
      [input.sortedKeys('S', { of, scan: true }), input.key('x', { of }), input.keys('K', { of, minLength: 1 })],
    ]),
  ),
};

test.each(Object.entries(KINDS))('%s: what is made up passes its check, and reads back from its text', (_, inputs) => {
  const draw = seededDraw(1);
  for (let i = 0; i < 80; i++) {
    const args = (i % 4 === 0 ? sampleArguments : variedArguments)(inputs, draw, i % 21);
    checkArguments(inputs, args);
    const texts = args.map((arg, k) => writeArgument(inputs[k], arg));
    expect(readArguments({ inputs }, texts), texts.join(' | ')).toEqual(args);
  }
});

// prettier-ignore
test.each([
  [[input.real('x')], ['-2.5e-3'], [-0.0025]],
  [[input.real('x')], ['100000000000000000000'], [1e20]],
  [[input.reals('X')], ['1.5 2 1.10'], [[1.5, 2, 1.1]]],
  [[input.string('s'), input.string('t'), input.string('u')], ['007', 'to be, or not', ''], ['007', 'to be, or not', '']],
  [[input.string('s', { alphabet: '()[]' })], ['[()]'], ['[()]']],
  [[input.permutation('p')], ['2 0 1'], [[2, 0, 1]]],
  [product, ['1 2; 3 4.5', '7\n8\n'], [[[1, 2], [3, 4.5]], [[7], [8]]]],
  [[input.matrix('A')], ['1,2,3'], [[[1, 2, 3]]]],
  [[input.matrix('A')], ['5'], [[[5]]]],
  [[input.matrix('A')], ['1,7,1.10\r\n2,8,0\r\n3,9,-1\r\n'], [[[1, 7, 1.1], [2, 8, 0], [3, 9, -1]]]],
  [input.graph(), ['3', '0 1; 1 2'], [3, [[0, 1], [1, 2]]]],
  [input.graph(), ['2', '0,1'], [2, [[0, 1]]]],
  [input.graph(), ['2', ''], [2, []]],
  [input.digraph(), ['4', 'from,to\n0,3\n1,3\n2,3\n'], [4, [[0, 3], [1, 3], [2, 3]]]],
  [[input.tree('t')], ['-1,0,0,1'], [[-1, 0, 0, 1]]],
  [[input.binaryTree('T')], ['2,1,4,null,null,3'], [node(2, node(1), node(4, node(3)))]],
  [[input.binaryTree('T')], ['[1, null, 2]'], [node(1, null, node(2))]],
  [[input.binaryTree('T')], ['null'], [null]],
  [[input.binaryTree('T', { value: input.string('value') })], ['a null 007'], [node('a', null, node('007'))]],
  [[input.keys('K', { of: 'string' }), input.keys('L', { of: 'bigint' })], ['007,10', '1,2'], [['007', '10'], [1n, 2n]]],
])('typed as people type it: %#', (inputs, texts, args) => expect(readArguments({ inputs }, texts)).toEqual(args));

const shared = node(1);

// prettier-ignore
test.each([
  [[input.real('x')], [NaN], 'x must be a finite number, not NaN'],
  [[input.reals('P', { min: 0, max: 1 })], [[0, 1.5]], 'P[1] must be a finite number from 0 to 1, not 1.5'],
  [[input.integer('n')], [1n], 'n must be an integer, not 1n'],
  [[input.keys('K', { of: 'number' })], [[1n]], 'K[0] must be a number, not 1n'],
  [[input.keys('K', { of: 'number' }), input.compare()], [[1, 'a'], () => 0], 'K[1] must be a number, not "a"'],
  [[input.string('s')], [5], 's must be a string, not 5'],
  [[input.string('s', { minLength: 2 })], ['😀'], 's has length 1, but needs at least 2'],
  [[input.string('s', { alphabet: '01' })], ['012'], 's must be a string of the characters "01", but has "2" at index 2'],
  [[input.permutation('p')], [[1, 2]], 'p[1] must be an integer from 0 to 1, not 2: this permutation counts from 0'],
  [[input.permutation('p', { from: 1 })], [[2, 1, 2]], 'p is no permutation: 2 comes again at index 2'],
  [[input.matrix('A')], [[[1, 2], [3]]], 'A[1] has length 1, but needs 2'],
  [[input.matrix('A')], [[1, 2]], 'A[0] must be a row, not 1'],
  [[input.matrix('A')], [[[1, '2']]], 'A[0][1] must be a finite number, not "2"'],
  [[input.matrix('A', { square: true })], [[[1, 2]]], 'A[0] has length 2, but needs 1, since A is square'],
  [product, [[[1, 2]], [[1]]], 'B has 1 row, but needs 2'],
  [input.graph(), [2, [[1, 2]]], 'edges[0][1] must be a vertex from 0 to 1, not 2: vertices count from 0'],
  [input.graph(), [2, [[0, 1, 5]]], 'edges[0] must be a pair of vertices, but its length is 3'],
  [input.graph({ simple: true }), [2, [[0, 1], [1, 0]]], 'edges[1] joins 1 to 0 again, but the graph must be simple'],
  [input.digraph({ simple: true }), [2, [[0, 1], [1, 0], [1, 1]]], 'arcs[2] is a loop at 1, but the graph must be simple'],
  [input.graph({ connected: true }), [4, [[2, 3], [1, 0]]], 'the graph must be connected, but no path joins 0 to 2'],
  [input.digraph({ acyclic: true }), [4, [[0, 1], [1, 2], [2, 2], [2, 3]]], 'the graph must have no cycle, but one passes through 2'],
  [[...input.graph(), input.vertex('s')], [0, [], 0], 's must be a vertex, but the graph has none'],
  [[input.count('k'), ...input.graph(), input.vertex('s')], [9, 2, [[0, 1]], 2], 's must be a vertex from 0 to 1'],
  [[input.count('k'), ...input.graph()], [9, 2, [[0, 5]]], 'edges[0][1] must be a vertex from 0 to 1'],
  [[input.tree('t')], [[-1, 2, 1]], 't is no tree: 1 is its own ancestor'],
  [[input.tree('t')], [[-1, -1]], 't is no tree: both 0 and 1 are roots'],
  [[input.tree('t')], [[0]], 't is no tree: it has no root'],
  [[input.binaryTree('T')], [node(0, shared, shared)], 'T is no tree: two ways lead to the node of 1'],
  [[input.binaryTree('T')], [{ value: 1, left: null }], 'each link in T is missing'],
])('a wrong argument is named: %#', (inputs, args, message) => {
  expect(() => checkArguments(inputs, args)).toThrow(message);
});

describe('samples are uniform', () => {
  const asSet = ([, pairs]) => pairs.map(String).sort();

  test.each([
    ['2³ reals', [input.real('x')], 3, 8],
    ['4³ strings', [input.string('s', { alphabet: 'ACGT' })], 3, 64],
    ['4! permutations', [input.permutation('p')], 4, 24],
    ['5⁴ matrices', [input.matrix('A')], 2, 625],
    ['C(6, 3) graphs', input.graph(), 4, 20, asSet],
    ['C(12, 2) digraphs', input.digraph({ pairs: () => 2 }), 4, 66, asSet],
    ['5⁴ rooted trees, by Cayley', [input.tree('t')], 5, 625],
    ['429 binary trees, by Catalan', [input.binaryTree('T')], 7, 429],
  ])('%s', (_, inputs, size, count, key = (args) => args) => {
    const chances = new Map();
    for (const { value, oneIn } of everyPossibility((draw) => sampleArguments(inputs, draw, size), 1000)) {
      checkArguments(inputs, value);
      const text = JSON.stringify(key(value));
      chances.set(text, (chances.get(text) ?? 0) + 1 / oneIn);
    }
    expect(chances.size).toBe(count);
    for (const chance of chances.values()) expect(chance * count).toBeCloseTo(1, 9);
  });

  test.each([16, 40])('a binary tree of %i nodes has n(n + 1) / (4n − 2) leaves on average', (n) => {
    const leaves = (T) => (T ? leaves(T.left) + leaves(T.right) || 1 : 0);
    const draw = seededDraw(3);
    const counts = input.listOf(4000, () => leaves(input.binaryTree('T').sample(draw, n, [])));
    // The variance is about n / 16, so this allows four standard errors.
    expect(Math.abs(counts.reduce((a, b) => a + b) / 4000 - (n * (n + 1)) / (4 * n - 2))).toBeLessThan(
      Math.sqrt(n / 4000),
    );
  });
});

test.each([
  [input.digraph(), 'all 70 inputs up to size 3'], // 1 + 1 + 2² + 2⁶
  [input.graph(), 'all 76 inputs up to size 4'], // 1 + 1 + 2 + 2³ + 2⁶
  [[input.binaryTree('T')], 'all 197 inputs up to size 6'], // 1 + 1 + 2 + 5 + 14 + 42 + 132
  [[input.string('s')], 'all 127 inputs up to size 6'],
])('a check tries every small one: %#', (inputs, origin) => {
  expect(
    checkRuns(
      doing(() => 0, { inputs }),
      { runs: 0 },
    ).origin,
  ).toContain(origin);
});

const depth = (T) => (T ? 1 + Math.max(depth(T.left), depth(T.right)) : 0);
const count = (T) => (T ? 1 + count(T.left) + count(T.right) : 0);

// prettier-ignore
test.each([
  ['a tiny real', [input.real('x')], (x) => x !== 0 && Math.abs(x) < 1e-6, (x) => x > 0, true],
  ['a surrogate pair', [input.string('s')], (s) => s.length > [...s].length, (s) => s, '😀'],
  ['a long period', [input.string('s')], (s) => /(ab){8}/.test(s), (s) => s.length <= 17, true],
  ['a long descent', [input.permutation('p')], (p) => p.length > 8 && p.every((k, i) => k === p.length - 1 - i), (p) => p.length, 9],
  ['a negative entry', [input.matrix('A')], (A) => A.flat().some((x) => x < -1), (A) => A, [[-2]]],
  ['a loop', input.graph(), (_, edges) => edges.some(([u, v]) => u === v), (...args) => args, [1, [[0, 0]]]],
  ['a repeated arc', input.digraph(), (_, arcs) => new Set(arcs.map(String)).size < arcs.length, (_, arcs) => arcs.length, 2],
  ['a large star', [input.tree('t')], (t) => t.length > 8 && new Set(t).size === 2, (t) => t.length, 9],
  ['a deep tree', [input.binaryTree('T')], (T) => depth(T) > 9, count, 10],
])('%s is found, and shrunk', (_, inputs, isOdd, measure, least) => {
  const { counterexample } = checkRuns(doing(isOdd, { inputs, ensures: (_, odd) => !odd }), { small: 0 });
  expect(measure(...counterexample.args)).toEqual(least);
});
