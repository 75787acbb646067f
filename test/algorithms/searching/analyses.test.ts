// What ../analyses.test.ts leaves open: other sizes and loads, the constants of the rough formulas, and the mems.
import { analyze, InputError, profile, race, reproduce } from 'gotostep';
import { describe, expect, test } from 'vitest';
import * as searching from '../../../algorithms/searching/index.js';
import { seededDraw } from '../../../src/inputs/made-up.js';
import { balancedJoin, withKey } from './models.js';

const { chainedInsert, doubleHashInsert, linearProbeInsert } = searching;
const TABLES = { linearProbeInsert, doubleHashInsert, chainedInsert };
const LONG = !!process.env.GOTOSTEP_LONG;

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

/** The names of the entries that offer a distribution. */
const offering = (on) => Object.keys(searching).filter((name) => searching[name].distributions?.[on]);

/** What the entry's formulas on a distribution give at a size. */
const formulasAt = (a, distribution, n, parameters) =>
  reproduce(a, { distribution, parameters, sizes: [n], runs: 1 })[0].formulas.map(({ sizes }) => sizes[0].expected);

function expectExact(a, options) {
  const analyses = reproduce(a, { ...options, timeLimit: 100_000 });
  expect(analyses.flatMap(({ sizes }) => sizes).filter(({ exact }) => !exact)).toEqual([]);
  const exact = analyses.flatMap(({ formulas }) => formulas).filter(({ formula }) => !formula.includes('≈'));
  expect(exact.length).toBeGreaterThan(0);
  expect(exact.flatMap(({ sizes }) => sizes).filter(({ agrees }) => !agrees)).toEqual([]);
}

describe.each(['found', 'absent'])('%s', (distribution) => {
  test.each(offering(distribution))('for %s is what it says, and has a size that is tried in full', (name) => {
    const a = searching[name];
    const isThere = (result) =>
      typeof result === 'number' ? result >= 0 : name.endsWith('Insert') ? !(result.inserted ?? result) : result;
    const sizes = [a.distributions[distribution].sizes[0], 30];
    const measure = { there: (_state, result) => isThere(result) };
    const found = analyze(a, { distribution, sizes, runs: 10, measure, timeLimit: 100_000 }).sizes;
    expect(found[0].exact).toBe(true);
    for (const { measures } of found) expect(measures.there.mean).toBe(distribution === 'found' ? 1 : 0);
  });
});

describe('the exact formulas hold on every input', () => {
  test('of findMaximum', () => expectExact(searching.findMaximum, { sizes: upTo(5) }));

  test('of treeInsert', () => expectExact(searching.treeInsert, { sizes: upTo(4) }));

  test.each(['binarySearch', 'uniformBinarySearch', 'tabledBinarySearch'])('of %s, at any length', (name) =>
    expectExact(searching[name], { sizes: [...upTo(9), 21, 31] }),
  );

  test.each([
    ['linearProbeInsert', 'found', 4, 3],
    ['linearProbeInsert', 'absent', 4, 2],
    ['chainedInsert', 'found', 4, 4],
    ['chainedInsert', 'absent', 4, 3],
  ])('of %s, %s, in %i slots until they are full', (name, distribution, M, most) =>
    expectExact(TABLES[name], { distribution, sizes: upTo(most), parameters: { M } }),
  );
});

