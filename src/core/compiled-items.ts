/** What the iterators of compiled generators share. Each has a `next` of its own, and its variables as fields. */
export class Items {
  /** Where to go on: 1 at the start, and then the place after a visit. It is 0 at the end, and while steps run. */
  at = 1;

  return(value?: void): IteratorResult<never, void> {
    this.at = 0;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.at = 0;
    throw error;
  }

  static {
    // Gives `[Symbol.iterator]` and, where the engine has them, `take`, `map` and the other iterator helpers.
    Object.setPrototypeOf(this.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())));
  }
}
