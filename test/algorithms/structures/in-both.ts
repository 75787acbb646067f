import type { InBoth } from '../standard.js';

export const inBoth: InBoth = {
  'terms.ts: inOrder': 'reader: puts the terms in order, as the book assumes them to be',
  'terms.ts: sum': 'check: an addition that refuses to overflow',
  'terms.ts: product': 'check: a multiplication that refuses to overflow',
  'fit-pool.ts: nextBlock': 'check: reads a link, and refuses one that leads backward',
  'mark-reachable.ts: asBooleans': 'shape: writes the marks as booleans',
  'topological-sort.ts: numberObjects': 'reader: gives the objects numbers',
  'topological-sort.ts: cycleAmong': 'check: names a cycle for the error, once the method has stopped',
};
