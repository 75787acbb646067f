import type { Distribution, Input } from 'gotostep';
import * as input from 'gotostep/inputs';

/** The most places in a table, so that an absurd size is refused before any memory is asked for. */
export const MOST_PLACES = 1_000_000;

/** The limit of a number that sizes no table. */
export const MOST_VALUE = 1_000_000_000;

/** A number that sizes a table. */
export function length(name: string, checkUpTo: number): Input<number> {
  return input.count(name, { max: MOST_PLACES, checkUpTo });
}

/** How many of n to take. A sample is the given share of n, and checks go past n. */
export function someOf(name: string, share: number): Input<number> {
  return input.count(name, {
    max: MOST_PLACES,
    sizeIs: undefined,
    sample: (_draw, _size, [n]) => Math.ceil(n * share),
    vary: (draw, _size, [n]) => draw(0, n + 1),
  });
}

/** The n and k of a combination. */
export function choice(most: number): Input<number>[] {
  return [input.count('n', { max: most, checkUpTo: 7 }), someOf('k', 1 / 2)];
}

/** For `analyze`: combinations whose size t the reader may set. */
export const choosing: Record<string, Distribution<[number, number]>> = {
  choose: {
    says: 't of n things',
    parameters: { t: (n) => Math.ceil(n / 2) },
    sizes: [2, 4, 6, 8, 10, 12],
    sample: (_draw, n, { t }) => [n, t],
  },
};

/** A list of small whole numbers, such as radices, each at most `largest` in made-up arguments. */
export function amounts(name: string, largest: number, checkUpTo: number): Input<ArrayLike<number>> {
  return input.integers(name, {
    min: 0,
    checkUpTo,
    sample: (draw, size) => input.listOf(size, () => draw(largest - 1, largest)),
    vary: (draw, size) => input.listOf(draw(0, size), () => draw(0, Math.min(size, largest))),
  });
}
