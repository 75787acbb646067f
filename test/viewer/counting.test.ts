// One way of counting: steps, state, history, tips and pictures agree, and a result says where it differs.
import { describe, expect, test } from 'vitest';
import { algorithm, call, END, phase, trace } from 'gotostep';
import * as catalog from 'gotostep/algorithms';
import { finish } from '../../src/trace/seek/timeline.js';
import { resolve } from '../../src/viewer/worker/arguments.js';
import { Session } from '../../src/viewer/worker/session.js';
import { after, part, show } from './moments.js';

function open(a, given) {
  const { args, restate } = resolve(a, Array.isArray(given) ? { texts: given } : given, () => {});
  return new Session(a, args, 0, undefined, restate);
}

const end = (a, ...texts) => show(open(a, texts), Infinity);
const tips = ({ scenes }) => scenes.flatMap(({ items }) => items.flatMap(({ tip }) => tip ?? []));

describe('an array that is shifted', () => {
  test.each([
    'sequentialSearch',
    'sentinelSearch',
    'orderedSearch',
    'binarySearch',
    'uniformBinarySearch',
    'tabledBinarySearch',
    'fibonacciSearch',
  ])('has 30 at keys[3] everywhere, in %s', (name) => {
    const session = open(catalog[name], ['10 20 30 40', '30']);
    const last = show(session, Infinity);
    expect(last.result).toEqual({ text: '2', words: 'found at keys[3]; the result counts from 0' });
    expect(tips(last)).toContain('keys[3] = 30');
    expect(part(last, 'keys').parts.items[2]).toMatchObject({
      name: '3',
      path: 'keys[3]',
      text: '30',
      place: ['keys', 2],
    });
    const reads = Array.from({ length: last.step }, (_, k) => show(session, k + 1).reads).flat();
    const keysRead = reads.filter(([path]) => path.startsWith('keys['));
    expect(keysRead.length).toBeGreaterThan(0);
    for (const [path, value] of keysRead) expect(path).toBe(`keys[${value / 10}]`);
    expect(end(catalog[name], '10 20 30 40', '35').result).toEqual({ text: '-1', words: '35 is not among the keys' });
  });

  test('is written from 1 in the history, and from 0 in a trace', () => {
    const moment = show(open(catalog.merge, ['1 3', '2']), 3, { log: 'history' });
    expect(moment.history.items[2].changes.map(({ path }) => path)).toContain('z[1]');
    expect(JSON.stringify([...trace(catalog.merge, [[1, 3], [2]])][2])).toContain('z[0]');
  });

  test('may have shifted rows', () => {
    const moment = show(open(catalog.tableauInsert, ['1 3; 4', '2']), 4);
    expect(moment.last.changes).toMatchObject([{ path: 'P[1][2]', was: '3', now: '2' }]);
    expect(tips(moment)).toContain('P[2][1] = 4');
  });

  test('may be typed, lie below a field, and stand beside one that is not shifted', () => {
    const state = () => ({ table: { A: Int32Array.of(5, 6) }, B: [7, 8] });
    const { last, reads } = after(state, (s) => (s.table.A[0] = s.B[0]), { shifted: ['table.A', 'absent', 'B.x[]'] });
    expect(last.changes).toMatchObject([{ path: 'table.A[1]', now: '7' }]);
    expect(reads).toMatchObject([['B[0]', '7', undefined]]);
  });

  test('counts from 1 only in the frame whose definition says so', () => {
    const { binarySearch } = catalog;
    const caller = algorithm({
      calls: () => ({ binarySearch }),
      setup: () => ({ A: [10], at: 0 }),
      phases: { C: phase('', [END], (s) => call(binarySearch, [s.A, s.A[0]], { into: 'at', next: END })) },
    });
    const session = new Session(caller, []);
    expect(part(show(session, 2), 'keys').parts.items[0].path).toBe('keys[1]');
    expect(part(show(session, 2, { overCalls: true }), 'A').parts.items[0].path).toBe('A[0]');
  });
});

