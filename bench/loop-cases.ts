import { KEYS } from './kinds.js';
import * as arithmetic from './loops/arithmetic.js';
import * as backtracking from './loops/backtracking.js';
import * as generating from './loops/generating.js';
import * as permutations from './loops/permutations.js';
import * as random from './loops/random.js';
import * as satisfiability from './loops/satisfiability.js';
import * as searching from './loops/searching.js';
import * as sorting from './loops/sorting.js';
import * as structures from './loops/structures.js';
import { type Form, withLists, type Workload } from './workload.js';
import { workloads } from './workloads.js';

const { euclidOfBigints, ...ofNumbers } = arithmetic;

/**
 * By the name of an entry, its method in plain loops for one kind of key. They share no code with the catalog, and
 * check no argument.
 */
export const plainLoops: Record<string, Form> = {
  ...sorting,
  ...searching,
  ...ofNumbers,
  ...generating,
  ...backtracking,
  ...random,
  ...permutations,
  ...structures,
  ...satisfiability,
};

export interface LoopCase {
  readonly id: string;
  readonly name: string;
  /** What the integers of the entry's workload are turned into. Cases that differ in this never share a process. */
  readonly keys?: keyof typeof KEYS;
  readonly loops: Form;
}

const withKeys = (keys: keyof typeof KEYS, baselines: Record<string, Form>): LoopCase[] =>
  Object.entries(baselines).map(([name, loops]) => ({ id: `${name}, ${keys}`, name, keys, loops }));

const { insertionSort, heapsort, quicksort, listMergeSort, findMaximum, binarySearch, treeInsert } = plainLoops;

export const loopCases: readonly LoopCase[] = [
  ...Object.entries(plainLoops).map(([name, loops]) => ({ id: name, name, loops })),
  ...withKeys('fractions', { insertionSort, heapsort, quicksort, findMaximum, binarySearch }),
  ...withKeys('strings', { quicksort, listMergeSort, binarySearch, treeInsert }),
  ...withKeys('bigints', { heapsort, binarySearch, euclid: euclidOfBigints }),
];

/** A case's work: that of its entry, unless another is given, with the case's kind of key. */
export function workOf({ name, keys }: LoopCase, work: Workload = workloads[name]): Workload {
  if (keys === undefined) return work;
  const key: (k: number) => unknown = KEYS[keys];
  return withLists(work, (list) => Array.from(list, key), key);
}
