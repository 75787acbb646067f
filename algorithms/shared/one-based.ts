import { InputError } from 'gotostep';

/** An ordinary array cannot grow much past this, though a typed one can. */
const LONGEST = 100_000_000;

function fromTyped<T>(items: ArrayLike<T>): T[] {
  if (items.length > LONGEST) throw new InputError(`the list has ${items.length} items, but the limit is ${LONGEST}`);
  return Array.from(items);
}

/** A copy that counts from 1, as the book does. Place 0 holds a 0 that is never read: a hole would slow every read. */
export function oneBased<T>(items: ArrayLike<T>): T[] {
  return [0 as T].concat(Array.isArray(items) ? items : fromTyped(items));
}

/** A copy, as an ordinary array, of an array or a typed array. */
export function zeroBased<T>(items: ArrayLike<T>): T[] {
  return Array.isArray(items) ? items.slice() : fromTyped(items);
}
