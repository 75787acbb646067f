import fc from 'fast-check';
import { algorithm, END, generator, phase } from 'gotostep';
import { heapsort } from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { assertEquivalent, checkForms, equivalence, formatReport } from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { countdown, euclid, straight } from '../core/samples.js';

const gcd = (m, n) => (n === 0 ? m : gcd(n, m % n));
const positive = fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.integer({ min: 1, max: 1e6 }));
const sorted = (keys) => [...keys].sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
const raise = (error) => {
  throw error;
};

test('forms that agree pass, from a list or an arbitrary', () => {
  expect(
    equivalence(euclid, gcd, [
      [544, 119],
      [6, 4],
    ]),
  ).toMatchObject({ ok: true, cases: 2, uncovered: [] });
  expect(assertEquivalent(euclid, gcd, positive, { runs: 50 })).toMatchObject({ ok: true, cases: 50 });
});

test('jumps that no case took are reported', () => {
  const report = equivalence(euclid, gcd, [[6, 3]]);
  expect(report.uncovered).toEqual([
    ['E2', 'E3'],
    ['E3', 'E1'],
  ]);
  expect(formatReport(report)).toBe('The forms agree on 1 case.\nNo case took: E2 → E3, E3 → E1.');
});

test('zero cases is a failure', () => {
  expect(equivalence(euclid, gcd, [])).toMatchObject({ ok: false, cases: 0 });
  expect(() => assertEquivalent(euclid, gcd, [])).toThrow(/no cases/);
  expect(checkForms(algorithm({ ...euclid.definition, structured: gcd })).ok).toBe(false);
});

test('mistakes in the call are named', () => {
  expect(() => equivalence(euclid, gcd, [544, 119])).toThrow(/each input must be a list of arguments/);
  expect(() => equivalence(euclid, gcd, fc.nat())).toThrow(/each input must be a list of arguments/);
  expect(() => equivalence(euclid, gcd)).toThrow(/inputs must be/);
  expect(() => equivalence(euclid, undefined, [])).toThrow(/other form must be a function/);
  expect(() => checkForms(euclid)).toThrow(/"structured"/);
});

describe('a difference is shrunk', () => {
  test('by its values, from a list', () => {
    const { counterexample } = equivalence(heapsort, (keys) => [...new Set(sorted(keys))], [[[9, 0, 5, 3, 0, 8]]]);
    expect(counterexample).toMatchObject({ args: [[0, 0]], original: [[9, 0, 5, 3, 0, 8]], kind: 'result' });
  });

  test('within the bounds of an arbitrary', () => {
    expect(equivalence(euclid, (m, n) => (m > 1000 ? -1 : gcd(m, n)), positive).counterexample.args).toEqual([1001, 1]);
  });

  test('within the declaration, when it is too large for the small cases', () => {
    const wrong = algorithm({
      ...heapsort.definition,
      inputs: [input.keys('keys')],
      structured: (keys) => sorted(keys).slice(0, 9),
    });
    const { counterexample, origin } = checkForms(wrong);
    expect(counterexample.args[0]).toHaveLength(10);
    expect(new Set(counterexample.args[0]).size).toBe(1);
    // 1 + 4 + 16 + 64 + 256 lists of up to four keys with four values.
    expect(origin).toMatch(/^all 341 inputs up to size 4, \d+ examples? and 200 random inputs from seed 1$/);
  });
});

test('the report shows both answers and the last steps', () => {
  const report = equivalence(euclid, () => 0, [[544, 119]], { shrink: false });
  expect(formatReport(report, 'a command')).toBe(
    [
      'The forms differ: the results differ.',
      '  arguments:   544, 119',
      '  goto form:   returned 17',
      '  other form:  returned 0',
      '  last steps:  … E1 → E2 → E3 → E1 → E2 → E3 → E1 → E2 → end (step 11)',
      '  repeat with: a command',
    ].join('\n'),
  );
  expect(() => assertEquivalent(euclid, () => 0, [[544, 119]])).toThrow(/The forms differ/);
});

test('errors are compared by class and message', () => {
  const throwing = straight(
    () => ({}),
    () => raise(new RangeError('no')),
  );
  const kinds = [
    () => raise(new RangeError('no')),
    () => raise(new TypeError('no')),
    () => raise(new RangeError('yes')),
    () => ({}),
  ];
  expect(kinds.map((other) => equivalence(throwing, other, [[]]).counterexample?.kind)).toEqual([
    undefined,
    'error',
    'error',
    'error',
  ]);
});

