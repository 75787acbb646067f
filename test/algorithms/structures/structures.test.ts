import { InputError, profile, start } from 'gotostep';
import { describe, expect, test } from 'vitest';
import {
  addPolynomials,
  buddyRelease,
  buddyReserve,
  buildBinaryTree,
  buildBuddyPool,
  buildFitPool,
  copyTree,
  equivalenceClasses,
  firstFit,
  inorder,
  markReachable,
  multiplyPolynomials,
  topologicalSort,
} from '../../../algorithms/structures/index.js';
import { seededDraw } from '../../../src/inputs/made-up.js';
import { readArguments } from '../../../src/readers/arguments.js';
import { freeBlocks, leftFree, reserved, rings } from './layout.js';

const N = 100_000;
const upTo = (n) => [...Array(n).keys()];
const node = (value, left = null, right = null) => ({ value, left, right });
const sorted = (lists) => lists.map((list) => list.toSorted((a, b) => a - b));

/** N nodes, each the only child of the one before, with the values from N - 1 at the top to 0 at the bottom. */
function chain(sideOf) {
  const bottom = node(0);
  let top = bottom;
  for (let value = 1; value < N; value++) top = { ...node(value), [sideOf(value)]: top };
  return { top, bottom };
}

describe.each([
  ['goto', (a) => a],
  ['structured', (a) => a.structured],
])('the %s form', (_, form) => {
  test.each([
    ['left', () => 'left', upTo(N)],
    ['right', () => 'right', upTo(N).reverse()],
    [
      'zigzag',
      (value) => (value % 2 ? 'right' : 'left'),
      [...upTo(N / 2).map((i) => N - 1 - 2 * i), ...upTo(N / 2).map((i) => 2 * i)],
    ],
  ])('walks and copies a %s chain of 100,000 nodes, and refuses it once it is closed', (__, sideOf, values) => {
    const { top, bottom } = chain(sideOf);
    const copy = form(copyTree)(top);
    for (const tree of [top, copy]) expect([...form(inorder)(tree)].every((v, i) => v === values[i])).toBe(true);
    bottom.right = top.left ?? top.right;
    for (const a of [inorder, copyTree]) expect(() => form(a)(top)).toThrow(/lies below itself/);
    expect([...form(inorder)(copy)].length).toBe(N);
  });

  test('takes a shared subtree as two', () => {
    const shared = node('b', node('a'));
    const tree = node('c', shared, node('d', shared, shared));
    expect([...form(inorder)(tree)].join('')).toBe('abcabdab');
    const copy = form(copyTree)(tree);
    expect(copy).toEqual(tree);
    expect(copy.right.left).not.toBe(copy.right.right);
  });

  test('follows long chains of links and of pairs', () => {
    const steps = upTo(N - 1).map((i) => [i, i + 1]);
    expect(form(markReachable)([...steps, [0, null], null], 1).indexOf(false)).toBe(N);
    expect(form(topologicalSort)(steps.toReversed()).every((object, i) => object === i)).toBe(true);
    expect(form(equivalenceClasses)(N, steps).map((members) => members.length)).toEqual([N]);
  });

  test('keeps a buddy pool sound through many requests, among which wrong releases change nothing', () => {
    const draw = seededDraw(1);
    const pool = buildBuddyPool(5);
    const held = [];
    const release = () => {
      const [[address, k]] = held.splice(draw(0, held.length - 1), 1);
      const refuse = (...args) => {
        const before = JSON.stringify(pool);
        expect(() => form(buddyRelease)(pool, ...args)).toThrow(InputError);
        expect(JSON.stringify(pool)).toBe(before);
      };
      refuse(address, k + 1);
      if (k > 0) refuse(address + 1, 0);
      form(buddyRelease)(pool, address, k);
      refuse(address, k);
    };
    for (let i = 0; i < 400; i++) {
      const k = draw(0, draw(0, 4));
      const address = held.length > 0 && draw(0, 1) === 0 ? release() : form(buddyReserve)(pool, k);
      if (address >= 0) held.push([address, k]);
      expect(sorted(rings(pool))).toEqual(leftFree(5, held));
    }
    while (held.length > 0) release();
    expect(form(buddyReserve)(pool, 5)).toBe(0);
  });

  test('hands out each word of a first-fit pool once', () => {
    const pool = buildFitPool([[10, 4], 2, [0, 3]]);
    expect([3, 2, 2, 2, 1, 1, 1].map((size) => form(firstFit)(pool, size))).toEqual([11, 14, 1, -1, 10, 0, -1]);
    expect(freeBlocks(pool)).toEqual([]);
  });

  test('raises 1 + x to the 70th power exactly, and shares nothing with its arguments', () => {
    const factor = [1, 0].map((exponent) => ({ coefficient: 1n, exponents: [exponent] }));
    const power = upTo(69).reduce((p) => form(multiplyPolynomials)(p, factor), factor);
    const factorial = (n) => upTo(n).reduce((product, i) => product * BigInt(i + 1), 1n);
    expect(power[35]).toEqual({ coefficient: factorial(70) / factorial(35) ** 2n, exponents: [35] });
    for (const term of [...form(addPolynomials)(factor, []), ...form(addPolynomials)([], factor)]) term.exponents.pop();
    expect(factor.map((term) => term.exponents)).toEqual([[1], [0]]);
  });
});

