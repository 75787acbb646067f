// The formulas are the entries' own. Here they are held to every order of few keys, where nothing is left to chance.
import { analyze, reproduce } from 'gotostep';
import * as catalog from 'gotostep/algorithms';
import { expect, test } from 'vitest';

const patient = { timeLimit: 100_000 };

test.each([
  ['insertionSort', [1, 2, 3, 5]],
  ['listInsertionSort', [1, 2, 3, 5]],
  ['shellsort', [1, 2, 3, 4, 5]],
  ['bubbleSort', [1, 2, 3, 5]],
  ['mergeExchangeSort', [1, 2, 4]],
  ['selectionSort', [1, 2, 3, 5]],
  ['heapsort', [2, 3, 4, 5]],
  ['merge', [1, 2, 4], { m: 2 }],
  ['quicksort', [4, 5, 6], { M: 1 }],
  ['quicksort', [6, 7], { M: 2 }],
])('%s has its means exactly at the sizes %j', (name, sizes, parameters) => {
  const [{ formulas }] = reproduce(catalog[name], { sizes, parameters, ...patient });
  for (const { formula, sizes: found } of formulas)
    expect(
      found.map(({ agrees, error }) => [agrees, error]),
      formula,
    ).toEqual(sizes.map(() => [true, 0]));
});

test('heapsort and merge exchange have the same count on every input', () => {
  const [heap, batcher] = [catalog.heapsort, catalog.mergeExchangeSort].map(
    (a) => analyze(a, { sizes: [64], runs: 5 }).sizes[0].labels,
  );
  expect([heap.H3, batcher.M4]).toMatchObject([
    { min: 94, max: 94 },
    { min: 543, max: 543 },
  ]);
});

test("quicksort's measures of Q9 are what it does there", () => {
  const options = { distribution: 'book', sizes: [60], runs: 10, expect: 'writes(Q9) − insertions − moves = 0' };
  expect(analyze(catalog.quicksort, options).formulas[0].sizes[0]).toMatchObject({ mean: 0, error: 0 });
});
