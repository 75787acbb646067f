// Taking entries out of a module for Node, on a small one. install.ts tries the catalog.
import { inspect } from 'node:util';
import { END, phase, run } from 'gotostep';
import { expect, test } from 'vitest';
import { EntryFiles } from '../../scripts/build-entries.js';
import { compiled } from '../../src/core/compiled.js';
import { deferred } from '../../src/core/deferred.js';

const entry = (name, answer, more = '') =>
  `var ${name} = compiled('algorithm', { id: '1${name}', title: 'T', setup: (n) => ({ n }), ${more}
    phases: { A: phase('', [END], () => {}) }, result: ({ n }) => ${answer} }, (n) => ${answer});`;

const MODULE = `import { compiled, END, phase } from 'runtime';
  var TEN = 10; var ALONE = 2 * TEN;
  function both(n) { return n + TEN; }
  function own(n) { return both(n) + ALONE; }
  ${entry('f', 'own(n)')} ${entry('g', 'both(f(n)) + LATER')}
  var LATER = 1;
  function other() { return LATER; }
  export { f, g, other };`;

/** The exports of what is left of a module, and the entries whose files have been read. */
function split(code) {
  const entries = new EntryFiles();
  const left = entries.takeFrom(code, 'topic.js');
  const read = [];
  const read$ = (number) => {
    const [name, text] = [...entries.files][number];
    read.push(name.split('-')[0]);
    return new Function('module', `${text}return module.exports`)({});
  };
  const given = { compiled, END, phase, deferred$: deferred, read$ };
  const body = left.replace(/^import.*/gm, '').replace('export', 'return');
  return { left, read, ...new Function(...Object.keys(given), body)(...Object.values(given)) };
}

test('what one entry alone needs goes with it, and is read once, at its first use', () => {
  const { left, read, f, g, other } = split(MODULE);
  expect(['own', 'ALONE', 'both', 'TEN', 'LATER'].filter((name) => left.includes(name))).toEqual([
    'both',
    'TEN',
    'LATER',
  ]);
  expect([other(), f.id, 'nodes' in f, read]).toEqual([1, '1f', true, []]);
  expect([f(1), f(2), run(f, [3], { maxSteps: 1 }), read]).toEqual([31, 32, 33, ['f']]);
  expect([g(1), read]).toEqual([42, ['f', 'g']]);
});

test.each([
  ['spread', (f) => ({ ...f }).title],
  ['frozen', (f) => Object.freeze(f).title],
  ['sealed', (f) => Object.seal(f).title],
  ['behind a proxy', (f) => new Proxy(f, {}).title],
  ['printed', (f) => /title: '(.*)'/.exec(inspect(f))?.[1]],
])('an entry that has not been read can be %s', (_, titleOf) => {
  const { f } = split(MODULE);
  expect([titleOf(f), f.kind, f(1)]).toEqual(['T', 'algorithm', 31]);
});

test('it cannot be changed, before or after', () => {
  const { f } = split(MODULE);
  for (let i = 0; i < 2; i++) {
    const changes = [
      Reflect.set(f, 'title', 'U'),
      Reflect.set(f, 'more', 1),
      Reflect.deleteProperty(f, 'title'),
      Reflect.defineProperty(f, 'title', { value: 'U' }),
    ];
    expect([Object.isFrozen(f), changes.includes(true), f.title]).toEqual([true, false, 'T']);
  }
});

test('a definition that spreads another object stays where it is', () => {
  const { f, read } = split(`${entry('f', 'n', "...{ cost: 'O(1)' },")} export { f };`);
  expect([f.cost, read]).toEqual(['O(1)', []]);
});

test('a variable that changes cannot be shared with an entry', () => {
  const code = `var count = 0; function bump() { count++; } ${entry('f', 'count')} export { f, bump };`;
  expect(() => split(code)).toThrow('f shares the variable count');
});
