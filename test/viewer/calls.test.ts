import { algorithm, call, END, phase, start, trace } from 'gotostep';
import { expect, test } from 'vitest';
import { hanoi } from '../../examples/hanoi.js';
import { mergeSort } from '../../examples/merge-sort.js';
import { sameFringe } from '../../examples/same-fringe.js';
import { Session } from '../../src/viewer/worker/session.js';
import { move, part, show } from './moments.js';

test.each([
  ['hanoi', hanoi],
  ['mergeSort', mergeSort],
  ['sameFringe', sameFringe],
])('every frame at every step of %s is that of a plain run, and the history that of its trace', (_, a) => {
  const [args] = a.examples;
  const [session, run] = [new Session(a, args), start(a, args)];
  for (const { step, label, depth } of trace(a, args, { calls: true })) {
    run.stepInto();
    run.frames.forEach(({ state, label: at }, chosen) => {
      const moment = move(session, { to: step, depth: chosen });
      expect(moment.last).toMatchObject({ step, label, depth });
      expect(moment.chosen).toMatchObject({ depth: chosen, label: at });
      expect(moment.stack.items.map((call) => call.label)).toEqual(run.frames.map((frame) => frame.label));
      for (const [name, value] of Object.entries(state))
        if (typeof value !== 'object') expect(part(moment, name).text).toBe(JSON.stringify(value));
    });
  }
});

const deeds = (a, args) =>
  show(new Session(a, args), Infinity, { log: 'history' }).history.items.map((row) => row.deeds.join(', '));

test('a step tells what it did to the stack', () => {
  expect(deeds(mergeSort, [[2, 1]]).filter(Boolean)).toEqual([
    'calls sort(K, 0, 1)',
    'calls sort(K, 0, 0)',
    'returns 0 into a',
    'calls sort(K, 1, 1)',
    'returns 0 into b',
    'returns 1 into inversions',
  ]);
  expect(deeds(hanoi, [2]).at(-1)).toBe('returns, as does 1 caller');
  expect(deeds(sameFringe, [7, 7]).filter(Boolean)).toEqual([
    'pulls leaves (first)',
    'yields 7 into x',
    'pulls leaves (second)',
    'yields 7 into y',
    'pulls leaves (first), leaves has ended',
    'pulls leaves (second), leaves has ended',
  ]);
});

test('a held run says where it stands, and a pull tells what its phase read', () => {
  const session = new Session(sameFringe, sameFringe.examples[0]);
  const held = (to) => ['first', 'second'].map((name) => part(move(session, { to, depth: 0 }), name).text);
  expect(held(1)).toEqual(['leaves, being pulled', 'leaves, paused at L1']);
  expect(held(4)).toEqual(['leaves, paused at L2, 1 call deep', 'leaves, paused at L1']);
  expect(held(Infinity)).toEqual(['leaves, ended', 'leaves, ended']);
  expect(show(session, 2).reads.map(([path, text]) => `${path} = ${text}`)).toEqual(['T = #1', 'left(#1) = #3']);
});

const descend = algorithm({
  calls: () => ({ descend }),
  setup: (n, fails) => ({ n, fails, below: 0 }),
  phases: {
    D1: phase('', ['D2', END], (s) =>
      s.n > 0 ? call(descend, [s.n - 1, s.fails], { into: 'below', next: 'D2' }) : END,
    ),
    D2: phase('', [END], (s) => {
      if (s.fails) throw new RangeError('too far');
      s.below++;
    }),
  },
  result: (s) => s.below,
});

test('of a stack 100,000 deep only a window is sent, and any frame of it can be left', () => {
  const session = new Session(descend, [100_000, false]);
  const deepest = show(session, 100_000, { log: 'history' });
  expect([deepest.stack.total, deepest.stack.items.at(-1).depth]).toEqual([100_001, 100_000]);
  expect(JSON.stringify(deepest).length).toBeLessThan(10_000);
  const middle = move(session, { to: 100_000, depth: 50_000 });
  expect(middle.stack.items.find(({ depth }) => depth === 50_000).summary).toMatch(/^n = 50000,/);
  const out = (find) => move(session, { from: 100_000, depth: 50_000, find, search: {}, stride: 'out' });
  expect(out('next')).toMatchObject({ step: 150_001, chosen: { depth: 49_999, label: 'D2' } });
  expect(out('previous')).toMatchObject({ step: 49_999, chosen: { depth: 49_999, label: 'D1' } });
});

test('an error names the chain of steps that led to it', () => {
  expect(show(new Session(descend, [50, true]), Infinity).error.words).toBe(
    'D1 › (descend D1) × 48 › descend D2 fails at step 52. RangeError: too far',
  );
});
