import { algorithm, analyze, END, generator, InputError, phase, profile, race, reproduce } from 'gotostep';
import {
  binarySearch,
  combinations,
  findMaximum,
  heapsort,
  insertionSort,
  partitions,
  queens,
  selectionSort,
} from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { equivalence } from 'gotostep/testing';
import { expect, test } from 'vitest';
import { countdown, euclid } from '../core/samples.js';

const patient = { timeLimit: 100_000 };

test('step M4 runs H(n) − 1 times on average, exactly', () => {
  const { sizes } = analyze(findMaximum, { sizes: [1, 2, 3, 4, 5, 6, 7], ...patient });
  expect(sizes.map((each) => [each.exact, each.runs])).toEqual(
    [1, 2, 6, 24, 120, 720, 5040].map((orders) => [true, orders]),
  );
  expect(sizes.map((each) => each.labels.M4.exactMean)).toEqual([
    '0',
    '1/2',
    '5/6',
    '13/12',
    '77/60',
    '29/20',
    '223/140',
  ]);
  // The variance is H(n) − H₂(n), which for n = 3 is 11/6 − 49/36.
  expect(sizes[2].labels.M4).toMatchObject({
    min: 0,
    max: 2,
    mean: 5 / 6,
    deviation: expect.closeTo(Math.sqrt(17 / 36), 12),
  });
});

test('straight insertion makes n(n − 1)/4 moves on average', () => {
  const { sizes, growth, sizeIs } = analyze(insertionSort, { sizes: [6, 30, 150], ...patient });
  expect(sizes[0].labels.S4.exactMean).toBe('15/2');
  expect(sizes[2].exact).toBe(false);
  // Three standard errors: the variance of the inversions is n(n − 1)(2n + 5)/72, and there are 100 runs.
  expect(Math.abs(sizes[2].labels.S4.mean - (150 * 149) / 4)).toBeLessThan(0.3 * Math.sqrt((150 * 149 * 305) / 72));
  expect(growth.labels).toMatchObject({ S2: 'n', S4: 'n²' });
  expect(sizeIs).toBe('length of keys');
});

test('the fits are the known growths', () => {
  expect(analyze(findMaximum, patient).growth.labels).toMatchObject({ M1: '1', M3: 'n', M4: 'log n' });
  expect(analyze(heapsort, { runs: 20, ...patient }).growth.labels).toMatchObject({ H1: '1', H2: 'n', H7: 'n log n' });
  expect(analyze(binarySearch, patient).growth.steps).toBe('log n');
  expect(analyze(queens, patient).growth.steps).toBe('exponential');
});

test('a seed repeats, and progress is reported', () => {
  const seen = [];
  const first = analyze(heapsort, {
    sizes: [20],
    runs: 3,
    seed: 5,
    onProgress: (progress) => seen.push(progress),
    ...patient,
  });
  expect(seen).toEqual([0, 1, 2].map((done) => ({ size: 20, done, total: 3 })));
  expect(analyze(heapsort, { sizes: [20], runs: 3, seed: 5, ...patient })).toEqual(first);
  expect(analyze(heapsort, { sizes: [20], runs: 3, seed: 6, ...patient }).sizes).not.toEqual(first.sizes);
});

test('a size that takes too long is cut off, and larger ones are not tried', () => {
  const endless = generator({ ...countdown.definition, inputs: [input.count('n')], setup: (n) => ({ n: n + 0.5 }) });
  const { sizes, growth } = analyze(endless, { sizes: [1, 2], timeLimit: 20 });
  expect(sizes.map((each) => each.cutOff)).toEqual([
    'cut off after 0.02 s, with no figures',
    'not tried, since size 1 took too long',
  ]);
  expect(growth).toBeUndefined();
});

test('what cannot be analyzed is refused', () => {
  expect(() => analyze(euclid)).toThrow(/declare "inputs"/);
  for (const options of [
    { sizes: [] },
    { sizes: [-1] },
    { sizes: [1e12] },
    { runs: 0 },
    { seed: 0.5 },
    { timeLimit: 0 },
    { costs: 'yes' },
    { measure: { m: 3 } },
    { measure: { m: { at: 'Z9', add: () => 1 } } },
    { distribution: 'constructor' },
    { parameters: { M: 1 } },
  ]) {
    expect(() => analyze(heapsort, options)).toThrow(InputError);
  }
});

test('an unknown option is refused by name', () => {
  expect(() => analyze(heapsort, { size: [5] })).toThrow('analyze has no option "size": did you mean "sizes"?');
  expect(() => analyze(heapsort, { inputs: [] })).toThrow(/no option "inputs": the options are .*"sample"/);
});

test('jumps have means, and a count has its distribution', () => {
  const [three] = analyze(findMaximum, { sizes: [3], histograms: true }).sizes;
  expect(three.jumps.M3.M5.exactMean).toBe('7/6');
  // Stirling's numbers 2, 3 and 1, of six orders.
  expect(three.labels.M4.histogram.map(([value, share]) => [value, Math.round(6 * share)])).toEqual([
    [0, 2],
    [1, 3],
    [2, 1],
  ]);
});

const spin = algorithm({
  setup: (k) => ({ k }),
  phases: { A: phase('', ['A', END], (s) => (--s.k > 0 ? 'A' : END)) },
});