test('a result or an item that counts from 0 says so, unless it is shown from 1', () => {
  const first = (a, ...texts) => end(a, ...texts).visits.items[0];
  expect(first(catalog.queens, '4')).toMatchObject({
    text: '[1, 3, 0, 2]',
    words: 'columns 2 4 1 3; the item counts from 0',
  });
  expect(first(catalog.binaryTrees, '2').words).toBe('l = 2 0, r = 0 0; the item counts from 0');
  expect(first(catalog.allTopologicalSorts, '2', '0<1').words).toBe('a = 1 2; the item counts from 0');
  expect(first(catalog.allTopologicalSorts, '2', '1<2')).toEqual({ index: 0, step: 2, text: '[1, 2]' });
  expect(end(catalog.invertPermutation, '1 2 0').result.words).toBe(
    'the inverse is X = 3 1 2; the result counts from 0',
  );
  expect(end(catalog.invertPermutation, '2 3 1').result).toEqual({ text: '[3, 1, 2]' });
  expect(end(catalog.equivalenceClasses, '3', '0 2').result.words).toBe(
    '2 classes; with 1 added, as in the steps: {1 3} {2}; the result counts from 0',
  );
  expect(end(catalog.equivalenceClasses, '3', '1 3').result).toEqual({ text: '[[1, 3], [2]]', words: '2 classes' });
  expect(end(catalog.findMaximum, '5 9 2').result.words).toBe('the maximum is X[2] = 9; the result counts from 0');
  expect(end(catalog.multiplyCycles, '(acfg)(bcd)(aed)(fade)(bgfae)').result.words).toBe('(a d g)(c e b)');
});

test('a run is made again with bigints, and its texts stay', () => {
  const asked = { texts: ['2', '100'], bigints: true };
  expect(resolve(catalog.power, asked, () => {})).toMatchObject({
    given: asked,
    notes: [{ message: expect.stringContaining('uses bigints') }],
  });
  expect(show(open(catalog.power, asked), Infinity).result.text).toBe(`${2n ** 100n}n`);
});

const chosen = (scene) => scene.items.filter((item) => /\bchosen\b/.test(item.class) && item.key.startsWith('node'));

test.each(['binarySearch', 'uniformBinarySearch', 'tabledBinarySearch', 'fibonacciSearch'])(
  'the tree of %s picks out the positions that the run examined',
  (name) => {
    for (const n of [1, 4, 6, 10, 12]) {
      const keys = Array.from({ length: n }, (_, k) => 2 * k + 2);
      for (let key = 1; key <= 2 * n + 1; key++) {
        const examined = [];
        catalog[name].structured(keys, key, (sought, other) => (examined.push(other / 2), sought - other));
        const nodes = chosen(show(new Session(catalog[name], [keys, key]), Infinity).scenes[1]).sort(
          (a, b) => a.y - b.y,
        );
        const labels = nodes.map(({ shapes }) => Number(shapes[1].text));
        expect(labels.filter((i) => i > 0)).toEqual(examined);
      }
    }
  },
);

test.each([
  ['findMaximum', '7'],
  ['sentinelSearch', '[]', '1'],
  ['binarySearch', '[]', '1'],
  ['uniformBinarySearch', '[]', '1'],
  ['tabledBinarySearch', '[]', '1'],
  ['fibonacciSearch', '[]', '1'],
  ['binarySearch', 'ant bee cat', 'cow'],
  ['merge', '[]', '[]'],
  ['permutations', '[]'],
  ['permutations', 'b a c', 'sort=false'],
  ['invertPermutation', '[]'],
  ['invertPermutationByChains', '[]'],
  ['multiplyCycles', '()({x} b)(b)', 'parentheses=true'],
  ['multiplyCycles', '[]'],
  ['multiplyCyclesByTable', '()'],
  ['tableauInsert', '[]', '1'],
  ['equivalenceClasses', '0', '[]'],
  ['allTopologicalSorts', '2', '1<2<1'],
  ['allTopologicalSorts', '0', '[]'],
  ['allTopologicalSorts', '3', '3<1'],
  ['binaryTrees', '0'],
  ['binaryTrees', '2'],
  ['queens', '0'],
  ['walkerQueens', '1'],
  ['backtrack', '[]'],
  ['backtrack', '[[1],[]]'],
  ['backtrack', 'a b; c'],
])('%s draws every step of %s', (name, ...texts) => {
  const session = open(catalog[name], texts);
  finish(session.timeline.explore(Infinity));
  for (let step = 0; step <= session.timeline.known; step++) {
    const { scenes, result, visits } = show(session, step);
    expect([...scenes, result, ...visits.items].flatMap((each) => each?.fault ?? [])).toEqual([]);
  }
});
