import { tight } from './kinds.js';
import { withLists, type Workloads } from './workload.js';
import { workloads as arithmetic } from './workloads/arithmetic.js';
import { workloads as backtracking } from './workloads/backtracking.js';
import { workloads as generating } from './workloads/generating.js';
import { workloads as permutations } from './workloads/permutations.js';
import { workloads as random } from './workloads/random.js';
import { workloads as satisfiability } from './workloads/satisfiability.js';
import { workloads as searching } from './workloads/searching.js';
import { workloads as sorting } from './workloads/sorting.js';
import { workloads as structures } from './workloads/structures.js';

const written: Workloads = {
  ...arithmetic,
  ...backtracking,
  ...generating,
  ...permutations,
  ...random,
  ...satisfiability,
  ...searching,
  ...sorting,
  ...structures,
};

export const workloads: Workloads = Object.fromEntries(
  Object.entries(written).map(([name, work]) => [name, withLists(work, tight)]),
);
