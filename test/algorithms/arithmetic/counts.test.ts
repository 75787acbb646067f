import { profile, start } from 'gotostep';
import { expect, test } from 'vitest';
import {
  dividePolynomials,
  easter,
  euclid,
  extendedEuclid,
  extendedGcd,
  lehmerGcd,
  modernEuclid,
  power,
  revertSeries,
} from '../../../algorithms/arithmetic/index.js';
import { both, LONG } from './both.js';
import { easterOf, fibonacci, inKindOf } from './oracles.js';

test('E1 runs 4 times for 544 and 119, and 5 times the other way round', () => {
  expect(profile(euclid, [544, 119]).labels.E1).toBe(4);
  expect(profile(euclid, [119, 544]).labels.E1).toBe(5);
});

test("Fibonacci's numbers n + 2 and n + 1 take n divisions", () => {
  const args = [fibonacci(32), fibonacci(31)];
  expect(profile(modernEuclid, args).labels.A2).toBe(30);
  expect(profile(extendedEuclid, args).labels.E2).toBe(30);
  expect(profile(extendedGcd, args).labels.X3).toBe(30);
});

test("Lehmer's method makes most of its divisions on the leading bits", () => {
  const { labels } = profile(lehmerGcd, [fibonacci(2000), fibonacci(1999)]);
  expect(labels.L3).toBeGreaterThan(25 * labels.L4);
});

test("so does the structured form of Lehmer's method", () => {
  // It has no steps to count, but makes about 8 bigints a round. The leading 50 bits settle quotients worth some 25.
  const args = [fibonacci(2000), fibonacci(1999)];
  const rounds = args[0].toString(2).length / 20;
  const original = BigInt;
  let made = 0;
  globalThis.BigInt = new Proxy(original, { apply: (_, __, [value]) => (made++, original(value)) });
  try {
    expect(lehmerGcd.structured(...args)).toBe(1n);
  } finally {
    globalThis.BigInt = original;
  }
  expect(made).toBeGreaterThan(0);
  expect(made).toBeLessThan(8 * rounds);
});

test('the coefficients of a polynomial stay between 0 and p − 1 all through a division', () => {
  // (x² + 2x + 3)(x² + x) modulo 5, so that terms cancel and differences go below 0.
  const run = start(dividePolynomials, [[0, 3, 0, 3, 1], [3, 2, 1], 5]);
  expect([run.state.m, run.state.n]).toEqual([4, 2]);
  const seen = [];
  while (!run.done) if (run.step().label === 'D2') seen.push(run.state.u.slice(0, run.state.n + run.state.k));
  expect(seen).toEqual([[0, 3, 2, 1], [0, 0, 0], [0, 0]]); // prettier-ignore
});

test('a power takes a squaring for each bit but the first, and a product for each 1', () => {
  expect(profile(power, [3, 0b10111]).labels).toMatchObject({ A5: 4, A3: 4 });
  expect(profile(power, [2, 0b100001]).labels).toMatchObject({ A5: 5, A3: 2 });
});

test('a power of numbers is exact or refused, right up to the edge', () => {
  for (const x of [2, -2, 3, -7, 10, 94906265, 94906266]) {
    for (let n = 0; n <= 55; n++) {
      const exact = inKindOf([x], BigInt(x) ** BigInt(n));
      for (const form of both(power)) {
        if (Number.isSafeInteger(exact)) expect(form(x, n)).toBe(exact);
        else expect(() => form(x, n)).toThrow('pass bigints');
      }
    }
  }
});

test('Easter agrees with another rule, year by year', () => {
  // The dates repeat after 5,700,000 years.
  const wrong = [];
  for (let year = 1583; year < 1583 + (LONG ? 5_700_000 : 20_000); year++) {
    const { month, day } = easterOf(year);
    if (both(easter).some((form) => form(year).month !== month || form(year).day !== day)) wrong.push(year);
  }
  expect(wrong).toEqual([]);
});

test('the inverse of a series of integers is exact for as long as it fits, and beyond with bigints', () => {
  const catalan = [1n];
  for (let n = 1n; n < 60n; n++) catalan.push((catalan.at(-1) * (4n * n - 2n)) / (n + 1n));
  const series = (length) => [1, -1, ...new Array(length - 2).fill(0)];
  for (const form of both(revertSeries)) {
    expect(form(series(31))).toEqual(catalan.slice(0, 31).map(Number));
    expect(() => form(series(32))).toThrow('pass bigints');
    expect(form(series(60).map(BigInt))).toEqual(catalan);
  }
});

test('the inverse of eᵗ − 1 is ln(1 + z)', () => {
  for (const form of both(revertSeries)) {
    const inverse = form(Float64Array.of(1, 1 / 2, 1 / 6, 1 / 24, 1 / 120, 1 / 720));
    expect(inverse).toEqual([1, -1 / 2, 1 / 3, -1 / 4, 1 / 5, -1 / 6].map((x) => expect.closeTo(x, 12)));
  }
});
