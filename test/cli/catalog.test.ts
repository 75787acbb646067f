import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogEntries } from 'gotostep/algorithms';
import { locate } from '../../src/cli/resolve.js';
import { gotostep } from './harness.js';

describe('list', () => {
  const names = async (word) => JSON.parse((await gotostep(['list', word, '--json'])).out).map((entry) => entry.name);

  it('has a line for each entry', async () => {
    const lines = (await gotostep('list')).out.split('\n');
    expect(lines.map((line) => line.split(/ +/)[1])).toEqual(catalogEntries.map((entry) => entry.name));
  });

  it.each([
    ['HEAPS', ['heapsort']],
    ['5.2.3', ['selectionSort', 'heapsort']],
    ['5.2.3?', ['selectionSort', 'heapsort']],
    ['*QUEENS', ['queens', 'walkerQueens']],
    ['7.2.2[BL]', ['queens', 'backtrack', 'langfordPairs']],
    ["euclid's method*", []],
    ['(*[z-a]', []],
  ])('finds %s', async (word, found) => expect((await names(word)).sort()).toEqual(found.sort()));
});

describe('help', () => {
  it.each([
    '--help',
    ...['list', 'show', 'run', 'trace', 'profile', 'analyze', 'check', 'graph'].map((name) => `${name} --help`),
  ])('%s shows examples', async (line) =>
    expect(await gotostep(line)).toEqual({ status: 0, out: expect.stringMatching(/Examples:\n +gotostep /), err: '' }),
  );
});

describe('every entry', () => {
  it.each(catalogEntries.map((entry) => [entry.name, entry.algorithm]))(
    '%s can be shown, run and traced',
    async (name, a) => {
      const succeed = async (...words) => {
        const { status, out, err } = await gotostep(words);
        expect(status, err).toBe(0);
        return out;
      };
      const shown = await succeed('show', name === 'backtrack' ? name : a.id);
      for (const { title } of Object.values(a.phases)) expect(shown).toContain(title);
      for (const sentence of a.departs ?? []) expect(shown).toContain(sentence);
      expect(shown).toContain(`gotostep run ${name}`);

      const few = a.kind === 'generator' ? ['--limit', '3'] : [];
      const forms = [
        await succeed('run', name, '--json', ...few),
        await succeed('run', name, '--json', '--form', 'structured', ...few),
      ];
      expect(forms[0]).toBe(forms[1]);
      for (const line of forms[0].split('\n')) JSON.parse(line);
      expect(await succeed('trace', name, ...few)).toMatch(/^ *step +(in +)?label +next/m);
      expect(readFileSync((await locate(name, { folder: '.' })).file, 'utf8')).toContain(`id: '${a.id}'`);
    },
  );

  it('has a sound flowchart', async () => {
    const { status, out } = await gotostep('check --all --flowchart');
    expect([status, out.split('\n').at(-1)]).toEqual([
      0,
      `${catalogEntries.length} of ${catalogEntries.length} passed.`,
    ]);
  });

  it.runIf(process.env.GOTOSTEP_LONG)('passes check --all', { timeout: 600_000 }, async () => {
    const { status, out } = await gotostep('check --all');
    expect(status, out).toBe(0);
  });
});
