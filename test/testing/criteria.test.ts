// `equal` and `ensures`, on routines whose answers may rightly differ, and the line that repeats a failure.
import fc from 'fast-check';
import { algorithm, END, InputError, phase } from 'gotostep';
import { binarySearch } from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { compile } from 'gotostep/notation';
import * as testing from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { doing, raise, Stack, visiting } from './forms.js';

const { assertEquivalent, checkAgainst, checkForms, checkRuns, equivalence, formatReport } = testing;
const QUICK = { runs: 40, maxSize: 12, small: 100 };

/** Whether each vertex leads to each, by Warshall's method. */
function reaches(n, arcs) {
  const all = [...Array(n).keys()];
  const R = all.map((u) => all.map((v) => u === v || arcs.some((arc) => arc[0] === u && arc[1] === v)));
  for (const k of all) for (const u of all) for (const v of all) R[u][v] ||= R[u][k] && R[k][v];
  return R;
}

function byClosure(n, arcs) {
  const R = reaches(n, arcs);
  return R.map((row, u) => [...row.keys()].filter((v) => R[u][v] && R[v][u])).filter((part, u) => part[0] === u);
}

/** Tarjan's method. With `slip`, an arc into a finished component counts too. */
function tarjan(n, arcs, slip = false) {
  const [rank, low, stack, parts] = [[], [], [], []];
  let count = 0;
  const visit = (u) => {
    rank[u] = low[u] = count++;
    stack.push(u);
    for (const [, v] of arcs.filter(([from]) => from === u)) {
      if (rank[v] === undefined) visit(v);
      if (slip || stack.includes(v)) low[u] = Math.min(low[u], low[v]);
    }
    if (low[u] === rank[u]) parts.push(stack.splice(stack.indexOf(u)).reverse());
  };
  for (let u = 0; u < n; u++) if (rank[u] === undefined) visit(u);
  return parts;
}

describe('strong components', () => {
  const inputs = input.digraph();
  const slipped = (n, arcs) => tarjan(n, arcs, true);
  // It sorts what it is given, as users' tests do.
  const canonical = (parts) => JSON.stringify(parts.map((part) => part.sort()).sort());
  const equal = (x, y) => canonical(x) === canonical(y);
  const ensures = ([n, arcs], parts) => equal(parts, byClosure(n, arcs));

  test('fail for their order without `equal`, and pass with it, as an attribute or an option', () => {
    const plain = doing(tarjan, { inputs, structured: byClosure });
    const declared = doing(tarjan, { inputs, structured: byClosure, equal });
    const cases = [[3, [[0, 1], [1, 0], [1, 2]]]]; // prettier-ignore
    const all = (a, options) =>
      [checkForms(a, options), checkAgainst(a, byClosure, options), equivalence(a, byClosure, cases, options)].map(
        ({ ok }) => ok,
      );
    expect(all(plain, QUICK)).toEqual([false, false, false]);
    expect(all(plain, { ...QUICK, equal })).toEqual([true, true, true]);
    expect(all(declared, QUICK)).toEqual([true, true, true]);
    expect(all(declared, { ...QUICK, equal: () => false })).toEqual([false, false, false]);
    expect(checkAgainst(doing(byClosure), declared, QUICK).ok).toBe(true);
  });

  test('a slip is shrunk to a slip, not to another order', () => {
    const large = { small: 0, seed: 5, runs: 1, maxSize: 30 };
    const report = checkForms(doing(slipped, { inputs, structured: byClosure, equal }), large);
    expect(report.counterexample.original[1].length).toBeGreaterThan(5);
    expect(report.counterexample).toMatchObject({
      args: [2, [[1, 0]]],
      goto: 'returned [[0]]',
      other: 'returned [[0], [1]]',
    });
  });

  test('`ensures` is enough without a second form', () => {
    for (const check of [checkForms, checkRuns]) {
      expect(formatReport(check(doing(tarjan, { inputs, ensures }), QUICK))).toMatch(
        /^It meets `ensures` on \d+ cases/,
      );
      expect(check(doing(slipped, { inputs }), { ...QUICK, ensures }).counterexample).toMatchObject({
        kind: 'ensures',
        args: [2, [[1, 0]]],
      });
    }
  });

  test('`ensures` sees each answer as it was returned, whatever `equal` did to it', () => {
    const ascending = (_, parts) => parts.every((part) => part.every((v, i) => i === 0 || part[i - 1] < v));
    const report = checkForms(doing(tarjan, { inputs, structured: byClosure, equal, ensures: ascending }), QUICK);
    expect(report.counterexample).toMatchObject({
      reason: 'the answer of the goto form does not meet `ensures`',
      goto: 'returned [[1, 0]]',
    });
  });

  test('`ensures` catches a slip that both forms share, and says when both may be right', () => {
    expect(checkForms(doing(slipped, { inputs, structured: slipped, ensures }), QUICK).ok).toBe(false);
    expect(checkAgainst(doing(slipped), doing(slipped, { inputs, ensures }), QUICK).ok).toBe(false);
    expect(
      checkForms(doing(tarjan, { inputs, structured: slipped, ensures, equal: () => true }), QUICK).counterexample
        .reason,
    ).toMatch(/of the other form/);
    expect(formatReport(checkForms(doing(tarjan, { inputs, structured: byClosure, ensures }), QUICK))).toContain(
      'Both meet `ensures`. If either will do, give `equal`.',
    );
  });
});

