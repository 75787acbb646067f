import { generator, phase, start } from 'gotostep';
import { heapsort, queens } from 'gotostep/algorithms';
import { describe, expect, test } from 'vitest';
import { hanoi } from '../../examples/hanoi.js';
import { mergeSort } from '../../examples/merge-sort.js';
import { sameFringe } from '../../examples/same-fringe.js';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { findLastChange, findNext, findPrevious, findVisit } from '../../src/trace/seek/find.js';
import { finish, Timeline } from '../../src/trace/seek/timeline.js';
import { clone } from '../../src/values/clone.js';

/** The witness: a fresh run, stepped plainly. */
function plainly(a, args, steps) {
  const run = start(a, clone(args));
  let visited = 0;
  while (run.steps < steps && !run.done) visited += (run.step(), run.visits.length);
  return { steps: run.steps, label: run.label, state: run.state, visited };
}

const shuffled = (n) => sampleArguments(heapsort.inputs, seededDraw(1), n);

const at = (label, routine = '') => ({ routine, label });
const own = (...place) => ({ routine: '', place });

describe('searching', () => {
  test.each([
    ['a label', heapsort, shuffled(40), { labels: [at('H8')] }, (_, now) => now.label === 'H8'],
    ['the first label', heapsort, shuffled(9), { labels: [at('H1')] }, (_, now) => now.label === 'H1'],
    ['a variable', heapsort, shuffled(40), { changes: [own('l')] }, (was, now) => was.state.l !== now.state.l],
    [
      'one item',
      heapsort,
      shuffled(40),
      { changes: [own('K', 37)] },
      (was, now) => was.state.K[37] !== now.state.K[37],
    ],
    [
      'anything inside an array',
      queens,
      [4],
      { changes: [own('x')] },
      (was, now) => `${was.state.x}` !== `${now.state.x}`,
    ],
    [
      'two variables',
      heapsort,
      shuffled(9),
      { changes: [own('i'), own('j')] },
      ({ state: a }, { state: b }) => a.i !== b.i || a.j !== b.j,
    ],
    ['a visit', queens, [5], { visit: true }, (was, now) => was.visited !== now.visited],
  ])('for %s finds, both ways, the steps that a plain run shows', (_, a, args, conditions, holds) => {
    const last = plainly(a, args, Infinity).steps;
    const states = Array.from({ length: last + 1 }, (_, step) => plainly(a, args, step));
    const wanted = [...states.keys()].filter((step) => holds(states[Math.max(0, step - 1)], states[step]));
    expect(wanted.length).toBeGreaterThan(0);
    const timeline = new Timeline(a, args, { spacing: 25 });
    for (const from of [0, 1, ...wanted.slice(0, 30), last >> 1, last - 1, last]) {
      const [next, previous] = [wanted.find((step) => step > from), wanted.findLast((step) => step < from)];
      expect(finish(findNext(timeline, from, conditions))).toEqual({ step: next ?? last, met: next !== undefined });
      expect(finish(findPrevious(timeline, from, conditions))).toEqual({
        step: previous ?? 0,
        met: previous !== undefined,
      });
    }
  });

  const endless = generator({
    setup: () => ({ n: 0 }),
    phases: { A: phase('Count', ['A'], (s, visit) => (++s.n % 1000 === 0 && visit(), 'A')) },
    yields: (s) => s.n,
  });

  test('an endless run ends at the latest step allowed, or when it is stopped', () => {
    const timeline = new Timeline(endless, []);
    expect(finish(findNext(timeline, 5, { atLatest: 205 }))).toEqual({ step: 205, met: false });
    const { step, met } = finish(findNext(timeline, 0, {}, () => timeline.known > 5000));
    expect([step > 5000, met]).toEqual([true, false]);
  });

  test('for the nth visit gives the run just after it', () => {
    const timeline = new Timeline(endless, []);
    finish(timeline.explore(50_000));
    expect([41, 0, 7].map((index) => finish(findVisit(timeline, index)).run.visits)).toEqual([
      [42_000],
      [1000],
      [8000],
    ]);
  });
});

