import type { AnyCompare } from 'gotostep';

interface Merging {
  readonly K: readonly unknown[];
  readonly options: { readonly shortcuts: boolean };
  readonly compare: AnyCompare;
}

/** Without shortcuts, makes a comparison of K[a] and K[b] whose answer is known already, as the book does. */
export function compareAnyway({ K, options, compare }: Merging, a: number, b: number): void {
  if (!options.shortcuts) compare(K[a], K[b]);
}
