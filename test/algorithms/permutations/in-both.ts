import type { InBoth } from '../standard.js';

export const inBoth: InBoth = {
  'multiply-cycles-by-table.ts: cyclesOf': 'shape: writes the finished table as cycles',
};
