import { profile, save, start } from 'gotostep';
import { describe, expect, test } from 'vitest';
import { partitions, permutations, plainChanges } from '../../../algorithms/generating/index.js';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

test('step P4 of plainChanges runs 1! + 2! + … + n! times', () => {
  expect(upTo(7).map((n) => profile(plainChanges, [upTo(n)]).labels.P4)).toEqual([1, 3, 9, 33, 153, 873, 5913]);
});

test('step P4 of partitions runs p(n − 2) times', () => {
  const counts = [...upTo(12), 32].map((n) => profile(partitions, [n]).labels.P4);
  expect(counts).toEqual([0, 1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 5604]);
});

describe.each([
  ['goto', permutations],
  ['structured', permutations.structured],
])('the %s form of permutations', (_, form) => {
  const ARRANGEMENTS = ['011', '101', '110'];

  describe.each([
    ['a bigint', [1n, 2n], (a, b) => a - b],
    ['NaN for two infinities', [1, Infinity], (a, b) => a - b],
    ['a > b', [1, 2], (a, b) => a > b],
    ['a >= b', [1, 2], (a, b) => a >= b],
  ])('with a comparison function that gives %s', (_answer, [low, high], compare) => {
    const spelled = (items) => [...items].map((x) => x.map((item) => Number(item === high)).join(''));

    test('gives each distinct arrangement in order', () => {
      expect(spelled(form([high, low, high], compare))).toEqual(ARRANGEMENTS);
    });

    test('goes on from the given arrangement if told not to sort', () => {
      expect(spelled(form([high, low, high], compare, { sort: false }))).toEqual(ARRANGEMENTS.slice(1));
    });
  });

  test("unsorted, makes the book's comparisons and no others", () => {
    const made = [];
    Array.from(form([2, 3, 1], (a, b) => (made.push(`${a}${b}`), a - b), { sort: false }));
    // From 231: L2 twice and L3 twice. From 312: once each. From 321: L2 twice.
    expect(made.join(' ')).toBe('31 23 21 23 12 12 21 32');
  });

  test('unsorted, keeps its items even if the comparisons contradict each other', () => {
    let calls = 0;
    const [, second] = form([1, 2, 3], () => (calls++ === 0 ? -1 : 1), { sort: false });
    expect(second.toSorted()).toEqual([1, 2, 3]);
  });
});

test('a run of permutations can be saved without naming a comparison function that it is done with', () => {
  expect(save(start(permutations, [[1, 2], (a, b) => b - a]))).toContain('7.2.1.2L');
});