describe('a root finder', () => {
  const bisecting = (width, more) =>
    algorithm({
      inputs: [input.real('x', { min: 0, max: 1000 })],
      setup: (x) => ({ x, low: 0, high: x + 1 }),
      phases: {
        B1: phase('Narrow enough?', ['B2', END], (s) => (s.high - s.low < width ? END : undefined)),
        B2: phase('Halve', ['B1'], (s) => {
          const middle = (s.low + s.high) / 2;
          s[middle * middle > s.x ? 'high' : 'low'] = middle;
          return 'B1';
        }),
      },
      result: (s) => s.low,
      ...more,
    });
  const equal = (x, y) => Math.abs(x - y) < 1e-9;
  const ensures = ([x], root) => Math.abs(root * root - x) < 1e-8;

  test('is held to a tolerance', () => {
    expect(checkForms(bisecting(1e-12, { structured: Math.sqrt })).ok).toBe(false);
    expect(checkForms(bisecting(1e-12, { structured: Math.sqrt, equal, ensures })).ok).toBe(true);
    expect(checkForms(bisecting(1e-6, { structured: Math.sqrt, equal })).counterexample.reason).toBe(
      'the results differ, by `equal`',
    );
    expect(() => assertEquivalent(bisecting(1e-6), Math.sqrt, [[2]], { equal })).toThrow('by `equal`');
    expect([1e-12, 1e-6].map((width) => checkRuns(bisecting(width, { ensures })).ok)).toEqual([true, false]);
  });
});

describe('for a generator, the result is the list of its items', () => {
  const up = (n) => Array.from({ length: n }, (_, k) => [k]);
  const down = (n) => up(n).reverse().values();
  function* reusing(n) {
    for (const a = [0]; a[0] < n; a[0]++) yield a;
  }
  const inputs = [input.count('n')];
  const equal = (x, y) => `${x.sort()}` === `${y.sort()}`;
  const ensures = ([n], items) => equal(items, up(n));

  test('in any order', () => {
    expect(checkForms(visiting(up, { inputs, structured: down, equal, ensures }), QUICK).ok).toBe(true);
    expect(checkAgainst(visiting(down, { inputs, equal }), up, QUICK).ok).toBe(true);
    expect(
      checkForms(visiting(up, { inputs, structured: (n) => down(n % 5), equal }), QUICK).counterexample.args,
    ).toEqual([5]);
  });

  test('both as they were handed out and as they are left', () => {
    expect(checkForms(visiting(up, { inputs, structured: reusing, equal })).counterexample.other).toBe('left [[1]]');
    expect(checkRuns(visiting(reusing, { inputs, ensures })).counterexample.where).toBe('it left its items as [[1]]');
  });

  test('and a failure on a mere prefix says so', () => {
    for (const more of [{ structured: down, equal }, { ensures }]) {
      expect(formatReport(checkForms(visiting(up, { inputs, ...more }), { maxVisits: 3 }))).toContain(
        'got only the first 3 items',
      );
    }
  });
});

