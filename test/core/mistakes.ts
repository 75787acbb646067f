// Each line that ends in a comment must be rejected, with those words on the first line of the compiler's message.
import { algorithm, call, END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';

const setup = (n: number) => ({ n, P: null, stack: [], node: { key: 0 } });
const helper = algorithm({ setup, phases: { H: phase('', [END], () => {}) } });

// prettier-ignore
algorithm({
  calls: () => ({ helper }),
  setup,
  phases: {
    A1: phase('', ['A2', 'A9'], (s) => { if (s.n) return 'A9'; }), // Type '"A9"' is not assignable to type '"A1" | "A2"
    A2: phase('', ['A1'], (s) => { if (s.n) return 'A3'; }), // returns A3, which is not in its list of labels
    A3: phase('', [END], (s) => { s.P = { LINK: null }; }), // '{ LINK: null; }' is not assignable to type 'null'
    A4: phase('', [END], (s) => { s.stack.push(1); }), // '1' is not assignable to parameter of type 'never'
    A5: phase('', [END], (s) => s.n = 1), // no label: put its body in braces
    A6: phase('', [END], (s) => s.node = { key: 1 }), // no label: put its body in braces
    A7: phase('', [END], () => call(helper, [1], { next: 'A1' })), // goes on at A1, which is not in its list of labels
    Last: phase('', ['last'], () => {}), // Did you mean '"Last"'?
  },
});

generator({
  inputs: [
    input.bigint('n'), // gives bigint, but setup takes string
    input.keys('K', { of: 'string' }), // gives string[], but setup takes number[]
    input.keys('x'), // gives a list, but setup takes number
  ],
  setup: (n: string, K: number[], x: number) => ({ n, K, x }),
  phases: {
    G1: phase('', ['G2'], () => {}), // Type '"G2"' is not assignable to type '"G1" | "end"'
  },
  yields: (s) => s.n,
});
