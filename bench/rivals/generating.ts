import { fastCombinations, mixedRadix, permutations, plainChanges, reusing } from 'gotostep/algorithms';
import { listOf } from 'gotostep/inputs';
import { CartesianProduct, Combination, Permutation } from 'js-combinatorics';
import obliterator from 'obliterator';
import { KINDS, listOfKind, tight } from '../kinds.js';
import type { Rival } from '../rival.js';
import { PASSES, readSome } from '../use.js';

type Job = [name: string, items: () => Iterable<unknown>];

const upTo = (n: number): number[] => tight(listOf(n, (i) => i));

let readers = 0;

/**
 * A loop that reads both ends of every item, into totals that do not depend on the order of the items. Each side gets
 * a loop of its own, as it would in a user's program. The last item is kept, so that each has to be made.
 */
function reader(items: Job[1], copies: boolean): () => unknown {
  const text = `
    let count = 0, sum = 0;
    for (const item of items()) {
      const value = (kept.last = ${copies ? 'item.slice()' : 'item'});
      count++;
      sum += value[0] + 2 * value[value.length - 1];
    }
    return [count, sum]; // ${readers++}`;
  const read = new Function('items', 'kept', text);
  return () => read(items, {});
}

function race(what: string, ours: Job, theirs: Job, copies: boolean = false): Rival {
  return {
    what,
    ours: ours[0],
    theirs: theirs[0],
    prepare: () => ({ ours: reader(ours[1], false), theirs: reader(theirs[1], copies) }),
  };
}

/** Obliterator hands out one array again and again, as `reusing` does. A caller who keeps an item has to copy it. */
function againstObliterator(what: string, ours: Job, reused: Job[1], items: Job[1]): Rival[] {
  return [
    race(`${what}, each a fresh array`, ours, ['obliterator, with slice()', items], true),
    { ...race(`${what}, only read`, [ours[0], reused], ['obliterator, reusing one array', items]), reuses: true },
  ];
}

const eightOf24: Job = ['fastCombinations', () => fastCombinations(24, 8)];
const sixDigits = tight(listOf(6, () => 8));

export const rivals: Rival[] = [
  race(
    'permutations of 8',
    ['permutations', () => permutations(upTo(8))],
    ['js-combinatorics', () => new Permutation(upTo(8))],
  ),
  race('combinations, 8 of 24', eightOf24, ['js-combinatorics', () => new Combination(upTo(24), 8)]),
  race(
    'tuples of 6 digits below 8',
    ['mixedRadix', () => mixedRadix(sixDigits)],
    ['js-combinatorics', () => new CartesianProduct(...sixDigits.map(upTo))],
  ),
  ...againstObliterator(
    'permutations of 9',
    ['permutations', () => permutations(upTo(9))],
    () => reusing(permutations)(upTo(9)),
    () => obliterator.permutations(upTo(9), 9),
  ),
  ...againstObliterator(
    'permutations of 9 in any order',
    ['plainChanges', () => plainChanges(upTo(9))],
    () => reusing(plainChanges)(upTo(9)),
    () => obliterator.permutations(upTo(9), 9),
  ),
  ...againstObliterator(
    'combinations, 8 of 24',
    eightOf24,
    () => reusing(fastCombinations)(24, 8),
    () => obliterator.combinations(upTo(24), 8),
  ),
];

/** The same kinds of item as our generators meet, and as many of each. Obliterator refuses typed arrays. */
export function useTheirs(): void {
  for (let turn = 0; turn < 2 * PASSES; turn++) {
    for (const kind of Object.values(KINDS)) {
      const items = listOfKind(kind, upTo(4)) as unknown[];
      readSome(new Permutation(items));
      readSome(new Combination(items, 2));
      readSome(new CartesianProduct(items, items));
      if (!Array.isArray(items)) continue;
      readSome(obliterator.permutations(items, 4));
      readSome(obliterator.combinations(items, 2));
    }
  }
}
