// The kinds of picture in which a length stands for a number, as a user's definition would use them.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { barsOf, flawsOf, linesOf, scene, wordsOf } from './measures.js';

const changedIn = ({ items }) => items.filter((each) => each.class.includes('changed')).map(({ path }) => path);
const spotsOf = ({ items }) => items.filter(({ shapes }) => shapes[0].tag === 'circle');

describe('line', () => {
  const measured = (m, n) => scene({ kind: 'line', of: ['m', 'n'], unit: 'n' }, { m, n });

  test.each([[1], [10n ** 400n]])('17 is three copies of 5 and a rest of 2, at any size', (size) => {
    const [m, n] = [17, 5].map((value) => (size === 1 ? value : BigInt(value) * size));
    const bars = barsOf(measured(m, n));
    expect(bars.map(({ width }) => Math.round((50 * width) / bars[0].width))).toEqual([50, 50, 50, 20, 50]);
  });

  test('a negative length runs to the left, and too many copies are counted', () => {
    const [first, second, rest, unit] = barsOf(measured(-11, 5));
    expect([rest.left < second.left, second.left < first.left, first.left < unit.left]).toEqual([true, true, true]);
    expect(wordsOf(measured(1_000_001, 2))).toContain('500000 × n');
    expect(wordsOf(measured(-12341n * 10n ** 5000n - 1n, 0))).toContain('m ≈ −1.234e5004');
  });

  test('marks what changed, and leaves out what has no value yet', () => {
    const picture = { kind: 'line', of: 'P', pointers: ['x', 'y'], intervals: [['l', 'u']] };
    const drawn = scene(picture, { P: [1, 5, 9], x: 2, y: NaN, l: 0, u: 4 }, (s) => ((s.P[1] = 6), (s.u = 3)));
    expect(changedIn(drawn)).toEqual(['P[1]', 'u']);
    expect(wordsOf(drawn).filter((words) => /=|to/.test(words))).toEqual(['x = 2', '0 to 3']);
  });

  test('no labels collide, whatever the numbers', () => {
    const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double(), fc.bigInt());
    const picture = { kind: 'line', of: ['m', 'P'], unit: 'n', pointers: ['n', 'x'], intervals: [['x', 'm']] };
    fc.assert(
      fc.property(fc.record({ m: number, n: number, x: number, P: fc.array(number, { maxLength: 40 }) }), (state) => {
        expect(flawsOf(scene(picture, { ...state }))).toEqual([]);
      }),
      { numRuns: process.env.GOTOSTEP_LONG ? 3000 : 100 },
    );
  });
});

describe('plot', () => {
  test('equal scales make a square square, and a region is cut off at the axes', () => {
    const shapes = [{ box: [[0, 0], [2, 2]] }, { circle: [0, 0], radius: 50 }]; // prettier-ignore
    const drawn = scene({ kind: 'plot', of: 'shapes', x: [0, 8], y: [0, 2], equal: true, axes: false }, { shapes });
    const [square] = barsOf(drawn);
    expect(square.width).toBeCloseTo(square.height, 0);
    const corners = drawn.items[1].shapes[0].attributes.d.match(/[-\d.]+/g).map(Number);
    expect([Math.min(...corners), Math.max(...corners)]).toEqual([3, drawn.width - 3]);
  });

  test('takes numbers, pairs and instances, marks the one that moved, and counts what it leaves out', () => {
    class City {
      constructor(x, y) {
        Object.assign(this, { x, y });
      }
    }
    const state = { T: [3, 1, 4], cities: [new City(0, 0), [1, 2], new City(9, 9)] };
    const drawn = scene({ kind: 'plot', of: ['T', 'cities'], x: [0, 5] }, state, (s) => void (s.cities[0].x = 1));
    expect([spotsOf(drawn).length, changedIn(drawn), drawn.note]).toEqual([5, ['cities[0]'], '1 mark off the plot']);
    expect(scene({ kind: 'plot', of: 'T' }, { T: Array(5000).fill(1) }).note).toBe('the first 2,000 of 5,000');
  });

  test('no labels collide, whatever the numbers', () => {
    const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), fc.bigInt());
    const points = fc.array(fc.record({ x: number, y: number, label: fc.string() }), { maxLength: 30 });
    fc.assert(
      fc.property(points, fc.boolean(), (P, equal) => {
        expect(flawsOf(scene({ kind: 'plot', of: 'P', axes: ['x', 'y'], equal }, { P }))).toEqual([]);
      }),
      { numRuns: process.env.GOTOSTEP_LONG ? 3000 : 100 },
    );
  });
});

