import type { AnyCompare } from 'gotostep';

/** Without shortcuts, makes a comparison of K[a] and K[b] whose answer is known already, as the book does. */
export function compareAnyway<T>(
  shortcuts: boolean,
  compare: AnyCompare<T>,
  K: readonly T[],
  a: number,
  b: number,
): void {
  if (!shortcuts) compare(K[a], K[b]);
}
