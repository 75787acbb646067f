// Compiled by types.test.ts and never run. Each `@ts-expect-error` fails the compile unless its line is rejected.
import { algorithm, type AnyAlgorithm, END, generator, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { assertEquivalent, checkAgainst, checkForms, checkRuns, equivalence } from 'gotostep/testing';

const phases = { A: phase('', [END], () => {}) };
const setup = (x: number, name: string) => ({ x, name });

const root = algorithm({
  setup,
  phases,
  result: (s) => Math.sqrt(s.x),
  equal: (x, y) => Math.abs(x - y) < 1e-9,
  ensures: ([x, name], r) => r * r - x < name.length,
});
const words = generator({
  setup,
  phases,
  yields: (s) => s.name,
  equal: (x, y) => x.toSorted().join() === y.toSorted().join(),
  ensures: ([x], items) => items.every((item) => item.startsWith(x.toFixed())),
});
root(2, '') satisfies number;
[root, words] satisfies AnyAlgorithm[];

algorithm({
  setup,
  phases,
  result: (s) => s.x,
  // @ts-expect-error a result of another type
  equal: (x, y) => x.length === y.length,
  // @ts-expect-error an argument of another type
  ensures: ([x]) => x.length > 0,
});
generator({
  setup,
  phases,
  yields: (s) => s.x,
  // @ts-expect-error it gets the lists, not single items
  equal: (x: number, y: number) => x === y,
  // @ts-expect-error an answer that is not true or false
  ensures: (_, items) => items.length,
});

// Tests that are written apart, or annotated, may stand anywhere, and do not widen the result.
declare function near(x: number, y: number): boolean;
declare function deeply(x: unknown, y: unknown): boolean;
declare function inAnyOrder<T>(x: readonly T[], y: readonly T[]): boolean;
declare function isRoot(args: [number, string], root: number): boolean;
declare function sameWords(x: readonly string[], y: readonly string[]): boolean;
algorithm({ equal: near, ensures: isRoot, setup, phases, result: (s) => s.x })(2, '') satisfies number;
algorithm({ setup, phases, result: (s) => s.x, equal: deeply })(2, '') satisfies number;
algorithm({ setup, phases, result: (s) => [s.x], equal: inAnyOrder })(2, '') satisfies number[];
algorithm({ setup, phases, result: (s) => [s.name], equal: sameWords })(2, '') satisfies string[];
generator({ equal: sameWords, setup, phases, yields: (s) => s.name })(2, '') satisfies Iterable<string>;
generator({ setup, phases, yields: (s) => s.name, equal: deeply })(2, '') satisfies Iterable<string>;
generator({ setup, phases, yields: (s) => s.name, equal: inAnyOrder })(2, '') satisfies Iterable<string>;
algorithm({ setup: (K: number[]) => ({ K }), phases, ensures: ([K], _, [after]) => K.length === after.length });

equivalence(root, root, [[2, '']], { equal: (x, y) => x.toFixed(9) === y.toFixed(9) });
assertEquivalent(
  words,
  () => [],
  () => [[2, '']],
  { ensures: ([x], items) => items.join().length < x },
);
checkForms(words, { equal: (x, y) => x[0].length === y[0].length });
checkRuns(root, { ensures: ([x], r) => r <= x });
checkAgainst(root, Math.sqrt, { equal: (x, y) => x - y < 1 });
declare const any: AnyAlgorithm;
checkForms(any, { equal: (x, y) => x.size === y.size });
// @ts-expect-error the result is a number
equivalence(root, root, [[2, '']], { equal: (x, y) => x.length === y.length });
// @ts-expect-error the items are strings
checkForms(words, { ensures: (_, items) => items[0] > 0 });
// @ts-expect-error the second argument is a string
checkRuns(root, { ensures: ([, name]) => name > 0 });
// @ts-expect-error the result is a number
checkAgainst(root, Math.sqrt, { equal: (x, y) => x.length === y.length });

algorithm({
  inputs: [...input.digraph(), input.matrix('A'), input.permutation('p'), input.binaryTree('T'), input.string('s')],
  setup: (n: number, arcs: input.Edge[], A: number[][], p: number[], T: input.TreeNode | null, s: string) => ({
    n,
    arcs,
    A,
    p,
    T,
    s,
  }),
  phases,
});
