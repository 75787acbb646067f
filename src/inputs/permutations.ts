import type { Draw, Input } from '../core/input.js';
import { isList } from '../values/kinds.js';
import { mustBe, type Recounting, type Tuning } from './custom.js';
import { listOf, permutation as shuffled } from './draws.js';

export interface PermutationSettings extends Tuning<ArrayLike<number>>, Recounting {
  /** The least element: 0 by default, 1 as in the book. */
  readonly from?: number;
}

/** Any order at small sizes. Later also the reverse order, a rotation, and one exchange away from the identity. */
function anyOrder(draw: Draw, size: number, from: number): number[] {
  const n = draw(0, size);
  const style = size <= 6 || n === 0 ? 0 : draw(0, 5);
  if (style < 3) return shuffled(draw, n, from);
  if (style === 3) return listOf(n, (i) => from + n - 1 - i);
  const j = draw(0, n - 1);
  if (style === 4) return listOf(n, (i) => from + ((i + j) % n));
  const k = draw(0, n - 1);
  return listOf(n, (i) => from + (i === j ? k : i === k ? j : i));
}

function declared(name: string, { from = 0, ...tuning }: PermutationSettings = {}): Input<ArrayLike<number>> {
  const expects = `a list of the numbers ${from}, ${from + 1}, … in some order`;
  return {
    name,
    type: 'number[]',
    expects,
    reads: 'list',
    shape: 'list',
    countsFromZero: from === 0,
    sizeIs: 'length',
    check(p) {
      if (!isList(p)) return mustBe(name, expects, p);
      const last = from + p.length - 1;
      const seen = new Uint8Array(p.length);
      for (let i = 0; i < p.length; i++) {
        const k = p[i] as number;
        if (!Number.isInteger(k) || k < from || k > last) {
          const fault = mustBe(`${name}[${i}]`, `an integer from ${from} to ${last}`, k);
          return k === last + 1 || k === from - 1 ? `${fault}: this permutation counts from ${from}` : fault;
        }
        if (seen[k - from]++ > 0) return `${name} is no permutation: ${k} comes again at index ${i}`;
      }
      return undefined;
    },
    sample: (draw, size) => shuffled(draw, size, from),
    vary: (draw, size) => anyOrder(draw, size, from),
    ...tuning,
  };
}

/** A parameter that is a permutation of 0 to n − 1. A sample is uniform. */
export function permutation(name: string, settings?: PermutationSettings): Input<ArrayLike<number>>;
/** The numbers `first`, `first + 1`, … in some order. Each order comes from just one series of draws. */
export function permutation(draw: Draw, length: number, first?: number): number[];
export function permutation(what: string | Draw, second?: any, first?: number): Input<ArrayLike<number>> | number[] {
  return typeof what === 'string' ? declared(what, second) : shuffled(what, second, first);
}
