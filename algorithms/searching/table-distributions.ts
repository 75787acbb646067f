// The inputs that the book assumes when it analyzes a hash table: each sequence of hash values is equally likely.
import { type Distribution, type Draw, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { keyAmong, type Searches } from './distributions.js';
import { primeFrom } from './hash.js';
import { type HashTableOptions, MOST_SLOTS } from './hash-table.js';
import type { AnyTable } from './table-index-of.js';

/** Different keys, with one draw for each: its remainder by `period`, which is all that hashing sees of it. */
function hashedKeys(draw: Draw, count: number, period: number): number[] {
  const uses = new Map<number, number>();
  return input.listOf(count, () => {
    const remainder = draw(0, period - 1);
    const earlier = uses.get(remainder) ?? 0;
    uses.set(remainder, earlier + 1);
    return remainder + earlier * period;
  });
}

/** The number of slots that comes nearest to a load, of those that leave `spare` free. */
function slotsFor(n: number, load: number, spare: number): number {
  if (load <= 0 || load > 1 || (load === 1 && spare > 0)) {
    const range = spare > 0 ? 'above 0 and below 1, since a slot must be free' : 'above 0 and at most 1';
    throw new InputError(`load is the share of the slots that are taken, so it must be ${range}, not ${load}`);
  }
  if (n / load > MOST_SLOTS)
    throw new InputError(
      `a load of ${load} with ${n} keys needs more than the ${MOST_SLOTS} slots that a table can have`,
    );
  return Math.max(1, n + spare, Math.round(n / load));
}

export function tableSearches<Table extends AnyTable>(
  kind: Table['kind'],
  build: (keys: number[], options: HashTableOptions) => Table,
): Searches<[Table, number]> {
  const isDouble = kind === 'doubleHashTable';

  /** `added` is how many keys the run will insert. */
  function searching(added: 0 | 1, sought: string): Distribution<[Table, number]> {
    const spare = added + (kind === 'chainedTable' ? 0 : 1);
    const allowed = (M: number): number => (isDouble ? primeFrom(M) : M);
    return {
      says: `random hash values in M slots (by default about n/load), and ${sought}`,
      sizeIs: 'number of keys',
      sizes: [isDouble ? 2 : 3, 10, 100, 1000],
      parameters: { load: 0.5, M: (n, { load }) => allowed(slotsFor(n, load, spare)) },
      sample(draw, n, { M }) {
        const least = Math.max(1, n + spare);
        if (!Number.isInteger(M) || M < least || M > MOST_SLOTS || allowed(M) !== M) {
          const wanted = `${isDouble ? 'a prime' : 'an integer'} from ${least} to ${MOST_SLOTS}`;
          throw new InputError(`for ${n} keys, M must be ${wanted}, not ${M}`);
        }
        // The remainder by M(M − 2) fixes the slot, K mod M, and apart from it the stride, 1 + K mod (M − 2).
        const keys = hashedKeys(draw, n + added, isDouble && M > 3 ? M * (M - 2) : M);
        const table = build(keys.slice(0, n), { slots: M, hash: 'mod' });
        return [table, added ? keys[n] : keyAmong(draw, keys)];
      },
    };
  }
  return { found: searching(0, 'a key that is there, each equally likely'), absent: searching(1, 'a new key') };
}
