import { naturalOrder, profile, resume, save, start } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { describe, expect, test } from 'vitest';
import * as sorting from '../../../algorithms/sorting/index.js';
import { ascending, BOOK, SHAPES } from './shapes.js';

const { naturalMergeSort, quicksort, radixExchangeSort, radixListSort, shellsort, straightMergeSort } = sorting;

const LISTS = Object.values(SHAPES).flatMap((shape) => [0, 1, 2, 3, 5, 6, 11, 16, 23, 50].map(shape));

/** The pairs that a form compares, once it has been seen to sort. */
function pairsOf(form, keys, options) {
  const pairs = [];
  const sorted = form(keys, (a, b) => (pairs.push(`${a}:${b}`), a - b), options);
  expect(sorted).toEqual(keys.toSorted(ascending));
  return pairs;
}

/** Algorithm Q with its two infinite keys: the pairs of real keys that it compares, its scans, and the writes of Q9. */
function withSentinels(keys, M) {
  const K = [-Infinity, ...keys, Infinity];
  const facts = { pairs: [], scans: 0, writes: 0 };
  const sign = (a, b) => (Number.isFinite(a) && facts.pairs.push(`${a}:${b}`), a - b);
  (function split(l, r) {
    if (r - l < M) return;
    let [i, j] = [l, r + 1];
    for (; ; [K[i], K[j]] = [K[j], K[i]]) {
      do facts.scans++;
      while (sign(K[++i], K[l]) < 0);
      do facts.scans++;
      while (sign(K[l], K[--j]) < 0);
      if (j <= i) break;
    }
    [K[l], K[j]] = [K[j], K[l]];
    const parts = [[l, j - 1], [j + 1, r]]; // prettier-ignore
    for (const part of r - j >= j - l ? parts : parts.reverse()) split(...part);
  })(1, keys.length);
  for (let j = 2; j <= keys.length; j++) {
    const R = K[j];
    let i = j - 1;
    for (; sign(K[i], R) > 0; i--) K[i + 1] = K[i];
    K[i + 1] = R;
    if (i < j - 1) facts.writes += j - i;
  }
  return facts;
}

describe('quicksort', () => {
  test.each([1, 2, 3, 9])("with the first key as pivot and M = %d, makes the book's comparisons", (M) => {
    const options = { pivot: 'first', M };
    for (const keys of LISTS) {
      const { pairs, scans } = withSentinels(keys, M);
      for (const form of [quicksort, quicksort.structured]) expect(pairsOf(form, keys, options)).toEqual(pairs);
      const { labels } = profile(quicksort, [keys, undefined, options]);
      expect(labels.Q3 + labels.Q4).toBe(scans);
    }
  });

  test('writes in Q9 only where a key is out of place', () => {
    for (const keys of LISTS) {
      const { stepCosts } = profile(quicksort, [keys, undefined, { pivot: 'first', M: 4 }], { costs: true });
      expect(stepCosts.Q9.writes).toBe(withSentinels(keys, 4).writes);
      // Its options cost nothing to read.
      expect(stepCosts.Q1.reads).toBe(0);
    }
  });

  test.each([1, 2, 20])('takes M = %d with the median too', (M) => {
    for (const keys of LISTS)
      expect(pairsOf(quicksort, keys, { M })).toEqual(pairsOf(quicksort.structured, keys, { M }));
  });

  test('leaves parts of up to 9 keys to insertion, by default', () => {
    expect([9, 10].map((n) => profile(quicksort, [SHAPES.random(n)]).labels.Q2)).toEqual([0, 1]);
  });

  test('allows a part one split fewer than the part that it came from, also when it was put off', () => {
    const run = start(quicksort, [SHAPES.random(100), undefined, { M: 2 }]);
    const split = [];
    let resumed = 0;
    while (!run.done) {
      const { label, next } = run.step();
      if (next !== 'Q2') continue;
      const { l, r, splits } = run.state;
      // 100 has 7 bits.
      expect(splits).toBe(2 * 7 - split.filter(([first, last]) => first <= l && r <= last).length);
      split.push([l, r]);
      if (label === 'Q8') resumed++;
    }
    expect(resumed).toBeGreaterThan(5);
  });

  test('with the first key as pivot has no fallback, and needs no deep stack', () => {
    const keys = SHAPES.sorted(300);
    const { labels, jumps } = profile(quicksort, [keys, undefined, { pivot: 'first', M: 1 }]);
    expect([labels.Q2, jumps.Q2.Q8]).toEqual([299, 0]);
    expect(quicksort.structured(SHAPES.sorted(12_000), undefined, { pivot: 'first' })).toHaveLength(12_000);
  });
});