describe('the rough formulas', () => {
  /** The sums over binary tries of random keys obey x(n) = toll(n) + 2 Σ C(m, k) 2^−m x(k), where m keys move on. */
  function splitting(size, toll, kept) {
    const x = [0, 0];
    let row = [1];
    const rows = [row];
    for (let n = 1; n <= size; n++) rows.push((row = [...row, 0].map((p, k) => (p + (row[k - 1] ?? 0)) / 2)));
    for (let n = 2; n <= size; n++) {
      const chances = rows[n - kept];
      const below = x.reduce((sum, value, k) => sum + 2 * chances[k] * value, 0);
      x.push((toll(n) + below) / (1 - 2 * (chances[n] ?? 0)));
    }
    return { x, chances: rows };
  }

  /** How many nodes a new key passes, where `passes(n)` is the chance that it is tested at a node above n keys. */
  function descending(size, first, passes, kept) {
    const { chances } = splitting(size, () => 0, kept);
    const y = [0, first];
    for (let n = 2; n <= size; n++) {
      const row = chances[n - kept];
      y.push((passes(n) + y.reduce((sum, value, k) => sum + row[k] * value, 0)) / (1 - (row[n] ?? 0)));
    }
    return y[size];
  }

  const N = 500;
  const branches = (n) => 1 - 2 ** (1 - n);
  test.each([
    ['digitalTreeInsert', 'found', () => 1 + splitting(N, (n) => n - 1, 1).x[N] / N, 0.03],
    ['digitalTreeInsert', 'absent', () => descending(N, 1, () => 1, 1), 0.01],
    ['trieSearch', 'found', () => splitting(N, (n) => n, 0).x[N] / N, 0.01],
    ['trieSearch', 'absent', () => descending(N, 0, () => 1, 0), 0.01],
    ['patriciaSearch', 'found', () => splitting(N, (n) => n * branches(n), 0).x[N] / N, 0.01],
  ])('of %s, %s, are near what the recurrence gives', (name, distribution, mean, near) => {
    expect(Math.abs(formulasAt(searching[name], distribution, N)[0] - mean())).toBeLessThan(near);
  });

  test('of patriciaSearch, absent, is too', () => {
    // A bit at which the words do not part is skipped, so the search goes on whatever the key has there.
    const { chances } = splitting(N, () => 0, 0);
    const y = [0, 0];
    for (let n = 2; n <= N; n++) y.push(1 + y.reduce((sum, value, k) => sum + chances[n][k] * value, 0) / branches(n));
    expect(formulasAt(searching.patriciaSearch, 'absent', N)[0]).toBeCloseTo(y[N], 2);
  });

  test('of fibonacciSearch is within 5% at any length from 100 on', () => {
    for (const n of [100, 143, 144, 190, 232, 233]) {
      const [{ formulas }] = reproduce(searching.fibonacciSearch, { sizes: [n] });
      expect(formulas[0].agrees).toBe(true);
    }
  });

  test("of balancedInsert are near what a textbook's AVL trees give", () => {
    const draw = seededDraw(1);
    const [n, trees] = [100, LONG ? 400 : 20];
    const gaps = (tree, depth) => (tree ? gaps(tree.left, depth + 1) + gaps(tree.right, depth + 1) : depth);
    let [depth, rotations] = [0, 0];
    const join = (value, left, right) => {
      const joined = balancedJoin(value, left, right);
      if (joined.value !== value) rotations++;
      return joined;
    };
    for (let t = 0; t < trees; t++) {
      depth +=
        gaps(
          upTo(n).reduce((tree) => withKey(tree, draw(0, 2 ** 50), join), null),
          0,
        ) /
        (n + 1);
    }
    const [comparisons, rotating] = formulasAt(searching.balancedInsert, 'absent', n);
    expect(Math.abs(depth / trees - comparisons)).toBeLessThan(0.1);
    expect(Math.abs(rotations / trees / n - rotating)).toBeLessThan(0.04);
  });

  test.each(['found', 'absent'])('of linear probing, %s, is the limit of the exact one', (distribution) => {
    const [exact, rough] = formulasAt(linearProbeInsert, distribution, 9000, { load: 0.75 });
    expect(rough / exact).toBeCloseTo(1, 1);
    expect(rough).toBe(distribution === 'found' ? 2.5 : 8.5);
  });

  test.each([0.5, 0.9])('of double hashing hold within 3% at a load of %d', (load) => {
    const { parameters, sample } = doubleHashInsert.distributions.found;
    const [n, draw] = [LONG ? 90_000 : 4500, seededDraw(2)];
    const M = parameters.M(n, { load });
    const [table] = sample(draw, n, { load, M });
    const probes = (key) => {
      const { labels } = profile(doubleHashInsert, [table, key]);
      if (labels.D6 > 0) table.keys[searching.tableIndexOf(table, key)] = null;
      table.size = n;
      return labels.D2 + labels.D5;
    };
    const mean = (keys) => keys.reduce((sum, key) => sum + probes(key), 0) / keys.length;
    const found = mean(table.keys.filter((key) => key !== null));
    const absent = mean(upTo(n).map(() => draw(2 ** 40, 2 ** 50)));
    expect(Math.abs(found / formulasAt(doubleHashInsert, 'found', n, { load })[0] - 1)).toBeLessThan(0.03);
    expect(Math.abs(absent / formulasAt(doubleHashInsert, 'absent', n, { load })[0] - 1)).toBeLessThan(0.03);
  });
});

