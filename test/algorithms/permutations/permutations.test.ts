import { profile, start } from 'gotostep';
import { expect, test } from 'vitest';
import {
  buildTableau,
  invertPermutation,
  multiplyCycles,
  tableauInsert,
} from '../../../algorithms/permutations/index.js';
import { permutation } from '../../../src/inputs/index.js';
import { everyPossibility } from '../../../src/inputs/made-up.js';
import { readArguments } from '../../../src/readers/arguments.js';

const orders = (n) => everyPossibility((draw) => permutation(draw, n), 1000).map(({ value }) => value);
const rows = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));

test.each([tableauInsert, tableauInsert.structured])("8 goes into the book's tableau as the book shows", (insert) => {
  const tableau = rows('1 3 5 9 12 16; 2 6 10 15; 4 13 14; 11; 17');
  expect(insert(tableau, 8)).toEqual({ row: 3, column: 1 });
  expect(tableau).toEqual(rows('1 3 5 8 12 16; 2 6 9 15; 4 10 14; 11 13; 17'));
});

test('the orders of 1 to 6 keys give as many tableaux as there are involutions', () => {
  const count = (n) => new Set(orders(n).map((keys) => buildTableau(keys).join(';'))).size;
  expect([1, 2, 3, 4, 5, 6].map(count)).toEqual([1, 2, 4, 10, 26, 76]);
});

test('a refused insertion leaves a large tableau whole', () => {
  const tableau = [[...Array(100).keys()], 'damaged'];
  for (const insert of [tableauInsert, tableauInsert.structured]) expect(() => insert(tableau, 0.5)).toThrow(/\[1\]/);
  expect(tableau).toEqual([[...Array(100).keys()], 'damaged']);
  expect(() => buildTableau([1, NaN])).toThrow(/keys\[1\] must be a finite number/);
});

test('inversion enters H(n) cycles on average', () => {
  const entered = orders(5).reduce((sum, p) => sum + profile(invertPermutation, [p]).jumps.I2.I3, 0);
  expect(entered / 120).toBeCloseTo(137 / 60, 12);
});

// prettier-ignore
test.each([
  [multiplyCycles, ['(acf)(b c)'], [[['acf'], ['b', 'c']]]],
  [multiplyCycles, ['(acf)(bc)()'], [[['a', 'c', 'f'], ['b', 'c'], []]]],
  [multiplyCycles, ['\uFEFF(1, 10)\r\n( 2 -3 )\r\n'], [[[1, 10], [2, -3]]]],
  [tableauInsert, ['1 3; 2', '4'], [[[1, 3], [2]], 4]],
  [tableauInsert, ['2,3,1', '4'], [[[1, 3], [2]], 4]],
])('typed arguments %# are read', (a, texts, args) => expect(readArguments(a, texts)).toEqual(args));

test('typed arguments that are wrong are refused', () => {
  expect(() => readArguments(multiplyCycles, ['(a b)(c d'])).toThrow(/cannot read a cycle at "\(c d"/);
  const long = JSON.stringify([[...Array(100).keys(), 5]]);
  expect(() => readArguments(tableauInsert, [long, '1'])).toThrow(/tableau\[0\]\[100\]/);
});

test('with its parentheses, the formula of multiplyCycles has a tagged place before each cycle', () => {
  const run = start(multiplyCycles, [[[1, 2], ['(']], { parentheses: true }]);
  run.step();
  expect(run.state.formula).toEqual([undefined, 1, 2, 1, undefined, '(', '(']);
  expect(run.state.tagged.map(Number)).toEqual([1, 0, 0, 1, 1, 0, 1]);
});
