import type { MeasurePicture } from '../../../core/picture-measures.js';
import { bare } from '../../text.js';
import type { Drawers, Look } from '../look.js';
import type { Drawing } from '../scene.js';
import { notes } from './amounts.js';
import { equations } from './equations.js';
import { line } from './line.js';
import { memory } from './memory.js';
import { plot } from './plot.js';

/** Puts a picture's own `note` before that of its kind. */
const noted =
  <P extends MeasurePicture>(draw: (picture: P, look: Look) => Drawing) =>
  (picture: P, look: Look): Drawing => {
    const drawing = draw(picture, look);
    return { ...drawing, note: notes(picture.note && bare(look.get(picture.note) || '', 200), drawing.note) };
  };

export const MEASURES: Drawers<MeasurePicture> = {
  line: [noted(line), ', to scale'],
  plot: [noted(plot), ', plotted'],
  memory: [noted(memory), ' in memory'],
  equations: [noted(equations), ''],
};
