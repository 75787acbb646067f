// A sort that makes too many passes still sorts.
import { start } from 'gotostep';
import { heapsort, mergeExchangeSort, radixListSort } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { SHAPES } from './shapes.js';

function stepsAt(label, a, ...args) {
  let count = 0;
  for (const run = start(a, args); !run.done;) if (run.step().label === label) count++;
  return count;
}

test.each([2, 3, 4, 5, 8, 9, 16, 17])(
  '%i keys take t(t + 1)/2 rounds of merge exchange, and heapsort sifts each parent once',
  (n) => {
    const t = Math.ceil(Math.log2(n));
    expect(stepsAt('M5', mergeExchangeSort, SHAPES.random(n))).toBe((t * (t + 1)) / 2);
    expect(stepsAt('H3', heapsort, SHAPES.random(n))).toBe(Math.floor(n / 2) + n - 2);
  },
);

// With a negative key, the top digit has only half the range.
test.each([
  [[0, 9], 10, 1],
  [[0, 10], 10, 2],
  [[-5, 4], 10, 1],
  [[-1, 5], 10, 2],
  [[-6, 0], 10, 2],
  [Array(99).fill(2047), 10, 4],
  [Array(100).fill(2047), 2048, 1],
])('radixListSort takes the fewest digits that hold the keys, in row %#', (keys, M, p) => {
  expect(start(radixListSort, [keys]).state).toMatchObject({ M, p });
});
