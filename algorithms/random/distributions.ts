// Inputs for the analyses. The chance lies in the seed, so no size can be tried in full.
import { type Distribution, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { SeedOptions } from '../shared/random.js';

/** The book chooses n of N. Here n is the size, so the sample has k. */
export const choosing: Record<'choose', Distribution<[number[], number, SeedOptions]>> = {
  choose: {
    says: 'a choice of k of the items, with a random seed',
    sizeIs: 'number of items',
    parameters: { k: (n) => Math.min(n, 5) },
    sample(draw, n, { k }) {
      if (!Number.isInteger(k) || k < 0 || k > n)
        throw new InputError(input.mustBe('k', `an integer from 0 to ${n}`, k));
      return [input.listOf(n, (i) => i + 1), k, { seed: draw(0, 2 ** 31 - 1) }];
    },
  },
};
