// The inputs that the book assumes when it analyzes a search in a list or a tree.
import { type Distribution, type Draw, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';

/** A search that succeeds, and one that fails. */
export type Searches<A extends unknown[]> = Record<'found' | 'absent', Distribution<A>>;

/** One of the keys, each as likely as any other. */
export function keyAmong<T>(draw: Draw, keys: readonly T[]): T {
  if (keys.length === 0) throw new InputError('a search can only succeed among 1 key or more');
  return input.pick(draw, keys);
}

const evenKeys = (n: number): number[] => input.listOf(n, (i) => 2 * i + 2);

/** An odd key, which falls into each gap between the even ones as often as into any other. */
const keyBetween = (draw: Draw, n: number): number => 2 * draw(0, n) + 1;

/** Every key and every gap is tried at each of these. */
const LIST_SIZES = [4, 16, 64, 256];

export const listSearches: Searches<[number[], number]> = {
  found: {
    says: 'a key that is in the list, each equally likely',
    sizes: LIST_SIZES,
    sample(draw, n) {
      const keys = evenKeys(n);
      return [keys, keyAmong(draw, keys)];
    },
  },
  absent: {
    says: 'a key that is not in the list, each gap equally likely',
    sizes: LIST_SIZES,
    sample: (draw, n) => [evenKeys(n), keyBetween(draw, n)],
  },
};

const sized = (sizes: number[]): Pick<Distribution, 'sizes' | 'sizeIs'> => ({ sizes, sizeIs: 'number of keys' });

/** For a tree that keeps its keys in order. `settings` are the further arguments that ask for the book's method. */
export function treeSearches<Tree, Settings extends unknown[]>(
  build: (keys: number[]) => Tree,
  ...settings: Settings
): Searches<[Tree, number, ...Settings]> {
  const sizes = [5, 10, 100, 1000];
  const shuffled = (draw: Draw, n: number): number[] => input.permutation(draw, n, 1).map((key) => 2 * key);
  return {
    found: {
      says: 'a tree built in random order, and a key that is in it, each equally likely',
      ...sized(sizes),
      sample(draw, n) {
        const keys = shuffled(draw, n);
        return [build(keys), keyAmong(draw, keys), ...settings];
      },
    },
    absent: {
      says: 'a tree built in random order, and a key that is not in it, each gap equally likely',
      ...sized(sizes),
      sample: (draw, n) => [build(shuffled(draw, n)), keyBetween(draw, n), ...settings],
    },
  };
}

/** For a tree that looks into its keys. `keysFor` gives `count` different ones, for a tree of n. */
function digitalSearches<Tree, Key>(
  what: string,
  sizes: number[],
  keysFor: (draw: Draw, count: number, n: number) => Key[],
  build: (keys: Key[]) => Tree,
): Searches<[Tree, Key]> {
  return {
    found: {
      says: `a tree of ${what}, and one of them, each equally likely`,
      ...sized(sizes),
      sample(draw, n) {
        const keys = keysFor(draw, n, n);
        return [build(keys), keyAmong(draw, keys)];
      },
    },
    absent: {
      says: `a tree of ${what}, and another such`,
      ...sized(sizes),
      sample(draw, n) {
        const keys = keysFor(draw, n + 1, n);
        return [build(keys.slice(0, n)), keys[n]];
      },
    },
  };
}

/** For a digital tree. Key j meets at most j nodes, so only j of its bits are drawn, and a small size has few cases. */
export function bitSearches<Tree>(build: (keys: number[]) => Tree): Searches<[Tree, number]> {
  const keysFor = (draw: Draw, count: number): number[] =>
    input.listOf(count, (j) => j * 2 ** 30 + draw(0, 2 ** Math.min(j, 30) - 1));
  return digitalSearches('keys with random bits', [4, 10, 100, 1000], keysFor, build);
}

/** For a trie or a Patricia tree. The book's words have no end; these have about 2 lg n letters, which is nearly as good. */
export function wordSearches<Tree>(build: (words: string[]) => Tree): Searches<[Tree, string]> {
  const wordsFor = (draw: Draw, count: number, n: number): string[] => {
    const length = 2 * Math.ceil(Math.log2(n + 1));
    // The first steps of a shuffle of all such words, of which only the moved ones are held.
    const moved = new Map<number, number>();
    return input.listOf(count, (j) => {
      const k = draw(j, 2 ** length - 1);
      const word = moved.get(k) ?? k;
      moved.set(k, moved.get(j) ?? j);
      return word.toString(2).padStart(length, '0');
    });
  };
  return digitalSearches('random words of 0s and 1s', [2, 10, 100, 1000], wordsFor, build);
}
