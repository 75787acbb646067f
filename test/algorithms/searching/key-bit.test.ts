// A digital tree is right with any bits that tell its keys apart, so only this shows that they are the stated ones.
import { expect, test } from 'vitest';
import { keyBit } from '../../../algorithms/searching/key-bit.js';

const bitsOf = (key, count, reversed?) =>
  Array.from({ length: count }, (_, level) => keyBit(key, level, reversed)).join('');
const lowFirst = (x, count) =>
  [...BigInt.asUintN(count, BigInt(x)).toString(2).padStart(count, '0')].reverse().join('');

test.each([0, 6, -6, 2 ** 31, 2 ** 32 + 5, 1 - 2 ** 53, 6n, -(10n ** 20n)])(
  '%s gives its bits from the low end',
  (key) => {
    expect(bitsOf(key, 80)).toBe(lowFirst(key, 80));
  },
);

test('a string gives its code units in turn, and then zeros', () => {
  expect(bitsOf('a€\uffff', 70)).toBe(lowFirst(0xffff_20ac_0061n, 70));
});

test.each([
  [0.1, 0x3fb9_9999_9999_999an],
  [-1.5, 0xbff8_0000_0000_0000n],
  [2 ** 53 + 2, 0x4340_0000_0000_0001n],
  [Infinity, 0x7ff0_0000_0000_0000n],
])('%d gives the bits in which it is stored, and then zeros', (key, stored) => {
  expect(bitsOf(key, 70)).toBe(stored.toString(2).padStart(64, '0').padEnd(70, '0'));
});

test("the first bits can be had in the book's order", () => {
  expect(bitsOf(0b1_01101, 7, 5)).toBe('0110110');
});
