// Entries with habits that none of the catalog has yet. The compiler must not take them for those that it knows.
import { build } from 'esbuild';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Files } from '../../scripts/compile/files.js';
import { Compilation } from '../../scripts/compile/module.js';
import { catalogFolder, readSource } from '../../src/source/files.js';
import { Module } from '../../src/source/module.js';

const SOURCE = `
import { algorithm, type AnyCompare, END, naturalOrder, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int } from 'gotostep/inputs';
import { searchOrder, sortOrder } from '../shared/compare.js';
import { oneBased } from '../shared/one-based.js';

export const rises = algorithm({
  inputs: [input.keys('keys'), input.options(input.compare())],
  setup: (keys: ArrayLike<unknown>, options?: { compare?: AnyCompare }) =>
    ({ keys, compare: options?.compare ?? naturalOrder, yes: false }),
  phases: { A: phase('', [END], (s) => { s.yes = sortOrder(s.compare, s.keys[0], s.keys[1]) < 0; }) },
  result: (s) => s.yes,
});

export const isAt = algorithm({
  inputs: [input.sortedKeys('keys'), input.key('key'), input.count('place'), input.compare()],
  setup: (keys: ArrayLike<unknown>, key: unknown, place: number, compare: AnyCompare = naturalOrder) =>
    ({ keys, key, place, compare, yes: false }),
  phases: { A: phase('', [END], (s) => { s.yes = searchOrder(s.compare, s.key, s.keys[s.place ?? 0]) === 0; }) },
  result: (s) => s.yes,
});

export const halves = algorithm({
  inputs: [input.keys('keys'), input.compare()],
  setup: (keys: ArrayLike<unknown>, compare: AnyCompare = naturalOrder) =>
    ({ K: oneBased(keys), H: oneBased(Array.from(keys, (key) => Number(key) / 2)), compare, i: 1 }),
  phases: { A: phase('', [END], (s) => { if (sortOrder(s.compare, s.K[1], s.K[2]) > 0) s.i = 2; }) },
  result: (s) => s.H[s.i],
});

export const scaled = algorithm({
  inputs: [input.int('x'), input.int('places')],
  setup: (x: Int, places: number) => ({ x, places }),
  phases: { A: phase('', [END], () => END) },
  result: (s) => s.x,
});
`;

async function compiled() {
  const file = join(catalogFolder, 'sorting', 'later.ts');
  const files = new Files(catalogFolder);
  const contents = new Compilation(files, new Module(SOURCE, file)).compile();
  const exporting = ({ path }) => ({ contents: readSource(path) + files.exportsOf(path), loader: 'ts' });
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(file, '..'), loader: 'ts' },
    alias: { gotostep: './src/core/index.ts', 'gotostep/inputs': './src/inputs/index.ts' },
    plugins: [{ name: 'private names', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, exporting) }],
    bundle: true,
    format: 'cjs',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', outputFiles[0].text)(module);
  return module.exports;
}

const { rises, isAt, halves, scaled } = await compiled();

test('a comparison function among the options is used', () => {
  expect([rises([3, 2]), rises([3, 2], { compare: (a, b) => b - a })]).toEqual([false, true]);
});

test('a required argument after the keys is asked for', () => {
  expect(isAt([1, 2, 3], 2, 1)).toBe(true);
  expect(() => isAt([1, 2, 3], 2)).toThrow('place is missing');
});

test('fractions beside integer keys stay fractions', () => {
  expect(halves([3, 1])).toBe(0.5);
});

test('each integer is checked, whatever its type', () => {
  expect(scaled(3, 2)).toBe(3);
  expect(() => scaled(3, 'x')).toThrow('places must be an integer');
});
