import { InputError } from 'gotostep';
import { listOf, permutation } from 'gotostep/inputs';
import { describe, expect, test } from 'vitest';
import * as searching from '../../../algorithms/searching/index.js';
import { inorder } from '../../../algorithms/structures/inorder.js';
import { seededDraw } from '../../../src/inputs/made-up.js';
import { clone } from '../../../src/values/clone.js';
import { BOOK, bothForms, heightOf, keysOf, withKey } from './models.js';

const { balancedInsert, buildBalancedTree, buildDigitalTree, buildSearchTree, digitalTreeInsert } = searching;
const { optimumTree, treeDelete, treeHas, treeInsert } = searching;

const CHAIN = 100_000;
const byId = (a, b) => a.id - b.id;

describe.each([
  ['treeInsert', treeInsert, buildSearchTree],
  ['treeDelete', treeDelete, buildSearchTree],
  ['balancedInsert', balancedInsert, buildBalancedTree],
])('%s with a comparison function', (_name, a, build) => {
  const records = BOOK.map((id) => ({ id }));
  const sought = BOOK.flatMap((id) => [{ id }, { id: id + 1 }]);

  test('makes the same comparisons in both forms, one for each node on the way', () => {
    const path = (node, id) =>
      node
        ? [node.value.id, ...(id === node.value.id ? [] : path(id < node.value.id ? node.left : node.right, id))]
        : [];
    for (const key of sought) {
      for (const form of bothForms(a)) {
        const calls = [];
        const tree = build(records, (x, y) => (calls.push([x.id, y.id]), byId(x, y)));
        const expected = path(tree.root, key.id).map((id) => [key.id, id]);
        calls.length = 0;
        form(tree, key);
        expect(calls).toEqual(expected);
      }
    }
  });

  test('leaves the tree whole if the function throws, at whichever call', () => {
    const refusal = new RangeError('no');
    for (const form of bothForms(a)) {
      for (let allowed = 0; allowed < 5; allowed++) {
        let left = Infinity;
        const tree = build(records, (x, y) => {
          if (left-- === 0) throw refusal;
          return byId(x, y);
        });
        const before = clone(tree);
        left = allowed;
        expect(() => form(tree, { id: 703 + +(a !== treeDelete) })).toThrow(refusal);
        expect(tree).toStrictEqual(before);
      }
    }
  });

  test('leaves the tree whole if there is none and the key is refused', () => {
    for (const form of bothForms(a)) {
      const tree = build(BOOK);
      for (const key of [NaN, '503', 503n, null, undefined, {}]) expect(() => form(tree, key)).toThrow(InputError);
      expect(tree).toStrictEqual(build(BOOK));
    }
  });
});

describe('binary search trees', () => {
  test('the builder makes the tree of one insertion after another, and keeps the first of equal keys', () => {
    const draw = seededDraw(1);
    for (let size = 0; size < 60; size++) {
      const keys = listOf(size, () => draw(0, size));
      const root = keys.reduce((tree, key) => withKey(tree, key), null);
      expect(buildSearchTree(keys)).toStrictEqual({ kind: 'searchTree', size: new Set(keys).size, root });
    }
    const records = [{ id: 2, first: true }, { id: 1 }, { id: 2 }];
    for (const build of [buildSearchTree, buildBalancedTree]) expect(build(records, byId).root.value).toBe(records[0]);
  });

  test.each([1, -1])('a chain of 100,000 nodes, toward %i, is built, searched, grown and cut', (way) => {
    const tree = buildSearchTree(listOf(CHAIN, (i) => way * i));
    let depth = 0;
    for (let node = tree.root; node; node = way > 0 ? node.right : node.left) depth++;
    expect(depth).toBe(CHAIN);
    for (const form of bothForms(treeInsert)) {
      const key = way * tree.size;
      expect([treeHas(tree, key), form(tree, key), form(tree, key), treeHas(tree, key)]).toEqual([
        false,
        true,
        false,
        true,
      ]);
    }
    for (const form of bothForms(treeDelete)) {
      const key = way * (tree.size - 1);
      expect([form(tree, key), form(tree, key)]).toEqual([true, false]);
    }
    expect(tree.size).toBe(CHAIN);
  });

  test('the next key may lie 100,000 nodes below the one deleted', () => {
    const tree = buildSearchTree([0, ...listOf(CHAIN, (i) => CHAIN - i)]);
    bothForms(treeDelete).forEach((form, key) => {
      expect(form(tree, key)).toBe(true);
      expect(tree.root.value).toBe(key + 1);
    });
  });

  test('a long run of insertions and deletions keeps the keys that a Set keeps', () => {
    const draw = seededDraw(2);
    const tree = buildSearchTree();
    const set = new Set();
    const [answers, expected] = [[], []];
    for (let i = 0; i < 5000; i++) {
      const key = `k${draw(0, 99)}`;
      const inserts = draw(0, 1) === 1;
      answers.push(bothForms(inserts ? treeInsert : treeDelete)[i % 2](tree, key));
      expected.push(inserts ? set.size < set.add(key).size : set.delete(key));
    }
    expect(answers).toEqual(expected);
    expect(keysOf(tree.root)).toEqual([...set].sort());
  });
});

