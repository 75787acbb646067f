// `npm run mutants` is only worth its score if each switch makes just the change that its line says.
import { transformSync } from 'esbuild';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { Child } from './algorithms/mutants/child.js';
import { FileTrials } from './algorithms/mutants/file-trials.js';
import { instrument } from './algorithms/mutants/instrument.js';
import { report } from './algorithms/mutants/report.js';
import { describe, Sites } from './algorithms/mutants/sites.js';
import { $m } from './algorithms/mutants/switchboard.js';
import { folderWith } from './cli/harness.js';

afterEach(() => ($m.turnTo(), ($m.constants.length = 0)));

/** The definition that a module exports as `entry`, and its mutants by their descriptions. */
function mutated(source) {
  const sites = new Sites(
    (_, file) => file,
    () => source,
  ).of('main.ts', 'entry');
  const { code } = transformSync(instrument(sites[0].module, sites), { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', '$m', 'algorithm', code)(module, $m, (definition) => definition);
  const mutants = sites.flatMap((site) =>
    site.changes.map((change, variant) => [
      describe(site, change),
      { site: site.id, variant, near: site.atLoad ? [] : undefined },
    ]),
  );
  return { entry: module.exports.entry, mutants: Object.fromEntries(mutants) };
}

const each = (mutants, task) =>
  Object.fromEntries(Object.entries(mutants).map(([name, mutant]) => ($m.turnTo(mutant), [name, task()])));

test.each([
  ['a - b * 2', 1, { 'a - b * 2 → a + b * 2': 13, 'b * 2 → b / 2': 5.5, '2 → 3 in b * 2': -2, '2 → 1 in b * 2': 4 }],
  ['a > 7', false, { 'a > 7 → a >= 7': true, 'a > 7 → a <= 7': true, '7 → 8 in a > 7': false }],
  ['(a & ~b) << b', 32, { '(a & ~b) << b → (a & ~b) >> b': 0, 'a & ~b → a | ~b': -8, '~b → b': 24 }],
  ['a && b', 3, { 'a && b → a || b': 7, 'a && b → a': 7, 'a && b → b': 3 }],
  ['a ? a : b', 7, { 'a → !a': 3, 'a → true': 7, 'a → false': 3 }],
  ['(a += b++, a * b)', 40, { 'a += b++ → a -= b++': 16, 'b++ → b--': 20, 'a * b → a / b': 2.5 }],
])('the mutants of %s, where a is 7 and b is 3', (expression, plain, expected) => {
  const { entry, mutants } = mutated(`export const entry = algorithm({ structured: (a: 7, b: 3) => ${expression} });`);
  expect(entry.structured(7, 3)).toBe(plain);
  expect(each(mutants, () => entry.structured(7, 3))).toEqual(expected);
});

test('a constant changes for both forms and for what is made from it, and what is no method is left alone', () => {
  const { entry, mutants } = mutated(`
    const BASE = 5;
    const SQUARE = BASE * BASE;
    const shown = (x) => x + 100;
    const worded = (x) => x + 200;
    export const entry = algorithm({
      inputs: [300], examples: [[400]], pictures: [{ view: shown }],
      setup: () => ({ k: 0 }),
      result: () => BASE,
      structured(bad) { switch (bad) { case true: throw new Error(worded(500)); } return SQUARE; },
    });`);
  const both = () => [entry.result(), entry.structured()];
  expect(each(mutants, both)).toEqual({
    '5 → 6 in BASE = 5': [6, 36],
    '5 → 4 in BASE = 5': [4, 16],
    'BASE * BASE → BASE / BASE': [5, 1],
  });
  $m.turnTo();
  expect(both()).toEqual([5, 25]);
});

test('a test notices a wrong answer and an endless loop, but gets no credit if it cannot be run twice', () => {
  const { entry, mutants } = mutated(`export const entry = algorithm({
    structured(n, i) { while (i < n) i++; return n ? i : -i; } });`);
  const verdicts = (body) => {
    const trials = new FileTrials([body]);
    return ['i < n → i <= n', 'i++ → i--', 'n → true', '-i → i'].map((name) => trials.try(mutants[name]));
  };
  expect(verdicts(() => expect(entry.structured(3, 0)).toBe(3))).toEqual(['fails', 'loops', 'survives', 'unreached']);
  let calls = 0;
  expect(verdicts(() => expect([entry.structured(3, 0), calls++]).toEqual([3, 0]))).toEqual(Array(4).fill('unreached'));
});

const folder = folderWith({
  'worker.mjs': `process.on('message', ({ judge, mutant }) => {
    if (judge === 'broken' || mutant === 'fatal') process.exit(1);
    process.send({ verdict: 'survives' });
  });`,
});

test('a new worker takes over from one that dies, and a crash with no mutant on is an error', async () => {
  const child = new Child(join(folder, 'worker.mjs'));
  expect([await child.try('sound', 'fatal'), await child.try('sound', 'mild')]).toEqual(['crashes', 'survives']);
  await expect(child.try('broken', 'mild')).rejects.toThrow();
});

test('jumps need 95%, and the other kinds 90%', () => {
  const rows = (kind, noticed) =>
    Array.from({ length: 100 }, (_, i) => ({
      kind,
      form: 'goto',
      file: 'a.ts',
      line: i,
      change: 'x',
      verdict: i < noticed ? 'fails' : 'unreached',
    }));
  const passes = (jumps, others) => report([...rows('jump', jumps), ...rows('constant', others)]).ok;
  expect([passes(95, 90), passes(94, 100), passes(100, 89), report([]).ok]).toEqual([true, false, false, false]);
});
