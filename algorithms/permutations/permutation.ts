import type { Input } from 'gotostep';
import * as input from 'gotostep/inputs';
import { fromOne } from '../shared/words.js';

/** The numbers 0 to n - 1 in some order. */
export function permutation(): Input<ArrayLike<number>> {
  const expects = 'a list of the numbers 0 to n - 1 in some order';
  return input.custom<ArrayLike<number>>('p', {
    type: 'number[]',
    shape: 'list',
    expects,
    reads: 'list',
    countsFromZero: true,
    resultFromOne: fromOne,
    sizeIs: 'length',
    check(p) {
      if (!input.isList(p)) return input.mustBe('p', expects, p);
      const n = p.length;
      const seen = new Uint8Array(n);
      for (let i = 0; i < n; i++) {
        const k = p[i];
        if (typeof k !== 'number' || !Number.isInteger(k) || k < 0 || k >= n) {
          const fault = input.mustBe(`p[${i}]`, `an integer from 0 to ${n - 1}`, k);
          return k === n ? `${fault}: a permutation counts from 0` : fault;
        }
        if (seen[k] === 1) return `p holds ${k} twice, the second time at index ${i}, so it is no permutation`;
        seen[k] = 1;
      }
      return undefined;
    },
    sample: (draw, size) => input.permutation(draw, size),
  });
}

/**
 * The book's X[1] to X[n]. The values count from 1 too, since 0 could carry no minus sign. The book assumes n > 0; for
 * n = 0 its steps make one round on the spare X[0], and stop.
 */
export function countedFromOne(p: ArrayLike<number>): number[] {
  const n = p.length;
  const X = new Array<number>(n + 1);
  X[0] = 0;
  for (let i = 0; i < n; i++) X[i + 1] = p[i] + 1;
  return X;
}

export function countedFromZero(X: readonly number[]): number[] {
  const p = X.slice(1);
  for (let i = 0; i < p.length; i++) p[i] -= 1;
  return p;
}
