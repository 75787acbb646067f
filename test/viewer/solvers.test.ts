import * as catalog from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { resolve } from '../../src/viewer/worker/arguments.js';
import { Session } from '../../src/viewer/worker/session.js';
import { after, show } from './moments.js';

const { exactCover, exactCoverWithColors, hornCore, langfordPairs, satCdcl, satWatched, walkSat } = catalog;

function typed(a, ...texts) {
  const { args, restate } = resolve(a, { texts }, () => {});
  return new Session(a, args, 1, undefined, restate);
}
const wordsOf = (item) => item.shapes.flatMap(({ text }) => text ?? []).join(' ');
const scene = (moment, kind) => moment.scenes.find((each) => each.kind === kind);
const boxes = ({ items }, style = '') =>
  items
    .filter((item) => item.class.includes(style) && item.shapes[0].attributes.class === 'box')
    .map(wordsOf)
    .filter(Boolean);
const headings = ({ items }) => items.filter(({ key }) => key.startsWith('list ')).map(wordsOf);

/** The moments of a whole run. */
const moments = (session) => Array.from({ length: show(session, Infinity).step + 1 }, (_, step) => show(session, step));

describe.each(['satBacktrack', 'satWatched', 'satDpll', 'satCdcl', 'walkSat'])('%s', (name) => {
  const a = catalog[name];

  // By hand: 2 is true, so 5 is, so 3 is not.
  test.each([
    ['2 3 0\n-2 5 0\n-3 -5 0\n2 0', 'True: 2, 5. False: 3.', ['2', '5', '−3'], ['3', '−2', '−5']],
    [
      'thunderstorm sun\n~thunderstorm wet\n~sun ~wet\nthunderstorm',
      'True: thunderstorm, wet. False: sun.',
      ['thunderstorm', 'wet', '~sun'],
      ['sun', '~thunderstorm', '~wet'],
    ],
  ])('speaks of the variables as they were typed: %j', (text, words, yes, no) => {
    const end = show(typed(a, text), Infinity);
    expect(end.result.words).toBe(`Satisfiable. ${words}`);
    expect(new Set(boxes(scene(end, 'lists'), 'chosen'))).toEqual(new Set(yes));
    expect(new Set(boxes(scene(end, 'lists'), 'crossed'))).toEqual(new Set(no));
  });

  test('says that a formula is unsatisfiable only if it has shown so', () => {
    const args = [[[1], [-1]], ...(a === walkSat ? [{ seed: 1, maxFlips: 3 }] : [])];
    expect(show(new Session(a, args), Infinity).result.words).toBe(
      a === walkSat ? 'Gave up after 3 flips. There may still be a solution.' : 'The formula is unsatisfiable.',
    );
    expect(show(new Session(a, [[[1], []]]), Infinity).result.words).toMatch(/unsatisfiable: it has an empty clause/);
  });

  test('draws a bounded part of a large formula, and says so', () => {
    const session = new Session(a, sampleArguments(a.inputs, seededDraw(1), 12_000));
    const { scenes } = show(session, 60);
    expect(scenes.flatMap(({ fault }) => fault ?? [])).toEqual([]);
    expect(scenes.flatMap(({ items }) => items).length).toBeLessThan(400);
    expect(scene({ scenes }, 'lists').note).toMatch(/ of 12,000$/);
  });
});

test('the table of variables relates those of the steps to the reader’s', () => {
  const table = scene(show(typed(satWatched, '2 3 0\n-2 5 0\n-3 -5 0\n2 0'), Infinity), 'cells');
  const column = (name) => {
    const { x } = table.items.find((item) => wordsOf(item) === name);
    return table.items.filter((item) => item.x === x).map(wordsOf);
  };
  expect(column('5')).toEqual(expect.arrayContaining(['3', '5', '6, 7', 'T']));
});

test('the path of a backtrack search shows the value that failed', () => {
  // By hand: 1 is watched and −1 too, so −1 is tried first. Clause 1 has no other literal.
  const path = scene(show(new Session(satWatched, [[[1], [-1, 2]]]), 4), 'choices');
  expect([boxes(path, 'crossed'), boxes(path, 'chosen')]).toEqual([['−1'], ['1']]);
});

test('a conflict is shown with its causes, and then the clause that is learned from it', () => {
  // By hand: the guess −1 forces 2 by the first clause, and then the second, at place 6, is false. So 1 is learned.
  const all = moments(typed(satCdcl, '1 2 0\n1 -2 0'));
  const at = all.findIndex(({ top }) => top.label === 'C7');
  expect(headings(scene(all[at], 'lists'))).toEqual(['2 ✓', '6: false']);
  expect(scene(all[at], 'graph').items.map(wordsOf).join(' ')).toMatch(/^(?=.*guess)(?=.*by 2)(?=.*6 is false)/);
  expect(headings(scene(all[at + 1], 'lists'))).toEqual(['2 ✓', '6: false', '★: false']);
  expect(boxes(scene(all[at + 1], 'lists')).at(-1)).toBe('1');
});

