import type { InBoth } from '../standard.js';

export const inBoth: InBoth = {
  'dancing-links.ts: linksOf': 'builder: lays the problem out in arrays, and covers nothing',
  'dancing-links.ts: optionsOf': 'shape: turns chosen nodes into the indices that callers see',
  'backtrack-inputs.ts: passes': "reader: asks the caller's test, which is an argument",
};
