// A user's module, with a fault of each kind. The tests name its lines, so add to its end.

const NODES = `export class Chain {
  next: Chain | null = null;
  constructor(public key: number) {}
  after(hops: number): number {
    return hops === 0 ? this.key : this.next!.after(hops - 1);
  }
}
export function giveUp(): never {
  throw 'no more';
}
export const forever = (n: number): number => forever(n + 1) + 1;
`;

export const FAULTY = `import { algorithm, call, END, generator, phase } from 'gotostep';
import { custom, integer } from 'gotostep/inputs';
import { Chain, forever, giveUp } from './lib/my nodes.js';

export const walk = algorithm({
  setup: () => ({ first: new Chain(7), k: 0 }),
  phases: {
    A: phase('Look', ['B'], (s) => {
      s.first.after(Math.floor(s.k / 7));
    }),
    B: phase('Count', ['A'], (s) => {
      s.k++;
      return 'A';
    }),
  },
});
export const jump = algorithm({
  setup: () => ({ k: 0 }),
  phases: {
    A: phase('Count', ['A'], (s) => {
      if (s.k > 9) return 'Y';
      if (++s.k === 3) return 'Z';
      return 'A';
    }),
  },
});
export const computed = algorithm({
  setup: () => ({ to: 'Z' }),
  phases: {
    A: phase('Go', [END], (s) => {
      if (s.to === '') return END;
      return s.to;
    }),
  },
});
export const runsOn = algorithm({
  setup: () => ({}),
  phases: {
    A: phase('Go', ['A'], () => {}),
  },
});
export const bare = algorithm({
  setup: () => ({}),
  phases: {
    A: phase('Give up', [END], () => giveUp()),
  },
});
export const deep = algorithm({
  setup: () => ({}),
  phases: {
    A: phase('Recur', [END], () => void forever(0)),
  },
});
const stop = { A: phase('Stop', [END], () => END) };
export const badResult = algorithm({
  setup: () => ({ list: null }),
  phases: stop,
  result: (s) => s.list.length,
});
export const badYields = generator({
  setup: () => ({ list: null }),
  phases: {
    A: phase('Visit', [END], (s, visit) => visit()),
  },
  yields: (s) => s.list.length,
});
export const badSetup = algorithm({
  setup: () => ({ k: new Chain(1).after(1) }),
  phases: stop,
});
export const badCallee = algorithm({
  calls: () => ({ badSetup }),
  setup: () => ({}),
  phases: {
    C: phase('Call', [END], () => call(badSetup, [], { next: END })),
  },
});
export const badCheck = algorithm({
  inputs: [custom('n', { type: 'number', expects: 'a number', sample: () => 1, check: (n) => n.a.b })],
  setup: (n) => ({ n }),
  phases: stop,
});
export const badExamples = algorithm({
  examples: () => [[new Chain(1).after(1)]],
  setup: (n) => ({ n }),
  phases: stop,
});
export const badExtras = algorithm({
  pictures: [{ kind: 'cells', of: 'K', view: (s) => ({ K: s.list.slice() }) }],
  inWords: (result) => result.a.b,
  setup: () => ({}),
  phases: stop,
  result: () => 1,
});
export const badPictures = algorithm({
  pictures: { kind: 'cells', of: 'K' },
  setup: () => ({}),
  phases: stop,
});
export const large = algorithm({
  inputs: [integer('n', { min: 0, sample: (draw, size) => size })],
  examples: [[3]],
  setup: (n) => ({ n, k: 0 }),
  phases: {
    A: phase('Count', ['A', END], (s) => {
      if (s.k === 150) throw new RangeError('too far');
      return s.k++ < s.n ? 'A' : END;
    }),
  },
});
export const hop = algorithm({ setup: () => ({}), phases: { H: phase('Wait', [END], async () => END) } });
`;

/** Saves the module, as Notepad would if it is asked to. */
export function saveFaulty(save, written = (text) => text) {
  save('lib/my nodes.ts', written(NODES));
  return save('faulty.ts', written(FAULTY));
}
