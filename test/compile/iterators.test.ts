// A written-out iterator against the `function*` that it was made from, as the engine runs that.
import { describe, expect, test } from 'vitest';
import { writeOutIterator } from '../../scripts/compile/iterators.js';
import { programOf } from '../../scripts/compile/syntax.js';
import { Items } from '../../src/core/compiled.js';
import { pick } from '../../src/inputs/draws.js';
import { seededDraw } from '../../src/inputs/made-up.js';

function both(steps, before = '') {
  const source = `function f(n, log) { ${before} return (function* () { ${steps} })(); }`;
  const written = writeOutIterator(programOf(source), 'f');
  const [theirs, ours] = [source, written].map((text) =>
    new Function('Items$', `'use strict';${text};return f`)(Items),
  );
  return { theirs, ours, isWrittenOut: !written.includes('yield') };
}

/** The items, and all that the steps logged, in the order in which they came. */
function course(f, n) {
  const log = [];
  for (const item of f(n, log)) if (log.push(['item', item]) > 60) break;
  return log;
}

/** Statements with loops of each kind, labels, jumps and variables that hide one another. Each loop has an end. */
function statements(draw, depth, loops, blocks) {
  const inner = (...around) => statements(draw, depth + 1, ...around);
  const test = () => `(n = (n * 7 + ${draw(1, 9)}) % 31) % ${draw(2, 3)} === 0`;
  const loop = (make) => {
    const label = draw(0, 1) ? `L${depth}` : '';
    return `${label && `${label}:`} ${make(`if (fuel-- < 0) return; ${inner([...loops, '', label], blocks)}`)}`;
  };
  const simple = [
    () => 'yield [n, x];',
    () => `if (${test()}) yield x;`,
    () => 'log.push(x += n);',
    () => (loops.length > 0 ? `if (${test()}) ${pick(draw, ['break', 'continue'])} ${pick(draw, loops)};` : 'n++;'),
    () => (blocks.length > 0 ? `if (${test()}) break ${pick(draw, blocks)};` : `if (n === 5) return;`),
  ];
  const compound = [
    () => `if (${test()}) { ${inner(loops, blocks)} } else { ${inner(loops, blocks)} }`,
    () => `{ let x = n; ${inner(loops, blocks)} }`,
    () => `{ const [y, z] = [n, x]; ${inner(loops, blocks)} log.push(y - z); }`,
    () => `B${depth}: { ${inner(loops, [...blocks, `B${depth}`])} }`,
    () => loop((body) => `while (true) { ${body} }`),
    () => loop((body) => `while (${test()}) { ${body} }`),
    () => loop((body) => `do { ${body} } while (${test()});`),
    () => loop((body) => `for (let x = 0, y = 3; x < y; x++) { ${body} }`),
  ];
  return Array.from({ length: draw(1, 3) }, () => pick(draw, depth < 3 && draw(0, 1) ? compound : simple)()).join('\n');
}

test('seeded programs take the same course', () => {
  let items = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const steps = `let x = 0; ${statements(seededDraw(seed), 0, [], [])} yield 'last';`;
    const { ours, theirs, isWrittenOut } = both(steps, 'let fuel = 40;');
    expect(isWrittenOut, steps).toBe(true);
    for (const n of [0, 3, 11]) expect(course(ours, n), steps).toEqual(course(theirs, n));
    items += course(theirs, 0).length;
  }
  expect(items).toBeGreaterThan(1500);
});

test.each([
  ['a visit in a try', 'try { yield 1; } finally { log.push(2); }'],
  ['a visit in a for…of', 'for (const k of [1, 2]) yield k;'],
  ['a visit in a switch', 'switch (n) { case 3: yield 1; default: yield 2; }'],
  ['visits handed on', 'yield* [1, 2];'],
  ['a variable that a closure changes', 'const up = () => n++; yield n; up(); yield n;'],
  [
    'a variable that a closure keeps',
    'for (let k = 0; k < 2; k++) { log.push(() => k); yield k; } yield log.shift()();',
  ],
])('with %s, the generator stays', (_, steps) => {
  expect(both(steps).isWrittenOut).toBe(false);
});

describe('the iterator behaves as a generator does', () => {
  const { ours, theirs } = both('yield 1; if (n) throw new Error("failed"); yield undefined;');
  const attempt = (work) => {
    try {
      return work();
    } catch (error) {
      return error.message;
    }
  };
  const MOVES = { n: (it) => it.next(), r: (it) => it.return(7), t: (it) => it.throw(new Error('thrown')) };

  test.each(['nnnn', 'rn', 'nrn', 'tn', 'ntn', 'nnnr', 'nnnt'])('under the calls %s', (moves) => {
    for (const n of [0, 1]) {
      const [got, right] = [ours(n), theirs(n)].map((it) => [...moves].map((move) => attempt(() => MOVES[move](it))));
      expect(got).toEqual(right);
    }
  });
});
