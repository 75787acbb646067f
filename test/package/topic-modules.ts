// Modules as users write them, which import from a topic or try to.
export const GCD_OF_LIST = `import { algorithm, call, END, phase } from 'gotostep';
import { euclid } from 'gotostep/algorithms/arithmetic';

export const gcdOfList = algorithm({
  calls: () => ({ euclid }),
  examples: [[[12, 18, 27]]],
  setup: (u: number[]) => ({ u, k: 0, d: 0 }),
  phases: {
    C1: phase('Any numbers left?', ['C2', END], (s) => { if (s.k === s.u.length) return END; }),
    C2: phase('Take one in', ['C1'], (s) => call(euclid, [s.d, s.u[s.k++]], { into: 'd', next: 'C1' })),
  },
  result: (s) => s.d,
});
`;

export const STRAY_MODULES = {
  'misspelt.ts': "export { heapsort } from 'gotostep/algorithms/sortng';",
  'misspelt.cjs': "exports.f = require('gotostep/algorithms/sortng').heapsort;",
  'helpers.ts': "export * from 'gotostep/algorithms/shared';",
  'one-file.ts': "export * from 'gotostep/algorithms/sorting/heapsort.js';",
};

export const TOPICS_LISTED =
  /"gotostep\/algorithms\/\S+" is no topic of the catalog. The topics are arithmetic, .*sorting/;
