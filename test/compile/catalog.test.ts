// The plain call of each entry, as the build compiles it, against its phases and its structured form.
import { Session } from 'node:inspector/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileCatalog } from '../../scripts/compile/catalog.js';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { equal } from '../../src/values/equal.js';
import { format } from '../../src/values/format.js';
import { casesFor } from '../algorithms/standard.js';
import { table } from '../algorithms/table.js';
import { FORMS, isShort, observed, variants } from './forms.js';

function agree(a, args) {
  const [compiled, ...others] = Object.values(FORMS).map((form) => observed(form, a, args));
  // `toEqual` is slow, but says what differs.
  for (const other of others) if (!equal(compiled, other)) expect(compiled, format(args, 500)).toStrictEqual(other);
  return compiled;
}

const inKinds = (a) =>
  [1, 2, 3, 7, 24]
    .map((size) => sampleArguments(a.inputs, seededDraw(size), Math.min(size, a.inputs[0].checkUpTo ?? size)))
    .flatMap((args) => [args, ...variants(a, args)])
    .filter((args) => isShort(a, args));

describe.each(table)('$name, compiled, stepped and structured,', ({ a, standard }) => {
  test('agree on the cases of the standard', () => {
    const seen = casesFor(a, standard).map(({ args }) => agree(a, args));
    expect(seen.some(({ error }) => !error)).toBe(true);
  });

  test('agree on every kind of key, in answers, errors and the order of comparisons', () => {
    const seen = inKinds(a).map((args) => agree(a, args));
    if (a.inputs.some(({ compares }) => compares)) expect(seen.some(({ asked }) => asked.length > 0)).toBe(true);
  });

  test('refuse bad arguments in the same words', () => {
    for (const [args] of standard.refused) expect(agree(a, args).error, format(args)).toBeDefined();
  });
});

describe('the engine', () => {
  const session = new Session();
  let made;
  beforeAll(async () => {
    made = table.map(({ a }) => [a, inKinds(a)]);
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true });
  });
  afterAll(async () => {
    await session.post('Profiler.stopPreciseCoverage');
    session.disconnect();
  });

  test('reports that those keys reach every copy, and that a plain call runs no phase', async () => {
    for (const [a, cases] of made) for (const args of cases) observed(FORMS.compiled, a, args);
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const ran = result.flatMap(({ url, functions }) =>
      functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => ({ url, functionName })),
    );
    const names = new Set(ran.map(({ functionName }) => functionName));
    const code = [...compileCatalog().values()].join('');
    const copies = table.flatMap(({ name }) =>
      code.match(new RegExp(`(?<=return )${name}\\$(?!checked)[a-z]+(?=\\()`, 'g')),
    );
    expect(copies.length).toBeGreaterThan(2 * table.length);
    expect(copies.filter((copy) => !names.has(copy))).toEqual([]);
    expect(ran.filter(({ url }) => /core\/(link|runner)\.ts/.test(url))).toEqual([]);
  });
});

test.each(table)('the plain call of $name takes an argument for each of its inputs', ({ a }) => {
  expect(String(a).match(/args\[\d+\]/g)).toHaveLength(a.inputs.length);
});