/** The witness for calls: after each plain step, the frames under way, and what every state met so far holds. */
function film(a, args) {
  const run = start(a, clone(args));
  const states = new Set();
  const still = () => {
    const { frames } = run;
    for (const { state } of frames) states.add(state);
    const fields = (state) =>
      Object.fromEntries(Object.entries(state).map(([k, v]) => [k, Array.isArray(v) ? [...v] : v]));
    return { frames, top: frames.at(-1), holds: new Map([...states].map((state) => [state, fields(state)])) };
  };
  const stills = [still()];
  while (!run.done) stills.push((run.stepInto(), still()));
  return stills;
}

describe.each([
  ['recursion', mergeSort, [[5, 3, 8, 1, 9, 2, 7]], 'sort', ['S1', 'S5'], ['a', 'c', 'k']],
  ['a definition that calls itself', hanoi, [3], '', ['H1', 'H3'], []],
  ['coroutines', sameFringe, sameFringe.examples[0], 'leaves', ['L1', 'L2'], ['key', 'T']],
])('searching through %s', (_, a, args, routine, labels, variables) => {
  const stills = film(a, args);
  const steps = [...stills.keys()];
  const last = steps.at(-1);
  const callee = routine ? a.calls()[routine] : a;
  const timeline = new Timeline(a, args, { spacing: 7 });
  const changed = (step, state, name) =>
    stills[step - 1]?.holds.has(state) &&
    stills[step - 1].holds.get(state)[name] !== stills[step].holds.get(state)[name];

  function expectStops(search, holds, met = true) {
    const wanted = steps.filter(holds);
    expect(wanted.length).toBeGreaterThan(0);
    for (const from of steps) {
      const [next, previous] = [wanted.find((step) => step > from), wanted.findLast((step) => step < from)];
      expect(finish(findNext(timeline, from, search))).toEqual({ step: next ?? last, met: met && next !== undefined });
      expect(finish(findPrevious(timeline, from, search))).toEqual({
        step: previous ?? 0,
        met: met && previous !== undefined,
      });
    }
  }

  test.each(labels)('stops before %s in any call', (label) => {
    expectStops(
      { labels: [at(label, routine)] },
      (step) => stills[step].top.algorithm === callee && stills[step].top.label === label,
    );
  });

  test.each(variables)('stops after a change to %s in any call', (name) => {
    expectStops({ changes: [{ routine, place: [name] }] }, (step) =>
      [...stills[step].holds.keys()].some((state) => state !== stills[0].top.state && changed(step, state, name)),
    );
  });

  test.each([0, 1, 2])('gives up at the depth %d', (depth) => {
    expectStops({ depth }, (step) => stills[step].frames.length <= depth + 1, false);
  });

  test.each(variables)('finds the last change to %s in just the frame chosen', (name) => {
    for (const from of steps) {
      stills[from].frames.forEach(({ state, algorithm }, depth) => {
        if (algorithm !== callee) return;
        const all = steps.filter((step) => changed(step, state, name));
        const change = all.findLast((step) => step < from) ?? all.find((step) => step === from);
        const began = steps.find((step) => stills[step].holds.has(state));
        const found = finish(findLastChange(timeline, from, depth, [name]));
        expect(found).toMatchObject({ step: change ?? began, met: change !== undefined });
      });
    }
  });
});

describe('an array that the frames share', () => {
  const args = [[5, 3, 8, 1, 9, 2, 7]];
  const stills = film(mergeSort, args);
  const timeline = new Timeline(mergeSort, args, { spacing: 7 });
  const K = (step) => stills[step].holds.get(stills[0].top.state).K;
  const changes = (i) => [...stills.keys()].filter((step) => step > 0 && K(step)[i] !== K(step - 1)[i]);

  test.each(['', 'sort'])('stops a search in "%s" once for each change, whoever makes it', (routine) => {
    const search = { changes: [{ routine, place: ['K', 1] }] };
    const found = [];
    for (let end = { step: 0 }; (end = finish(findNext(timeline, end.step, search))).met;) found.push(end.step);
    expect(found).toEqual(changes(1));
  });

  test('is followed back to before the frame chosen began', () => {
    stills.forEach(({ frames }, from) => {
      const change = changes(1).findLast((step) => step < from) ?? changes(1).find((step) => step === from);
      const found = finish(findLastChange(timeline, from, frames.length - 1, ['K', 1]));
      expect(found).toMatchObject({ step: change ?? 0, met: change !== undefined });
    });
  });
});
