import type { RowPicture } from '../../../core/picture-rows.js';
import type { Drawers } from '../look.js';
import { bars } from './bars.js';
import { bits } from './bits.js';
import { cells, digits, links } from './cells.js';
import { piles } from './piles.js';
import { stack } from './stack.js';
import { tapes } from './tapes.js';

export const ROWS: Drawers<RowPicture> = {
  bars: [bars, ''],
  bits: [bits, ' in binary'],
  cells: [cells, ''],
  digits: [digits, ', digit by digit'],
  links: [links, ' as links'],
  piles: [piles, ' as piles'],
  stack: [stack, ', top uppermost'],
  tapes: [tapes, ' as tapes'],
};
