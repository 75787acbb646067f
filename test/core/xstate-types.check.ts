import { algorithm, END, phase } from 'gotostep';
import { euclid, heapsort, queens } from 'gotostep/algorithms';
import { compile } from 'gotostep/notation';
import { type StepMachine, toMachine } from 'gotostep/xstate';
import { createActor } from 'xstate';

const snapshot = createActor(toMachine(euclid), { input: [6, 4] }).getSnapshot();
snapshot.matches('E3');
snapshot.matches(END);
// @ts-expect-error there is no E9
snapshot.matches('E9');
// @ts-expect-error nor is there as a value
export const isThere = snapshot.value === 'E9';

const board = createActor(toMachine(queens, { auto: true }), { input: [4] }).getSnapshot();
export const boards: number[][] | undefined = board.output;
// @ts-expect-error a generator's labels are known too
board.matches('B6');

const sorting = createActor(toMachine(heapsort), { input: [[2, 1]] }).getSnapshot();
// @ts-expect-error and those of an entry with a generic signature
sorting.matches('H9');

const odd = algorithm({
  setup: () => ({ n: 0 }),
  phases: { '#1': phase('', ['a.b'], () => {}), 'a.b': phase('', [END], () => {}) },
});
export const value: '\\#1' | 'a.b' | 'end' = createActor(toMachine(odd), { input: [] }).getSnapshot().value;

// The labels of a text are not known to the compiler, and an annotation may leave them out.
createActor(toMachine(compile('')), { input: [] })
  .getSnapshot()
  .matches('Z1');
const made = toMachine(odd);
export const annotated: StepMachine<[], { n: number }, undefined, never> = made;
