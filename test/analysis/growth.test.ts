import { expect, test } from 'vitest';
import { exponentOf, fitGrowth } from '../../src/analysis/growth.js';

const { log, log2, sqrt, floor } = Math;
const pointsOf = (f, sizes) => sizes.map((size) => ({ size, mean: f(size), error: 0 }));
const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

const FORMULAS = [
  ['1', (n) => 3 - 1 / n],
  ['1', () => 0],
  ['1', (n) => 50 / sqrt(n)],
  ['1', (n) => 6 - 30 / n],
  ['log n', (n) => 2 * log(n) + 3],
  ['log n', (n) => 2 * log(n) + 20],
  ['log n', (n) => floor(log2(n)) + 1],
  ['log² n', (n) => log(n) ** 2],
  ['√n', sqrt],
  ['√n', (n) => Math.ceil(sqrt(n))],
  ['√n', (n) => 3 * sqrt(n) + 10],
  ['n', (n) => 4 * n - 7],
  ['n', (n) => n + 200],
  ['n', (n) => n / 5000],
  ['log n', (n) => 20 + log2(n)],
  ['n', (n) => n - log(n)],
  ['n log n', (n) => n * log2(n) - n],
  ['n log n', (n) => 2 * n * log(n) + 9 * n],
  ['n log n', (n) => 2 * n * log(n) - 2.85 * n + 2 * log(n) + 3],
  ['n log² n', (n) => n * log(n) ** 2],
  ['n√n', (n) => n ** 1.5],
  ['n²', (n) => (n * n) / 4 + n],
  ['n²', (n) => n * n + 20 * n],
  ['n²', (n) => (n * (n - 1)) / 2],
  ['n² log n', (n) => n * n * log(n)],
  ['n³', (n) => n ** 3],
  ['n³', (n) => (n * (n - 1) * (n - 2)) / 6],
  ['n⁴', (n) => n ** 4 + n],
  ['exponential', (n) => 1.1 ** n],
];

test.each(FORMULAS)('%s fits %s', (growth, f) => {
  expect(fitGrowth(pointsOf(f, [10, 100, 1000]))).toBe(growth);
  expect(fitGrowth(pointsOf(f, [16, 64, 256, 1024, 4096]))).toBe(growth);
  expect(fitGrowth(pointsOf(f, [100, 1000]))).toBeUndefined();
});

test.each([
  ['exponential', (n) => 2 ** n],
  ['exponential', factorial],
  ['exponential', (n) => n * 2 ** n],
  ['n²', (n) => n * n],
  ['n³', (n) => n ** 3],
  ['n', (n) => 3 * n + 1],
])('at small sizes, %s fits %s', (growth, f) => expect(fitGrowth(pointsOf(f, [4, 6, 8, 10]))).toBe(growth));

test.each([
  ['n^0.75', (n) => n ** 0.75],
  ['n^2.6', (n) => n ** 2.6],
  ['n^6', (n) => n ** 6],
  ['a hump', (n) => (n === 100 ? 500 : 5)],
  ['a dip', (n) => (n === 100 ? 5 : n)],
])('nothing fits %s', (_name, f) => expect(fitGrowth(pointsOf(f, [10, 100, 1000]))).toBe('none'));

test('the exponent is that of the largest sizes', () => {
  expect(exponentOf(pointsOf((n) => n ** 2.6, [1000, 10, 100]))).toBeCloseTo(2.6, 10);
  expect(exponentOf(pointsOf(() => 0, [10, 100, 1000]))).toBeNull();
});

test('a count that rises only at the smallest size is bounded', () => {
  expect(fitGrowth(pointsOf((n) => (n < 10 ? 1 : 2), [5, 20, 50, 100, 200]))).toBe('1');
  expect(fitGrowth(pointsOf((n) => floor(log2(n)), [4, 16, 64, 100, 127]))).toBe('log n');
});

test('a negative mean grows as its magnitude does', () => {
  const points = pointsOf((n) => -n * n, [10, 100, 1000]);
  expect([fitGrowth(points), exponentOf(points)]).toEqual(['n²', expect.closeTo(2, 9)]);
});

test('the exponent is not left to chance where the largest sizes are close', () => {
  const noisy = [10, 100, 700, 1000].map((size, i) => ({ size, mean: [10, 10, 9, 11][i], error: 0.5 }));
  expect(exponentOf(noisy)).toBeCloseTo(Math.log10(1.1), 9);
});

test('a logarithm is no constant, however far apart the sizes lie, and nor is a rise that chance blurs', () => {
  expect(fitGrowth(pointsOf((n) => 3 * log(n), [1e2, 1e5, 1e8, 1e14]))).toBe('log n');
  const blurred = pointsOf(sqrt, [1e3, 1e5, 1e7]).map((point) => ({
    ...point,
    error: (point.size === 1e7 ? 0.5 : 0.1) * point.mean,
  }));
  expect(fitGrowth(blurred)).toBe('√n');
});

test('a shape does not rest on the last point alone', () => {
  const points = [38, 42, 211].map((mean, i) => ({ size: 12 * 4 ** i, mean, error: 0 }));
  expect(fitGrowth(points)).not.toMatch(/³|⁴|exponential/);
});

test.each([2.5, 2 / 3])('nothing fits n^%d over a narrow range either', (power) => {
  expect(fitGrowth(pointsOf((n) => n ** power, [100, 200, 400, 800]))).toBe('none');
});

test('a logarithm on top of a large constant still rises', () => {
  expect(fitGrowth(pointsOf((n) => 20 + log2(n), [10, 100, 1000, 1e4, 1e5]))).toBe('log n');
});
