/** What the checker takes for a right answer. For a generator, the result `R` is the list of its items. */
export interface Criteria<A extends unknown[] = any, R = any> {
  /** When two results count as the same: any order, a tolerance. In a definition, write it after `result` or `yields`. */
  readonly equal?: (x: R, y: R) => boolean;
  /** What must hold of each form's result. `args` are as they were before the call, and `after` as it left them. */
  readonly ensures?: (args: A, result: R, after: A) => boolean;
  /** When the two forms count as having left their arguments the same. */
  readonly equalArguments?: (x: A, y: A) => boolean;
  /** When two errors count as the same. */
  readonly equalErrors?: (x: any, y: any) => boolean;
}

/** A definition's result, or the list of a generator's items. */
export type Answer<F> = F extends { readonly kind: 'generator'; readonly yields?: (state: never) => infer Y }
  ? Y[]
  : F extends { readonly kind: 'algorithm'; readonly result?: (state: never) => infer R }
    ? R
    : any;

export type ArgumentsOf<F> = F extends { readonly setup: (...args: infer A) => unknown } ? A : any;
