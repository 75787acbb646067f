/** One job done by this package and by what a user would pick instead. */
export interface Rival {
  /** The job, which no other race has: `sort 100,000 random numbers`. */
  readonly what: string;
  /** The catalog entry used. */
  readonly ours: string;
  /** Whether it is used through `reusing`. */
  readonly reuses?: boolean;
  /** The package and function used. */
  readonly theirs: string;
  /**
   * Makes the input, untimed, and gives the two jobs. Each is called several times, and returns something small that
   * shows the work was done: a count, a checksum, a verdict. The two must be deeply equal.
   */
  readonly prepare: () => Jobs;
}

export interface Jobs {
  readonly ours: () => unknown;
  readonly theirs: () => unknown;
}
