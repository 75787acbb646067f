import { analyze, check, checkArguments, graph, profile, resume, run, save, start, trace } from 'gotostep';
import * as notation from 'gotostep/notation';
import { toMachine } from 'gotostep/xstate';
import { build } from 'esbuild';
import { createActor } from 'xstate';
import { describe, expect, test, vi } from 'vitest';
import { sampleArguments, seededDraw, variedArguments } from '../../src/inputs/made-up.js';
import { load } from '../structure/load.js';
import { ROOT } from './cases.js';

const { compile, examine, translate } = notation;
const loaded = (source) => load(source, { 'gotostep/notation': notation });

const INSERTION = `Algorithm 5.2.1S (Insertion sort).
Input: K[1..N]. Output: K[1..N].
S1. [Take each key.] Perform steps S2 through S5 for j = 2, 3, …, N; then terminate.
S2. [Lift it.] Set i ← j − 1, K ← K_j, R ← R_j.
S3. [Does it fit?] If K ≥ K_i, go to S5.
S4. [Make room.] Set R_{i+1} ← R_i, then i ← i − 1. If i > 0, go back to S3.
S5. [Put it down.] Set R_{i+1} ← R.`;

const TWO = `Algorithm A (Sum of squares). Input: n. Output: s.
A1. Set s ← 0, k ← 1.
A2. If k > n, stop. Perform Algorithm Q. Set s ← s + q, k ← k + 1, and repeat this step.
Algorithm Q (Square). Input: k. Output: q.
Q1. Set q ← k².`;

test("a definition has the text's labels, titles and jumps", () => {
  const root = compile(ROOT);
  expect([root.title, root.kind, check(root)]).toEqual(['Integer square root', 'algorithm', []]);
  expect(graph(root).nodes.map(({ label, title, to }) => [label, title, to])).toEqual([
    ['R1', 'Set the bounds', ['R2']],
    ['R2', 'Have they met?', ['R3', 'end']],
    ['R3', 'Try the middle', ['R4', 'R5']],
    ['R4', 'Raise', ['R2']],
    ['R5', 'Lower', ['R2']],
  ]);
});

test("a trace has the text's variables and subscripts", () => {
  expect([...trace(compile(INSERTION), [[5, 3]])].map(({ label, changes }) => [label, changes])).toEqual([
    ['S1', { j: 2, inS1: true }],
    ['S2', { i: 1, R: 3 }],
    ['S3', {}],
    ['S4', { 'K[2]': 5, i: 0 }],
    ['S5', { 'K[1]': 3 }],
    ['S1', { j: 3, inS1: false }],
  ]);
});

test('counts are those of the analysis: a move for each inversion', () => {
  const sort = compile(INSERTION);
  expect(profile(sort, [[4, 3, 2, 1]]).labels).toEqual({ S1: 4, S2: 3, S3: 6, S4: 6, S5: 3 });
  // Over all orders of n keys, the mean number of inversions is n(n − 1)/4.
  expect(analyze(sort, { sizes: [5] }).sizes[0].labels.S4.exactMean).toBe('5');
  expect(analyze(sort, { sizes: [20, 80, 320], runs: 10 }).growth.steps).toBe('n²');
});

test('inputs and pictures come from the text', () => {
  const sort = compile(INSERTION);
  expect({ ...sort }).toMatchObject({ id: '5.2.1S', fromOne: ['K'], inputs: [{ name: 'K', reads: 'list' }] });
  expect(sort.pictures).toEqual([{ kind: 'bars', of: 'K', pointers: ['j', 'i'], held: ['R'] }]);
  expect(sort(['pear', 'fig'])).toEqual(['fig', 'pear']);
  const kinds = (text) => compile(text).pictures.map(({ kind }) => kind);
  expect(kinds('Input: T.\nA1. Set stack A empty. If T ≠ Λ, set T ← LINK(T).')).toEqual(['nodes', 'stack']);
  expect(kinds('Input: n.\nA1. Set c[1, 1] ← a[1] ← n.')).toEqual(['grid', 'cells']);
});

