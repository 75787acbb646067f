import { type ClauseStore, PREAMBLE, watchAll } from './clause-store.js';
import { isTrue, levelOf } from './values.js';

/** The book's α: what a level with only false literals adds to a clause's range. One with a true literal adds 1. */
const ALPHA = 0.4;

/** When to forget learned clauses. The wait grows each time, so the search always ends. */
export interface Purges {
  /** The number of learned clauses at which to purge next. */
  Mp: number;
  wait: number;
  readonly growth: number;
  count: number;
}

export function createPurges(purgeAfter: number): Purges {
  return { Mp: purgeAfter, wait: purgeAfter, growth: Math.ceil(purgeAfter / 10), count: 0 };
}

/**
 * Forgets the worse half of the learned clauses, and what level 0 has settled in all clauses. Every variable must be
 * set, on levels up to d. The clauses move, so the search must then go back to level 0.
 */
export function purge(purges: Purges, M: number, store: ClauseStore, VAL: Int32Array, d: number): void {
  const { MEM, MINL, MAXL } = store;
  const doomed = worseHalf(store, VAL, d);
  let to = PREAMBLE;
  store.MINL = to;
  for (let c = PREAMBLE, end = 0, next = 0; c < MAXL; c = end + PREAMBLE) {
    end = c + MEM[c - 1];
    if (next < doomed.length && doomed[next] === c) {
      next++;
      continue;
    }
    const lastConflict = MEM[c - 2];
    let size = 0;
    let p = c;
    for (; p < end; p++) {
      if (levelOf(VAL, MEM[p]) > 0) MEM[to + size++] = MEM[p];
      else if (isTrue(VAL, MEM[p])) break;
    }
    if (p < end) continue;
    MEM[to - 2] = lastConflict;
    MEM[to - 1] = size;
    to += size + PREAMBLE;
    if (c < MINL) store.MINL = to;
  }
  store.MAXL = to;
  watchAll(store);
  purges.wait += purges.growth;
  purges.Mp = M + purges.wait;
  purges.count++;
}

/** The places, in ascending order, of the learned clauses that range over the most levels; of equals, the idlest. */
function worseHalf({ MEM, MINL, MAXL }: ClauseStore, VAL: Int32Array, d: number): Int32Array {
  const lastWithAny = new Int32Array(d + 1);
  const lastWithTrue = new Int32Array(d + 1);
  const learned: { c: number; range: number }[] = [];
  for (let c = MINL; c < MAXL; c += MEM[c - 1] + PREAMBLE) {
    let levels = 0;
    let trueLevels = 0;
    for (let p = c; p < c + MEM[c - 1]; p++) {
      const level = levelOf(VAL, MEM[p]);
      if (level === 0) continue;
      if (lastWithAny[level] !== c) levels++;
      lastWithAny[level] = c;
      if (!isTrue(VAL, MEM[p])) continue;
      if (lastWithTrue[level] !== c) trueLevels++;
      lastWithTrue[level] = c;
    }
    learned.push({ c, range: Math.floor(16 * (trueLevels + ALPHA * (levels - trueLevels))) });
  }
  learned.sort((a, b) => a.range - b.range || MEM[b.c - 2] - MEM[a.c - 2]);
  return Int32Array.from(learned.slice((learned.length + 1) >> 1), ({ c }) => c).sort();
}