describe('AVL trees', () => {
  const isBalanced = (node) =>
    !node ||
    (Math.abs(node.balance) < 2 &&
      node.balance === heightOf(node.right) - heightOf(node.left) &&
      isBalanced(node.left) &&
      isBalanced(node.right));

  test('2^17 − 1 sorted keys make a perfect tree', () => {
    const tree = buildBalancedTree(listOf(2 ** 17 - 1, (i) => i));
    expect([tree.height, heightOf(tree.root), tree.size]).toEqual([17, 17, 2 ** 17 - 1]);
  });

  test('stay balanced even if the comparison function contradicts itself', () => {
    const draw = seededDraw(3);
    for (const form of bothForms(balancedInsert)) {
      const tree = buildBalancedTree([], () => draw(0, 1) - 0.5);
      for (let key = 0; key < 1000; key++) form(tree, key);
      expect(isBalanced(tree.root)).toBe(true);
      expect([new Set(keysOf(tree.root)).size, heightOf(tree.root)]).toEqual([1000, tree.height]);
    }
  });
});

describe('digital trees', () => {
  const ODD = [
    0,
    -1,
    2 ** 32,
    2 ** 53 - 1,
    1 - 2 ** 53,
    0.5,
    1e300,
    Infinity,
    -Infinity,
    0n,
    -(2n ** 70n),
    '',
    '\0',
    '0',
    '😀',
  ];

  test('tell odd keys of all kinds apart', () => {
    for (const form of bothForms(digitalTreeInsert)) {
      const tree = buildDigitalTree();
      expect(ODD.filter((key) => !treeHas(tree, key) && form(tree, key))).toEqual(ODD);
      expect([...ODD, -0].filter((key) => !treeHas(tree, key) || form(tree, key))).toEqual([]);
      expect(tree.size).toBe(ODD.length);
    }
  });

  test.each([
    ['integers that share 32 low bits', (i) => i * 2 ** 32, 44],
    ['bigints', (i) => BigInt(-i) << 64n, 76],
    ['fractions', (i) => i / 1024, 65],
  ])('stay shallow on 2,000 %s', (_what, key, most) => {
    expect(heightOf(buildDigitalTree(listOf(2000, key)).root)).toBeLessThanOrEqual(most);
  });

  test('a chain of 100,000 nodes is searched and grown', () => {
    // Texts of nothing but zeros have the same bits, so each hangs to the left of the last.
    const zeros = '\0'.repeat(CHAIN + 2);
    let root = null;
    for (let i = CHAIN - 1; i >= 0; i--) root = { value: zeros.slice(0, i), left: root, right: null };
    const tree = { ...buildDigitalTree(), size: CHAIN, root };
    for (const form of bothForms(digitalTreeInsert)) {
      const key = zeros.slice(0, tree.size);
      expect([form(tree, key), form(tree, key), form(tree, zeros.slice(0, CHAIN - 1))]).toEqual([true, false, false]);
    }
  });
});

describe('optimumTree', () => {
  test('equal weights give a perfect tree', () => {
    for (const form of bothForms(optimumTree)) {
      const { cost, tree } = form(new Float64Array(127).fill(1), new Uint8Array(128));
      expect([cost, heightOf(tree)]).toEqual([6 * 128 + 1, 7]);
    }
  });

  test('weights that halve give a chain, and frozen weights will do', () => {
    const p = Object.freeze(listOf(40, (i) => 2 ** -i));
    for (const form of bothForms(optimumTree))
      expect(heightOf(form(p, Object.freeze(listOf(41, () => 0))).tree)).toBe(40);
  });

  test('weights of -0 cost 0', () => {
    for (const form of bothForms(optimumTree)) expect(form([-0], [-0, -0]).cost).toBe(0);
  });
});

test('treeHas changes nothing, follows the order of the tree, and refuses what the insertions refuse', () => {
  const keys = permutation(seededDraw(4), 30).map((key) => 2 * key);
  for (const build of [buildSearchTree, buildBalancedTree, buildDigitalTree]) {
    const tree = build(keys, (a, b) => b - a);
    const before = clone(tree);
    expect(listOf(62, (key) => treeHas(tree, key))).toEqual(listOf(62, (key) => keys.includes(key)));
    expect(tree).toStrictEqual(before);
    expect(() => treeHas(build(), NaN)).toThrow(/key must be.*not NaN/);
    expect(() => build([1, NaN])).toThrow(/keys\[1\] must be.*not NaN/);
    expect(() => build('abc')).toThrow(/keys must be an array/);
  }
  for (const other of [null, [1], searching.buildTrie()])
    expect(() => treeHas(other, 1)).toThrow(/tree must be a search, balanced or digital tree/);
});

test('inorder takes the root of a search tree, of an AVL tree and of an optimum tree', () => {
  for (const build of [buildSearchTree, buildBalancedTree]) {
    expect([...inorder(build(BOOK).root)]).toEqual(BOOK.toSorted((a, b) => a - b));
  }
  expect([...inorder(optimumTree([1, 5, 2], [0, 0, 0, 0]).tree)]).toEqual([0, 1, 2]);
});
