import type { LinkedPicture } from './picture-linked.js';
import type { MeasurePicture } from './picture-measures.js';
import type { RowPicture } from './picture-rows.js';
import type { SquarePicture } from './picture-squares.js';

/** How the viewer should draw part of the state. */
export type Picture = RowPicture | LinkedPicture | SquarePicture | MeasurePicture;
