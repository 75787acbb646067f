import {
  addPolynomials,
  exactCover,
  firstFit,
  heapsort,
  multiplyCycles,
  shuffle,
  topologicalSort,
} from 'gotostep/algorithms';
import { describe, expect, it } from 'vitest';
import { toText } from '../../src/cli/values.js';
import { readArguments } from '../../src/readers/arguments.js';

const refusal = (message) => expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) });

// A regular expression that keeps a place for each character overflows its stack at about this length.
const WORD = 'a'.repeat(9e6);

describe('a very long word', () => {
  it('is a key, with quotes or without', () => {
    expect(readArguments({}, [`"${WORD}"`])[0].length).toBe(WORD.length);
    expect(readArguments(heapsort, [`"${WORD}",b`])[0].map((key) => key.length)).toEqual([WORD.length, 1]);
  });

  it('is printed', () => expect(toText([`${WORD}"1n`, 1n]).slice(-12)).toBe('aaa\\"1n", 1]'));

  it('is refused as a setting', () => {
    expect(() => readArguments(shuffle, ['1', `seed="${WORD}"`])).toThrow(refusal(/^seed must be/));
  });
});

it('reads a long name in a relation whole', () => {
  const name = WORD.slice(0, 5000);
  expect(readArguments(topologicalSort, [`${name}<b`])).toEqual([[[name, 'b']]]);
});

it.each([
  ['a typed array too long to copy', () => heapsort(new Uint8Array(1e8 + 1), () => 0), /the limit is 100000000/],
  [
    'a cycle too long for a set',
    () => multiplyCycles([Object.assign([], { length: 2 ** 32 - 1 })]),
    /16777216 elements/,
  ],
  ['a term without end', () => readArguments(addPolynomials, ['x*'.repeat(5e6), 'x']), /^cannot read a term/],
  ['a block past the safe integers', () => readArguments(firstFit, ['1,9007199254740993', '1']), /size of block 0/],
])('refuses %s in its own words', (_, call, message) => expect(call).toThrow(refusal(message)));

describe.runIf(process.env.GOTOSTEP_LONG)('at the limits', () => {
  it.each([
    ['items', () => readArguments(heapsort, ['1\n'.repeat(5e7 + 1)]), /more than 50,000,000 items/],
    ['items in JSON', () => readArguments(exactCover, [`[${'1,'.repeat(5e7 + 1)}]`]), /more than 50,000,000 items/],
    ['digits', () => readArguments({}, ['1'.repeat(1e8 + 1)]), /more than 100,000,000 digits/],
    [
      'objects',
      () => topologicalSort(Array.from({ length: 2 ** 23 + 1 }, (_, i) => [2 * i, 2 * i + 1])),
      /16777216 objects/,
    ],
  ])('refuses too many %s', (_, call, message) => expect(call).toThrow(refusal(message)));
});