describe('memory', () => {
  const linked = { kind: 'memory', of: 'at', sizes: 'size', links: 'next', pointers: ['P'] };

  test('blocks are to scale, what lies between them is in use, and a changed link is marked', () => {
    const state = { at: [0, 0, 30, 60], size: [0, 10, 20, 40], next: [1, 2, 3, 0], P: 3 };
    const drawn = scene(linked, state, (s) => void (s.next[1] = 3));
    const bars = barsOf(drawn);
    expect(bars.map(({ words }) => words)).toEqual(['free 10', 'used 50', 'free 40']);
    expect(bars.map(({ width }) => Math.round(width / bars[0].width))).toEqual([1, 5, 4]);
    expect(changedIn(drawn)).toEqual(['next[1]']);
  });

  test('a large pool wraps round its pointer, and says which part is on show', () => {
    const blocks = Array.from({ length: 5000 }, (_, i) => ({ address: 10 * i, size: 10, free: i % 2 > 0 }));
    const drawn = scene({ kind: 'memory', of: 'blocks', pointers: ['p'] }, { blocks, p: blocks[4000] });
    expect([flawsOf(drawn), new Set(barsOf(drawn).map(({ top }) => top)).size]).toEqual([[], 3]);
    expect(wordsOf(drawn)).toEqual(expect.arrayContaining(['40000', 'p']));
    expect(drawn.note).toMatch(/^addresses 39,\d+ to 40,\d+/);
  });
});

test('equations show values under their names, and keep them as text', () => {
  const drawn = scene(
    { kind: 'equations', of: '{a}^{n:power} = {b} {c}' },
    { a: -2, n: 3, b: NaN, c: '{a}' },
    (s) => s.n++,
  );
  expect([linesOf(drawn), changedIn(drawn)]).toEqual([['−2 ^ 4 = ? {a}'], ['n']]);
  expect(wordsOf(drawn)).toContain('power');
});

// prettier-ignore
test.each([
  [{ kind: 'line', of: 'x' }, { x: 'ten' }, /x is .ten., not a number/],
  [{ kind: 'line', of: 'x', from: 5, to: 1 }, { x: 2 }, /runs backwards, from 5 to 1/],
  [{ kind: 'line', of: 'x' }, { x: [{ where: 1 }] }, /is no mark on a line/],
  [{ kind: 'line', of: 'x' }, { x: [{ at: 1, tone: 'red' }] }, /no tone .red.: the tones are plain/],
  [{ kind: 'plot', of: 'x' }, { x: [{ u: 1 }] }, /x\[0\] is .*, not \[x, y\] or a record/],
  [{ kind: 'plot', of: [], pointers: ['x'] }, { x: 1 }, /pointers.* not a pair/],
  [{ kind: 'memory', of: 'x' }, { x: [{ start: 0, size: 1 }] }, /x\[0\] is .*, not a block/],
  [{ kind: 'memory', of: 'x' }, { x: [{ address: 0, size: 5 }, { address: 4, size: 1 }] }, /at 0 and 4 overlap/],
  [{ kind: 'memory', of: 'a', sizes: 'a', links: 'x' }, { a: [0, 1, 2], x: [1, 2, 1] }, /x goes round in a circle/],
  [{ kind: 'equations', of: '{x} + {y}' }, { x: 1 }, /no field "y"/],
])('a bad setting is named: %j', (picture, state, fault) => {
  expect(scene(picture, state).fault).toMatch(fault);
});
