import { algorithm, analyze, END, InputError, phase } from 'gotostep';
import { findMaximum, insertionSort } from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { Real } from '../../src/formulas/functions.js';
import { parseEquation, Values } from '../../src/formulas/parse.js';

const vocabulary = {
  variables: ['n', 'N', 'M', 'load'],
  counts: ['A1', 'H3', 'Q1', 'A1→end', 'gcd E1', 'reads(A1)', '10', 'steps'],
};
const values = (known) => new Values(Object.entries(known).map(([name, value]) => [name, new Real(value)]));
const valueOf = (text, n = 8) =>
  parseEquation(`A1 = ${text}`, vocabulary).expected.value(values({ n, N: n, M: 3, load: 0.5 }));

const H8 = 761 / 280;

describe('the value of', () => {
  test.each([
    ['H(n) - 1', H8 - 1],
    ['Hₙ − 1', H8 - 1],
    ['H_n + H_{n-7} + Hn', 2 * H8 + 1],
    ['(N+1)H(N) − 2N', 9 * H8 - 16],
    ['nH(n)', 8 * H8],
    ['n(n-1)/4', 14],
    ['n lg n - 1.25n', 14],
    ['nlgn', 24],
    ['lg n lg n + H_n n', 9 + 8 * H8],
    ['n log2(n)', 24],
    ['lg² n + lg^2(n) + lg(n)^2', 27],
    ['lg n^2', 6],
    ['lg n/3', 1],
    ['(12 ln 2/π²) ln n', ((12 * Math.LN2) / Math.PI ** 2) * Math.log(8)],
    ['n!/2', 20160],
    ['2^n + 2ⁿ + 2**n', 768],
    ['2^-1 - -n^2', 64.5],
    ['2^3^2', 512],
    ['⌊n/3⌋ + ceil(n/3) + ⌈n/3⌉', 8],
    ['floor(lg n) + floor(n/3*3) + floor(sqrt(n)^2)', 19],
    ['⌊N/2⌋ 2^(N−2) / C(N, ⌊N/2⌋)', 256 / 70],
    ['√(2n) + √4', 6],
    ['MN·load', 12],
    ['n mod 3 + (-1) mod 3', 4],
    ['sum(k, 1, n, 1/k)', H8],
    ['sum(j, 1, 3, sum(k, 1, j, jk))', 25],
    ['p(n) + p(0) + p(-1)', 23],
    ['Q0(M, 2) + Q1(M, 2)', 1 + 2 / 3 + 2 / 9 + (1 + 4 / 3 + 6 / 9)],
    ['min(n, M) + max(n, M) + abs(-2)', 13],
    ['ln e + 1e3', 1001],
  ])('%s', (text, value) => expect(valueOf(text).toNumber()).toBeCloseTo(value, 10));

  test('what overflows a float', () => {
    expect(valueOf('n!/(n-1)!', 5000).toNumber()).toBe(5000);
    expect(valueOf('p(n)', 200).toFixed()).toBe('3972999029388');
    expect(valueOf('H(n) - H(n-1) - 1/n', 10_001).abs().lt(1e-45)).toBe(true);
  });

  test.each(['1/(n-8)', 'ln(0)', '(-1)!', 'H(1/2)', 'sum(k, 1, 10^9, k)', '9^9^9^9', '(10^9)!', 'exp(exp(99))'])(
    '%s is none, at once',
    (text) => expect(valueOf(text).isFinite()).toBe(false),
  );
});

test.each([
  ['H3 + Q1 = H(3) + Q1(M, N)', ['H3', 'Q1']],
  ['n - 1 == 2 A1', ['A1']],
  ['A1 -> end ≈ 1', ['A1→end']],
  ['gcd.E1 + reads(A1) + "10" + 10 = n!', ['gcd E1', 'reads(A1)', '10']],
])('%s counts %j', (text, counts) => expect(parseEquation(text, vocabulary).measured.counts).toEqual(counts));

test('a condition may be a chain, or several', () => {
  const { where } = parseEquation('A1 = n! where 2 <= n < 2M and n != 4', vocabulary);
  expect([1, 2, 3, 4, 5, 6].filter((n) => where.holds(values({ n, M: 3 })))).toEqual([2, 3, 5]);
});

