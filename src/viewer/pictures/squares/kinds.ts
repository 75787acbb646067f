import type { SquarePicture } from '../../../core/picture-squares.js';
import type { Drawers } from '../look.js';
import { board, grid } from './squares.js';

export const SQUARES: Drawers<SquarePicture> = {
  board: [board, ' on the board'],
  grid: [grid, ''],
};
