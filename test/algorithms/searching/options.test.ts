import { InputError, profile } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { describe, expect, test } from 'vitest';
import {
  balancedInsert,
  buildBalancedTree,
  buildDigitalTree,
  digitalTreeInsert,
  treeHas,
} from '../../../algorithms/searching/index.js';

const KEYS = listOf(60, (i) => (i * 37) % 61);

describe.each([balancedInsert, balancedInsert.structured])('balancedInsert without shortcuts, form %#', (form) => {
  test('compares again from the lowest node that leans, and makes the same tree', () => {
    let met = [];
    const tree = buildBalancedTree([], (key, other) => (met.push(other), key - other));
    for (const key of KEYS) {
      const path = [];
      for (let node = tree.root; node; node = key < node.value ? node.left : node.right) path.push(node);
      const again = path.slice(
        Math.max(
          0,
          path.findLastIndex((node) => node.balance !== 0),
        ),
      );
      met = [];
      form(tree, key, { shortcuts: false });
      expect(met).toEqual([...path, ...again].map((node) => node.value));
    }
    expect(tree.root).toEqual(buildBalancedTree(KEYS).root);
  });

  test('says so if the function changes its mind', () => {
    const tree = buildBalancedTree([1]);
    const answers = [1, -1];
    tree.compare = () => answers.shift();
    expect(() => form(tree, 2, { shortcuts: false })).toThrow(InputError);
  });
});

test('a digital tree with `bits` branches on the leading bit first', () => {
  const tree = buildDigitalTree([0b100, 0b011, 0b110, 0b001, 0b010], { bits: 3 });
  const { left, right } = tree.root;
  expect([left.value, right.value, left.left.value, left.right.value]).toEqual([0b011, 0b110, 0b001, 0b010]);
  expect(profile(digitalTreeInsert, [structuredClone(tree), 0b111]).labels).toMatchObject({ D3: 0, D4: 2 });
  digitalTreeInsert.structured(tree, 0b111);
  expect(right.right.value).toBe(0b111);
  expect(listOf(8, (key) => key).filter((key) => treeHas(tree, key))).toEqual([1, 2, 3, 4, 6, 7]);
  expect(digitalTreeInsert.inputs[0].checkTyped(tree)).toBeUndefined();
});
