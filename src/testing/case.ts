/** An argument list that knows how to offer smaller ones, the boldest first. */
export interface Case {
  readonly args: readonly unknown[];
  /** Makes the same arguments anew, if that can be done. */
  readonly again?: () => readonly unknown[];
  smaller(): Iterable<Case>;
}

/** The list with a stretch left out: all of it first, then halves, and so on down to single items. */
export function* shorter<T>(list: readonly T[]): Generator<T[]> {
  for (let length = list.length; length > 0; length >>= 1) {
    for (let at = 0; at + length <= list.length; at += length) yield list.toSpliced(at, length);
  }
}

/** Integers between 0 and `value`, closing in on `value` by halves. */
export function* nearerZero(value: bigint): Generator<bigint> {
  for (let gap = value; gap !== 0n; gap /= 2n) yield value - gap;
}
