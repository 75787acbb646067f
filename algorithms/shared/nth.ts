// For a list that is stored from 0 and that the steps number from 1, as an entry's `shifted` says. The build expands
// each call in place.

/** The book's item i, of which the first is item 1. */
export function nth<T>(list: ArrayLike<T>, i: number): T {
  return list[i - 1];
}

export function setNth<T>(list: T[], i: number, value: T): void {
  list[i - 1] = value;
}
