import { algorithm, END, InputError, phase } from 'gotostep';
import { euclid, heapsort, queens } from 'gotostep/algorithms';
import { toMachine } from 'gotostep/xstate';
import { describe, expect, test } from 'vitest';
import { mergeSort } from '../../examples/merge-sort.js';
import { countdown, straight } from '../core/samples.js';
import { STEP, started, throughJson } from './actors.js';

function after(steps, machine, input) {
  const { actor } = started(machine, { input });
  for (let i = 0; i < steps; i++) actor.send(STEP);
  return actor;
}

function finish(actor) {
  while (actor.getSnapshot().status === 'active') actor.send(STEP);
  const { output, error } = actor.getSnapshot();
  return error ?? output;
}

const restored = (machine, snapshot) => started(machine, { snapshot }).actor;

const WAYS = {
  getSnapshot: (actor) => actor.getSnapshot(),
  resolveState: (actor, machine) => machine.resolveState(actor.getSnapshot()),
  getPersistedSnapshot: (actor) => actor.getPersistedSnapshot(),
  JSON: throughJson,
  'JSON and resolveState': (actor, machine) => machine.resolveState(throughJson(actor)),
};

describe.each(Object.entries(WAYS))('by %s', (_, take) => {
  test.each([
    ['euclid', euclid, [544n, 119n], 17n],
    ['mergeSort, inside its calls', mergeSort, [[3, 1, 2]], { sorted: [1, 2, 3], inversions: 2 }],
  ])('%s goes on twice from every step, and so does the first actor', (_name, a, input, answer) => {
    for (let steps = 0, more = true; more; steps++) {
      const actor = after(steps, toMachine(a, { calls: true }), input);
      const { status, value } = actor.getSnapshot();
      const machine = toMachine(a, { calls: true });
      const snapshot = take(actor, machine);
      const actors = [restored(machine, snapshot), actor, restored(machine, snapshot)];
      expect(actors[0].getSnapshot()).toMatchObject({ status, value });
      expect(actors.map(finish)).toEqual([answer, answer, answer]);
      more = status === 'active';
    }
  });

  test('a refused input keeps its error, however often it is restored', () => {
    const machine = toMachine(queens);
    const again = (actor) => restored(machine, take(actor, machine));
    const { status, error } = again(again(after(0, machine, [-4]))).getSnapshot();
    expect([status, error instanceof InputError]).toEqual(['error', true]);
    expect(error.message).toMatch(/^n must be .* not -4$/);
  });

  test("a phase's error keeps its class, its message and its fields", () => {
    const fail = () => {
      throw Object.assign(new RangeError('mine'), { code: 7 });
    };
    const machine = toMachine(straight(() => ({}), fail));
    const error = finish(restored(machine, take(after(1, machine, []), machine)));
    expect([error.constructor, error.message, error.code]).toEqual([RangeError, 'mine', 7]);
  });

  test('a list too deep for recursion is restored', () => {
    const setup = () => ({ list: Array.from({ length: 15_000 }).reduce((next) => ({ next }), null), length: 0 });
    const measure = (s) => {
      for (; s.list; s.list = s.list.next) s.length++;
    };
    const machine = toMachine(straight(setup, measure));
    expect(finish(restored(machine, take(after(0, machine, []), machine))).length).toBe(15_000);
  });

  test('an auto machine runs on to the end', () => {
    const machine = toMachine(euclid, { auto: true });
    const snapshot = take(after(2, toMachine(euclid), [544, 119]), machine);
    expect(restored(machine, snapshot).getSnapshot()).toMatchObject({ status: 'done', output: 17 });
    const items = toMachine(countdown, { auto: true });
    expect(finish(restored(items, take(after(0, items, [3]), items)))).toEqual([3, 2, 1]);
  });
});

test('a context written by hand goes on at the given value, and is left untouched', () => {
  const machine = toMachine(euclid);
  const state = { m: 100, n: 12, r: 9 };
  // E3 makes that 12 and 9.
  expect(finish(restored(machine, machine.resolveState({ value: 'E3', context: { state } })))).toBe(3);
  expect(state).toEqual({ m: 100, n: 12, r: 9 });
  expect(machine.resolveState({ value: END, context: { state } })).toMatchObject({ status: 'done', output: 12 });
});

test('a context written by hand keeps the sentinel that an example shows', () => {
  const NIL = { next: null };
  const isEmpty = algorithm({
    examples: [[]],
    setup: () => ({ list: NIL }),
    phases: { A: phase('', [END], () => {}) },
    result: (s) => s.list === NIL,
  });
  const machine = toMachine(isEmpty);
  expect(finish(restored(machine, machine.resolveState({ value: 'A', context: { state: { list: NIL } } })))).toBe(true);
});

test('what cannot be gone on from is refused, with the reason', () => {
  const machine = toMachine(heapsort);
  const live = after(2, machine, [[3, 1, 2]]).getSnapshot();
  const copy = JSON.parse(JSON.stringify(live));
  expect(finish(restored(machine, copy)).message).toMatch(/store getPersistedSnapshot\(\)/);
  expect(finish(restored(toMachine(euclid), live)).message).toMatch(/another algorithm/);
  expect(() => machine.resolveState(copy)).toThrow(/no field "compare"/);
  expect(() => machine.resolveState({ value: 'H1' })).toThrow(/needs the "state"/);
  expect(() => machine.resolveState({ value: 'H9', context: live.context })).toThrow(/no phase "H9"/);
});
