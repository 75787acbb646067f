// What the words in each entry's `cost` mean, and the inputs on which it is reached. Most entries need no row.
import type { Draw } from 'gotostep';
import { buildBuddyPool, buildFitPool, buildTrie } from 'gotostep/algorithms';
import { listOf } from 'gotostep/inputs';
import { pigeons } from './satisfiability/formulas.js';

export interface CostTerms {
  /** The value of each word of the cost on one run. `n` is the size, unless it is given here. */
  terms?: Record<string, (run: { n: number; args: any[]; result: any }) => number>;
  /** The formula, for a cost that has no O(…) or whose O(…) is out of a test's reach. */
  bound?: string;
  sizes?: number[];
  sample?: (draw: Draw, n: number) => unknown[];
  distribution?: string;
  /** The fewest runs at each size, where they differ much. */
  runs?: number;
  /** Why the work may grow more slowly than the bound. */
  slack?: string;
}

const size = ({ n }) => n;
const lg = ({ n }) => Math.log2(n);
const lengthOf = (i) => (run) => run.args[i].length;
const digitsOf = (value) => String(value).length;

const isPrime = (n) => listOf(Math.floor(Math.sqrt(n)) - 1, (k) => k + 2).every((d) => n % d !== 0);
const primeFrom = (n) => (isPrime(n) ? n : primeFrom(n + 1));

const numbers = { sizes: [1e2, 1e5, 1e8, 1e14] };
const logarithmic = { sizes: [16, 128, 2048] };
const tree = { ...logarithmic, terms: { height: lg } };
const buddies = { sizes: [16, 256, 4096], terms: { m: lg } };
const digits = {
  sizes: [60, 200, 600],
  terms: { m: ({ args }) => digitsOf(args[0]), n: ({ args }) => digitsOf(args[1]) },
};
const choosing = { sample: (_draw, k) => [k + 2, k], terms: { k: ({ args }) => args[1] } };
const pigeonhole = { sizes: [2, 3, 4, 5], sample: (_draw, n) => [pigeons(n + 1, n)] };
const covers = { sizes: [3, 4, 5, 6], distribution: 'subsets' };
const absent = { sample: (_draw, n) => [listOf(n, (k) => k), -1] };
const halfFull = { distribution: 'absent' };
const tries = { bound: '1' };

