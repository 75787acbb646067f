import type { Key } from './key.js';

export function insertionSort<T extends Key>(keys: readonly T[]): T[] {
  const a = keys.slice();
  for (let j = 1; j < a.length; j++) {
    const key = a[j];
    let i = j - 1;
    for (; i >= 0 && key < a[i]; i--) a[i + 1] = a[i];
    a[i + 1] = key;
  }
  return a;
}

/** Sedgewick's. */
const GAPS = [
  1, 5, 19, 41, 109, 209, 505, 929, 2161, 3905, 8929, 16_001, 36_289, 64_769, 146_305, 260_609, 587_521, 1_045_505,
];

export function shellsort<T extends Key>(keys: readonly T[]): T[] {
  const a = keys.slice();
  const n = a.length;
  let s = 0;
  while (s + 1 < GAPS.length && 3 * GAPS[s + 1] < n) s++;
  for (; s >= 0; s--) {
    const h = GAPS[s];
    for (let j = h; j < n; j++) {
      const key = a[j];
      let i = j - h;
      for (; i >= 0 && key < a[i]; i -= h) a[i + h] = a[i];
      a[i + h] = key;
    }
  }
  return a;
}

export function heapsort<T extends Key>(keys: readonly T[]): T[] {
  const a = keys.slice();
  const n = a.length;
  for (let i = (n >> 1) - 1; i >= 0; i--) siftDown(a, i, n, a[i]);
  for (let end = n - 1; end > 0; end--) {
    const key = a[end];
    a[end] = a[0];
    siftDown(a, 0, end, key);
  }
  return a;
}

function siftDown<T extends Key>(a: T[], i: number, end: number, key: T): void {
  for (let j = 2 * i + 1; j < end; j = 2 * i + 1) {
    if (j + 1 < end && a[j] < a[j + 1]) j++;
    if (key >= a[j]) break;
    a[i] = a[j];
    i = j;
  }
  a[i] = key;
}

const SHORT = 9;

/** A median of three as pivot, heapsort for parts that split badly, and one last pass of insertion. */
export function quicksort<T extends Key>(keys: readonly T[]): T[] {
  const a = keys.slice();
  split(a, 0, a.length - 1, 2 * (32 - Math.clz32(a.length)));
  for (let j = 1; j < a.length; j++) {
    const key = a[j];
    let i = j - 1;
    for (; i >= 0 && key < a[i]; i--) a[i + 1] = a[i];
    a[i + 1] = key;
  }
  return a;
}

function split<T extends Key>(a: T[], l: number, r: number, depth: number): void {
  while (r - l >= SHORT) {
    if (depth-- === 0) {
      for (const key of heapsort(a.slice(l, r + 1))) a[l++] = key;
      return;
    }
    const x = l + ((r - l) >> 2);
    const y = (l + r) >> 1;
    const z = r - ((r - l) >> 2);
    const median = a[x] < a[y] ? (a[y] < a[z] ? y : a[x] < a[z] ? z : x) : a[x] < a[z] ? x : a[y] < a[z] ? z : y;
    const pivot = a[median];
    a[median] = a[l];
    a[l] = pivot;
    // The greatest of the three stops the scan from the left, and the pivot that from the right.
    let i = l;
    let j = r + 1;
    for (;;) {
      do i++;
      while (a[i] < pivot);
      do j--;
      while (pivot < a[j]);
      if (j <= i) break;
      const key = a[i];
      a[i] = a[j];
      a[j] = key;
    }
    a[l] = a[j];
    a[j] = pivot;
    if (j - l < r - j) {
      split(a, l, j - 1, depth);
      l = j + 1;
    } else {
      split(a, j + 1, r, depth);
      r = j - 1;
    }
  }
}

export function merge<T extends Key>(x: readonly T[], y: readonly T[]): T[] {
  const m = x.length;
  const n = y.length;
  const z = new Array<T>(m + n);
  let i = 0;
  let j = 0;
  let k = 0;
  while (i < m && j < n) z[k++] = y[j] < x[i] ? y[j++] : x[i++];
  while (i < m) z[k++] = x[i++];
  while (j < n) z[k++] = y[j++];
  return z;
}

/** Merges linked lists in pairs, pass by pass. A list ends with -1, and `next[n]` stands before the one being made. */
export function listMergeSort<T extends Key>(keys: readonly T[]): T[] {
  const n = keys.length;
  const next = new Int32Array(n + 1).fill(-1);
  const heads = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) heads[i] = i;
  for (let lists = n; lists > 1; lists = (lists + 1) >> 1) {
    for (let i = 0; i + 1 < lists; i += 2) heads[i >> 1] = mergeLinked(keys, next, heads[i], heads[i + 1]);
    if (lists & 1) heads[lists >> 1] = heads[lists - 1];
  }
  const sorted = new Array<T>(n);
  for (let i = 0, p = heads[0]; i < n; i++, p = next[p]) sorted[i] = keys[p];
  return sorted;
}

function mergeLinked<T extends Key>(keys: readonly T[], next: Int32Array, p: number, q: number): number {
  for (let tail = keys.length; ;) {
    if (keys[q] < keys[p]) {
      tail = next[tail] = q;
      q = next[q];
      if (q >= 0) continue;
      next[tail] = p;
    } else {
      tail = next[tail] = p;
      p = next[p];
      if (p >= 0) continue;
      next[tail] = q;
    }
    return next[keys.length];
  }
}

const DIGIT_BITS = 11;
const PILES = 1 << DIGIT_BITS;

/** For integers of 32 bits. Each pile starts from a node of its own, after those of the keys. */
export function radixListSort(keys: readonly number[]): number[] {
  const n = keys.length;
  if (n === 0) return [];
  const next = new Int32Array(n + PILES);
  const tails = new Int32Array(PILES);
  let least = keys[0];
  let greatest = least;
  for (let p = 0; p < n; p++) {
    if (keys[p] < least) least = keys[p];
    else if (keys[p] > greatest) greatest = keys[p];
    next[p] = p + 1;
  }
  next[n - 1] = -1;
  let first = 0;
  for (let shift = 0, bits = 32 - Math.clz32(greatest - least); shift < bits; shift += DIGIT_BITS) {
    for (let pile = 0; pile < PILES; pile++) tails[pile] = n + pile;
    for (let p = first; p >= 0; p = next[p]) {
      const pile = ((keys[p] - least) >>> shift) & (PILES - 1);
      next[tails[pile]] = p;
      tails[pile] = p;
    }
    first = -1;
    for (let pile = PILES - 1; pile >= 0; pile--) {
      next[tails[pile]] = first;
      first = next[n + pile];
    }
  }
  const sorted = new Array<number>(n);
  for (let i = 0, p = first; i < n; i++, p = next[p]) sorted[i] = keys[p];
  return sorted;
}
