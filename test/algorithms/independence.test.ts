// Two forms that share a part of the method agree when that part is wrong, so comparing them would prove nothing.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogFolder, onDisk, readSource } from '../../src/source/files.js';
import { Reach } from './reach.js';
import { inBoth as everywhere } from './shared/in-both.js';
import { table } from './table.js';

const reach = new Reach(onDisk, readSource);

for (const topic of new Set(table.map((row) => row.topic))) {
  const { inBoth } = await import(`./${topic}/in-both.ts`);
  const allowed = new Set(Object.keys({ ...everywhere, ...inBoth }));
  const names = table.filter((row) => row.topic === topic).map((row) => row.name);
  const shared = (name) => reach.inBoth(join(catalogFolder, topic, 'index.ts'), name, allowed);

  describe(topic, () => {
    test.each(names)('the forms of %s share no part of the method', (name) => {
      const advice = `write each form on its own, or list a reader, builder, check or shape in ${topic}/in-both.ts`;
      expect(
        shared(name).filter((piece) => !allowed.has(piece)),
        advice,
      ).toEqual([]);
    });

    test('all that is listed as shared is shared, and has a reason', () => {
      expect(names.flatMap(shared)).toEqual(expect.arrayContaining(Object.keys(inBoth)));
      for (const reason of Object.values({ ...everywhere, ...inBoth })) {
        expect(reason).toMatch(/^(reader|builder|check|shape): \S/);
      }
    });
  });
}

describe('the search for what is shared', () => {
  const helpers = `
    export const LIMIT = 5;
    export function deep() {}
    export const viaDeep = () => deep();
    export class Heap { pop() { deep(); } }
    export const callee = algorithm({ phases: { A: () => deep() }, structured: () => LIMIT });`;

  function shared(goto, structured, allowed = []) {
    const main = `
      import { LIMIT, deep as renamed, viaDeep, Heap, callee } from './helpers';
      function local() {}
      export const entry = algorithm({ inputs: [local()], ${goto}, structured(x) { ${structured} } });`;
    const files = { './main': main, './helpers': helpers };
    return new Reach(
      (_, file) => file,
      (file) => files[file],
    ).inBoth('./main', 'entry', new Set(allowed));
  }

  test.each([
    ['phases: { A: () => local() }', 'x.map(local)', ['main: local']],
    ['setup: renamed', 'viaDeep()', ['helpers: deep']],
    ['result: () => new Heap()', 'new Heap()', ['helpers: Heap', 'helpers: deep']],
    ['yields: viaDeep', 'renamed()', ['helpers: deep']],
    ['calls: () => ({ callee })', 'renamed()', ['helpers: deep']],
    ['calls: () => ({ callee })', 'callee()', ['helpers: callee', 'helpers: deep']],
    ['calls: () => ({ callee })', 'callee.structured()', []],
    ['setup() {}', 'return entry(x)', ['main: entry']],
    ['setup: () => LIMIT', 'local(LIMIT)', []],
    ['setup: local', 'const local = () => {}; local()', []],
  ])('%s, beside %s', (goto, structured, expected) => {
    expect(shared(goto, structured)).toEqual(expected);
  });

  test('a listed function covers its own helpers, but not a direct use of them', () => {
    const allowed = ['helpers: viaDeep'];
    expect(shared('setup: viaDeep', 'viaDeep()', allowed)).toEqual(allowed);
    expect(shared('setup: () => viaDeep(renamed)', 'viaDeep(renamed)', allowed)).toContain('helpers: deep');
  });
});
