// What a caller can notice of how a plain call copies and checks its lists.
import { algorithm, call, END, phase, profile } from 'gotostep';
import { merge, shuffle, starTranspositions } from 'gotostep/algorithms';
import { expect, test } from 'vitest';

test.each([3, 40])('items keep the class of a list of %i', (length) => {
  class Row extends Array {}
  expect(starTranspositions(Row.from({ length }, (_, i) => i)).next().value).toBeInstanceOf(Row);
});

test.each([Number, String, BigInt])('checking the order of lists is no comparison of a callee (%o)', (kind) => {
  const caller = algorithm({
    calls: () => ({ merge }),
    setup: (x, y) => ({ x, y }),
    phases: { A: phase('Merge', [END], (s) => call(merge, [s.x, s.y], { next: END })) },
  });
  const lists = [
    [1, 3, 5],
    [2, 4, 6],
  ].map((keys) => keys.map((key) => kind(key)));
  // Keys that alternate take m + n - 1 comparisons.
  expect(profile(caller, lists, { costs: true, calls: true }).costs.comparisons).toBe(5);
});

test('finding the kind of a list adds no reads to a step that makes a plain call', () => {
  const caller = algorithm({
    setup: (items) => ({ items }),
    phases: { A: phase('Shuffle', [END], (s) => void shuffle(s.items, { seed: 1 })) },
  });
  // The shuffle copies the list, and works on the copy.
  expect(profile(caller, [[1, 2, 3, 4]], { costs: true }).costs.reads).toBe(4);
});
