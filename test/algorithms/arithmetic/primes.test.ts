import { InputError, profile, start } from 'gotostep';
import { describe, expect, test } from 'vitest';
import {
  fermatFactor,
  firstPrimes,
  isProbablePrime,
  pollardRho,
  trialDivision,
} from '../../../algorithms/arithmetic/index.js';
import { isPrime, passesLucasTest } from '../../../algorithms/arithmetic/primality.js';
import { both, LONG } from './both.js';
import { isStrongTo, sieve } from './oracles.js';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

test('the 500th prime is 3571', () => {
  for (const form of both(firstPrimes)) expect(form(500)).toEqual(sieve(3572));
  expect(firstPrimes(500).at(-1)).toBe(3571);
});

describe('the test for primes that the rho method relies on', () => {
  test('agrees with a sieve', () => {
    expect(upTo(20_000).filter(isPrime)).toEqual(sieve(20_000));
  });

  test('is not fooled by the least numbers that pass for the first 4, 7, 9, 12 and 13 prime bases', () => {
    const impostors = [
      151n * 751n * 28351n,
      10670053n * 32010157n,
      149491n * 747451n * 34233211n,
      399165290221n * 798330580441n,
      1287836182261n * 2575672364521n,
    ];
    expect(sieve(42).every((base) => isStrongTo(BigInt(base), impostors[4]))).toBe(true);
    expect(impostors.filter(isPrime)).toEqual([]);
  });

  test('finds the Mersenne primes', () => {
    const exponents = upTo(130).filter((p) => isPrime(2n ** BigInt(p) - 1n));
    expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127]);
  });

  test('its Lucas half errs on just the published strong Lucas pseudoprimes', () => {
    const primes = new Set(sieve(20_000));
    const odd = upTo(9999).map((i) => 2 * i + 1);
    expect(odd.filter((n) => passesLucasTest(BigInt(n)) !== primes.has(n))).toEqual([5459, 5777, 10877, 16109, 18971]);
  });
});

describe('pollardRho', () => {
  test('factors every small number', () => {
    const top = LONG ? 300_000 : 6000;
    const factors = Array.from({ length: top + 1 }, () => []);
    for (const p of sieve(top + 1)) {
      for (let power = p; power <= top; power *= p) for (let n = power; n <= top; n += power) factors[n].push(p);
    }
    for (const form of both(pollardRho)) {
      expect(upTo(top).filter((n) => String(form(n)) !== String(factors[n]))).toEqual([]);
    }
  });

  test('factors powers of primes, on which the walk often fails', () => {
    for (const p of sieve(100).map(BigInt)) {
      for (const k of [2, 3, 4, 20]) {
        for (const form of both(pollardRho)) expect(form(p ** BigInt(k))).toEqual(new Array(k).fill(p));
      }
    }
  });

  test("recovers from both of the book's failures", () => {
    // The first difference is 3. For 4 the walk with c = 1 stays among the values 1 and 2, until x = x′.
    expect(profile(pollardRho, [4]).jumps.B3.B1).toBeGreaterThan(0);
    // The walk goes 2, 5, 26, 677, and 677 − 5 shares the composite divisor 4 with 404.
    expect(profile(pollardRho, [404]).jumps.B2.B1).toBe(1);
    expect(pollardRho(404)).toEqual([2, 2, 101]);
  });

  test('factors numbers beyond trial division', () => {
    for (const form of both(pollardRho)) {
      expect(form(2n ** 64n + 1n)).toEqual([274177n, 67280421310721n]);
      expect(form(149491n * 747451n * 34233211n)).toEqual([149491n, 747451n, 34233211n]);
      expect(form(1000003n * (2n ** 127n - 1n))).toEqual([1000003n, 2n ** 127n - 1n]);
    }
  });
});

describe('a search that would take years is refused', () => {
  const hard = (2n ** 521n - 1n) * (2n ** 1279n - 1n);

  function expectSameRefusal(a, n, message) {
    const [first, second] = both(a).map((form) => {
      try {
        return form(n);
      } catch (error) {
        return error;
      }
    });
    expect(first).toBeInstanceOf(InputError);
    expect(first.message).toMatch(message);
    expect(second).toEqual(first);
  }

  test.runIf(LONG)('by trialDivision', () => expectSameRefusal(trialDivision, hard, /try pollardRho/));
  test.runIf(LONG)('by pollardRho', () => expectSameRefusal(pollardRho, hard, /too large for the rho method/));
  test('by fermatFactor', () => expectSameRefusal(fermatFactor, (1n << 65_000n) + 3n, /no two factors within/));

  test.each([
    ['trialDivision', trialDivision, { k: 33_333_333, d: 99_999_997 }, 'A3'],
    ['pollardRho', pollardRho, { k: 1, l: 2 ** 23 }, 'B4'],
  ])('by %s, when set down just short of its limit', (_name, a, late, label) => {
    const run = start(a, [(2n ** 61n - 1n) ** 2n]);
    while (run.label !== label) run.step();
    Object.assign(run.state, late);
    expect(() => upTo(10).forEach(() => run.step())).toThrow(/limit/);
  });
});

describe('isProbablePrime', () => {
  const seeds = upTo(4000);

  test('agrees with a sieve', () => {
    for (const form of both(isProbablePrime))
      expect(upTo(5000).filter((n) => form(n, { seed: n }))).toEqual(sieve(5000));
  });

  test('one seed gives one answer: in each call, in both forms, for a number and for a bigint', () => {
    const answers = (form, n) => seeds.slice(0, 200).map((seed) => form(n, { seed, rounds: 1 }));
    const first = answers(isProbablePrime, 703);
    expect(new Set(first).size).toBe(2);
    for (const form of both(isProbablePrime)) for (const n of [703, 703n]) expect(answers(form, n)).toEqual(first);
  });

  // 703 and 1891 come close to the bound of 1/4, and 561 would fool Fermat's test for most bases.
  test.each([9, 91, 561, 703, 1891])('errs on %i as often as its share of lying bases says', (n) => {
    const liars = upTo(n - 2).filter((i) => isStrongTo(BigInt(i + 1), BigInt(n))).length;
    for (const rounds of [1, 2]) {
      const chance = (liars / (n - 2)) ** rounds;
      const errors = seeds.filter((seed) => isProbablePrime(n, { seed, rounds })).length;
      expect(Math.abs(errors - seeds.length * chance)).toBeLessThan(4 * Math.sqrt(seeds.length * chance) + 1);
    }
  });

  test.each([11, 2n ** 64n + 13n])('draws bases for %s evenly from 2 to n − 1', (n) => {
    const counts = new Array(9).fill(0);
    for (const seed of seeds) {
      const run = start(isProbablePrime, [n, { seed }]);
      run.step();
      counts[Number(((BigInt(run.state.x) - 2n) * 9n) / (BigInt(n) - 2n))]++;
    }
    const expected = seeds.length / 9;
    // With 8 degrees of freedom, chance exceeds 26.1 once in a thousand times.
    expect(counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0)).toBeLessThan(26.1);
  });
});

test('pollardRho without retries keeps a composite factor, and fails where the book does', () => {
  for (const form of both(pollardRho)) {
    // The walk is 2, 5, 26, 677, …. As 677 − 5 is a multiple of 4, both twos show at once.
    expect(form(25852, { retry: false })).toEqual([4, 23, 281]);
    expect(() => form(25, { retry: false })).toThrow(/the rho method fails on 25/);
    expect([25, 25852].map(form)).toEqual([[5, 5], [2, 2, 23, 281]]); // prettier-ignore
  }
});