test('a performed algorithm is a declared call, and can also be run by its name', () => {
  const { labels, calls } = profile(compile(TWO), [3], { calls: true });
  expect([compile(TWO)(3), labels, calls.Q.calls]).toEqual([14, { A1: 1, A2: 4, A2a: 3 }, 3]);
  expect([compile(TWO, { name: 'Q' })(7), loaded(translate(TWO, { name: 'Q' })).default(7)]).toEqual([49, 49]);
});

test('an aside between a call and a jump splits no step', () => {
  const text = 'A1. Perform Algorithm B. (So far, so good.) Go to A2.\nA2. Stop.\nAlgorithm B.\nB1. Set x ← 1.';
  expect(Object.keys(compile(text).phases)).toEqual(['A1', 'A2']);
});

describe.each([
  ['a sort', INSERTION, [[3, 1, 2]], [1, 2, 3]],
  ['a call', TWO, [2], 5],
  ['nodes', 'Input: n. Output: x.\nA1. Set P ⇐ AVAIL, Q ← P.\nA2. Set INFO(Q) ← n.\nA3. Set x ← INFO(P).', [4], 4],
  ['bigints', 'Input: n. Output: x. Integers: big.\nA1. Set x ← n.\nA2. Set x ← x^20.', [10], 10n ** 20n],
])('%s', (_, text, args, result) => {
  test('can be saved at any step, and resumed by the text or by its translation', () => {
    for (const paused = start(compile(text), args); !paused.done; paused.stepInto()) {
      for (const other of [compile(text), loaded(translate(text)).default]) {
        const resumed = resume(other, save(paused));
        while (!resumed.done) resumed.step();
        expect(resumed.result).toEqual(result);
      }
    }
  });

  test('runs as an XState machine', () => {
    const actor = createActor(toMachine(compile(text)), { input: args }).start();
    while (actor.getSnapshot().status === 'active') actor.send({ type: 'STEP' });
    expect(actor.getSnapshot().output).toEqual(result);
  });
});

test('a generator is lazy, and each visit is a fresh array', () => {
  const items = compile('A1. Set a[1] ← 0.\nA2. Visit a[1..1]. Increase a[1] by 1 and repeat this step.')();
  const first = items.next().value;
  first[0] = 99;
  expect([items.next().value, items.next().value]).toEqual([[1], [2]]);
});

test('random numbers follow a seed, and are spread evenly', () => {
  const draw = compile('Input: n.\nA1. For 1 ≤ j ≤ n, generate a random number U and visit ⌊4U⌋.');
  const items = run(draw, [4000, { seed: 7 }]);
  expect(run(draw, [4000, { seed: 7 }])).toEqual(items);
  expect(run(draw, [4000, { seed: 8 }])).not.toEqual(items);
  // Four standard deviations of a count with n = 4000 and p = 1/4.
  for (const k of [0, 1, 2, 3]) expect(Math.abs(items.filter((item) => item === k).length - 1000)).toBeLessThan(110);
});

test.each([
  ['K[1..N], where N ≥ 2', (K) => K.length >= 2],
  ['m, n, where 0 < n < m', (m, n) => n > 0 && n < m],
  ['n, t, where 0 ≤ t ≤ n', (n, t) => t >= 0 && t <= n],
  ['n, where n is odd and n > 1000', (n) => n % 2 === 1 && n > 1000],
  ['n, a[1..n], b[0..n]', (n, a, b) => a.length === n && b.length === n + 1],
  ['x[1..2n]', (x) => x.length % 2 === 0],
  ['b, u[1..n], where b ≥ 2, 0 ≤ u[j] < b for 1 ≤ j ≤ n', (b, u) => b >= 2 && u.every((d) => d >= 0 && d < b)],
  ['K[1..N], where K[1] < … < K[N]', (K) => K.every((key, i) => i === 0 || K[i - 1] < key)],
  ['X[1..n], where X is a permutation', (X) => X.toSorted((a, b) => a - b).every((x, i) => x === i + 1)],
])('arguments made up for Input: %s obey it, and differ', (input, holds) => {
  const { inputs } = compile(`Input: ${input}.\nA1. Stop.`);
  const draw = seededDraw(1);
  const made = [0, 1, 2, 3, 5, 8, 13, 40].flatMap((size) =>
    [sampleArguments, variedArguments].map((make) => make(inputs, draw, size)),
  );
  for (const args of made) checkArguments(inputs, args);
  expect(made.filter((args) => !holds(...args))).toEqual([]);
  expect(new Set(made.map(String)).size).toBeGreaterThan(3);
});

