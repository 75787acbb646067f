import { algorithm, END, phase } from 'gotostep';
import { catalogEntries } from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { open } from './engine.js';
import { part } from './moments.js';

const operation = (name, ...texts) => ({ name, given: { texts, corrected: true, seed: 5 } });
const keysOf = ({ given, more }) => [given, ...more.map((each) => each.given)].map(({ texts }) => texts.slice(1));

describe('several keys in one field', () => {
  test.each([
    ['5,3', '1, 2;4 6', ['1', '2', '4', '6']],
    ['5,3', '[1, 2]', ['1', '2']],
    ['5,3', ' 7 ', [' 7 ']],
    ['b', 'New York, Boston', ['"New York"', 'Boston']],
    ['b', '"New York"', ['"New York"']],
  ])('beside %s, %j is %j', (tree, typed, keys) =>
    expect(keysOf(open({ ...operation('treeInsert', tree, typed), splits: true })).flat()).toEqual(keys),
  );

  test('lists in two fields go side by side, and one value serves all', () => {
    const pool = open({ name: 'buddyRelease', given: { texts: [] } }).given.texts;
    const both = (k) => open({ ...operation('buddyRelease', pool[0], `${pool[1]} 64 96`, k), splits: true });
    expect(keysOf(both(pool[2])).map(([, k]) => k)).toEqual([pool[2], pool[2], pool[2]]);
    expect(keysOf(both(`${pool[2]} 1 0`)).slice(1)).toEqual([
      ['64', '1'],
      ['96', '0'],
    ]);
    expect(both('1 2')).toMatchObject({
      field: 2,
      message: expect.stringContaining('has 2 values, and an earlier one 3'),
    });
  });

  test.each([
    ['1,000', 'could be one number or several'],
    ['1, 2, x', '"x" is not a number'],
    [Array.from({ length: 501 }, (_, i) => i).join(' '), '500 operations at most'],
  ])('%.20s is refused beside its field', (typed, words) =>
    expect(open({ ...operation('treeInsert', '5', typed), splits: true })).toMatchObject({
      field: 1,
      message: expect.stringContaining(words),
    }),
  );

  test('a link is never split', () =>
    expect(keysOf(open(operation('treeInsert', 'b', 'New York')))).toEqual([['New York']]));
});

test.each([
  ['treeInsert', ['treeDelete', 'treeInsert']],
  ['balancedInsert', ['balancedInsert']],
  ['linearProbeDelete', ['linearProbeDelete', 'linearProbeInsert']],
  ['buddyReserve', ['buddyRelease', 'buddyReserve']],
  ['heapsort', []],
])('after %s one can go on with %j', (name, sequels) =>
  expect(
    open({ name })
      .sequels.map((each) => each.name)
      .sort(),
  ).toEqual(sequels),
);

test.each(catalogEntries.filter(({ algorithm: a }) => a.inPlace))(
  '$name leaves the structure that the next operation gets, and its example alone',
  ({ name, algorithm: a }) => {
    const { given } = open({ name });
    const args = a.examples[0];
    const changed = structuredClone(args);
    a(...changed);
    const { given: next, message } = open({ name, given, before: [{ name, given: { texts: [], example: 0 } }] });
    // A block cannot be released twice, and a tableau holds no number twice.
    if (message) return expect(() => a(...changed)).toThrow(message);
    expect(next.texts[0]).not.toBe(given.texts[0]);
    expect(open({ name }).given.texts).toEqual(given.texts);
  },
);

describe("a user's structure", () => {
  class Stack {
    top = null;
  }
  const definition = (body, more) =>
    algorithm({
      inPlace: true,
      setup: (stack, x) => ({ stack, x, out: null }),
      phases: { A: phase('', [END], (s) => void body(s)) },
      result: (s) => s.out,
      ...more,
    });
  const push = definition((s) => (s.stack.top = { x: s.x, luck: (s.out = Math.random()), next: s.stack.top }), {
    examples: [[new Stack(), 1]],
  });
  const pop = definition((s) => ([s.out, s.stack.top] = [s.stack.top.x, s.stack.top.next]), {
    setup: (stack) => ({ stack, out: null }),
  });
  const entries = Object.entries({ push, pop }).map(([name, a]) => ({ name, topic: 'mine.ts', algorithm: a }));
  const first = { name: 'push', given: { texts: [null, '10'], example: 0, seed: 5 } };

  test('needs no declared inputs, and no text', () => {
    const before = [first, operation('push', null, '20'), operation('pop', null)];
    const { outcomes, end, sequels } = open({ ...operation('pop', null), before }, entries);
    expect([outcomes[2], end.result.text, sequels.map(({ name }) => name)]).toEqual(['20', '10', ['push', 'pop']]);
    expect(push.examples[0][0].top).toBe(null);
  });

  test('gets the same luck in an operation on show as in an earlier one, and other luck in each', () => {
    const second = operation('push', null, '20');
    const shown = [open(first, entries), open({ ...second, before: [first] }, entries)];
    const { outcomes } = open({ ...operation('pop', null), before: [first, second] }, entries);
    expect(outcomes).toEqual(shown.map(({ end }) => part(end, 'out').text));
    expect(outcomes[0]).not.toBe(outcomes[1]);
  });

  test('that fails names the operation', () => {
    const before = [first, operation('pop', null), operation('pop', null)];
    expect(open({ ...operation('pop', null), before }, entries).message).toMatch(/^Operation 3 fails.*TypeError/);
  });
});
