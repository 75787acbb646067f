// Work that is done twice, or done the long way, leaves the answer as it is.
import { start } from 'gotostep';
import { equivalenceClasses, markReachable } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { inOrder } from '../../../algorithms/structures/terms.js';
import { seededDraw } from '../../../src/inputs/made-up.js';

test.each([1, 2, 3])('equivalenceClasses hangs j from k unless its tree is the larger, from seed %i', (seed) => {
  const draw = seededDraw(seed);
  const pairs = Array.from({ length: 20 }, () => [draw(0, 15), draw(0, 15)]);
  for (const run = start(equivalenceClasses, [16, pairs]); !run.done;) {
    const { j, k, PARENT } = run.state;
    const rootOf = (x) => (PARENT[x] === 0 ? x : rootOf(PARENT[x]));
    const [ofJ, ofK] = [j, k].map((root) => PARENT.filter((_, x) => rootOf(x) === root).length);
    if (run.step().label !== 'E4' || j === k) continue;
    const root = ofJ > ofK ? j : k;
    expect([rootOf(j), rootOf(k), run.state.SIZE[root]]).toEqual([root, root, ofJ + ofK]);
  }
});

test('markReachable marks each node once, however many links lead to it, and leaves the links as they were', () => {
  const nodes = [[1, 2], [3, 2], [3, 3], [4, 0], [5, 5], null];
  const run = start(markReachable, [nodes, 0]);
  const marked = [];
  while (!run.done) if (run.step().label === 'E2') marked.push(run.state.P);
  expect(marked).toEqual([0, 1, 3, 4, 5, 2]);
  expect([[...run.state.ALINK], [...run.state.BLINK]]).toEqual([
    [1, 3, 3, 4, 5, -1],
    [2, 2, 3, 0, 5, -1],
  ]);
});

test('a polynomial that is in order is not copied', () => {
  const terms = [3, 1, 0].map((power) => ({ coefficient: 2, exponents: [power] }));
  const [same, sorted] = inOrder(terms, terms.toReversed());
  expect(same).toBe(terms);
  expect(sorted).toEqual(terms);
});
