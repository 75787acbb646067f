import { expect, test } from 'vitest';
import {
  allTopologicalSorts,
  equivalenceClasses,
  invertPermutation,
  invertPermutationByChains,
  isProbablePrime,
  power,
  quicksort,
  radixListSort,
  shellsort,
} from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { readArguments } from '../../src/readers/arguments.js';

function read(a, ...texts) {
  const notes = [];
  let restate = (result) => result;
  const args = readArguments(a, texts, { note: (_, note) => notes.push(note), restate: (given) => (restate = given) });
  return { args, notes: notes.join('\n'), restate };
}

test.each([invertPermutation, invertPermutationByChains])('$id inverts a permutation typed from 1', (a) => {
  for (const text of ['6 2 1 5 4 3', '[6,2,1,5,4,3]', 'from 1: 6,2,1,5,4,3']) {
    const { args, notes, restate } = read(a, text);
    expect(restate(a(...args))).toEqual([3, 2, 6, 5, 4, 1]);
    expect(notes).toMatch(/count from 1.*shown from 1/);
  }
  expect(read(a, '5 1 0 4 3 2')).toMatchObject({ args: [[5, 1, 0, 4, 3, 2]], notes: '' });
  expect(() => a([2, 1])).toThrow(/counts from 0/);
});

test('pairs that hold n and no 0 count from 1', () => {
  const classes = read(equivalenceClasses, '9', '1≡5, 6≡8, 7≡2, 9≡8, 3≡7, 4≡2, 9≡3');
  expect(classes.restate(equivalenceClasses(...classes.args))).toEqual([
    [1, 5],
    [2, 3, 4, 6, 7, 8, 9],
  ]);
  const orders = read(allTopologicalSorts, '4', '1<3, 2<3, 2<4');
  const visited = [...allTopologicalSorts(...orders.args)].map((order) => orders.restate(order).join(''));
  expect(visited.sort()).toEqual(['1234', '1243', '2134', '2143', '2413']);
});

test('pairs that could be either count from 0, with a note, unless the text says', () => {
  expect(read(equivalenceClasses, '5', '1 2')).toMatchObject({
    args: [5, [[1, 2]]],
    notes: expect.stringContaining('from 1:'),
  });
  expect(read(equivalenceClasses, '5', 'from 0: 1 2')).toMatchObject({ args: [5, [[1, 2]]], notes: '' });
  expect(read(equivalenceClasses, '5', 'From 1:\n1 2\n').args).toEqual([5, [[0, 1]]]);
  expect(read(equivalenceClasses, '5', '0 2').notes).toBe('');
  expect(read(equivalenceClasses, '5', '').notes).toBe('');
});

test('a text that counts from neither is refused', () => {
  expect(() => read(equivalenceClasses, '5', '0 5')).toThrow(/pairs\[0\]\[1\] must be .* not 5$/);
  expect(() => read(equivalenceClasses, '5', 'from 1: 0 2')).toThrow(/with 1 taken from each number/);
  expect(() => read(equivalenceClasses, '5', 'from 0: 1 5')).toThrow(/not 5$/);
  expect(() => read(invertPermutation, '4 2 2 1')).toThrow(/Counted from 1, it is not right either/);
});

test('a vertex counts as its graph does', () => {
  const search = { inputs: [...input.digraph({ min: 1 }), input.vertex('s')] };
  const { args, notes } = read(search, '3', '1->2->3', '1');
  expect(args).toEqual([
    3,
    [
      [0, 1],
      [1, 2],
    ],
    0,
  ]);
  expect(notes).toMatch(/the result counts from 0\ns is taken to count from 1 too/);
  expect(read(search, '3', '0->1->2', '1').args[2]).toBe(1);
  expect(() => read(search, '3', '0->1->2', '3')).toThrow(/vertices count from 0/);
  expect(() => read(search, '3', '1->2->3', '0')).toThrow(/with 1 taken/);
});

test('a tree typed from 1 has 0 for the parent of its root', () => {
  expect(read({ inputs: [input.tree('parents')] }, '0 1 1 2').args).toEqual([[-1, 0, 0, 1]]);
});

test('a permutation that is declared from 1 stays as it is typed', () => {
  expect(read({ inputs: [input.permutation('p', { from: 1 })] }, '2 1')).toMatchObject({ args: [[2, 1]], notes: '' });
});

test('a bare value goes to the one setting that takes it', () => {
  expect(read(radixListSort, '5,3', '10')).toMatchObject({
    args: [[5, 3], { radix: 10 }],
    notes: '10 is read as radix=10',
  });
  expect(read(power, '2', '10', '7').args[2]).toEqual({ modulus: 7 });
  expect(read(shellsort, '5,3', '4,2,1').args[2]).toEqual({ gaps: [4, 2, 1] });
  expect(read(quicksort, '5,3', 'first').args[2]).toEqual({ pivot: 'first' });
  expect(() => read(radixListSort, '5,3', '1')).toThrow(/radix must be an integer from 2/);
  expect(() => read(isProbablePrime, '17', '3')).toThrow(/seed=3 or rounds=3/);
});
