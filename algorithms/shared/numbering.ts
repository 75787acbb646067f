import { InputError } from 'gotostep';

/** The most keys that a Map or a Set can hold. */
export const MOST_OBJECTS = 2 ** 24;

/** Objects of any kind as the numbers 1 to n, which is how the book's tables know them. */
export interface Numbering<T> {
  /** `names[k]` is the object numbered k. Place 0 is a hole. */
  readonly names: T[];
  /** The number of each item of each list, one list after another. */
  readonly numbers: Int32Array;
}

/** Numbers the items of the lists in order of first appearance. */
export function numberItems<T>(lists: readonly (readonly T[])[]): Numbering<T> {
  const known = new Map<T, number>();
  const names = new Array<T>(1);
  const numbers = new Int32Array(lists.reduce((total, list) => total + list.length, 0));
  let at = 0;
  for (let i = 0; i < lists.length; i++) {
    const list = lists[i];
    for (let k = 0; k < list.length; k++) {
      const item = list[k];
      let number = known.get(item);
      if (number === undefined) {
        if (known.size === MOST_OBJECTS) throw new InputError(`there are more than ${MOST_OBJECTS} objects, the limit`);
        known.set(item, (number = names.push(item) - 1));
      }
      numbers[at++] = number;
    }
  }
  return { names, numbers };
}