test('`ensures` gets the arguments as they were before the call, and as it left them', () => {
  const seen = [];
  const ensures = (...given) => seen.push(given) > 0;
  checkRuns(
    doing((list) => list.pop()),
    { cases: [[[1, 2]]], ensures },
  );
  expect(seen).toEqual([[[[1, 2]], 2, [[1]]]]);
  const isAmong = ([nodes], node) => nodes.includes(node);
  expect(
    checkRuns(
      doing((nodes) => nodes[0]),
      { cases: [[[{}]]], ensures: isAmong },
    ).ok,
  ).toBe(true);
  const wasTop = ([stack], top) => stack.top() === top;
  expect(
    checkRuns(
      doing((stack) => stack.pop()),
      { cases: () => [[new Stack(1, 2)]], ensures: wasTop },
    ).ok,
  ).toBe(true);
});

test('`equal` settles what cannot be read, and leaves the arguments and the errors to be compared', () => {
  const equal = (x, y) => x.top() === y.top();
  const kindOf = (other) =>
    equivalence(
      doing((a) => new Stack(a[0])),
      other,
      [[[1]]],
      { equal },
    ).counterexample?.kind;
  expect([(a) => new Stack(a[0]), () => new Stack(7), (a) => new Stack(a.pop()), () => raise(1)].map(kindOf)).toEqual([
    undefined,
    'result',
    'arguments',
    'error',
  ]);
  const equalErrors = (x, y) => x.name === y.name;
  const throwing = (Class, text) => () => raise(new Class(text));
  expect(
    [RangeError, TypeError].map(
      (Class) => equivalence(doing(throwing(RangeError, 'a')), throwing(Class, 'b'), [[]], { equalErrors }).ok,
    ),
  ).toEqual([true, false]);
});

test('what `equal` does to a result is not taken for a change to the argument, and hides none', () => {
  const equal = (x, y) => `${x.sort()}` === `${y.sort()}`;
  const found = (other) =>
    equivalence(
      doing((a) => a),
      other,
      [[[2, 1]]],
      { equal, shrink: false },
    ).counterexample;
  expect(found((a) => [...a])).toBeUndefined();
  expect(found((a) => a.reverse())).toMatchObject({
    goto: 'left [2, 1]',
    other: 'left [1, 2]',
    remedy: expect.stringContaining('`equalArguments`'),
  });
});

test('a text is held to them in the other side’s terms', () => {
  const scan = (answer) =>
    compile(`Input: K[1..N], x.
      S1. [Begin.] Set i ← 1.
      S2. [Past the end?] If i > N, terminate unsuccessfully.
      S3. [Found?] If K[i] ${answer} x, terminate with the answer i.
      S4. [Next.] Increase i by 1 and go to S2.`);
  const options = {
    ...QUICK,
    equal: () => true,
    ensures: ([keys, key], i) => (i < 0 ? !keys.includes(key) : keys[i] === key),
  };
  expect(['=', '≥'].map((test) => checkAgainst(scan(test), binarySearch, options).ok)).toEqual([true, false]);
});

test.each([
  [() => undefined, /returned undefined, not true or false/],
  [async () => false, /returned Promise \{\}, not true or false/],
  [() => -1, /returned -1, not true or false/],
  [() => raise(new InputError('oops')), /threw InputError: oops/],
])('a test that does not answer true or false is a failure: %#', (broken, message) => {
  for (const name of ['equal', 'ensures', 'equalArguments']) {
    expect(
      equivalence(
        doing(() => 1),
        () => 1,
        [[]],
        { [name]: broken },
      ).counterexample.reason,
    ).toMatch(message);
  }
});

