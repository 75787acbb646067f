import { profile } from 'gotostep';
import { describe, expect, test } from 'vitest';
import * as searching from '../../../algorithms/searching/index.js';
import { everyPossibility, sampleArguments } from '../../../src/inputs/made-up.js';
import { bothForms } from './models.js';

const { findMaximum } = searching;
const HALVING = ['binarySearch', 'uniformBinarySearch', 'tabledBinarySearch'];
const LOGARITHMIC = [...HALVING, 'fibonacciSearch'];
const ALL = ['sequentialSearch', 'sentinelSearch', 'orderedSearch', ...LOGARITHMIC];

const evens = (length) => Array.from({ length }, (_, i) => 2 * i);

describe('findMaximum', () => {
  test.each([
    [3, 5, 6],
    [4, 13, 12],
    [7, 223, 140],
  ])('over all samples of %i keys, M4 runs %i/%i times on average', (n, top, bottom) => {
    const samples = everyPossibility((draw) => sampleArguments(findMaximum.inputs, draw, n), 6000);
    const orders = evens(n).reduce((product, _, i) => product * (i + 1), 1);
    expect(new Set(samples.map(({ value }) => String(value))).size).toBe(orders);
    expect(samples.every(({ oneIn }) => oneIn === orders)).toBe(true);
    const total = samples.reduce((sum, { value }) => sum + profile(findMaximum, value).labels.M4, 0);
    expect(total * bottom).toBe(top * orders);
  });

  test('takes frozen lists, typed arrays and objects', () => {
    for (const form of bothForms(findMaximum)) {
      expect(form(Object.freeze([-Infinity, -Infinity]))).toEqual({ index: 1, value: -Infinity });
      expect(form(BigInt64Array.of(3n, 9n, 1n))).toEqual({ index: 1, value: 9n });
      expect(form([[2], [5], [5], [1]], ([a], [b]) => a - b)).toEqual({ index: 2, value: [5] });
    }
  });
});

describe.each(ALL)('%s', (name) => {
  const forms = bothForms(searching[name]);

  test('finds each key and misses each gap of a frozen list, at every length up to 60', () => {
    for (let length = 0; length <= 60; length++) {
      const keys = Object.freeze(evens(length));
      const sought = Array.from({ length: 2 * length + 1 }, (_, i) => i - 1);
      for (const form of forms)
        expect(sought.map((key) => form(keys, key))).toEqual(sought.map((key) => keys.indexOf(key)));
    }
  });

  test('takes typed arrays, strings and infinities', () => {
    for (const form of forms) {
      expect(form(Float64Array.of(-Infinity, 0.5, Infinity), Infinity)).toBe(2);
      expect(form([-Infinity, 0], -Infinity)).toBe(0);
      expect(form([1, 2], -Infinity)).toBe(-1);
      expect(form([1, 2], Infinity)).toBe(-1);
      expect(form(BigUint64Array.of(1n, 2n ** 63n), 2n ** 63n)).toBe(1);
      expect(form(['', 'B', 'a', 'é'], 'a')).toBe(2);
    }
  });

  test('shows a comparison function only the key and then an item of the list, whatever it answers', () => {
    for (let length = 0; length <= 14; length++) {
      const people = evens(length).map((id) => ({ id }));
      const key = { id: 7 };
      let calls = 0;
      for (const answer of [() => -1, () => 1, () => (calls % 3) - 0.5, (a, b) => a.id - b.id]) {
        const compare = (a, b) => {
          if (a !== key || !people.includes(b)) throw new Error(`was shown ${a} and ${b}`);
          calls++;
          return answer(a, b);
        };
        for (const form of forms) expect(form(people, key, compare)).toBe(-1);
      }
    }
  });

  test('reads few items of a list that is too long to copy', () => {
    const length = 2 ** 32 - 1;
    for (const key of LOGARITHMIC.includes(name) ? [0, 12345, 2 ** 31, length - 1, length] : [0, 20]) {
      for (const form of forms) {
        let reads = 0;
        const keys = new Proxy(new Array(length), {
          get(_, field) {
            if (field === 'length') return length;
            if (++reads > 50) throw new Error('too many reads');
            return Number(field);
          },
        });
        expect(form(keys, key)).toBe(key < length ? key : -1);
      }
    }
  });
});

test.each(HALVING)('%s compares at most ⌊lg n⌋ + 1 times', (name) => {
  for (const length of [1, 2, 15, 16, 100]) {
    const keys = evens(length);
    const counts = evens(length + 1).map((key) => {
      let count = 0;
      searching[name](keys, key - 1, (a, b) => (count++, a - b));
      return count;
    });
    expect(Math.max(...counts)).toBe(length.toString(2).length);
  }
});

test('fibonacciSearch on 12 keys probes as the Fibonacci tree of order 6 says', () => {
  const keys = Array.from({ length: 12 }, (_, i) => i + 1);
  const probes = (key) => {
    const seen = [];
    searching.fibonacciSearch(keys, key, (a, b) => (seen.push(b), a - b));
    return seen;
  };
  expect([1, 6, 9, 12].map(probes)).toEqual([
    [8, 5, 3, 2, 1],
    [8, 5, 7, 6],
    [8, 11, 10, 9],
    [8, 11, 12],
  ]);
});
