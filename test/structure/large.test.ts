import { structure } from 'gotostep/structure';
import { expect, test } from 'vitest';
import { rewrite } from '../../src/structure/rewrite.js';
import { IMPORTS, load } from './load.js';

const step = (label, to, body) => `${label}: phase('', [${to}], (s) => { ${body} }),`;

/** `steps` writes step i, given the label of the one after it. X, Y and Z follow, and each adds its name. */
function moduleOf(length, steps, first = '') {
  const all = Array.from({ length }, (_, i) => steps(i, i + 1 < length ? `'S${i + 1}'` : `'X'`));
  return `${IMPORTS} export const f = algorithm({
    setup: (n) => ({ n, k: 0, log: '' }),
    phases: {
      ${first} ${all.join('\n')}
      ${step('X', `'Y'`, `s.log += 'X';`)} ${step('Y', `'Z'`, `s.log += 'Y';`)} ${step('Z', 'END', `s.log += 'Z';`)}
    },
    result: (s) => s.k + s.log,
  });`;
}

const counting = (body) => (i, next) =>
  step(`S${i}`, `${next}, 'S0', 'S${i}', 'X', 'Y', 'Z', END`, `s.k++; ${body(next, i)}`);

const ONE_EXIT = counting(() => `if (s.k === s.n) return 'X';`);

const SHAPES = [
  ['one exit', ONE_EXIT, 2],
  ['one exit, with the test turned round', counting((next) => `if (s.k !== s.n) return ${next}; return 'X';`), 3],
  ['the end', counting(() => `if (s.k === s.n) return END;`), 1],
  ['three exits', counting((_, i) => `if (s.k === s.n) return '${'XYZ'[i % 3]}';`), 5],
  ['the head of a loop', counting(() => `if (s.k === s.n) return 'S0';`), 3],
  ['an exit, each from a loop', counting((_, i) => `if (s.k === s.n) return 'X'; if (s.k % 2) return 'S${i}';`), 4],
];

const LENGTHS = process.env.GOTOSTEP_LONG ? [10, 60, 600, 5000] : [10, 60];

function expectSame(source, code, length) {
  const [before, after] = [source, code].map((text) => load(text).f);
  for (const n of [1, 2, 3, length >> 1, length, 3 * length]) expect(after(n)).toBe(before(n));
}

test.each(SHAPES)('steps that share %s come out flat', { timeout: 600_000 }, (_, steps, depth) => {
  for (const length of LENGTHS) {
    const source = moduleOf(length, steps);
    const { code, report } = rewrite(source, 'large.ts', 'auto');
    expect(report[0].depth).toBeLessThanOrEqual(depth + Number(length === 10));
    expectSame(source, code, length);
  }
});

test('600 steps that share an exit', () => {
  const { code, report } = structure(moduleOf(600, ONE_EXIT));
  expect(report).toMatchObject([{ depth: 2, labels: 1, flags: 0, copies: 0 }]);
  expect([1, 345, 1000].map(load(code).f)).toEqual(['1XYZ', '345XYZ', '600XYZ']);
});

test.each([
  ['a computed label', () => `return 'S' + (s.k % 40);`],
  ['a switch', (labels) => `switch (s.k % 40) { ${labels.map((label, i) => `case ${i}: return ${label};`).join('')} }`],
])("an interpreter's cases stay side by side, when chosen by %s", (_, choice) => {
  const labels = Array.from({ length: 40 }, (_, i) => `'S${i}'`);
  const handler = (i) =>
    step(`S${i}`, `'T${i}'`, 's.k++;') +
    step(`T${i}`, `'U${i}', 'D'`, `if (s.k % 3) return 'D';`) +
    step(`U${i}`, `'D'`, `s.log += ${i}; return 'D';`);
  const source = moduleOf(40, handler, step('D', `${labels}, 'X'`, `if (s.k > s.n) return 'X'; ${choice(labels)}`));
  const { code, report } = rewrite(source, 'large.ts', 'auto');
  expect(report[0].depth).toBeLessThanOrEqual(4);
  expectSame(source, code, 40);
});

test.runIf(process.env.GOTOSTEP_LONG)('thousands of jumps that overlap are refused, and do not crash', () => {
  const source = moduleOf(4000, (i, next) => {
    const later = i < 3998 ? `'S${i + 2}'` : `'X'`;
    return step(`S${i}`, `${next}, ${later}`, `if (++s.k % 3) return ${later};`);
  });
  expect(() => structure(source)).toThrow('source:2: the steps would nest too deeply to convert: split the definition');
});
