import type { Key } from './key.js';

/** For a few items, a loop that the engine inlines is quicker than `slice`. */
function firstOf<T>(items: readonly T[], count: number): T[] {
  const copy = new Array<T>(count);
  for (let i = 0; i < count; i++) copy[i] = items[i];
  return copy;
}

export function* mixedRadix(radices: readonly number[]): Generator<number[], void, undefined> {
  const n = radices.length;
  if (radices.includes(0)) return;
  const a = new Array<number>(n).fill(0);
  for (;;) {
    yield firstOf(a, n);
    let j = n - 1;
    while (j >= 0 && a[j] === radices[j] - 1) a[j--] = 0;
    if (j < 0) return;
    a[j]++;
  }
}

export function* permutations<T extends Key>(items: readonly T[]): Generator<T[], void, undefined> {
  const n = items.length;
  const a = new Array<T>(n);
  // There are never many items, so insertion is the quickest sort.
  for (let j = 0; j < n; j++) {
    let i = j;
    for (; i > 0 && items[j] < a[i - 1]; i--) a[i] = a[i - 1];
    a[i] = items[j];
  }
  for (;;) {
    yield firstOf(a, n);
    let j = n - 2;
    while (j >= 0 && a[j] >= a[j + 1]) j--;
    if (j < 0) return;
    const raised = a[j];
    let l = n - 1;
    while (raised >= a[l]) l--;
    a[j] = a[l];
    a[l] = raised;
    for (j++, l = n - 1; j < l; j++, l--) {
      const item = a[j];
      a[j] = a[l];
      a[l] = item;
    }
  }
}

export function* fastCombinations(n: number, k: number): Generator<number[], void, undefined> {
  if (k > n) return;
  // After the elements come two sentinels.
  const c = new Array<number>(k + 2).fill(0);
  for (let j = 0; j < k; j++) c[j] = j;
  c[k] = n;
  if (k === 0 || k === n) return yield firstOf(c, k);
  // So many elements are at their least values.
  let j = k;
  for (;;) {
    yield firstOf(c, k);
    if (j > 0) c[--j]++;
    else {
      for (; c[j] + 1 === c[j + 1]; j++) c[j] = j;
      if (j === k) return;
      c[j]++;
    }
  }
}

export function* partitions(n: number): Generator<number[], void, undefined> {
  if (n === 0) return yield [];
  const a = new Array<number>(n).fill(1);
  a[0] = n;
  let parts = 1;
  // The last part above 1.
  let q = n > 1 ? 0 : -1;
  for (;;) {
    yield firstOf(a, parts);
    if (q < 0) return;
    const x = --a[q];
    if (x === 1) {
      q--;
      parts++;
    } else {
      let rest = parts - q;
      for (; rest > x; rest -= x) a[++q] = x;
      a[q + 1] = rest;
      parts = q + 2;
      if (rest > 1) q++;
    }
  }
}
