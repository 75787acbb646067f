import type { MeasurePicture } from '../../../core/picture-measures.js';
import type { Drawers } from '../look.js';

export const MEASURES: Drawers<MeasurePicture> = {};
