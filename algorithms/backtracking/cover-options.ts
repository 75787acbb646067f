import type { Input } from 'gotostep';
import * as input from 'gotostep/inputs';
import { addedOptions, withOptions } from '../shared/added-options.js';

export interface ExactCoverOptions {
  /**
   * The search for the item with the fewest options ends at one with so few. By default 0, as in the book. With 1 the
   * solutions and their order are the same, and a dead end may be found later, but a forced choice is made at once.
   */
  readonly stopAt?: 0 | 1;
}

export function coverOptions(): Input {
  return addedOptions(input.count('stopAt', { max: 1, sizeIs: undefined, vary: (draw) => draw(0, 1) }));
}

/** Revision 1 always stopped at an item with one option. Its runs and links go on that way, so their steps are as they were. */
export const fromRelease = {
  ...withOptions({ stopAt: 1 }),
  args: ([problem, options = { stopAt: 1 }]: readonly unknown[]): unknown[] => [problem, options],
};