test('each form gets its own arguments, and changes to them are compared', () => {
  const pushing = algorithm({
    setup: (list) => ({ list }),
    phases: { A: phase('', [END], (s) => void s.list.push(1)) },
  });
  const list = [5];
  expect(equivalence(pushing, (own) => void own.push(1), [[list]]).ok).toBe(true);
  expect(equivalence(pushing, () => {}, [[list]]).counterexample).toMatchObject({
    kind: 'arguments',
    args: [[]],
    goto: 'left [1]',
    other: 'left []',
  });
  expect(list).toEqual([5]);
});

test('calls to a function argument are compared on request', () => {
  const cases = [[[3, 1, 2], (a, b) => a - b]];
  const builtIn = (keys, compare) => [...keys].sort(compare);
  expect(equivalence(heapsort, builtIn, cases).ok).toBe(true);
  expect(equivalence(heapsort, builtIn, cases, { callbacks: true }).counterexample.kind).toBe('callbacks');
});

describe('generators', () => {
  function* down(n, stop = 0) {
    for (; n !== stop; n--) yield n;
  }

  test('are compared item by item', () => {
    expect(equivalence(countdown, down, [[0], [5]]).ok).toBe(true);
    expect(equivalence(countdown, (n) => down(n, 1), [[1]], { shrink: false }).counterexample).toMatchObject({
      goto: 'visited 1',
      other: 'had no more items',
    });
  });

  test('that never end are compared up to a stated prefix', () => {
    expect(formatReport(equivalence(countdown, down, [[-1]], { maxVisits: 20 }))).toContain(
      'In 1 case only the first 20 items were compared.',
    );
    expect(equivalence(countdown, (n) => down(n, -20), [[-1]], { maxVisits: 20 }).ok).toBe(false);
  });

  test('are compared as each item was when visited, and as it is left', () => {
    const reusing = generator({
      ...countdown.definition,
      setup: (n) => ({ n, box: [] }),
      yields: (s) => ((s.box[0] = s.n), s.box),
    });
    function* filling(n, shown = (item) => item) {
      const box = [];
      for (const item of down(n)) yield ((box[0] = shown(item)), box);
    }
    const found = (other) => equivalence(reusing, other, [[3]], { shrink: false }).counterexample;
    expect(found(filling)).toBeUndefined();
    // Spread into a list, this one too is [[1], [1], [1]].
    expect(found((n) => filling(n, () => 1))).toMatchObject({ goto: 'visited [3]', other: 'visited [1]' });
    expect(found((n) => [...down(n)].map((item) => [item]))).toMatchObject({
      reason: 'item 1 is changed after it was handed out',
      goto: 'visited [3], and left it as [1]',
      other: 'visited [3], and left it as [3]',
    });
  });
});

describe('a form that never ends is a difference, not a hang', () => {
  test('the goto form going round', () => {
    const stuck = algorithm({
      inputs: [input.count('n')],
      setup: (n) => ({ n }),
      phases: { A: phase('', ['A', END], (s) => (s.n >= 17 ? 'A' : END)) },
      structured() {},
    });
    expect(checkForms(stuck, { maxSteps: 10_000 }).counterexample).toMatchObject({
      args: [17],
      reason: 'the goto form did not end',
      other: 'returned undefined',
    });
  });

  const spin = () => {
    for (;;);
  };

  test('a loop inside a phase', () => {
    expect(
      equivalence(
        straight(() => ({}), spin),
        () => ({}),
        [[]],
        { timeout: 300 },
      ).counterexample.reason,
    ).toBe('the goto form did not end');
  });

  test('a loop in the other form', () => {
    expect(equivalence(euclid, spin, [[6, 4]], { timeout: 300, shrink: false }).counterexample).toMatchObject({
      goto: 'returned 2',
      other: 'did not end',
    });
  });
});

test('without inputs, the examples are used, and the report says so', () => {
  const report = checkForms(algorithm({ ...euclid.definition, examples: [[6, 4]], structured: gcd }));
  expect(report).toMatchObject({ ok: true, cases: 1, origin: 'only its 1 example, since it declares no inputs' });
});