test('sharing that stands for an endless walk is refused', () => {
  const tree = upTo(100).reduce((below, value) => node(value, below, below), null);
  expect(() => copyTree(tree)).toThrow(/more than 10,000,000 nodes/);
});

test('marking restores every link and every atom bit', () => {
  const draw = seededDraw(2);
  const nodes = upTo(200).map((i) => (i % 7 === 6 ? null : [draw(0, 199), draw(0, 199)]));
  const run = start(markReachable, [nodes, 0]);
  const links = () => [run.state.ALINK, run.state.BLINK, run.state.ATOM].join(';');
  const before = links();
  for (let i = 0; i < 50; i++) run.step();
  expect(links()).not.toBe(before);
  while (!run.done) run.step();
  expect(links()).toBe(before);
});

test('the pairs that make unweighted trees quadratic take two climbs each at most', () => {
  const pairs = upTo(999).map((i) => [0, i + 1]);
  expect(profile(equivalenceClasses, [1000, pairs]).labels.E3).toBeLessThanOrEqual(2 * pairs.length);
});

test('traversal and topological sorting take each step as often as the sizes say', () => {
  // 9 nodes have 10 empty subtrees.
  expect(profile(inorder, inorder.examples[0]).labels).toEqual({ T1: 1, T2: 19, T3: 9, T4: 10, T5: 9 });
  // 10 pairs on 9 objects.
  const { labels } = profile(topologicalSort, topologicalSort.examples[0]);
  expect(labels).toEqual({ T1: 1, T2: 11, T3: 10, T4: 1, T5: 10, T6: 19, T7: 9, T8: 1 });
});

describe('the builders', () => {
  test('lay out what they are given', () => {
    expect(buildBinaryTree([1, null, 2, 3])).toEqual(node(1, null, node(2, node(3))));
    for (const empty of [[], [null]]) expect(buildBinaryTree(empty)).toBeNull();
    expect(freeBlocks(buildFitPool(8))).toEqual([[0, 8]]);
    const pool = buildBuddyPool(3, [[5, 0]]);
    expect([reserved(pool), rings(pool)]).toEqual([[[5, 0]], [[4], [6], [0], []]]);
  });

  // prettier-ignore
  test.each([
    [() => buildBinaryTree([1, null, null, 2]), /values\[3\] has no parent/],
    [() => buildBinaryTree('abc'), /values must be a list/],
    [() => buildFitPool([[0, 5], [20, 1], [4, 2]]), /blocks at 0 and 4 overlap/],
    [() => buildFitPool([3, 0]), /size of block 1 must be an integer of at least 1/],
    [() => buildFitPool([[-1, 3]]), /address of block 0/],
    [() => buildFitPool([[1, 2, 3]]), /blocks\[0\] must be \[address, size\]/],
    [() => buildFitPool([[2 ** 53 - 1, 2]]), /must end below 2\^53/],
    [() => buildBuddyPool(1024), /m must be an integer from 0 to 22/],
    [() => buildBuddyPool(3, [[2, 2]]), /reserved\[0\].*multiple of 2\^k/],
    [() => buildBuddyPool(3, [[0, 2], [2, 0]]), /reserved\[1\] overlaps/],
    [() => buildBuddyPool(3, [[2, 0], [0, 2]]), /reserved\[1\] overlaps/],
  ])('refuse %s', (build, message) => {
    expect(build).toThrow(InputError);
    expect(build).toThrow(message);
  });
});

