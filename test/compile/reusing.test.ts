import { InputError } from 'gotostep';
import { combinations, euclid, fastCombinations, permutations, plainChanges, reusing } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { clone } from '../../src/values/clone.js';
import { table } from '../algorithms/table.js';

function copies(items) {
  const taken = [];
  for (const item of items) if (taken.push(clone(item)) === 100) break;
  return taken;
}

test.each(table.filter(({ a }) => a.kind === 'generator'))('$name gives the same items', ({ a }) => {
  for (const args of a.examples) expect(copies(reusing(a)(...args))).toEqual(copies(a.structured(...args)));
});

test.each([
  [permutations, [['a', 'b', 'c']], 6],
  [plainChanges, [[1, 2, 3]], 6],
  [combinations, [4, 2], 6],
  [fastCombinations, [5, 2], 10],
])('one array serves for all items, and only where that was asked for (%#)', (entry, args, count) => {
  expect([new Set(reusing(entry)(...args)).size, new Set(entry(...args)).size]).toEqual([1, count]);
});

test('two runs share no array, and a caller who changes it does not disturb the run', () => {
  const [first, second] = [reusing(plainChanges)([1, 2, 3]), reusing(plainChanges)([1, 2, 3])];
  expect(first.next().value).not.toBe(second.next().value);
  const seen = [];
  for (const item of second) {
    seen.push(item.join(''));
    if (seen.length % 2 === 0) item.length = 1;
    else item.reverse().push(9);
  }
  expect(seen).toEqual(['132', '312', '321', '231', '213']);
});

test('arguments are checked at the call, and what is no generator is refused', () => {
  expect(() => reusing(combinations)(-1, 2)).toThrow(/n must be/);
  expect(() => reusing(euclid)).toThrow(/takes a generator.*an algorithm/);
  expect(() => reusing(permutations([1]))).toThrow(InputError);
});
