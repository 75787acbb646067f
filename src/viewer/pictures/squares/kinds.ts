import type { SquarePicture } from '../../../core/picture-squares.js';
import type { Drawers } from '../look.js';
import { board } from './board.js';
import { choices } from './choices.js';
import { grid } from './grid.js';
import { lists } from './lists.js';

export const SQUARES: Drawers<SquarePicture> = {
  board: [board, ' on the board'],
  grid: [grid, ''],
  lists: [lists, ''],
  choices: [choices, ', level by level'],
};
