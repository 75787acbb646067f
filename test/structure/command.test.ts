import { existsSync, linkSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '../../src/cli/program.js';
import * as command from '../../src/cli/commands/structure.js';
import { folderWith } from '../cli/harness.js';
import { IMPORTS, load } from './load.js';

const definition = (name, body) =>
  `export const ${name} = algorithm({ setup: (n: number) => ({ n }), phases: { A: phase('Step', [END], (s) => { ${body} }) }, result: (s) => s.n });\n`;

const MINE = `${IMPORTS}import { twice } from './lib/twice.js';\n${definition('f', 's.n = twice(s.n);')}`;
const folder = folderWith({
  'mine.ts': MINE,
  'wide.ts': Buffer.from(`\uFEFF${MINE.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'two.ts': IMPORTS + definition('good', 's.n++;') + definition('bad', 's = null;'),
  'none.ts': 'export const x = 1;',
});

async function gotostep(line) {
  const [out, err] = [[], []];
  const status = await execute([command], ['structure', ...line.split(' ')], {
    command: 'gotostep',
    folder,
    print: (text) => out.push(text),
    note: (text) => err.push(text),
    flush() {},
    importModule: () => expect.fail("the user's module was run"),
  });
  return { status, out: out.join('\n'), err: err.join('\n') };
}

test('a catalog entry comes with the helpers that it needs, and a report', async () => {
  const { status, out, err } = await gotostep('5.2.3h');
  expect(status).toBe(0);
  expect(load(out).heapsort([3, 1, 2])).toEqual([1, 2, 3]);
  expect(err).toMatch(/^heapsort: reducible, 0 flags, 0 copies, 0 labels, depth \d, \d+ statements/);
});

test('--mode forces the choice', async () => {
  expect((await gotostep('queens --mode no-flags')).err).toMatch(/irreducible, 0 flags, [1-9]/);
  expect((await gotostep('queens --mode no-copies')).err).toMatch(/irreducible, 1 flag, 0 copies/);
  expect((await gotostep('queens --mode best')).status).toBe(2);
});

test("a user's module is not run, and reads the same in UTF-16", async () => {
  const { status, out } = await gotostep('mine.ts');
  expect(status).toBe(0);
  expect(load(out, { './lib/twice.js': { twice: (n) => 2 * n } }).f(4)).toBe(8);
  expect((await gotostep('wide.ts')).out).toBe(out);
});

test('--out writes a file whose relative imports still work', async () => {
  mkdirSync(join(folder, 'deep'));
  expect(await gotostep('mine.ts --out deep/loops.ts')).toMatchObject({ status: 0, out: '' });
  expect(readFileSync(join(folder, 'deep', 'loops.ts'), 'utf8')).toContain(`from '../lib/twice.js'`);
});

test('--out never overwrites its input, by any path', async () => {
  symlinkSync(join(folder, 'mine.ts'), join(folder, 'soft.ts'));
  linkSync(join(folder, 'mine.ts'), join(folder, 'hard.ts'));
  for (const out of ['mine.ts', './x/../mine.ts', 'soft.ts', 'hard.ts']) {
    const { status, err } = await gotostep(`mine.ts --out ${out}`);
    expect([status, err]).toEqual([2, expect.stringContaining('would overwrite the input')]);
  }
  expect(readFileSync(join(folder, 'mine.ts'), 'utf8')).toBe(MINE);
});

test('a refusal names the file and the line, and writes nothing', async () => {
  const { status, out, err } = await gotostep('two.ts --out never.ts');
  expect([status, out, existsSync(join(folder, 'never.ts'))]).toEqual([2, '', false]);
  expect(err).toContain('two.ts:3: A assigns to its state parameter');
});

test('#name converts that definition alone', async () => {
  const { out } = await gotostep('two.ts#good');
  expect(out).toMatch(/export function good[^]*export const bad = algorithm/);
});

test('#name takes any letter case, unless a definition has just that name', async () => {
  const two = readFileSync(join(folder, 'two.ts'), 'utf8');
  writeFileSync(join(folder, 'twins.ts'), two.replace('const bad', 'const Good'));
  expect((await gotostep('two.ts#GOOD')).out).toContain('export function good');
  expect((await gotostep('twins.ts#good')).out).toMatch(/export function good[^]*export const Good = algorithm/);
});

test.each([
  ['none.ts', /none\.ts has no "const name = algorithm/],
  ['two.ts#third', /two\.ts has no "const third = algorithm/],
  ['mine.ts --out nowhere/x.ts', /there is no folder nowhere/],
  ['mine.ts --out .', /\. is a folder/],
  ['heapsrot', /Nearest: heapsort/],
])('%s is wrong usage', async (line, message) => {
  expect(await gotostep(line)).toEqual({ status: 2, out: '', err: expect.stringMatching(message) });
});
