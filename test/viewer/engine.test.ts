import { algorithm, END, phase } from 'gotostep';
import { expect, test } from 'vitest';
import { Engine } from '../../src/viewer/worker/engine.js';

const view = { width: 680, open: new Map(), log: 'history' };

/** Counts to n. `last` hears each time that the last step is run. */
function counting(n, last = () => {}) {
  const a = algorithm({
    setup: () => ({ k: 0 }),
    phases: {
      A: phase('', ['A', 'B'], (s) => (++s.k < n ? 'A' : 'B')),
      B: phase('', [END], () => void last()),
    },
  });
  const [replies, waiting] = [[], []];
  const post = (reply) => replies.push(reply);
  const engine = new Engine([{ name: 'a', topic: '', algorithm: a }], post, (work) => waiting.push(work));
  engine.hear({ type: 'open', name: 'a' });
  const work = (until = () => false) => {
    while (waiting.length > 0 && !until()) waiting.shift()();
  };
  return { engine, replies, work };
}

test('the page hears that a run has an end before its last step, which may be a long one, is looked into', () => {
  const heard = [];
  const { engine, replies, work } = counting(5000, () => heard.push(replies.some(({ extent }) => extent?.complete)));
  engine.hear({ type: 'show', move: { to: Infinity }, view });
  work();
  expect(heard.slice(0, 2)).toEqual([false, true]);
});

test.each([
  [true, true],
  [false, false],
])('after a stop with isHurried %s, the survey finds the end: %s', (isHurried, complete) => {
  const { engine, replies, work } = counting(5000);
  engine.hear({ type: 'show', move: { to: 0 }, view });
  work(() => replies.some(({ type }) => type === 'moment'));
  engine.hear({ type: 'stop', isHurried });
  work();
  expect(replies.at(-1).extent.complete).toBe(complete);
});
