import type { AnyCompare, Compare, Input } from 'gotostep';
import * as input from 'gotostep/inputs';
import { levelOrder, type SearchNode } from './nodes.js';
import { variedKeys } from './plain-keys.js';
import { keyInput, type Kind, treeInput } from './structure-input.js';

interface Ordered {
  root: SearchNode<unknown> | null;
  compare?: Compare;
}

/** A tree's field `compare`. Programs use its answer as a number, so it keeps that type whatever was given. */
export function keptOrder<T>(compare: AnyCompare<T> | undefined): { compare?: Compare<T> } | undefined {
  return compare && { compare: compare as Compare<T> };
}

export function orderedKeyFault({ root, compare }: Ordered, key: unknown): string | undefined {
  if (compare === undefined) return input.keyFault('key', key, root === null ? key : root.value);
  return key === undefined ? 'key is missing' : undefined;
}

/** The parameters `tree` and `key` for a tree that keeps its keys in order. */
export function orderedTreeInputs(
  purpose: 'insert' | 'delete',
  kind: Kind,
  build: (keys: unknown[]) => Ordered,
): Input[] {
  const keysOf = (tree: Ordered): unknown[] => levelOrder(tree.root);
  return [
    treeInput('tree', {
      ...kind,
      holds: 'keys',
      build: (keys) => build(keys),
      keysOf,
      sampleKeys: (draw, size) => input.permutation(draw, size, 1).map((key) => 2 * key),
      variedKeys,
    }),
    keyInput(purpose, keysOf, {
      type: 'T',
      holdsKeys: true,
      expects: 'a key of the same kind as those in the tree',
      check: (value, args) => orderedKeyFault(args[0], value),
      // The keys of a sample are even, so an odd one falls into each gap as often as into any other.
      sample: (draw, size) => (purpose === 'insert' ? 2 * draw(0, size) + 1 : 2 * draw(1, Math.max(1, size))),
    }),
  ];
}