test('conditions that nothing meets are named', () => {
  const { inputs } = compile('Input: n, where n > 3 and n < 2.\nA1. Stop.');
  expect(() => sampleArguments(inputs, seededDraw(1), 5)).toThrow(/no argument can be made up for n/);
});

describe('a text holds no JavaScript', () => {
  const HOSTILE = `Algorithm A (*/ globalThis.reached = 1 /* </script>). \${globalThis.reached = 1} */ @ts-nocheck
Input: constructor. Output: valueOf = x.
A1. ['); globalThis.reached = 1; ('\\] (*/ globalThis.reached = 1; //) Set x ← "'); reached = 1; ('", prototype[1] ← constructor.`;

  test('no name or string of it is in the code that is generated', () => {
    const sources = [];
    vi.stubGlobal(
      'Function',
      new Proxy(Function, { construct: (real, args) => (sources.push(args.join()), new real(...args)) }),
    );
    const result = compile(HOSTILE)(1);
    vi.unstubAllGlobals();
    expect(result).toEqual({ valueOf: "'); reached = 1; ('" });
    expect(sources.length).toBeGreaterThan(0);
    expect(sources.join()).not.toMatch(/reached|constructor|prototype|valueOf/);
  });

  test('in a translation it stays text', () => {
    const source = translate(HOSTILE);
    expect(loaded(source).default(1)).toEqual({ valueOf: "'); reached = 1; ('" });
    expect(globalThis.reached).toBeUndefined();
    expect(source).not.toMatch(/ @ts-nocheck/);
  });

  test('a node that is given has only its own fields, and is not changed', () => {
    const node = JSON.parse('{"__proto__": {"polluted": 1}, "LINK": null}');
    const mark = compile(
      'Input: P. Output: x.\nA1. Set x ← [constructor(P) is empty], constructor(P) ← 1, LINK(P) ← P.',
    );
    expect([mark(node), node.LINK, {}.polluted]).toEqual([1, null, undefined]);
  });
});

test('a translation keeps titles and asides, and drops the checks that cannot fail', () => {
  const source = translate(ROOT);
  expect(source).toContain('Finds the largest a whose square is at most n.');
  expect(source).toContain(
    "R4: phase('Raise', ['R2'], (s) => {\n      s.a = s.m;\n      // Now a² ≤ n.\n      return 'R2';\n    }),",
  );
  expect(translate(INSERTION)).toContain("s.K[s.i + 1] = at(s.K, s.i, 'S4: K');\n      s.i -= 1;\n");
  expect(source + translate(INSERTION)).not.toMatch(/\bas\b|\bany\b|\w!\W/);
});

test('an editor gets marks that lie in order and do not overlap', () => {
  const text = 'Algorithm A. Some prose. Input: n.\nA1. [Title.] If n ≥ 2, go to A1. (Aside.)';
  expect(examine(text).marks.map(({ kind, from, to }) => `${kind} ${text.slice(from, to).trim()}`)).toEqual([
    'heading Algorithm A.',
    'prose Some prose.',
    'keyword Input',
    'label A1',
    'title [Title.]',
    'keyword If',
    'operator ≥',
    'number 2',
    'keyword go',
    'keyword to',
    'label A1',
    'aside (Aside.)',
  ]);
});

test('the entry point needs nothing of Node, and a translation bundles no parser', async () => {
  const bundled = async (contents) => {
    const options = {
      stdin: { contents, loader: 'ts', resolveDir: process.cwd() },
      bundle: true,
      write: false,
      format: 'esm',
    };
    return (await build({ ...options, platform: 'browser', logLevel: 'silent' })).outputFiles[0].text;
  };
  expect(await bundled("export * from 'gotostep/notation';")).toContain('is not understood');
  expect(await bundled(translate(INSERTION))).not.toContain('is not understood');
});
