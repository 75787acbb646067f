import type { AnyAlgorithm } from 'gotostep';
import { listOf, permutation } from 'gotostep/inputs';
import * as structures from 'gotostep/algorithms/structures';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import type { Workload, Workloads } from '../workload.js';

/** One call on the entry's own typical arguments. */
const typical = (a: AnyAlgorithm, size: number, what: string): Workload => ({
  what: what.replaceAll('#', size.toLocaleString('en')),
  calls: () => [sampleArguments(a.inputs ?? [], seededDraw(1), size)],
});

const BLOCKS = 150_000;

/** Sizes of 1 to 8 words, which all fit a pool of 2^20. */
function blockSizes(): number[] {
  const draw = seededDraw(1);
  return listOf(BLOCKS, () => draw(0, 3));
}

export const workloads: Workloads = {
  topologicalSort: typical(structures.topologicalSort, 150_000, '# random pairs'),
  addPolynomials: typical(structures.addPolynomials, 100_000, '# terms and # terms'),
  multiplyPolynomials: typical(structures.multiplyPolynomials, 450, '# terms by # terms'),
  inorder: typical(structures.inorder, 500_000, 'a random tree of # nodes'),
  copyTree: typical(structures.copyTree, 400_000, 'a random tree of # nodes'),
  equivalenceClasses: typical(structures.equivalenceClasses, 300_000, '# random pairs on # elements'),
  markReachable: typical(structures.markReachable, 300_000, '# nodes with random links'),
  firstFit: {
    what: '5,000 requests to a pool of 5,000 blocks',
    calls() {
      const draw = seededDraw(1);
      const pool = structures.buildFitPool(permutation(draw, 5000, 1));
      return listOf(5000, () => [pool, draw(1, 4000)]);
    },
  },
  buddyReserve: {
    what: '150,000 blocks of 1 to 8 words',
    calls() {
      const pool = structures.buildBuddyPool(20);
      return blockSizes().map((k) => [pool, k]);
    },
  },
  buddyRelease: {
    what: '150,000 blocks of 1 to 8 words, in random order',
    calls() {
      const pool = structures.buildBuddyPool(20);
      const held = blockSizes().map((k) => [pool, structures.buddyReserve(pool, k), k]);
      return permutation(seededDraw(2), BLOCKS).map((i) => held[i]);
    },
  },
};
