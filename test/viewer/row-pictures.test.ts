import { describe, expect, test } from 'vitest';
import { arrivals } from '../../src/viewer/pictures/rows/carried.js';
import { slotsOf, stretchesOf } from '../../src/viewer/pictures/rows/stretches.js';
import { after } from './moments.js';
import { bitsOf, pilesOf, tag, words } from './row-scenes.js';

const scene = (picture, state, body = () => {}) =>
  after(() => structuredClone(state), body, { pictures: [picture] }).scenes[0];
const keyed = (drawn, key) => drawn.items.find((item) => item.key === key);
const upTo = (length) => Array.from({ length }, (_, i) => i);

describe('a row too long to show', () => {
  test('fills its room, and shows each wanted place once', () => {
    for (const room of [7, 12, 25]) {
      for (let a = 1; a <= 55; a += 3) {
        for (let b = 1; b <= 55; b += 2) {
          const slots = slotsOf(stretchesOf([1, 55], [a, b, 55, 99], room));
          const places = slots.filter((slot) => slot !== null);
          expect(slots).toHaveLength(room);
          expect(places).toEqual([...new Set(places)].filter((k) => k >= 1 && k <= 55).sort((x, y) => x - y));
          expect([a, b, 55].filter((k) => !places.includes(k))).toEqual([]);
        }
      }
    }
  });

  test.each(['cells', 'digits', 'links'])('keeps all pointers of %s over their places', (kind) => {
    const drawn = scene({ kind, of: 'Y', pointers: ['j', 'k'] }, { Y: upTo(5000), j: 24, k: 4321 });
    expect([tag(drawn, 'j').x, tag(drawn, 'k').x]).toEqual([keyed(drawn, '0 24').x, keyed(drawn, '0 4321').x]);
    expect(drawn.items.flatMap(words)).toContain('⋯');
    expect(drawn.note).toMatch(/^places \d+ to \d+ and .* of 0 to 4,999$/);
  });
});

test('cells fill no more lines than they may', () => {
  const heights = (lines) =>
    scene({ kind: 'cells', of: 'Y', lines }, { Y: upTo(500) })
      .items.filter(({ path }) => path)
      .map(({ y }) => y);
  expect([1, 2].map((lines) => new Set(heights(lines)).size)).toEqual([1, 2]);
});

describe.each([
  ['cells', (index) => `0 ${index}`],
  ['bars', String],
])('%s', (kind, key) => {
  const K = [11, 12, 13, 14];
  const at = (drawn, index) => keyed(drawn, key(index));

  test.each([[['', 'chosen', 'faded', 'chosen']], [(k) => ['', 'chosen', 'faded', 'chosen'][k - 1]]])(
    'marks come before the focus',
    (marks) => {
      const drawn = scene({ kind, of: 'K', base: 1, focus: [2, 3], marks: 'marks', view: () => ({ marks }) }, { K });
      expect([1, 2, 3, 4].map((index) => at(drawn, index).class)).toEqual(['faded', 'chosen', 'faded', 'chosen']);
    },
  );

  test('a divider stands between two places, and a label over the middle of its span', () => {
    const state = { K, d: 2, runs: [{ from: 1, to: 3, label: 'run' }] };
    const drawn = scene({ kind, of: 'K', dividers: ['d'], spans: 'runs' }, state);
    expect(keyed(drawn, 'divider 2').x).toBeCloseTo((at(drawn, 1).x + at(drawn, 2).x) / 2, 0);
    const label = drawn.items.flatMap(({ shapes }) => shapes).find(({ text }) => text === 'run');
    expect(label.attributes.x).toBeCloseTo(at(drawn, 2).x, 0);
  });

  test('a held value has its name, and leads to its field', () => {
    const drawn = scene({ kind, of: 'K', held: ['q'], names: { q: 'q̂' } }, { K, q: 1 }, (s) => (s.q = 7));
    expect(keyed(drawn, 'held q')).toMatchObject({ class: 'held changed', place: ['q'], tip: 'q = 7' });
    expect(drawn.items.flatMap(words)).toContain('q̂');
  });

  /** The moves of one step, each as the key that it ends at and the key that it began at. */
  const moves = (state, body) => {
    const picture = { kind, of: 'K', held: ['R'] };
    const [before, now] = [undefined, body].map((step) => scene(picture, state, step).items);
    return Object.fromEntries([...arrivals(before, now)].map(([to, from]) => [to, from.key]));
  };

  test('a key that jumps over its equal glides, and the equal stays', () => {
    const swap = (s) => ([s.K[0], s.K[2]] = [s.K[2], s.K[0]]);
    expect(moves({ K: [5, 5, 3], R: 0 }, swap)).toEqual({ [key(0)]: key(2), [key(2)]: key(0) });
  });

  test('a copy comes from the place that was read, in the array or outside it', () => {
    expect(moves({ K: [5, 5, 3], R: 0 }, (s) => (s.R = s.K[1]))).toEqual({ 'held R': key(1) });
    expect(moves({ K: [5, 9, 3], R: 5 }, (s) => (s.K[2] = s.R))).toEqual({ [key(2)]: 'held R' });
  });

  test('a count that only happens to reach another does not glide', () => {
    expect(moves({ K: [2, 3], R: 3 }, (s) => s.K[0]++)).toEqual({});
  });
});

test('a shifted row of digits stands under those that it is taken from', () => {
  const drawn = scene({ kind: 'digits', of: ['u', 'v'], shifts: { v: 'j' } }, { u: [1, 2, 3, 4, 5], v: [8, 9], j: 2 });
  const x = (path) => drawn.items.find((item) => item.path === path).x;
  expect([x('v[0]'), x('v[1]')]).toEqual([x('u[2]'), x('u[3]')]);
});

