import { algorithm, analyze, call, END, generator, naturalOrder, phase, profile, pull, start } from 'gotostep';
import { bubbleSort, heapsort, insertionSort, permutations, buildSearchTree, treeInsert } from 'gotostep/algorithms';
import * as input from 'gotostep/inputs';
import { compile } from 'gotostep/notation';
import { describe, expect, test } from 'vitest';
import { isEndless } from '../../src/analysis/check.js';
import { clone } from '../../src/values/clone.js';
import { equal } from '../../src/values/equal.js';
import { table } from '../algorithms/table.js';

const costsOf = (a, ...args) => profile(a, args, { costs: true }).costs;
const oneStep = (setup, body, more = {}) =>
  algorithm({ setup, phases: { A: phase('', [END], (s) => void body(s)) }, ...more });

describe('reads and writes', () => {
  const state = () => ({
    i: 1,
    K: [5, 6, 7, 8],
    T: Int32Array.of(1, 2, 3),
    A: [[1], [2]],
    P: { KEY: 1, LINK: { KEY: 2, LINK: null } },
    table: { KEY: [3, 4] },
    stack: [],
    seen: new Set([1]),
    ages: new Map([['a', { age: 1 }]]),
    count: {},
    x: 0,
  });

  test.each([
    ['variables', (s) => (s.x = s.i + s.K.length), 0, 0],
    ['a move', (s) => (s.K[0] = s.K[1]), 1, 1],
    ['an exchange', (s) => ([s.K[0], s.K[1]] = [s.K[1], s.K[0]]), 2, 2],
    ['an increment in a typed array', (s) => s.T[0]++, 1, 1],
    ['a write of the same value', (s) => (s.K[0] = 5), 0, 1],
    ['a negative subscript', (s) => ((s.K[-1] = 0), s.K[-1]), 1, 1],
    ['links', (s) => (s.P.LINK.LINK = s.P.LINK), 2, 1],
    ['a table in a record', (s) => s.table.KEY[1], 1, 0],
    ['a matrix', (s) => s.A[1][0], 2, 0],
    ['a push and a pop', (s) => (s.stack.push(4), s.stack.pop()), 1, 1],
    ['a pair pushed', (s) => s.stack.push([1, 2]), 0, 3],
    ['a new node', (s) => (s.P.LINK = { KEY: 3, LINK: null }), 0, 3],
    ['two new nodes', (s) => (s.P = { KEY: 3, LINK: { KEY: 4, LINK: s.P } }), 0, 4],
    ['a search', (s) => s.K.indexOf(7), 3, 0],
    ['searches from a place', (s) => s.K.indexOf(7, 1) + s.K.indexOf(5, -3), 5, 0],
    ['a search of a typed array', (s) => s.T.indexOf(2), 2, 0],
    ['a fill', (s) => s.T.fill(0, 1), 0, 2],
    ['a typed copy', (s) => (s.x = s.T.slice(1)), 2, 2],
    ['a typed set', (s) => s.T.set(s.table.KEY), 2, 2],
    ['a subarray', (s) => (s.T.subarray(1)[0] = 9), 0, 1],
    ['a copy', (s) => (s.x = [...s.K]), 4, 4],
    ['a new array that is then used', (s) => ((s.x = [0, 0]), s.x[1]++), 1, 3],
    [
      'a new array under two names',
      (s) => {
        const K = (s.x = new Array(40).fill(0));
        K[1] += K[2];
      },
      2,
      41,
    ],
    ['a set that is cleared', (s) => s.seen.clear(), 0, 1],
    ['a set', (s) => s.seen.has(2) || s.seen.add(2), 1, 1],
    ['a map of nodes', (s) => s.ages.get('a').age++, 2, 1],
    ['an object as a dictionary', (s) => (s.count.a = (s.count.a ?? 0) + 1), 1, 1],
    ['a helper', (s) => Math.max(...s.K), 4, 0],
  ])('%s', (_name, body, reads, writes) => {
    expect(costsOf(oneStep(state, body))).toEqual({ comparisons: null, reads, writes });
  });

  test('a node and a list that the phase still holds keep their identity, and are counted through either name', () => {
    const seen = [];
    const body = (s) => {
      const [node, list] = [{ KEY: 0 }, []];
      [s.P, s.x] = [node, list];
      node.KEY = 1;
      list.push(1);
      seen.push(s.P === node, s.x === list, s.A.indexOf(s.A[1]));
    };
    expect(costsOf(oneStep(state, body))).toMatchObject({ reads: 3, writes: 3 });
    expect(seen).toEqual([true, true, 1]);
  });

  test('classes, getters and a sentinel from outside work as they do uncounted', () => {
    class Node {
      constructor(key, next) {
        Object.assign(this, { key, next });
      }
      get twice() {
        return 2 * this.key;
      }
    }
    const NIL = new Node(0, null);
    const sum = algorithm({
      setup: (p) => ({ p, total: 0 }),
      phases: {
        A: phase('', ['B', END], (s) => (s.p === NIL || !(s.p instanceof Node) ? END : 'B')),
        B: phase('', ['A'], (s) => ((s.total += s.p.twice), (s.p = s.p.next), 'A')),
      },
    });
    let list = NIL;
    for (let key = 1; key <= 1000; key++) list = new Node(key, list);
    const counts = profile(sum, [list], { costs: true, measure: { total: (s) => s.total } });
    expect(counts).toMatchObject({ costs: { reads: 2000, writes: 0 }, measures: { total: 1001000 } });
    expect(Object.getPrototypeOf(list)).toBe(Node.prototype);
    expect(Object.getOwnPropertyDescriptor(list, 'key')).toEqual({
      value: 1000,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  });

  test('an empty list from outside is still told by identity', () => {
    const NONE = [];
    const a = algorithm({
      setup: () => ({ list: [1, [2, NONE]] }),
      phases: { A: phase('', ['A', END], (s) => ((s.list = s.list[1]) === NONE ? END : 'A')) },
    });
    expect(costsOf(a).reads).toBe(2);
  });

  test('a new set or map finds the lists that it was made of, be they short or long', () => {
    const seen = [];
    const edges = () => ({ E: [[1, 2], new Array(50).fill(0)], left: null, at: null });
    const body = (s) => {
      [s.left, s.at] = [new Set(s.E), new Map(s.E.map((edge, i) => [edge, i]))];
      seen.push(...s.E.flatMap((edge) => [s.left.delete(edge), s.at.get(edge)]));
    };
    costsOf(oneStep(edges, body));
    expect(seen).toEqual([true, 0, true, 1]);
  });

  test('functions among the arguments are what they were, and no listener is left behind', () => {
    const seen = [];
    const compare = Object.assign((a, b) => a - b, { tag: 1 });
    const tree = { compare: null };
    const a = oneStep(
      (T, Made, cmp) => ({ T, Made, cmp }),
      (s) => (
        (s.T.compare = s.cmp),
        seen.push(new s.Made(2).length, s.Made === Int32Array, s.cmp.tag, s.T.compare(2, 1))
      ),
    );
    expect(costsOf(a, tree, Int32Array, compare).comparisons).toBe(1);
    expect([seen, tree.compare === compare]).toEqual([[2, true, 1, 1], true]);
  });

  test('a frozen list is read like another, and still cannot be written', () => {
    const frozen = () => ({ K: Object.freeze([[1], [2]]) });
    expect(costsOf(oneStep(frozen, (s) => s.K[1][0])).reads).toBe(2);
    expect(() => costsOf(oneStep(frozen, (s) => (s.K[0] = 0)))).toThrow(TypeError);
  });

  test('the arguments are left as a plain call leaves them, even if a step fails', () => {
    const [counted, plain] = [buildSearchTree([2, 1, 3]), buildSearchTree([2, 1, 3])];
    profile(treeInsert, [counted, 4], { costs: true });
    treeInsert(plain, 4);
    expect(structuredClone(counted)).toEqual(plain);
    expect(equal(counted, plain)).toBe(true);

    const node = { rows: [[1]], next: null };
    const failing = oneStep(
      (P) => ({ P }),
      (s) => {
        s.P.next = [s.P.rows[0]];
        throw new Error('halfway');
      },
    );
    expect(() => costsOf(failing, node)).toThrow('halfway');
    expect(node.next[0]).toBe(node.rows[0]);
    expect(Object.getOwnPropertyDescriptor(node, 'next').get).toBeUndefined();
  });

  test('setup, yields and result are free, and so are the fields named free', () => {
    const a = generator({
      setup: (K) => ({ K: [...K], random: [1] }),
      free: ['random'],
      phases: { A: phase('', [END], (s, visit) => (visit(), (s.K[0] = s.random[0]++), undefined)) },
      yields: (s) => [...s.K],
    });
    expect(costsOf(a, [1, 2, 3])).toMatchObject({ reads: 0, writes: 1 });
    expect(costsOf(oneStep(state, () => {}, { result: (s) => [...s.K] }))).toMatchObject({ reads: 0, writes: 0 });
  });

  test('a node that is taken from a free field is not written anew', () => {
    const a = algorithm({
      setup: () => ({ head: { first: { KEY: 1, LINK: { KEY: 2, LINK: null } } }, P: null, K: 0 }),
      free: ['head'],
      phases: { A: phase('', [END], (s) => void ((s.P = s.head.first.LINK), (s.K = s.P.KEY))) },
    });
    expect(costsOf(a)).toMatchObject({ reads: 1, writes: 0 });
  });

  function makeStack() {
    const items = [];
    return { add: (item) => items.push(item) };
  }
  class Stack {
    #items = [];
    push(item) {
      this.#items.push(item);
    }
  }

  test("a list of the module's is not counted, and says so; one in a comment is none", () => {
    const PRIMES = [2, 3, 5];
    const of = (A) =>
      profile(algorithm({ setup: () => ({ i: 0, A: [[1]] }), phases: { A: phase('', [END], A) } }), [], {
        costs: true,
      });
    expect(of((s) => void PRIMES[s.i]).notCounted.join()).toMatch(/A uses PRIMES/);
    const harmless = (s) => {
      // Not PRIMES[i].
      s.i = s.A.map((row) => row[0] + 'K[1]'.length).length;
    };
    expect(of(harmless).costs.reads).toBe(2);
  });

  test.each([
    ['a private field', () => ({ stack: new Stack() }), (s) => s.stack.push(1), /Stack, which has private fields/],
    ['a frozen node', () => ({ P: Object.freeze({ KEY: 1 }) }), (s) => s.P.KEY, /frozen/],
    [
      'a Buffer',
      () => ({ B: Buffer.from('AB') }),
      (s) => expect(s.B.toString('hex')).toBe('4142'),
      /toString on a Buffer/,
    ],
    ['a stack from a factory', () => ({ stack: makeStack() }), (s) => s.stack.add(1), /function that reaches past/],
    ['a WeakMap', () => ({ marks: new WeakMap() }), (s) => s.marks.has(s), /WeakMap/],
    [
      'a closure',
      () => {
        const K = [1, 2];
        return { K, swap: () => K.reverse() };
      },
      (s) => s.swap(),
      /function that reaches past/,
    ],
  ])('%s is not counted, and says so', (_name, setup, body, reason) => {
    const { costs, notCounted } = profile(oneStep(setup, body), [], { costs: true });
    expect(costs).toMatchObject({ reads: null, writes: null });
    expect(notCounted.join()).toMatch(reason);
  });
});

describe('comparisons', () => {
  const keys = [5, 3, 8, 1, 9, 2, 7];

  test.each([heapsort, insertionSort, bubbleSort, permutations])('are the calls that a caller counts: $title', (a) => {
    let calls = 0;
    const list = keys.slice(0, a === permutations ? 4 : 7);
    Array.from(a(list, (x, y) => (calls++, x - y)));
    expect(costsOf(a, list).comparisons).toBe(calls);
    expect(costsOf(a, list, (x, y) => x - y).comparisons).toBe(calls);
    // The default order inside a caller's function is no further comparison, and the keys' fields are no reads.
    const records = list.map((age) => Object.freeze({ age }));
    expect(costsOf(a, records, (x, y) => naturalOrder(x.age, y.age))).toEqual(costsOf(a, list));
  });

  const byLength = (a, b) => a.length - b.length;
  test.each([
    ['the default order, in a helper', () => ({}), () => ['b', 'a'].sort(naturalOrder), [], 1],
    ['a default of its own', (compare = byLength) => ({ compare }), (s) => s.compare('a', 'b'), [], 1],
    [
      'a function that no parameter declares',
      (less) => (less(1, 2), { less }),
      (s) => s.less(2, 1),
      [(a, b) => a < b],
      2,
    ],
    ['a function that does not compare', (f) => ({ f }), (s) => s.f(1, 2), [(a, b) => a + b], null],
    [
      'two functions',
      () => ({ less: (a, b) => a < b, greater: (a, b) => a > b }),
      (s) => s.less(2, 1) || s.greater(2, 1),
      [],
      2,
    ],
    [
      'a default that setup uses too',
      (compare = byLength) => ({ compare, K: ['a', 'b'].sort(compare) }),
      () => {},
      [],
      null,
    ],
    ['a bare <', () => ({ a: 1, b: 2 }), (s) => s.a < s.b, [], null],
  ])('%s', (_name, setup, body, args, comparisons) => {
    expect(costsOf(oneStep(setup, body), ...args).comparisons).toBe(comparisons);
  });

  test('none is 0 where they can be seen, and a declared function is heard through one built on it', () => {
    expect(costsOf(heapsort, [1]).comparisons).toBe(0);
    const reversing = oneStep(
      (f = naturalOrder) => ({ compare: (a, b) => f(b, a) }),
      (s) => s.compare(1, 2),
      { inputs: [input.compare()] },
    );
    expect([costsOf(reversing).comparisons, costsOf(reversing, byLength).comparisons]).toEqual([1, 1]);
  });

  test('a declared function is found under any name, and is not taken on trust', () => {
    const declared = { inputs: [input.compare()] };
    expect(
      costsOf(
        oneStep(
          (f = byLength) => ({ f }),
          (s) => s.f('a', 'b'),
          declared,
        ),
      ).comparisons,
    ).toBe(1);
    expect(
      costsOf(
        oneStep(
          (f) => ({ f, a: 1 }),
          (s) => (s.f ? s.f(s.a, 2) : s.a < 2),
          declared,
        ),
      ).comparisons,
    ).toBeNull();
  });

  test('the keys are still checked, and a measure compares for free', () => {
    expect(() => costsOf(heapsort, [1, 'a'])).toThrow(/keys must be of one kind/);
    const measure = { m: { at: 'H3', add: (s) => s.compare(s.K[1], s.K[2]) ** 2 } };
    expect(profile(heapsort, [keys], { costs: true, measure }).costs).toEqual(costsOf(heapsort, keys));
  });
});

describe('a text', () => {
  const search = compile(`
    Input: K[1..N], x, where K[1] ≤ … ≤ K[N]. Output: i.
    B1. Set l ← 1, u ← N.
    B2. If u < l, terminate unsuccessfully. Otherwise set i ← ⌊(l + u)/2⌋.
    B3. If x < K[i], go to B4; if x > K[i], go to B5; if K[i] = x, terminate successfully.
    B4. Set u ← i − 1 and return to B2.
    B5. Set l ← i + 1 and return to B2.`);

  test('counts a branch three ways as one comparison, and those of subscripts not at all', () => {
    // 4, 6 and 5 are probed.
    expect(costsOf(search, [1, 2, 3, 4, 5, 6, 7], 5).comparisons).toBe(3);
    expect(costsOf(search, [], 5).comparisons).toBe(0);
  });

  test('counts keys that have been copied, a sentinel, max, and a pair that is compared again after a change', () => {
    const text = compile(`
      Input: K[1..N].
      A1. Set K[0] ← −∞, m ← K[1], j ← 1.
      A2. If m < K[j], set m ← K[j]. If m < K[j], go to A2.
      A3. Set m ← max(m, K[j − 1]). If j < N, increase j by 1 and go to A2.`);
    expect(costsOf(text, [1, 2, 3]).comparisons).toBe(9);
  });

  test('with no keys has none to count', () => {
    const gcd = compile(
      'Input: m, n.\nE1. If n = 0, terminate with the answer m.\nE2. Set (m, n) ← (n, m mod n), and go to E1.',
    );
    expect(costsOf(gcd, 12, 8)).toEqual({ comparisons: null, reads: 0, writes: 0 });
  });
});

describe('calls', () => {
  const swap = oneStep(
    (K) => ({ K }),
    (s) => s.K.reverse(),
    { result: (s) => [...s.K] },
  );
  const each = generator({
    setup: (K) => ({ K, i: 0 }),
    phases: { G: phase('', ['G', END], (s, visit) => (s.K[s.i++] === undefined ? END : (visit(), 'G'))) },
    yields: (s) => s.K[s.i - 1],
  });
  const outer = algorithm({
    calls: () => ({ swap, each }),
    setup: () => ({ K: Int32Array.of(1, 2), copy: [], x: 0, run: null }),
    phases: {
      C1: phase('', ['C2'], (s) => (s.K[0]++, call(swap, [s.K], { into: 'copy', next: 'C2' }))),
      C2: phase('', ['C2', END], (s) => pull((s.run ??= start(each, [s.copy])), { into: 'x', next: 'C2', done: END })),
    },
  });
  const some = (reads, writes) => ({ comparisons: null, reads, writes });

  test('are charged to the step that makes them, or to their own', () => {
    expect(profile(outer, [], { costs: true }).stepCosts).toEqual({ C1: some(3, 3), C2: some(3, 0) });
    expect(profile(outer, [], { costs: true, calls: true })).toMatchObject({
      costs: some(6, 3),
      stepCosts: { C1: some(1, 1), C2: some(0, 0), 'swap A': some(2, 2), 'each G': some(3, 0) },
    });
  });

  test("a callee's calls of the caller's comparison function are counted", () => {
    const sorting = algorithm({
      calls: () => ({ heapsort }),
      inputs: [input.keys('K'), input.compare()],
      setup: (K, compare) => ({ K, compare }),
      phases: { A: phase('', [END], (s) => call(heapsort, [s.K, s.compare], { next: END })) },
    });
    let calls = 0;
    const { comparisons } = costsOf(sorting, [5, 3, 8, 1, 9], (a, b) => (calls++, a - b));
    expect([comparisons, calls > 4]).toEqual([calls, true]);
  });

  test('an entry that a phase runs as a function takes a typed array, and its comparisons count', () => {
    const a = oneStep(
      () => ({ K: Int32Array.of(2, 1) }),
      (s) => insertionSort(s.K),
    );
    expect(costsOf(a).comparisons).toBe(1);
  });
});

test('an analysis has each cost at each size', () => {
  const { sizes, growth } = analyze(insertionSort, { sizes: [3, 5, 40], costs: true, runs: 20 });
  // Each inversion is a comparison, and so is each stop short of the left end: n(n − 1)/4 + n − H(n).
  expect(sizes.map((each) => each.costs.comparisons.exactMean)).toEqual(['8/3', '463/60', undefined]);
  expect(sizes[0].costs.writes).toMatchObject({ min: 2, max: 5, exactMean: '7/2' });
  expect(growth.costs.comparisons).toBe('n²');
});

test.each(table.filter(({ a }) => !isEndless(a)))('$name takes the same steps when its costs are counted', ({ a }) => {
  const [args] = a.examples;
  const { costs, stepCosts, notCounted: _, ...counts } = profile(a, clone(args), { calls: true, costs: true });
  expect(counts).toEqual(profile(a, clone(args), { calls: true }));
  expect(Object.values(stepCosts).reduce((sum, { reads }) => sum + reads, 0)).toBe(costs.reads);
});