describe('hash tables', () => {
  const PROBES = {
    linearProbeInsert: ({ labels }) => labels.L2,
    doubleHashInsert: ({ labels }) => labels.D2 + labels.D5,
    chainedInsert: ({ labels, jumps }) => labels.C3 + jumps.C2.C6,
  };

  test.each(Object.keys(TABLES))('the probes of %s are those that its steps make, in each run', (name) => {
    const a = TABLES[name];
    const draw = seededDraw(3);
    for (const { sample } of Object.values(a.distributions)) {
      for (let i = 0; i < 100; i++) {
        const counted = profile(a, sample(draw, 9, { M: 11 }), { measure: a.measures });
        expect(counted.measures.probes).toBe(PROBES[name](counted));
      }
    }
  });

  test('under double hashing, each slot comes once with each stride', () => {
    const { sample } = doubleHashInsert.distributions.absent;
    const pairs = upTo(35)
      .map((k) => sample(() => k - 1, 0, { M: 7 })[1])
      .map((K) => `${K % 7} ${1 + (K % 5)}`);
    expect(new Set(pairs).size).toBe(35);
    expect(analyze(doubleHashInsert, { distribution: 'absent', sizes: [0], parameters: { M: 7 } }).sizes[0].runs).toBe(
      35,
    );
  });

  test('in a race, each takes its own measure of the name', () => {
    const options = { distribution: 'found', sizes: [2], parameters: { M: 3 }, measure: linearProbeInsert.measures };
    // The second key collides once in 3 times, and is then found at its second probe.
    for (const { sizes } of Object.values(race(TABLES, options)))
      expect(sizes[0].measures.probes.exactMean).toBe('7/6');
    expect(() => race({ linearProbeInsert, other: searching.linearProbeDelete }, options)).toThrow(
      'the measure "probes" is one of linearProbeInsert, and other has none of that name',
    );
  });

  const at = (a, distribution, parameters, n = 90) =>
    analyze(a, { distribution, parameters, sizes: [n], runs: 1 }).sizes[0];

  test.each([
    ['linearProbeInsert', 'absent', 0.9, 100],
    ['doubleHashInsert', 'absent', 0.9, 101],
    ['linearProbeInsert', 'found', 0.999, 91],
    ['linearProbeInsert', 'absent', 0.999, 92],
    ['chainedInsert', 'found', 1, 90],
    ['chainedInsert', 'absent', 0.999, 91],
  ])('%s, %s, puts 90 keys at a load of %d into %i slots', (name, distribution, load, M) => {
    expect(at(TABLES[name], distribution, { load })).toMatchObject({ runs: 1, parameters: { M } });
  });

  test.each([
    ['linearProbeInsert', 'found', 1, 'below 1, since a slot must be free, not 1'],
    ['chainedInsert', 'absent', 1, 'below 1, since a slot must be free, not 1'],
    ['chainedInsert', 'found', 90, 'at most 1, not 90'],
    ['doubleHashInsert', 'found', 0, 'above 0'],
    ['doubleHashInsert', 'absent', 1e-9, 'more than the 30000000 slots'],
  ])('%s, %s, refuses a load of %d', (name, distribution, load, message) => {
    expect(() => at(TABLES[name], distribution, { load })).toThrow(InputError);
    expect(() => at(TABLES[name], distribution, { load })).toThrow(message);
  });

  test.each([
    ['linearProbeInsert', 91, 'an integer from 92'],
    ['chainedInsert', 100.5, 'an integer from 91'],
    ['doubleHashInsert', 100, 'a prime from 92'],
  ])('%s has no figures for 90 keys and one more in %d slots', (name, M, wanted) => {
    expect(at(TABLES[name], 'absent', { M })).toMatchObject({ runs: 0, cutOff: expect.stringContaining(wanted) });
  });
});

// Each is worked out from the book's steps: a place that one step names twice is read once, and a new node has 3 fields.
test.each([
  ['linearProbeInsert', 'L2', 'L4'],
  ['doubleHashInsert', 'D2 + D5', 'D6'],
  ['tabledBinarySearch', 'C1 + C2 + C3 + C4', '0'],
  ['treeInsert', 'T2 + T3 + T4', '4T5'],
  ['digitalTreeInsert', 'D2 + D3 + D4', '4D5'],
  ['patriciaSearch', 'P1 + P2 + P3 + P5', '0'],
])('%s makes %s reads and %s writes', (name, reads, writes) => {
  for (const distribution of ['found', 'absent']) {
    const formulas = [`reads - (${reads}) = 0`, `writes - ${writes} = 0`];
    const analysis = analyze(searching[name], { distribution, sizes: [13], runs: 10, expect: formulas });
    expect(analysis.formulas.map(({ sizes: [{ mean, error }] }) => [mean, error])).toEqual([
      [0, 0],
      [0, 0],
    ]);
  }
});