test.each([
  ['H(n) - 1', /"=" or "≈" is needed/],
  ['A9 = n', /there is no A9\. The counts are A1, H3/],
  ['A1 = m', /there is no m\. The variables are n, N, M, load/],
  ['n = 3', /names nothing to count/],
  ['A1 = steps', /steps is a count: put all the counts on one side/],
  ['A1 = n log n', /which logarithm/],
  ['A1 = 1/2n', /say which, with parentheses/],
  ['A1 = lg 2n', /say which, with parentheses/],
  ['A1 = ln 2π', /say which, with parentheses/],
  ['A1 = lg n(n+1)', /say which, with parentheses/],
  ['A1 = H_2n', /say which, with parentheses/],
  ['A1 = H_n^(2)', /higher order/],
  ['A1 = 2^2n', /say which, with parentheses/],
  ['A1 = [n/2]', /write floor/],
  ['A1 = n2', /there is no n2/],
  ['A1 = 1 000', /an operator is needed/],
  ['A1 = (n', /at its end: "\)" is needed/],
  ['A1 = C(n)', /takes two arguments/],
  ['A1 = n!!', /factorial of a factorial/],
  ['A1 = process.exit(3)', /there is no process/],
  ['A1 = constructor(n)', /there is no constructor/],
  ['A1 = `${n}`', /a number, a name/],
  [`A1 = ${'('.repeat(990)}`, /nested too deeply/],
  [`A1 = ${'n'.repeat(990)}z`, /there is no n/],
  [`A1 = ${'n+'.repeat(600)}1`, /at most 1000/],
])('%s is refused', (text, message) => {
  expect(() => parseEquation(text, vocabulary)).toThrow(InputError);
  expect(() => parseEquation(text, vocabulary)).toThrow(message);
});

describe('a verdict', () => {
  const verdictOf = (a, formula, sizes, more) => analyze(a, { sizes, expect: formula, ...more }).formulas[0];
  const agreements = (...args) => verdictOf(...args).sizes.map(({ agrees }) => agrees);

  test('is exact where every input was tried, and allows for chance elsewhere', () => {
    expect(agreements(findMaximum, 'M4 = H(n) - 1', [5, 200])).toEqual([true, true]);
    expect(agreements(findMaximum, 'M4 = H(n) - 1 + 10^-20', [5, 200])).toEqual([false, true]);
    expect(agreements(findMaximum, 'M4 = H(n) + 1', [5, 200])).toEqual([false, false]);
    expect(agreements(findMaximum, 'M3 = n', [200])).toEqual([false]);
    expect(agreements(findMaximum, '(M4 + 1)/n = H(n)/n', [6])).toEqual([true]);
  });

  test('allows no more for a count that is scaled down', () => {
    expect(agreements(findMaximum, 'M3/n^2 = 0.07', [100])).toEqual([false]);
    expect(agreements(findMaximum, 'M4/n = 0.08', [300])).toEqual([false]);
    expect(agreements(findMaximum, 'M3/n^2 = 1/n - 1/n^2', [30])).toEqual([true]);
  });

  test('of a right formula is never a disagreement in a hundred tries, even with few runs', () => {
    for (let seed = 1; seed <= 100; seed++)
      expect(verdictOf(insertionSort, 'S4 = n(n-1)/4', [12], { seed, runs: 5 + (seed % 10) }).agrees).toBe(true);
  });

  test('of a rough formula looks at the largest size', () => {
    expect(agreements(insertionSort, 'S4 ≈ n²/4', [4, 60])).toEqual([null, true]);
    expect(agreements(insertionSort, 'S4 ≈ n²/3', [4, 60])).toEqual([null, false]);
  });

  test('turns on the costs that it names', () => {
    expect(verdictOf(findMaximum, 'comparisons = n - 1', [30]).agrees).toBe(true);
  });

  test('is none where nothing could be compared', () => {
    const bare = algorithm({ setup: (n) => ({ n }), phases: { A: phase('', [END], () => {}) } });
    const reasons = [
      verdictOf(findMaximum, 'M4 = 0 where n = 1', [3]),
      verdictOf(findMaximum, 'M4 = 1/(n - 3)', [3]),
      verdictOf(findMaximum, 'M4 = 99', [30], { runs: 2 }),
      verdictOf(bare, 'comparisons = 0', [3], { sample: (_draw, n) => [n] }),
    ].map(({ agrees, sizes }) => [agrees, sizes[0].reason]);
    expect(reasons).toEqual([
      [null, 'it needs n = 1'],
      [null, 'it has no value here'],
      [null, 'there are too few runs to tell'],
      [null, 'comparisons could not be counted'],
    ]);
  });
});