test('the pictures of clause learning can be drawn across purges', () => {
  const session = new Session(satCdcl, [satCdcl.examples[1][0], { purgeAfter: 1 }]);
  expect(moments(session).flatMap(({ scenes }) => scenes.flatMap(({ fault }) => fault ?? []))).toEqual([]);
});

test('the Horn core is told by name, and its clauses are shown as rules', () => {
  const end = show(typed(hornCore, 'rain\nwet ~rain\n~wet ~frost ice'), Infinity);
  expect(end.result.words).toBe('Must be true: rain, wet. The others can all be false.');
  expect(boxes(end.scenes[0])).toEqual(['⇒ rain', 'rain', '⇒ wet', 'wet', 'frost', '⇒ ice']);
  expect(headings(end.scenes[0])).toEqual(['1 ✓', '2 ✓', '3: needs 1']);
});

describe.each([exactCover, exactCoverWithColors])('$title', (a) => {
  test.each([a.examples[0], sampleArguments(a.inputs, seededDraw(2), 60)])(
    'tells a solution in the words of its options, and has them all on the picture',
    (...args) => {
      const [solution] = a(...args);
      const options = solution.map((k) => args[0].options[k].join(' '));
      const session = new Session(a, args);
      const [visit] = show(session, 5000, { logFrom: 0 }).visits.items;
      expect(visit.words).toBe(`{${options.join('} {')}}; the result counts from 0`);
      const moment = show(session, visit.step);
      expect(moment.last.visits[0]).toContain(`{${options[0]}}`);
      const path = scene(moment, 'choices');
      expect([...boxes(path, 'word'), ...boxes(path, 'chosen')].sort()).toEqual(options.sort());
    },
  );
});

test('the search for Langford pairs shows the numbers tried at each place', () => {
  // By hand, for n = 3: 1 goes in at place 1 and 2 at place 2. Then place 4 is empty, and only 3 is left.
  const path = scene(show(new Session(langfordPairs, [3]), 6), 'choices');
  expect(boxes(path)).toEqual(['1', '2', '3', '2', '3', '3']);
  expect(boxes(path, 'chosen')).toEqual(['1', '2', '3']);
});

describe('a user’s picture', () => {
  const drawn = (state, picture, body = Object) => after(() => state, body, { pictures: [picture] }).scenes[0];

  test('of lists keeps the one pointed at and those that are marked, and counts what is left out', () => {
    const rows = Array.from({ length: 200 }, (_, k) => [k]);
    const marks = rows.map((_, k) => (k === 150 ? 'crossed' : ''));
    const picture = drawn({ rows, marks, j: 199 }, { kind: 'lists', of: 'rows', rowMarks: 'marks', pointers: ['j'] });
    expect(boxes(picture).slice(-2)).toEqual(['150', '199']);
    expect(picture.note).toBe(`${boxes(picture).length} of 200`);
  });

  test('of lists counts the end of a long one, and marks a change', () => {
    const picture = drawn({ rows: [Array(1000).fill(7)] }, { kind: 'lists', of: 'rows' }, (s) => (s.rows[0][1] = 8));
    expect(picture.items.map(wordsOf)).toContain(`+${1000 - boxes(picture).length}`);
    expect(picture.items.find((item) => item.class.includes('changed')).place).toEqual(['rows', 0, 1]);
  });

  test.each([0, 2, 3, 5, 7, 9, 10])('of choices accounts for all ten when number %i is taken', (taken) => {
    const picture = drawn(
      { levels: [[...'abcdefghij']], taken: [taken] },
      { kind: 'choices', of: 'levels', taken: 'taken' },
    );
    const counted = (word) => Number(picture.items.map(wordsOf).join().match(`(\\d+) ${word}`)?.[1] ?? 0);
    expect(counted('tried') + boxes(picture, 'crossed').length).toBe(taken);
    expect(counted('tried') + boxes(picture).length + counted('more')).toBe(10);
    expect(boxes(picture, 'chosen')).toEqual([...'abcdefghij'.slice(taken, taken + 1)]);
  });

  test('of a grid has room for long words', () =>
    expect(boxes(drawn({ rows: [['antidisestablishment', 1]] }, { kind: 'grid', of: 'rows' }))).toEqual([
      'antidisestablishment',
      '1',
    ]));

  test('of a large board follows the last piece', () => {
    const x = Array.from({ length: 50 }, (_, row) => 99 - row);
    const picture = drawn({ x, n: 100 }, { kind: 'board', of: 'x', size: 'n' });
    expect(picture.items.map(({ tip }) => tip)).toContain('x[49] = 50');
    expect(picture.note).toMatch(/ of 100$/);
  });

  test.each([
    [{ kind: 'lists', of: 'flat' }, 'flat[0] is 1, not an array'],
    [{ kind: 'choices', of: 'rows', taken: 'rows' }, 'rows[0] is [1], not an index'],
    [{ kind: 'choices', of: 'rows', taken: 'flat', label: 'flat' }, 'flat is [1], not a function'],
    [{ kind: 'grid', of: 'rows', legend: { red: 'hot' } }, 'the legend has no mark "red"'],
  ])('says what is wrong with %j', (picture, fault) =>
    expect(drawn({ rows: [[1]], flat: [1] }, picture).fault).toBe(fault),
  );
});
