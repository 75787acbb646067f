import { expect, test } from 'vitest';
import { abs, bitLength, narrow, squareRoot } from '../../../algorithms/shared/int.js';

const MOST = 2n ** 53n - 1n;

test('an integer becomes a number just when it is a safe one', () => {
  expect([MOST, -MOST, MOST + 1n, -MOST - 1n, -0].map(narrow)).toEqual([
    2 ** 53 - 1,
    1 - 2 ** 53,
    2n ** 53n,
    -(2n ** 53n),
    0,
  ]);
  expect([-1n, 0n, 1n, -0, -3].map(abs)).toEqual([1n, 0n, 1n, 0, 3]);
});

test('square roots and lengths are right on both sides of each change', () => {
  for (const root of [1n, 2n, 3n, 4n, 255n, 2n ** 26n + 1n, 10n ** 20n]) {
    expect([root * root - 1n, root * root, root * root + 2n * root].map(squareRoot)).toEqual([root - 1n, root, root]);
  }
  for (let bits = 1; bits < 70; bits++) {
    expect([2n ** BigInt(bits) - 1n, 2n ** BigInt(bits)].map(bitLength)).toEqual([bits, bits + 1]);
  }
});
