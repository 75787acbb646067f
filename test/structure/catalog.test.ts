import { readFileSync } from 'node:fs';
import { InputError } from 'gotostep';
import * as algorithms from 'gotostep/algorithms';
import { formatReport } from 'gotostep/testing';
import { describe, expect, test } from 'vitest';
import { locate } from '../../src/cli/resolve.js';
import { structureFile } from '../../src/structure/file.js';
import { ownCases } from '../../src/testing/check-forms.js';
import { compareForms } from '../../src/testing/compare-forms.js';
import { plainCase } from '../../src/testing/given-cases.js';
import { clone } from '../../src/values/clone.js';
import { casesFor, withCompare } from '../algorithms/standard.js';
import { table } from '../algorithms/table.js';
import { load } from './load.js';
import { typeErrors } from './typecheck.js';

const converted = new Map();

/** An entry as `gotostep structure` gives it. */
async function convert(name, mode) {
  const key = `${name}.${mode}`;
  if (!converted.has(key)) {
    const { file } = await locate(name, { folder: '.' });
    const options = { mode, shownAs: file, only: name, inCatalog: true };
    converted.set(key, structureFile(readFileSync(file, 'utf8'), file, options));
  }
  return converted.get(key);
}

/** The form that `auto` chose and, if there was a choice, the other. */
async function formsOf(name) {
  const auto = await convert(name, 'auto');
  const [reducible, flags] = [auto.report.every((each) => each.reducible), auto.report.some((each) => each.flags > 0)];
  return reducible ? [auto] : [auto, await convert(name, flags ? 'no-flags' : 'no-copies')];
}

/** Enough cases to take nearly every jump. */
function casesOf(a, standard) {
  if (process.env.GOTOSTEP_LONG) return casesFor(a, standard);
  return [
    ...ownCases(a, { small: 40, runs: 25, maxSize: 24 }).cases,
    ...(standard.rare?.() ?? []).slice(0, 5).map(plainCase),
  ];
}

describe.each(table)('$name', ({ name, a, standard }) => {
  test('agrees with its goto form, and keeps each step as a comment', async () => {
    const cases = casesOf(a, standard);
    for (const { code } of await formsOf(name)) {
      const form = load(code, { 'gotostep/algorithms': algorithms })[name];
      const report = compareForms(a, form, [...cases, ...withCompare(a, cases)], {
        maxVisits: 200,
        callbacks: true,
        timeout: 60_000,
      });
      expect(report.ok, formatReport(report)).toBe(true);

      for (const [args, message] of standard.refused) {
        const call = (f) => () => (a.kind === 'generator' ? [...f(...clone(args))] : f(...clone(args)));
        expect(call(form)).toThrow(InputError);
        expect(call(form)).toThrow(message);
      }
      for (const [label, { title }] of Object.entries(a.phases)) expect(code).toContain(`// ${label}. ${title}`);
      expect(code).not.toMatch(/\b(algorithm|generator|phase)\(|from '\./);
    }
  });
});

test('every output passes tsc --strict, and a generic one keeps its signature', async () => {
  for (const { name } of table) await formsOf(name);
  const files = Object.fromEntries([...converted].map(([key, { code }]) => [key, code]));
  files.caller = `
    import { heapsort } from './heapsort.auto.mjs';
    export const words: string[] = heapsort(['b', 'a'], (a, b) => a.length - b.length);
    // @ts-expect-error
    export const numbers: number[] = heapsort(['b', 'a']);`;
  files['heapsort.auto'] = (await convert('heapsort', 'auto')).code;
  expect(typeErrors(files)).toBe('');
});

test('the output is small and shallow', async () => {
  const reports = (await Promise.all(table.map(async ({ name }) => (await convert(name, 'auto')).report))).flat();
  const total = (key) => reports.reduce((sum, report) => sum + report[key], 0);
  expect(total('size')).toBeLessThanOrEqual(1.3 * total('sourceSize'));
  expect(reports.map(({ depth }) => depth).sort((x, y) => x - y)[reports.length >> 1]).toBeLessThanOrEqual(4);
});

test.each(['queens', 'walkerQueens', 'langfordPairs', 'exactCover', 'exactCoverWithColors'])(
  '%s backtracks without a flag',
  async (name) => {
    const { code, report } = await convert(name, 'auto');
    expect(report.find((each) => each.name === name)).toMatchObject({ reducible: false, flags: 0 });
    expect(code).not.toContain('skipTo');
  },
);
