import { describe } from './describe.js';
import { InputError } from './errors.js';

/** Negative if `a` comes first, positive if `b` does, else zero. */
export type Compare<T = unknown, Answer = number> = (a: T, b: T) => Answer;

/** What the catalog takes as a comparison function. It may also give a bigint, or say whether `a` goes after `b`. */
export type AnyCompare<T = unknown> = Compare<T, number | bigint | boolean>;

/**
 * Where a tool may listen for comparisons. All copies of the package share it. Until one does, the engine folds the test
 * away.
 */
export const comparing: { hear?: () => void } = ((globalThis as Record<symbol, object>)[
  Symbol.for('gotostep.comparing')
] ??= {});

/**
 * The default order: numeric for numbers and bigints, by code unit for strings. It refuses `NaN` and mixed kinds
 * itself, because a search cannot afford to scan its list for them.
 */
export function naturalOrder(a: unknown, b: unknown): number {
  comparing.hear?.();
  // Numbers stand apart so that this stays small enough to inline, and sorting strings elsewhere does not slow it.
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  return otherOrder(a, b);
}

function otherOrder(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b ? -1 : a > b ? 1 : 0;
  throw new InputError(
    `cannot order ${describe(a)} and ${describe(b)}: keys must be all numbers (not NaN), all bigints or all strings, ` +
      'unless a comparison function is given',
  );
}
