// Both forms draw from this one generator, so that their agreeing says nothing of it.
import { describe, expect, test } from 'vitest';
import { createRandom, randomBelow, randomBigintBelow } from '../../../algorithms/shared/random.js';
import { referenceWords } from '../random/reference.js';

const word = (x) => BigInt.asUintN(32, x);

/** Wellons's lowbias32. */
function lowbias(x) {
  for (const [shift, factor] of [[16n, 0x7feb352dn], [15n, 0x846ca68bn], [16n, 1n]]) x = word((x ^ (x >> shift)) * factor); // prettier-ignore
  return x;
}

// A seed that a user has noted must give the same answers in every release.
test.each([0, 1, 2, -1, 20240229, 2 ** 32, -(2 ** 40) - 7, Number.MAX_SAFE_INTEGER])(
  'the seed %d is hashed into four words',
  (seed) => {
    let last = 0n;
    const words = [BigInt(seed), BigInt(seed) >> 32n, 0n, 0n].map(
      (part) => (last = lowbias(word(last + part + 0x9e3779b9n))),
    );
    expect(Object.values(createRandom(seed)).map((x) => word(BigInt(x)))).toEqual(words);
  },
);

test('with no seed every bit is left to chance, but for one that keeps the words from being all 0', () => {
  const generators = Array.from({ length: 100 }, () => createRandom());
  for (const key of 'abcd') {
    const words = generators.map((random) => random[key]);
    expect([words.reduce((x, y) => x | y), words.reduce((x, y) => x & y)]).toEqual([-1, key === 'a' ? 1 : 0]);
  }
});

/** The first draw that lies within a whole number of runs of n values, modulo n. */
function reference(next, n) {
  const bits = n <= 2n ** 30n ? 31n : 53n;
  const draw = () => (bits === 31n ? next() >> 1n : ((next() >> 5n) << 26n) | (next() >> 6n));
  for (;;) {
    const x = draw();
    if (x / n < 2n ** bits / n) return x % n;
  }
}

describe('a draw below n', () => {
  test.each([1, 2, 6, 3 * 2 ** 28, 2 ** 30 - 1, 2 ** 30, 2 ** 30 + 1, 2 ** 31 - 1, 2 ** 52, 2 ** 52 + 1, 3 * 2 ** 51])(
    'throws the last, short run away, for %d',
    (n) => {
      const random = createRandom(5);
      const next = referenceWords(random);
      for (let i = 0; i < 40; i++) {
        expect(BigInt(randomBelow(random, n))).toBe(reference(next, BigInt(n)));
        expect(randomBigintBelow(random, BigInt(n))).toBe(reference(next, BigInt(n)));
      }
    },
  );

  test.each([2n ** 53n, 2n ** 64n - 1n, 2n ** 64n, 10n ** 30n, 0xabn << 96n])(
    'takes whole words under a leading part, for %s',
    (n) => {
      const random = createRandom(6);
      const next = referenceWords(random);
      const words = Math.ceil(n.toString(2).length / 32) - 1;
      const draw = () =>
        Array.from({ length: words }).reduce(
          (x) => (x << 32n) | next(),
          reference(next, (n >> BigInt(32 * words)) + 1n),
        );
      for (let i = 0; i < 40; i++) {
        let x = draw();
        while (x >= n) x = draw();
        expect(randomBigintBelow(random, n)).toBe(x);
      }
    },
  );

  test.each([0, -1, 2 ** 53, 2 ** 31 + 0.5, NaN])('is refused for %d', (n) => {
    expect(() => randomBelow(createRandom(1), n)).toThrow(RangeError);
  });
});
