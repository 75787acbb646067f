import { algorithm, END, phase } from 'gotostep';
import { expect, test } from 'vitest';
import { findNodeChange, ofNode } from '../../src/trace/seek/node-change.js';
import { finish, Timeline } from '../../src/trace/seek/timeline.js';
import { reverse } from '../viewer/linked-users.js';

const find = (a, args, from, place) =>
  finish(findNodeChange(new Timeline(a, args), from, 0, ofNode(place), () => false));
const links = (count) => new Array(count).fill('next');

test('a link is followed back through the variables that held its node', () => {
  // The link of node k is turned at step 3k − 1. After 3k steps, prev holds node k.
  expect(find(reverse, [50], 120, ['prev', 'next'])).toEqual({ step: 119, met: true });
  expect(find(reverse, [50], 120, ['prev', ...links(38), 'next'])).toEqual({ step: 5, met: true });
  expect(find(reverse, [50], 5, ['curr', 'next'])).toEqual({ step: 5, met: true });
  expect(find(reverse, [50], 120, ['prev', 'val'])).toEqual({ step: 0, met: false });
});

test('a field that never changed goes back to the step that made its node', () => {
  const pushing = algorithm({
    setup: () => ({ top: null, n: 0 }),
    phases: { A: phase('', ['A', END], (s) => ((s.top = { n: ++s.n, next: s.top }), s.n < 99 ? 'A' : END)) },
  });
  for (const back of [0, 1, 17, 60]) expect(find(pushing, [], 90, ['top', ...links(back), 'n']).step).toBe(90 - back);
});
