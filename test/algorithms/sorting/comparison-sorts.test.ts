import { profile } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { deepStrictEqual } from 'node:assert';
import { describe, expect, test } from 'vitest';
import * as sorting from '../../../algorithms/sorting/index.js';
import { seededDraw } from '../../../src/inputs/made-up.js';
import { ascending, BOOK, SHAPES } from './shapes.js';

const STABLE = ['comparisonCountingSort', 'insertionSort', 'listInsertionSort', 'bubbleSort', 'listMergeSort'];
const sorts = Object.entries(sorting).filter(([, a]) => a.inputs[1]?.name === 'compare');

const records = (keys) => keys.map((key, id) => ({ key, id }));
const byKey = (a, b) => a.key - b.key;

/** Each makes a fresh comparison function. */
const CONTRADICTORY = {
  random: (draw) => () => draw(-1, 1),
  'mostly right': (draw) => (a, b) => (draw(0, 9) === 0 ? byKey(b, a) : byKey(a, b)),
  'always -1': () => () => -1,
  'always 1': () => () => 1,
  NaN: () => () => NaN,
  'now and then NaN': (draw) => () => [-1, 1, NaN][draw(0, 2)],
  'rock, paper, scissors': () => (a, b) => [0, 1, -1][(a.key + 2 * b.key) % 3],
};

/** Runs a job with a comparison function that must see only the given records, and only so often. */
function watched(given, compare, job) {
  const known = new Set(given);
  const calls = [];
  const result = job((a, b) => {
    if (!known.has(a) || !known.has(b)) throw new Error(`compared ${a} with ${b}, which are not both keys`);
    if (calls.push(a.id, b.id) > 100 + 4 * given.length ** 2) throw new Error('too many comparisons');
    return compare(a, b);
  });
  deepStrictEqual(
    result.toSorted((a, b) => a.id - b.id),
    given,
  );
  return { calls, result };
}

test('every sort that says it is stable is tested for it', () => {
  expect(sorts).toHaveLength(12);
  expect(sorts.flatMap(([name, a]) => (a.returns.includes('stable') ? [name] : [])).sort()).toEqual(STABLE.toSorted());
});

describe.each(sorts)('%s', (name, a) => {
  const forms = [a, a.structured];
  const expectSorted = (keys, expected, compare?) => {
    for (const form of forms) deepStrictEqual(form(keys, compare), expected);
  };

  test('sorts every kind of key into a fresh ordinary array', () => {
    expectSorted(Object.freeze([10, 9, -1.5, 1e21, 5e-324]), [-1.5, 5e-324, 9, 10, 1e21]);
    expectSorted([2n ** 64n + 1n, -3n, 2n ** 64n], [-3n, 2n ** 64n, 2n ** 64n + 1n]);
    expectSorted(['b', '\uffff', '', '😀', 'B', '10', '9'], ['', '10', '9', 'B', 'b', '😀', '\uffff']);
    for (const Typed of [Uint8Array, Int32Array, Float64Array]) expectSorted(Typed.of(100, 20, 3), [3, 20, 100]);
    expectSorted(BigInt64Array.of(1n, -1n), [-1n, 1n]);
    expectSorted(BOOK, BOOK.toSorted(ascending).reverse(), (x, y) => y - x);
    expectSorted([1, undefined, null], [null, undefined, 1], (x, y) => {
      return [null, undefined, 1].indexOf(x) - [null, undefined, 1].indexOf(y);
    });
    for (const keys of [[], [5]]) for (const form of forms) expect(form(keys)).not.toBe(keys);
  });

  test('sorts every shape, from no key to a few hundred, with infinities too', () => {
    for (const shape of Object.values(SHAPES)) {
      for (const n of [0, 1, 2, 3, 10, 31, 32, 33, 200]) {
        const keys = shape(n);
        const extreme = keys.map((key) => [-Infinity, Infinity, key][key % 3]);
        for (const list of [keys, extreme]) expectSorted(list, list.toSorted(ascending));
      }
    }
  });

  if (STABLE.includes(name)) {
    test('keeps equal keys in their order', () => {
      for (const shape of Object.values(SHAPES)) {
        for (const n of [2, 7, 64, 101]) expectSorted(records(shape(n)), records(shape(n)).sort(byKey), byKey);
      }
    });
  }

  test('sorts with a comparison function that never answers 0', () => {
    for (const keys of [SHAPES.fewValues(150), SHAPES.sawtooth(150)]) {
      expectSorted(keys, keys.toSorted(ascending), (x, y) => (x < y ? -1 : 1));
      expectSorted(keys, keys.toSorted(ascending), (x, y) => (x > y ? 1 : -1));
    }
  });

  test.each(Object.entries(CONTRADICTORY))('ends, shows only keys and loses none: %s', (_, make) => {
    for (const n of [...listOf(24, (i) => i), 37, 100]) {
      const given = records(SHAPES.random(n));
      const [first, second] = forms.map((form) => watched(given, make(seededDraw(n)), (f) => form(given, f)));
      deepStrictEqual(first, second);
    }
  });

  test("lets the comparison function's error through, and leaves the keys alone", () => {
    const keys = [...BOOK];
    const fault = new Error('mine');
    for (const form of forms) {
      let calls = 0;
      const failing = (x, y) => {
        if (++calls === 12) throw fault;
        return x - y;
      };
      expect(() => form(keys, failing)).toThrow(fault);
    }
    expect(keys).toEqual(BOOK);
  });
});

