import { algorithm, END, naturalOrder, phase, profile } from 'gotostep';
import { catalogEntries, findMaximum, insertionSort } from 'gotostep/algorithms';
import { compile } from 'gotostep/notation';
import { expect, test } from 'vitest';
import { mergeSort } from '../../examples/merge-sort.js';
import { isEndless } from '../../src/analysis/check.js';
import { finish } from '../../src/trace/seek/timeline.js';
import { clone } from '../../src/values/clone.js';
import { Ledger } from '../../src/viewer/worker/ledger.js';
import { Session } from '../../src/viewer/worker/session.js';
import { Shadow } from '../../src/viewer/worker/shadow.js';
import { show } from './moments.js';

function positionOf(session, to) {
  const { step, chosen, begun, last } = show(session, to);
  return { step, ahead: Math.max(step, session.timeline.known), routine: chosen.routine, begun, ran: last };
}

/** The bills after these steps. The page gives the second run a worker of its own; here it comes after the first. */
function bills(a, args, steps, { seed, budget } = {}) {
  const session = new Session(a, args, seed);
  const positions = steps.map((to) => positionOf(session, to));
  const shadow = new Shadow(a, args, seed, budget);
  const found = positions.map((position) => finish(shadow.bill(position)));
  shadow.release();
  return found;
}

const costs = (comparisons, reads, writes) => ({ comparisons, reads, writes });

test('each step has its own costs, whichever way it is reached', () => {
  // On paper: M1 reads X[3]; M2; M3 reads X[2] and compares; M4 reads X[2]; M5; M2; M3 reads X[1] and compares; M5; M2.
  const [end, start, third, fourth, second] = bills(findMaximum, [[3, 9, 4]], [Infinity, 0, 3, 4, 2]);
  expect(start).toMatchObject({ soFar: costs(0, 0, 0), last: undefined });
  expect(second).toMatchObject({ soFar: costs(0, 1, 0), last: costs(0, 0, 0) });
  expect(third).toMatchObject({ soFar: costs(1, 2, 0), last: costs(1, 1, 0) });
  expect(fourth).toMatchObject({ soFar: costs(1, 3, 0), last: costs(0, 1, 0) });
  expect(end).toMatchObject({ step: 9, soFar: costs(2, 4, 0), notCounted: [] });
  expect(end.phases.map(({ reads }) => reads)).toEqual([1, 0, 2, 1, 0]);
});

test('at the end, the costs of every entry are those that profile gives', () => {
  const ending = catalogEntries.filter(({ algorithm: a }) => !isEndless(a));
  expect(ending.length).toBeGreaterThan(90);
  for (const { name, algorithm: a } of ending) {
    const [{ soFar }] = bills(a, a.examples[0], [Infinity]);
    expect(soFar, name).toEqual(profile(a, clone(a.examples[0]), { costs: true }).costs);
  }
});

test('the steps of callees and of texts are charged, and so are the comparisons of setup', () => {
  const keys = [5, 3, 8, 1, 4];
  const [inside, whole] = bills(mergeSort, [keys], [12, Infinity]);
  expect(whole.soFar).toEqual(profile(mergeSort, [[...keys]], { costs: true }).costs);
  expect(inside.routine).toBe('sort');
  expect(inside.soFar.writes).toBeGreaterThan(0);

  const text = compile(`Algorithm T (Order two). Input: K[1..N], where N ≥ 2.
T1. [Compare.] If K[1] ≤ K[2], terminate.
T2. [Exchange.] Interchange K[1] ↔ K[2].`);
  expect(bills(text, [[2, 1]], [1, 2]).map(({ last }) => last)).toEqual([costs(1, 2, 0), costs(0, 2, 2)]);

  const early = algorithm({ setup: () => ({ sign: naturalOrder(1, 2) }), phases: { A: phase('', [END], () => {}) } });
  expect(bills(early, [], [0, 1]).map(({ soFar }) => soFar.comparisons)).toEqual([1, 1]);
});

test('what cannot be seen is null at every step, with the reason', () => {
  const frozen = algorithm({
    setup: () => ({ list: [1, 2], node: null, x: 0 }),
    phases: {
      A: phase('', ['B'], (s) => void (s.x = s.list[0] < 2)),
      B: phase('', [END], (s) => void (s.x = (s.node = Object.freeze({ key: 1 })) && s.node.key)),
    },
  });
  const [, first] = bills(frozen, [], [2, 1]);
  expect([first.soFar, first.last]).toEqual([costs(null, null, null), costs(null, null, null)]);
  expect(first.notCounted).toEqual([expect.stringContaining('a bare <'), expect.stringContaining('frozen')]);
});

test('the second run draws the same random numbers, and says so if it goes another way', () => {
  let calls = 0;
  const until = (stops) =>
    algorithm({
      setup: () => ({ seen: [] }),
      phases: { A: phase('', ['A', END], (s) => (s.seen.push(0), stops() ? END : 'A')) },
    });
  const [lucky] = bills(
    until(() => Math.random() < 0.01),
    [],
    [Infinity],
    { seed: 5 },
  );
  expect(lucky.soFar.writes).toBe(lucky.step);

  const forgetful = until(() => calls > 0);
  const position = positionOf(new Session(forgetful, []), 5);
  calls++;
  expect(finish(new Shadow(forgetful, []).bill(position))).toBeUndefined();

  const fork = algorithm({
    setup: () => ({}),
    phases: {
      A: phase('', ['B', 'C'], () => (calls > 1 ? 'B' : 'C')),
      B: phase('', [END], () => END),
      C: phase('', [END], () => END),
    },
  });
  const left = positionOf(new Session(fork, []), 2);
  calls++;
  expect(finish(new Shadow(fork, []).bill(left))).toBeUndefined();
});

test('a step that the ledger has forgotten is counted again', () => {
  // Keys in descending order take n(n − 1)/2 comparisons.
  const keys = Array.from({ length: 250 }, (_, i) => -i);
  const session = new Session(insertionSort, [keys]);
  const [early, end] = [3, Infinity].map((to) => positionOf(session, to));
  const shadow = new Shadow(insertionSort, [keys], 0, 1);
  expect(finish(shadow.bill(end)).soFar.comparisons).toBe((250 * 249) / 2);
  expect(finish(shadow.bill({ ...early, ahead: 3 })).soFar.comparisons).toBe(1);
  expect(shadow.counted).toBe(3);
});

test('the ledger keeps large counts, and many kinds of step', () => {
  const ledger = new Ledger(2);
  for (let k = 1; k <= 20_000; k++) ledger.write(k % 2, k, 0, 2 ** 33);
  for (const k of [2, 256, 258, 16_384, 16_386, 20_000]) {
    const [half, wide] = [k / 2, k * 2 ** 32];
    expect([...ledger.at(k).sums]).toEqual([half, half * (half + 1), 0, wide, half, half * half, 0, wide]);
    expect(ledger.at(k - 1).last).toEqual([1, k - 1, 0, 2 ** 33]);
  }
});