test('so is one that never ends, and one that is no function is refused', () => {
  const spin = () => {
    for (;;);
  };
  const check = (options) =>
    equivalence(
      doing(() => 1),
      () => 1,
      [[]],
      options,
    );
  expect(check({ equal: spin, timeout: 200 }).counterexample.reason).toMatch(/judging the answers did not end/);
  expect(() => check({ equal: 1e-9 })).toThrow('"equal" must be a function that returns true or false, not 1e-9');
});

describe('a report says how to repeat its failure', () => {
  const equal = (x, y) => x === y;
  const other = (x) => Math.min(x.length ?? x.size, 9);
  const sized = (kind) =>
    doing((x) => x.length ?? x.size, { inputs: [kind], structured: other, ensures: (_, n) => n < 20 });
  const listed = sized(input.integers('x'));
  const sets = sized(input.custom('x', { check: () => undefined, sample: (_, size) => new Set(Array(size).keys()) }));
  const inputs = fc.tuple(fc.nat(50).map((size) => new Set(Array(size).keys())));
  const zeros = '[[[0, 0, 0, 0, 0, 0, 0, 0, 0, 0]]]';

  test.each([
    [listed, 'equivalence(a, other, [[Array(15).fill(7)]], { equal })', `equivalence(a, other, ${zeros}, { equal })`],
    [
      sized(input.string('x')),
      'checkForms(a, { seed: 4, maxSteps: 9 })',
      'checkForms(a, { cases: [["aaaaaaaaaa"]], maxSteps: 9 })',
    ],
    [listed, 'checkAgainst(a, other, { cases: [[Array(15).fill(7)]] })', `checkAgainst(a, other, { cases: ${zeros} })`],
    [sets, 'checkRuns(a, { runs: 50 })', 'checkRuns(a, { seed: 1, runs: 50 })'],
    [sets, 'equivalence(a, other, inputs, { seed: 7 })', 'equivalence(a, other, inputs, { seed: 7 })'],
  ])('%#', (a, call, repeat) => {
    const scope = { ...testing, a, other, inputs, equal };
    const run = (text) => new Function(...Object.keys(scope), `return ${text}`)(...Object.values(scope));
    const text = formatReport(run(call));
    expect(/^ {2}repeat with: +(.*)$/m.exec(text)[1]).toBe(repeat);
    expect(run(repeat).counterexample.args).toEqual(run(call).counterexample.args);
  });
});

describe('code for numbers, declared for more', () => {
  const sum = (K) => K.reduce((total, k) => total + k, 0);
  const sortedSum = (K) => sum(K.toSorted((x, y) => x - y));

  test('is told what to declare, and then passes', () => {
    const keys = (settings) => doing(sum, { inputs: [input.keys('K', settings)], structured: sortedSum });
    for (const check of [checkForms, checkRuns, (a, options) => checkAgainst(a, sortedSum, options)]) {
      expect(formatReport(check(keys(), QUICK))).toMatch(
        /with numbers alone pass\.\n.*input\.keys\('K', \{ of: 'number' \}\)/,
      );
      expect(check(keys({ of: 'number' }), QUICK).ok).toBe(true);
    }
    const double = (kind) => checkForms(doing((n) => n + n, { inputs: [kind('n')], structured: (n) => 2 * n }));
    expect([formatReport(double(input.int)), double(input.integer).ok]).toEqual([
      expect.stringContaining("input.integer('n')"),
      true,
    ]);
  });

  test('but not if numbers fail too', () => {
    const wrong = (K) => (K.length > 25 ? 0 : sortedSum(K));
    expect(checkForms(doing(sum, { inputs: [input.keys('K')], structured: wrong }))).toMatchObject({
      ok: false,
      advice: [],
    });
  });
});