test('your own inputs are weighted by their chances, and measures may be fractions or negative', () => {
  const [{ exact, runs, steps, measures }] = analyze(spin, {
    sizes: [3],
    // 1 comes up half of the time, and each of 1, 2 and 3 once in six more.
    sample: (draw, n) => [draw(0, 1) === 0 ? 1 : draw(1, n)],
    measure: { half: () => 0.5, debt: { at: 'A', add: (s) => -s.k } },
  }).sizes;
  expect([exact, runs, steps.exactMean, measures.debt.exactMean]).toEqual([true, 4, '3/2', '-13/6']);
  expect([measures.half.exactMean, measures.half.mean]).toEqual([undefined, expect.closeTo(0.5, 12)]);
});

test("a generator's result is its items", () => {
  const [{ measures }] = analyze(partitions, { sizes: [6], measure: { found: (_s, items) => items.length } }).sizes;
  expect(measures.found.mean).toBe(11);
});

test.each([
  [{ sample: () => 3 }, /sample must give the arguments in a list/],
  [{ sample: (draw) => [draw(1, 0.5)] }, /sample calls draw\(1, 0.5\)/],
  [{ sample: () => [1], measure: { m: (s) => s.typo } }, /the measure "m" must give a finite number, not undefined/],
])('a fault in your own function is named', (options, message) =>
  expect(() => analyze(spin, options)).toThrow(message),
);

test('every input is said to be tried only if it was', () => {
  const [pair] = analyze(combinations, { sizes: [6] }).sizes;
  expect([pair.exact, pair.steps.exactMean]).toEqual([false, undefined]);
  const two = algorithm({ ...spin.definition, inputs: [input.count('n'), input.count('t')] });
  expect(analyze(two, { sizes: [6] }).sizes[0]).toMatchObject({
    exact: false,
    runs: 1,
    narrow: expect.stringMatching(/fixes n and t/),
  });
  expect(analyze(queens, { sizes: [4] }).sizes[0].exact).toBe(true);

  let turn = 0;
  const rarely = () => (Math.random() < 1e-6 ? 9 : 1);
  expect(analyze(spin, { sizes: [6], sample: () => [rarely()] }).sizes[0].exact).toBe(false);
  for (const sample of [() => [1 + Math.floor(Math.random() * 2)], () => [1 + (turn++ % 3)]])
    expect(analyze(spin, { sizes: [6], sample }).sizes[0]).toMatchObject({ exact: false, runs: 100 });
});

test('a distribution has parameters, which a user may set and a formula may name', () => {
  const a = algorithm({
    ...spin.definition,
    distributions: {
      share: {
        says: 'a share',
        sizes: [10],
        parameters: { load: 0.5, M: (n, { load }) => n * load },
        sample: (draw, _n, { M }) => [draw(1, M)],
      },
    },
    analyses: [
      { says: 'Turns', formula: 'A = (M + 1)/2', on: 'share' },
      { says: 'Wrong', formula: 'A = M/2', on: 'share' },
    ],
  });
  const [{ sizes, formulas }] = reproduce(a, { parameters: { load: 0.8 } });
  expect([sizes[0].parameters, sizes[0].steps.exactMean]).toEqual([{ load: 0.8, M: 8 }, '9/2']);
  expect(formulas.map(({ says, agrees }) => [says, agrees])).toEqual([
    ['Turns', true],
    ['Wrong', false],
  ]);
  expect(reproduce(a, { parameters: { M: 3 } })[0].sizes[0].parameters).toEqual({ M: 3 });
  expect(() => analyze(a, { distribution: 'shares' })).toThrow(
    'there is no distribution "shares": choose from "share"',
  );
  expect(() => reproduce(a, { parameters: { N: 1 } })).toThrow(/no parameter "N": they have "load" and "M"/);
});

test('where the inputs are countless, the plainest of them is not made', () => {
  const made = [];
  const sample = (draw, n) => (made.push(input.listOf(n, () => draw(0, 99))), [made.at(-1)]);
  expect(analyze(insertionSort, { sizes: [20], runs: 3, sample }).sizes[0]).toMatchObject({ runs: 3, exact: false });
  expect(made.filter((keys) => keys.every((key) => key === 0))).toEqual([]);
});

test('a race gives all the same inputs', () => {
  const measure = { first: { at: 'S1', add: (s) => s.K[1] } };
  const seen = [];
  const sample = (draw, n) => (seen.push(input.permutation(draw, n)), [seen.at(-1)]);
  const { insertion, selection } = race(
    { insertion: insertionSort, selection: selectionSort },
    { sizes: [20], runs: 3, costs: true, sample, measure },
  );
  expect(seen.slice(0, seen.length / 2)).toEqual(seen.slice(seen.length / 2));
  expect(selection.sizes[0].costs.comparisons.mean).toBe(190);
  expect(insertion.sizes[0].costs.comparisons.mean).toBeLessThan(190);
  expect(() => race({ heapsort, binarySearch })).toThrow(/binarySearch cannot take the inputs of heapsort/);
});

test('a sample may draw until it gets something new', () => {
  const sample = (draw, n) => {
    const found = new Set();
    while (found.size < 2) found.add(draw(1, n));
    return [Math.max(...found)];
  };
  expect(analyze(spin, { sizes: [2], sample }).sizes[0]).toMatchObject({ exact: false, steps: { min: 2, max: 2 } });
});

test('an option that is one slip from a known one is refused by profile and by the checker', () => {
  expect(() => profile(heapsort, [[1]], { cost: true })).toThrow('profile has no option "cost": did you mean "costs"?');
  expect(() => equivalence(heapsort, heapsort, [[[1]]], { ensure: () => false })).toThrow(/did you mean "ensures"/);
});
