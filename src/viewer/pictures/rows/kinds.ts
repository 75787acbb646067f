import type { RowPicture } from '../../../core/picture-rows.js';
import type { Drawers } from '../look.js';
import { bars } from './bars.js';
import { cells, digits, links } from './cells.js';
import { stack } from './stack.js';

export const ROWS: Drawers<RowPicture> = {
  bars: [bars, ''],
  cells: [cells, ''],
  digits: [digits, ', digit by digit'],
  links: [links, ' as links'],
  stack: [stack, ', top uppermost'],
};
