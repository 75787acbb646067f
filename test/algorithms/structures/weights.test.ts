import { start } from 'gotostep';
import { equivalenceClasses } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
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
