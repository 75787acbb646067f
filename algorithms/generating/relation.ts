import type { Input } from 'gotostep';
import * as input from 'gotostep/inputs';
import { fromOne } from '../shared/words.js';

/** Each pair says that its first object must come before its second. */
export type Pairs = readonly (readonly number[])[];

/** Pairs of the objects 0 to n − 1, where n is the first argument. */
export function pairsOfObjects(): Input<Pairs> {
  const expects = 'a list of pairs, such as [[0, 2], [1, 2]]';
  return input.custom<Pairs>('pairs', {
    type: '[number, number][]',
    shape: 'rows',
    countsFromZero: true,
    resultFromOne: fromOne,
    expects,
    check(pairs, [n]) {
      if (!Array.isArray(pairs)) return input.mustBe('pairs', expects, pairs);
      for (let i = 0; i < pairs.length; i++) {
        const pair: unknown = pairs[i];
        if (!Array.isArray(pair) || pair.length !== 2) return `pairs[${i}] must be a list of two numbers`;
        const bad = pair.findIndex((object) => !(Number.isInteger(object) && object >= 0 && object < n));
        if (bad >= 0) return input.mustBe(`pairs[${i}][${bad}]`, `an integer from 0 to n − 1 = ${n - 1}`, pair[bad]);
      }
      return undefined;
    },
    sample: (draw, _size, [n]) => input.listOf(Math.max(n - 1, 0), (i) => [draw(0, i), i + 1]),
    vary: (draw, _size, [n]) => input.listOf(draw(0, n), () => [draw(0, n - 1), draw(0, n - 1)]),
  });
}

/** For each object, those that must come before it. */
function predecessors(n: number, pairs: Pairs, rename: (object: number) => number): number[][] {
  const before = input.listOf(n, (): number[] => []);
  for (const [first, second] of pairs) before[rename(second)].push(rename(first));
  return before;
}

/** Places 0, 1, 2, … in turn, each after whatever must come before it. Returns nothing if that leads round a cycle. */
function firstOrder(before: readonly number[][]): number[] | undefined {
  const order: number[] = [];
  const placed = new Uint8Array(before.length);
  const seen = new Int32Array(before.length);
  for (let root = 0; root < before.length; root++) {
    for (const path = placed[root] ? [] : [root]; path.length > 0;) {
      const object = path[path.length - 1];
      if (seen[object] === before[object].length) {
        placed[object] = 1;
        order.push(object);
        path.pop();
      } else {
        const earlier = before[object][seen[object]++];
        if (placed[earlier]) continue;
        if (seen[earlier] > 0) return undefined;
        path.push(earlier);
      }
    }
  }
  return order;
}

/**
 * Numbers the objects from `base` on so that every pair ascends. `objects` gives the object that has each number, and
 * `before` the numbers that must come before it. Returns nothing if the pairs hold a cycle.
 */
export function numbered(n: number, pairs: Pairs, base: number): { objects: number[]; before: number[][] } | undefined {
  const order = firstOrder(predecessors(n, pairs, (object) => object));
  if (!order) return undefined;
  const numbers = new Int32Array(n);
  const objects = new Array<number>(n + base);
  order.forEach((object, i) => (objects[(numbers[object] = i + base)] = object));
  return { objects, before: predecessors(n + base, pairs, (object) => numbers[object]) };
}
