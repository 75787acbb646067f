import { type AnyAlgorithm, InputError, isAlgorithm } from 'gotostep';
import { describe } from 'gotostep/inputs';

type Lists = Pick<AnyAlgorithm, 'phases'> & {
  readonly kind: 'generator';
  readonly structured: (...args: any[]) => Iterable<readonly unknown[]>;
};

/**
 * A generator of the catalog as a function that may hand out one array again and again, with new content each time. That
 * is quicker where the items are only read. To keep one, copy it.
 */
export function reusing<F extends Lists>(entry: F): F['structured'] {
  if (!isAlgorithm(entry) || entry.kind !== 'generator') {
    const given = isAlgorithm(entry) ? 'an algorithm, which has no items' : describe(entry);
    throw new InputError(`reusing() takes a generator, as in reusing(permutations)(items), not ${given}`);
  }
  return (...args) => {
    // The build gives this method to the iterators whose items are copies of a table.
    const items = entry(...args) as Iterable<unknown[]> & { reuse?(): void };
    items.reuse?.();
    return items;
  };
}