describe.each([sorting.merge, sorting.merge.structured])('merge, form %#', (merge) => {
  test('takes every kind of key', () => {
    deepStrictEqual(merge(Float64Array.of(-Infinity, 2), [1, Infinity]), [-Infinity, 1, 2, Infinity]);
    deepStrictEqual(merge([1n, 10n], BigInt64Array.of(9n)), [1n, 9n, 10n]);
    deepStrictEqual(merge(['B', 'b'], ['', 'a']), ['', 'B', 'a', 'b']);
  });

  test('keeps equal keys in their order, those of x first', () => {
    const all = records([1, 1, 2, 4, 4, 1, 2, 2, 3, 4]);
    deepStrictEqual(merge(all.slice(0, 5), all.slice(5), byKey), all.toSorted(byKey));
  });

  test.each(Object.entries(CONTRADICTORY))('ends, shows only keys and loses none: %s', (_, make) => {
    const given = records(SHAPES.sorted(12));
    for (let m = 0; m <= 12; m++) {
      const { calls } = watched(given, make(seededDraw(m)), (f) => merge(given.slice(0, m), given.slice(m), f));
      expect(calls.length / 2).toBeLessThan(12);
    }
  });
});

describe('step counts', () => {
  test("insertion moves a key once for each of the 41 inversions of the book's keys", () => {
    expect(profile(sorting.insertionSort, [BOOK]).labels.S4).toBe(41);
  });

  test('insertion makes n(n − 1)/4 moves on average, over all orders and over its own samples', () => {
    const moves = (keys) => profile(sorting.insertionSort, [keys]).labels.S4;
    const mean = (lists) => lists.reduce((total, keys) => total + moves(keys), 0) / lists.length;
    const orders = listOf(4 ** 4, (i) => [i & 3, (i >> 2) & 3, (i >> 4) & 3, i >> 6]);
    expect(mean(orders.filter((keys) => new Set(keys).size === 4))).toBe(3);
    // The standard deviation of this mean is 1.1.
    const draw = seededDraw(1);
    expect(Math.abs(mean(listOf(200, () => sorting.insertionSort.inputs[0].sample(draw, 20, []))) - 95)).toBeLessThan(
      4,
    );
  });

  test("Batcher's network has 0, 1, 3, 5, 9, 12, 16, 19 comparators for 1 to 8 keys, and 63 for 16", () => {
    const comparators = (n) => profile(sorting.mergeExchangeSort, [SHAPES.random(n)]).labels.M4;
    expect([1, 2, 3, 4, 5, 6, 7, 8, 16].map(comparators)).toEqual([0, 1, 3, 5, 9, 12, 16, 19, 63]);
  });

  test('natural merging makes one pass over sorted or reversed keys, and never more than lg n', () => {
    const passes = (keys) => profile(sorting.naturalMergeSort, [keys]).labels.N2;
    expect([SHAPES.sorted, SHAPES.reversed, SHAPES.equal].map((shape) => passes(shape(100)))).toEqual([1, 1, 1]);
    for (const shape of Object.values(SHAPES)) {
      for (let n = 2; n < 70; n++) expect(passes(shape(n))).toBeLessThanOrEqual(Math.ceil(Math.log2(n)));
    }
  });
});
