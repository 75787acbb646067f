import { END, generator, phase, type Whereabouts } from 'gotostep';
import * as input from 'gotostep/inputs';
import { computed } from '../shared/computed.js';
import { oneBased, zeroBased } from '../shared/one-based.js';
import { type Domains, domains, passes, type PrefixTest, type PrefixTestName, prefixTest } from './backtrack-inputs.js';

/**
 * Builds tuples a place at a time, each from its own domain, and abandons a prefix as soon as it fails the test.
 * TAOCP 7.2.2, Algorithm B.
 *
 * @see https://github.com/wallberg/sandbox/blob/c0985f6b5b8083bfe35ad5b4b9fbc312b2c63234/com/github/wallberg/taocp/Backtrack.py
 */
export const backtrack = generator({
  id: '7.2.2B',
  title: 'Basic backtracking, with any domains and test',
  aliases: ['backtracking', 'depth-first search'],
  returns: 'each tuple all of whose prefixes pass the test, in the order of the domains',
  cost: 'exponential',
  inputs: [domains(), prefixTest()],
  examples: [
    [input.listOf(4, () => [1, 2, 3, 4]), 'queens'],
    [input.listOf(5, () => ['a', 'b', 'c']), 'squarefree'],
    [
      input.listOf(4, () => [0, 1, 2, 3]),
      (x: unknown[]) => x.length < 2 || Math.abs(Number(x.at(-1)) - Number(x.at(-2))) === 1,
    ],
  ],
  pictures: [
    {
      kind: 'choices',
      title: 'The path in the search tree',
      of: 'levels',
      taken: 'taken',
      headings: 'headings',
      view: pathView,
    },
    { kind: 'cells', title: 'The prefix', of: 'x', from: 1, to: 'l', pointers: ['l'] },
  ],
  fromOne: ['D', 'x', 'place'],
  setup: (given: Domains, test?: PrefixTest | PrefixTestName) => ({
    n: given.length,
    D: oneBased(given.map(zeroBased)), // D[l] is the domain of x[l]
    P: test, // the property that every prefix must have
    l: 0, // the level: the place being filled
    x: new Array<unknown>(given.length + 1), // the tuple
    place: new Int32Array(given.length + 1), // where x[l] stands in D[l], from 0; the book finds the next value by its order
    hasEmptyDomain: given.some((domain) => domain.length === 0),
  }),
  phases: {
    B1: phase('Start at the first level', ['B2', END], (s) => {
      // The book assumes that each domain has a value.
      if (s.hasEmptyDomain) return END;
      s.l = 1;
    }),
    B2: phase('Enter a level, or visit a full tuple', ['B3', 'B5'], (s, visit) => {
      if (s.l > s.n) {
        visit();
        return 'B5';
      }
      s.place[s.l] = 0;
      s.x[s.l] = s.D[s.l][0];
    }),
    B3: phase('Does the prefix pass?', ['B2', 'B4'], (s) => {
      if (s.P === undefined || passes(s.P, s.x.slice(1, s.l + 1))) {
        s.l += 1;
        return 'B2';
      }
    }),
    B4: phase('Try the next value', ['B3', 'B5'], (s) => {
      const next = s.place[s.l] + 1;
      if (next < s.D[s.l].length) {
        s.place[s.l] = next;
        s.x[s.l] = s.D[s.l][next];
        return 'B3';
      }
    }),
    B5: phase('Back up a level', ['B4', END], (s) => {
      s.l -= 1;
      if (s.l > 0) return 'B4';
    }),
  },
  yields: (s) => s.x.slice(1),

  distributions: {
    permutations: {
      says: 'n places with the values 1 to n, and the test that all differ',
      sizes: [1, 2, 3, 4, 5, 6],
      sample: (_draw, n) => [input.listOf(n, () => input.listOf(n, (k) => k + 1)), 'distinct'] as const,
    },
  },
  analyses: [
    { formula: 'B2 = sum(k, 0, n, n!/k!)', says: 'nodes of the search tree', on: 'permutations' },
    { formula: 'B3 = n * sum(k, 1, n, n!/k!)', says: 'prefixes tested', on: 'permutations' },
  ],

  structured<T>(given: Domains<T>, test?: PrefixTest<T> | PrefixTestName): Generator<T[], void, undefined> {
    return tuples(given.map(zeroBased), test);
  },
});

/** Keeps a stack of its own, since a tuple may be longer than the call stack has room for. */
function* tuples<T>(choices: T[][], test?: PrefixTest<T> | PrefixTestName): Generator<T[], void, undefined> {
  if (choices.length === 0) return yield [];
  if (choices.some((values) => values.length === 0)) return;
  const tuple = choices.map((values) => values[0]);
  const tried = new Int32Array(choices.length);
  for (let depth = 0; depth >= 0;) {
    if (tried[depth] === choices[depth].length) {
      tried[depth--] = 0;
      continue;
    }
    tuple[depth] = choices[depth][tried[depth]++];
    if (test !== undefined && !passes(test, tuple.slice(0, depth + 1))) continue;
    if (depth + 1 < choices.length) depth++;
    else yield tuple.slice();
  }
}

/** A level that is about to be entered has no value yet, and one that is about to be left has had them all. */
function pathView(
  { D, place, l, n }: { D: unknown[][]; place: Int32Array; l: number; n: number },
  _: unknown,
  { next }: Whereabouts,
): object {
  const depth = Math.min(Math.max(l, 1), n);
  const takenAt = (level: number): number => {
    if (next === 'B1' || (level === l && next === 'B2')) return -1;
    return l === 0 || (level === l && next === 'B5') ? D[level].length : place[level];
  };
  return {
    levels: computed(depth, (k) => D[k + 1]),
    taken: computed(depth, (k) => takenAt(k + 1)),
    headings: computed(depth, (k) => `x[${k + 1}]`),
  };
}
