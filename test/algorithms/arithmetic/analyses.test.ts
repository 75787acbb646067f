import { profile, reproduce } from 'gotostep';
import { bits } from 'gotostep/inputs';
import { expect, test } from 'vitest';
import {
  binaryGcd,
  euclid,
  firstPrimes,
  modernEuclid,
  pollardRho,
  trialDivision,
} from '../../../algorithms/arithmetic/index.js';
import { everyPossibility, seededDraw } from '../../../src/inputs/made-up.js';

const gcd = (m, n) => (n === 0 ? m : gcd(n, m % n));

test('the table of 500 primes takes 9538 divisions', () => {
  expect(profile(firstPrimes, [500]).labels.P6).toBe(9538);
});

test('25852 is factored in 12 divisions', () => {
  expect(profile(trialDivision, [25852]).labels.A3).toBe(12);
});

test.each([
  [999863, 276],
  [999883, 409],
  [999907, 2106],
])('the rho method finds %i in its step B3 number %i', (p, count) => {
  // The other factor is a prime that would take far longer to find, and B2 sees that it is one.
  const n = BigInt(p) * (2n ** 61n - 1n);
  expect(pollardRho(n)).toEqual([BigInt(p), 2n ** 61n - 1n]);
  expect(profile(pollardRho, [n]).labels).toMatchObject({ B1: 1, B3: count });
});

test('"coprime" gives each number that is prime to n once', () => {
  const { sample } = euclid.distributions.coprime;
  for (let n = 1; n <= 130; n++) {
    const all = everyPossibility((draw) => sample(draw, n, {})[0], n);
    const wanted = Array.from({ length: n }, (_, i) => i + 1).filter((m) => gcd(m, n) === 1);
    expect(all.map(({ value }) => value).sort((x, y) => x - y)).toEqual(wanted);
    expect(new Set(all.map(({ oneIn }) => oneIn))).toEqual(new Set([wanted.length]));
  }
  const [draw, largest] = [seededDraw(1), 2 ** 53 - 2];
  for (let i = 0; i < 50; i++) expect(gcd(...sample(draw, largest, {}))).toBe(1);
});

test.each([euclid, modernEuclid])("Porter's formula is within 0.05 of the divisions of $id, over all m", (a) => {
  const [{ formulas }] = reproduce(a, { distribution: 'coprime', sizes: [997, 1000], timeLimit: 100_000 });
  for (const { mean, error, expected } of formulas[0].sizes) {
    expect(error).toBe(0);
    expect(Math.abs(mean - expected)).toBeLessThan(0.05);
  }
});

test("the constants of binaryGcd's formulas are those of a plain count, on long numbers", () => {
  const [draw, n, pairs] = [seededDraw(1), 4000, 20];
  let [subtractions, halvings] = [0, 0];
  for (let i = 0; i < pairs; i++) {
    let [u, v] = [bits(draw, n) | 1n, bits(draw, n) | 1n];
    for (; u !== v; subtractions++) {
      [u, v] = u > v ? [u - v, v] : [v - u, u];
      for (; (u & 1n) === 0n; halvings++) u >>= 1n;
    }
  }
  const [{ formulas }] = reproduce(binaryGcd, { sizes: [n], runs: 1 });
  expect(subtractions / pairs / formulas[0].sizes[0].expected).toBeCloseTo(1, 2);
  expect(halvings / pairs / formulas[1].sizes[0].expected).toBeCloseTo(1, 2);
});