describe('typed arguments', () => {
  const term = (coefficient, ...exponents) => ({ coefficient, exponents });
  const pool = buildBuddyPool(2, [[2, 0]]);
  const damaged = (field, index, value) => JSON.stringify({ ...pool, [field]: pool[field].with(index, value) });

  // prettier-ignore
  test.each([
    [topologicalSort, ['9 2\r\n3 7\r\n'], [[[9, 2], [3, 7]]]],
    [inorder, ['a b null c'], [node('a', node('b', node('c')))]],
    [inorder, ['{"value":1,"left":null,"right":null}'], [node(1)]],
    [markReachable, ['1 null; null', '0'], [[[1, null], null], 0]],
    [firstFit, ['5,3', '2'], [buildFitPool([[0, 5], [5, 3]]), 2]],
    [buddyRelease, ['2 2 0', '2', '0'], [pool, 2, 0]],
    [buddyReserve, [JSON.stringify(pool), '1'], [pool, 1]],
    [addPolynomials, ['-x^2y + 0.5 z', '3'], [[term(-1, 2, 1, 0), term(0.5, 0, 0, 1)], [term(3, 0, 0, 0)]]],
    [addPolynomials, ['x¹² − 2*x*x\r\n', '9007199254740993y**2'], [[term(1, 12, 0, 0), term(-2, 2, 0, 0)], [term(9007199254740993n, 0, 2, 0)]]],
  ])('%# are read', (a, texts, args) => expect(readArguments(a, texts)).toEqual(args));

  test.each([
    [addPolynomials, ['x + w', '1'], /cannot read a term at "\+ w"/],
    [addPolynomials, ['x2', '1'], /cannot read a term at "2"/],
    [addPolynomials, ['x^-1', '1'], /cannot read a term at "\^-1"/],
    [firstFit, ['{"address":[0,0,1],"size":[0,2,2],"link":[1,2,0]}', '1'], /overlap/],
    [buddyReserve, [damaged('kval', 1, 0), '0'], /damaged.*address 1/],
    [buddyReserve, [damaged('linkF', 3, 3), '0'], /damaged.*k = 0/],
    [buddyReserve, [damaged('tag', 2, 1), '0'], /damaged.*on no list/],
  ])('%# are refused', (a, texts, message) => expect(() => readArguments(a, texts)).toThrow(message));
});

test('unweighted, equivalenceClasses climbs the chain that the book would build', () => {
  const star = (n) => Array.from({ length: n - 1 }, (_, k) => [0, k + 1]);
  const climbs = (options) => {
    const { E3, E4 } = profile(equivalenceClasses, [100, star(100), options]).labels;
    return E3 - E4;
  };
  // The pair (0, k) finds 0 at depth k − 1 in a chain, and at depth 1 under a root that has kept its place.
  expect([climbs({ weighted: false }), climbs()]).toEqual([(98 * 99) / 2, 98]);
});

test('unweighted, equivalenceClasses lists a chain of 300,000 without climbing it for each', () => {
  const chain = Array.from({ length: 299_999 }, (_, k) => [k, k + 1]);
  for (const form of [equivalenceClasses, equivalenceClasses.structured]) {
    expect(form(300_000, chain, { weighted: false }).map((members) => members.length)).toEqual([300_000]);
  }
});

test('buddyReserve takes the block that was freed first, or if asked the one at the front of the list', () => {
  for (const form of [buddyReserve, buddyReserve.structured]) {
    const taken = [undefined, { take: 'first' }].map((options) => {
      const pool = buildBuddyPool(2, [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
      ]);
      for (const address of [0, 2]) buddyRelease(pool, address, 0);
      return [0, 1, 2].map(() => form(pool, 0, options));
    });
    expect(taken).toEqual([
      [0, 2, -1],
      [2, 0, -1],
    ]);
  }
});

test('a buddy pool takes -0 as 0', () => {
  for (const [reserve, release] of [
    [buddyReserve, buddyRelease],
    [buddyReserve.structured, buddyRelease.structured],
  ]) {
    const after = (zero) => {
      const pool = buildBuddyPool(1);
      expect([reserve(pool, zero), reserve(pool, zero)]).toEqual([0, 1]);
      release(pool, zero, zero);
      return pool;
    };
    expect(after(-0)).toStrictEqual(after(0));
  }
});
