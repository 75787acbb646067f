import type { AnyCompare } from 'gotostep';
import { heapsort } from './heapsort.js';

/** For the goto forms: sorts the places `first` to `last` in time n log n, whatever the comparison function answers. */
export function finishByHeapsort<T>(list: T[], first: number, last: number, compare: AnyCompare<T>): void {
  const sorted = heapsort(list.slice(first, last + 1), compare);
  for (let i = first; i <= last; i++) list[i] = sorted[i - first];
}
