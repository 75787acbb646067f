import type { InBoth } from '../standard.js';

export const inBoth: InBoth = {
  'additive-random.ts: firstNumbers': 'reader: the 55 numbers that the book is told',
  'sample-size.ts: tooFew': 'check: words an error',
};