describe('bits', () => {
  test.each([
    [{ x: 10, y: 3n }, {}, ['1010', '0011']],
    [{ x: -3, y: 2 }, {}, ['101', '010']],
    [{ x: 5, y: '01' }, { width: 6 }, ['000101', '01']],
    [{ x: null, y: 0 }, {}, ['', '0']],
  ])('of %o', (state, settings, expected) => {
    const drawn = scene({ kind: 'bits', of: ['x', 'y'], ...settings }, state);
    expect(['held x', 'held y'].map((key) => bitsOf(keyed(drawn, key)))).toEqual(expected);
  });

  test.each([
    ['right', 1, '0'],
    ['left', 1, '1'],
  ])('counted from the %s, bit %i of 1100 is under test', (count, j, tested) => {
    const { shapes } = keyed(scene({ kind: 'bits', of: 'x', bit: 'j', count }, { x: 12, j }), 'held x');
    const marked = shapes.filter(({ text, attributes }) => text && attributes.class.includes('tested'));
    expect(marked.map(({ text }) => text)).toEqual([tested]);
  });

  test('a long number shows both ends and the bit under test', () => {
    const drawn = scene({ kind: 'bits', of: 'x', bit: 'j' }, { x: 2n ** 9999n + 2n ** 5000n + 1n, j: 5000 });
    expect(bitsOf(keyed(drawn, 'held x'))).toMatch(/^10+10+1$/);
    expect(drawn.width).toBeLessThanOrEqual(680);
  });

  test.each([true, false])('a list shows the key that a pointer is at (upright: %s)', (upright) => {
    const drawn = scene(
      { kind: 'bits', of: 'K', pointers: ['i'], upright },
      { K: upTo(100_000).map((k) => k % 1000), i: 65_541 },
    );
    expect(bitsOf(keyed(drawn, '65541'))).toBe('1000011101');
    expect(tag(drawn, 'i')).toBeDefined();
  });
});

describe('piles', () => {
  test('have their first items at the bottom, and a deep one counts what it leaves out', () => {
    const drawn = scene({ kind: 'piles', of: 'Q' }, { Q: [['a', 'b'], undefined, upTo(100)] });
    expect(pilesOf(drawn)).toEqual([['a', 'b'], [], ['0', '1', '2', '3', '+93', '97', '98', '99']]);
  });

  test('an item glides from the row to its pile', () => {
    const picture = { kind: 'piles', of: 'Q', row: 'rest' };
    const deal = (s) => s.Q[1].push(s.rest.pop());
    const [before, now] = [undefined, deal].map((step) => scene(picture, { Q: [[7], []], rest: [4, 7] }, step).items);
    const [[key, origin], ...others] = arrivals(before, now);
    expect([now.find((item) => item.key === key).place, origin.place, others]).toEqual([['Q', 1, 0], ['rest', 1], []]);
  });
});

describe('tapes', () => {
  const picture = { kind: 'tapes', of: 'T', dummies: 'D', heads: 'at' };

  test('dummy runs come first, and the head stands before the next key', () => {
    const drawn = scene(picture, {
      T: [
        [
          [1, 5],
          [2, 3, 9],
        ],
        [],
      ],
      D: [2, 0],
      at: [3, 0],
    });
    const row = drawn.items.filter(({ key, y }) => y === keyed(drawn, 'index 0').y && !key.startsWith('index'));
    expect(row.toSorted((a, b) => a.x - b.x).flatMap(words)).toEqual(['D', 'D', '1', '5', '2', '3', '9']);
    expect(keyed(drawn, 'head 0').x).toBe(drawn.items.find(({ path }) => path === 'T[0][1][1]').x);
  });

  test('of many runs, those at the head are shown and the rest are counted', () => {
    const drawn = scene(picture, { T: [upTo(5000).map(() => 8)], D: [40], at: [8 * 2500] });
    const counted = ['before of 0', 'after of 0'].map((key) => Number(words(keyed(drawn, key))[0].replace(/\D/g, '')));
    expect(counted[0] + counted[1] + drawn.items.filter(({ key }) => key.startsWith('run')).length).toBe(5000);
    expect(keyed(drawn, 'head 0').x).toBe(keyed(drawn, 'run 0 2500').x);
    expect(drawn.width).toBeLessThanOrEqual(680);
  });
});

test.each([
  [{ kind: 'bits', of: 'word' }, 'word is "12", not an integer or a string of 0 and 1'],
  [{ kind: 'bits', of: 'n', count: 'top' }, `count is "top", not 'left' or 'right'`],
  [{ kind: 'bits', of: 'n', upright: true }, 'upright is for a list of keys in one field'],
  [{ kind: 'cells', of: 'K', held: 'n' }, 'held is "n", not a list such as ["n"]'],
  [{ kind: 'cells', of: 'K', marks: 'K' }, `K has the mark 4: a mark is 'faded', 'chosen' or ''`],
  [{ kind: 'bars', of: 'K', spans: 'K' }, 'K holds 4, not { from, to } with two indices'],
  [{ kind: 'digits', of: 'K', shifts: { v: 1 } }, 'shifts names "v", which is not a row: the rows are K'],
  [{ kind: 'piles', of: 'K' }, 'K[0] is 4, not an array'],
  [{ kind: 'tapes', of: 'T' }, 'tape 0 has the run "a", not an array of keys or a length'],
])('a wrong setting says why: %o', (picture, fault) => {
  expect(scene(picture, { n: 5, word: '12', K: [4], T: [['a']] }).fault).toBe(fault);
});
