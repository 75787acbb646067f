import type { InBoth } from '../standard.js';

export const inBoth: InBoth = {
  'relation.ts: numbered': 'reader: renumbers the objects as the book assumes them to be',
  'all-topological-sorts.ts: named': 'shape: gives the objects their own names back',
  'chase-sequence.ts: placesOfOnes': 'shape: writes bits as a list of elements',
  'permutations.ts: ranked': 'reader: puts the items in order, as the book assumes them to be',
  'reflected-mixed-radix.ts: movingPlaces': 'reader: leaves out the radix 1, which the book does not allow',
  'tables.ts: upTo': 'builder: the list 0, 1, 2, …',
};
