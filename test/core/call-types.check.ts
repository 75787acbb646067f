// Compiled by types.test.ts and never run. Each `@ts-expect-error` fails the compile unless its line is rejected.
import { algorithm, call, type Coroutine, END, generator, phase, pull, type Routine, run, start } from 'gotostep';
import { euclid, heapsort } from 'gotostep/algorithms';

const length = algorithm({
  setup: (text: string) => ({ text }),
  phases: { A: phase('', [END], () => {}) },
  result: (s) => (s.text === '' ? null : s.text.length),
});
const letters = generator({
  setup: (text: string) => ({ text }),
  phases: { A: phase('', [END], (_, visit) => visit()) },
  yields: (s) => s.text,
});

export const gcdOfList = algorithm({
  calls: () => ({ euclid }),
  setup: (u: number[]) => ({ u, k: 0, d: 0 }),
  phases: {
    C1: phase('Any numbers left?', ['C2', END], (s) => {
      if (s.k === s.u.length) return END;
    }),
    C2: phase('Take one in', ['C1'], (s) => call(euclid, [s.d, s.u[s.k++]], { into: 'd', next: 'C1' })),
  },
  result: (s) => s.d,
});
gcdOfList([4, 6]) satisfies number;

algorithm({
  calls: () => ({ length, letters, euclid, heapsort }),
  setup: () => ({ n: 0, maybe: null as number | null, word: '', words: [''], keys: [1], run: start(letters, ['a']) }),
  phases: {
    A: phase('', [END], () => call(length, ['a'], { into: 'maybe', next: END })),
    B: phase('', ['A', END], (s) => (s.n > 0 ? call(length, ['a'], { next: 'A' }) : END)),
    C: phase('', [END], () => call(letters, ['a'], { into: 'words', next: END })),
    D: phase('', ['A', END], (s) => pull(s.run, { into: 'word', next: 'A', done: END })),
    E: phase('', [END], (s) => call(heapsort, [s.keys], { into: 'keys', next: END })),
    E2: phase('', [END], (s) => call(heapsort, [s.keys, (x, y) => y - x], { next: END })),
    E3: phase('', [END], (s) => call(heapsort, [s.keys, (x: number, y: number) => y - x], { next: END })),
    // @ts-expect-error a comparison that gives no number
    E4: phase('', [END], (s) => call(heapsort, [s.keys, (x, y) => [x, y]], { next: END })),
    // @ts-expect-error a wrong argument
    F: phase('', [END], () => call(length, [1], { next: END })),
    // @ts-expect-error a missing argument
    G: phase('', [END], () => call(length, [], { next: END })),
    // @ts-expect-error a `next` that is not in `to`
    H: phase('', [END], () => call(length, ['a'], { next: 'A' })),
    // @ts-expect-error a field that cannot hold null
    I: phase('', [END], () => call(length, ['a'], { into: 'n', next: END })),
    // @ts-expect-error a field that is not there
    J: phase('', [END], () => call(length, ['a'], { into: 'm', next: END })),
    // @ts-expect-error a field that can hold no result of a generic callee
    K: phase('', [END], () => call(euclid, [1, 2], { into: 'word', next: END })),
    // @ts-expect-error a `done` that is not in `to`
    L: phase('', ['A'], (s) => pull(s.run, { into: 'word', next: 'A', done: END })),
    // @ts-expect-error a field that cannot hold the item
    M: phase('', [END], (s) => pull(s.run, { into: 'n', next: END, done: END })),
    // @ts-expect-error a function that is no definition
    N: phase('', [END], () => call(Math.abs, [1], { next: END })),
  },
});

const depth: Routine<[n: number], number> = algorithm({
  calls: () => ({ depth }),
  setup: (n: number) => ({ n, d: 0, word: '' }),
  phases: {
    A: phase('', [END], (s) => (s.n === 0 ? END : call(depth, [s.n - 1], { into: 'd', next: END }))),
    // @ts-expect-error the state is still checked
    B: phase('', [END], (s) => void s.m),
    // @ts-expect-error and so is the field
    C: phase('', [END], () => call(depth, [1], { into: 'word', next: END })),
    // @ts-expect-error and the argument
    D: phase('', [END], () => call(depth, ['1'], { next: END })),
    // @ts-expect-error and the labels
    E: phase('', ['Z'], () => 'Z'),
  },
  result: (s) => s.d + 1,
});
run(depth, [3]) satisfies number;

const down: Coroutine<[n: number], number> = generator({
  calls: () => ({ down }),
  setup: (n: number) => ({ n }),
  phases: { A: phase('', [END], (s, visit) => (visit(), s.n === 0 ? END : call(down, [s.n - 1], { next: END }))) },
  yields: (s) => s.n,
});
run(down, [3]) satisfies number[];

function plain(s: { n: number; word: string }) {
  return call(euclid, [s.n, 1], { into: 'n', next: END });
}
plain.to = [END] as const;
algorithm({ setup: () => ({ n: 0, word: '' }), phases: { plain } });
function astray(s: { n: number; word: string }) {
  return call(euclid, [s.n, 1], { into: 'word', next: END });
}
astray.to = [END] as const;
// @ts-expect-error a plain function whose field cannot hold the result
algorithm({ setup: () => ({ n: 0, word: '' }), phases: { astray } });

// A released program may call a phase of its own, and take what it returns for a label.
const jump: string | void = phase('', ['A'], (_s: object) => 'A')({}, () => {});
void jump;