describe('shellsort', () => {
  test('uses the gaps that it is given, written in either order', () => {
    for (const gaps of [[8, 4, 2, 1], Int32Array.of(1, 2, 4, 8)]) {
      const run = start(shellsort, [BOOK, undefined, { gaps }]);
      while (run.state.h !== 4) run.step();
      // Each of the first eight keys has met the one eight places on.
      const pairs = listOf(8, (i) => [BOOK[i], BOOK[i + 8]].sort(ascending));
      expect(run.state.K.slice(1)).toEqual([0, 1].flatMap((side) => pairs.map((pair) => pair[side])));
      expect(pairsOf(shellsort.structured, BOOK, { gaps })).toEqual(pairsOf(shellsort, BOOK, { gaps }));
    }
  });

  test('with the gap 1 alone is straight insertion', () => {
    expect(pairsOf(shellsort, BOOK, { gaps: [1] })).toEqual(pairsOf(sorting.insertionSort, BOOK));
  });

  test("has Sedgewick's gaps by default", () => {
    expect(start(shellsort, [SHAPES.sorted(3000)]).state.gaps).toEqual([1, 5, 19, 41, 109, 209, 505, 929]);
  });
});

test.each([
  ['naturalMergeSort', naturalMergeSort, ['N3', 'N5', 'N7', 'N9', 'N11']],
  ['straightMergeSort', straightMergeSort, ['S3']],
])('without shortcuts, %s takes the same steps and compares in each that should', (_, a, comparing) => {
  const options = { shortcuts: false };
  for (const keys of LISTS) {
    const { labels } = profile(a, [keys, undefined, options]);
    const pairs = pairsOf(a, keys, options);
    expect(labels).toEqual(profile(a, [keys]).labels);
    expect(pairs).toHaveLength(comparing.reduce((total, label) => total + labels[label], 0));
    expect(pairsOf(a.structured, keys, options)).toEqual(pairs);
  }
});

test.each([
  ['quicksort', { pivot: 'first', M: 1 }],
  ['naturalMergeSort', { shortcuts: false }],
  ['straightMergeSort', { shortcuts: false }],
])(
  '%s with %o loses no key to a function that contradicts itself, and keeps its options when saved',
  (name, options) => {
    const a = sorting[name];
    for (const keys of LISTS) {
      for (const form of [a, a.structured]) {
        for (const answer of [-1, 1])
          expect(form(keys, () => answer, options).sort(ascending)).toEqual(keys.toSorted(ascending));
      }
    }
    expect(resume(a, save(start(a, [BOOK, naturalOrder, options]))).state.options).toEqual(options);
  },
);

test('radixListSort makes a pass for each digit of the radix, odd or even', () => {
  expect([2, 10, 31, 1000].map((radix) => profile(radixListSort, [BOOK, { radix }]).labels.R2)).toEqual([10, 3, 2, 1]);
  const wide = [2 ** 53 - 1, 1 - 2 ** 53, 2 - 2 ** 53, 3 - 2 ** 53, 0, -1];
  for (const radix of [2, 3, 7, 10]) {
    for (const keys of [wide, ...listOf(30, (n) => [n, -n - 1, 0, -n, n >> 1])]) {
      const given = keys.map((key) => key + 0);
      for (const form of [radixListSort, radixListSort.structured])
        expect(form(given, { radix })).toEqual(given.toSorted(ascending));
    }
  }
});

test('radixExchangeSort reads every key once more for each leading zero', () => {
  const reads = (m) => profile(radixExchangeSort, [BOOK, { m }]).labels.R3;
  expect(reads(30) - reads(undefined)).toBe(20 * BOOK.length);
});

test('what is no options object is ignored, as it was before there were options', () => {
  for (const a of [radixListSort, radixExchangeSort]) {
    expect([[2, 1], [4, 3]].map(a)).toEqual([[1, 2], [3, 4]]); // prettier-ignore
  }
  for (const a of [quicksort, shellsort, naturalMergeSort, straightMergeSort]) {
    expect([ascending, (x, y) => y - x].map(a.bind(null, [1, 3, 2]))).toEqual([[1, 2, 3], [3, 2, 1]]); // prettier-ignore
  }
});