export const costTerms: Record<string, CostTerms> = {
  euclid: numbers,
  modernEuclid: numbers,
  extendedEuclid: numbers,
  extendedGcd: numbers,
  binaryGcd: numbers,
  power: { ...numbers, sample: (draw, n) => [1, draw(1, n)] },
  lehmerGcd: { sizes: [400, 1600, 6400] },
  firstPrimes: { sizes: [30, 120, 480], slack: 'only primes are tried as divisors, which saves a factor of √(log n)' },
  trialDivision: { sizes: [1e3, 1e5, 1e7], sample: (_draw, n) => [primeFrom(n)] },
  pollardRho: {
    runs: 30,
    bound: '√n',
    sizes: [1e3, 3e4, 1e6],
    sample: (draw, n) => [primeFrom(draw(n, 2 * n)) * 100_000_007],
  },
  fermatFactor: {
    sample: (_draw, n) => [3 * primeFrom(n)],
    terms: { a: ({ result }) => result[0], b: ({ result }) => result[1] },
  },
  // The first power is made within one step. With 2^k + 1 the work is all in the squarings, which are steps.
  isProbablePrime: {
    sizes: [2 ** 7, 2 ** 19, 2 ** 43],
    sample: (draw, n) => [n + 1, { seed: draw(0, 1e9), rounds: 1 }],
  },
  longMultiplication: digits,
  longDivision: {
    ...digits,
    terms: { ...digits.terms, m: ({ result }) => digitsOf(result.quotient) },
    sizes: [200, 500, 1200],
  },
  // Its cost sets in only as r grows. Up to sizes that a test can afford r is 4, and nine products of a quarter the size are made.
  toomCook: { bound: 'n^(lg 9/lg 4)', sizes: [80, 320, 1280], slack: 'no shape has that exponent' },
  dividePolynomials: { terms: { m: lengthOf(0), n: lengthOf(1) }, sizes: [16, 48, 144] },
  revertSeries: { sizes: [8, 20, 50] },

  multiplyCycles: { terms: { 'different elements': ({ args }) => new Set(args[0].flat()).size, 'total length': size } },
  invertPermutationByChains: { sizes: [16, 128, 1024] },
  multiplyCyclesByTable: { terms: { 'total length': size } },
  tableauInsert: {
    sizes: [16, 128, 1024],
    terms: { rows: lengthOf(0), columns: ({ args }) => args[0][0].length },
  },

  topologicalSort: { terms: { objects: ({ result }) => result.length, pairs: size } },
  equivalenceClasses: { terms: { pairs: size }, slack: 'random unions make trees far lower than lg n' },
  addPolynomials: { terms: { terms: size } },
  multiplyPolynomials: {
    sizes: [4, 8, 20],
    // No two products are alike, so the partial sums are as long as they can be.
    sample: (_draw, n) =>
      [0, 1].map((axis) => listOf(n, (k) => ({ coefficient: 1, exponents: axis ? [0, n - k] : [n - k, 0] }))),
    terms: { 'terms of q': size, 'terms of p': size, 'terms of the partial sums': ({ result }) => result.length / 2 },
  },
  firstFit: { sample: (_draw, n) => [buildFitPool(listOf(n, () => 1)), 2], terms: { 'free blocks': size } },
  buddyReserve: { ...buddies, sample: (_draw, n) => [buildBuddyPool(Math.log2(n)), 0] },
  buddyRelease: { ...buddies, sample: (_draw, n) => [buildBuddyPool(Math.log2(n), [[0, 0]]), 0, 0] },

  polarNormal: tries,
  ratioNormal: tries,
  selectionSample: { terms: { items: size } },
  reservoirSample: {
    sample: (draw, n) => [listOf(n, (k) => k), 3, { seed: draw(0, 1e9) }],
    terms: { items: size, n: () => 3 },
  },

  distributionCountingSort: { terms: { 'greatest key': size, 'least key': () => 1 } },
  radixExchangeSort: { terms: { m: lg } },
  radixListSort: {
    sizes: [9, 99, 999],
    sample: (draw, n) => [listOf(n, () => draw(0, n)), { radix: 10 }],
    terms: { p: ({ n }) => digitsOf(n), M: () => 10 },
  },
  shellsort: { slack: 'the bound is for the worst case' },
  merge: { terms: { m: size } },

  binarySearch: logarithmic,
  uniformBinarySearch: logarithmic,
  tabledBinarySearch: logarithmic,
  fibonacciSearch: logarithmic,
  balancedInsert: logarithmic,
  digitalTreeInsert: logarithmic,
  patriciaSearch: logarithmic,
  treeInsert: tree,
  treeDelete: tree,
  trieSearch: {
    sample: (_draw, n) => [buildTrie(['a'.repeat(n), 'a'.repeat(n + 1)]), 'a'.repeat(n)],
    terms: { 'length of the word': size },
  },
  doubleHashInsert: halfFull,
  linearProbeInsert: halfFull,
  chainedInsert: halfFull,
  sequentialSearch: absent,
  sentinelSearch: absent,

  combinations: choosing,
  revolvingDoor: choosing,
  partitionsIntoParts: { terms: { m: ({ args }) => args[1] }, sizes: [30, 120, 480] },
  multisetPartitions: { terms: { m: size, parts: ({ result }) => result.at(-1).length } },
  allTopologicalSorts: { terms: { pairs: lengthOf(1) } },

  exactCover: covers,
  exactCoverWithColors: covers,
  satBacktrack: pigeonhole,
  satWatched: pigeonhole,
  satDpll: pigeonhole,
  satCdcl: pigeonhole,
  hornCore: { terms: { literals: ({ args }) => args[0].flat().length } },
  walkSat: { bound: 'n', sample: (draw, n) => [pigeons(3, 2), { seed: draw(0, 1e9), maxFlips: n }] },
};
