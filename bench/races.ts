import type { Rival } from './rival.js';
import * as backtracking from './rivals/backtracking.js';
import * as generating from './rivals/generating.js';
import * as satisfiability from './rivals/satisfiability.js';
import * as sorting from './rivals/sorting.js';

const topics = [sorting, generating, backtracking, satisfiability];

export const races: readonly Rival[] = topics.flatMap(({ rivals }) => rivals);

/** Does for the rivals what `use` does for the catalog. */
export function useRivals(): void {
  for (const { useTheirs } of topics) useTheirs();
}
