import type { Draw } from './input.js';

/** The values of a distribution's parameters, at one size. */
export type Parameters = Readonly<Record<string, number>>;

/** One way to make inputs of size n. */
export interface Distribution<A extends unknown[] = unknown[]> {
  /** What the inputs are, to follow "on": `a key that is in the list`. */
  readonly says: string;
  /** What the size measures: `number of keys in the table`. */
  readonly sizeIs?: string;
  /** Numbers that a user may set and a formula may name. A function gets the size and the parameters before it. */
  readonly parameters?: Readonly<Record<string, number | ((n: number, earlier: Parameters) => number)>>;
  /** The sizes to try, if the usual ones do not suit. */
  readonly sizes?: readonly number[];
  /** The arguments. Every choice must come from `draw`, so that a small size can be tried in full. */
  readonly sample: (draw: Draw, n: number, parameters: Parameters) => A | Readonly<A>;
}

/** A number to take from each run: from its end, or summed over every time that the step `at` is about to run. */
export type Measure<S = any, R = any> =
  ((state: S, result: R) => number | boolean) | { readonly at: string; readonly add: (state: S) => number };

/** A formula for a mean. */
export interface Claim {
  /** `M4 = H(n) - 1`, or with `≈` for one that only holds roughly. */
  readonly formula: string;
  /** What is counted: `changes of the maximum`. */
  readonly says: string;
  /** The distribution that it assumes. By default, that of `inputs`. */
  readonly on?: string;
  /** The sizes for which it holds: `n >= 2M + 2`. */
  readonly where?: string;
}

/** What a definition says for the sake of `analyze`. */
export interface Analyzed<A extends unknown[], S> {
  readonly distributions?: Readonly<Record<string, Distribution<A>>>;
  readonly measures?: Readonly<Record<string, Measure<S>>>;
  readonly analyses?: readonly Claim[];
  /** Whether it compares keys by `naturalOrder` alone, so that a run with no comparison has 0 of them, not `null`. */
  readonly compares?: boolean;
  /** The state's fields whose contents cost no reads or writes, such as a random generator. */
  readonly free?: readonly string[];
}

/** A claim as `expect` takes it. */
export const formulaOf = ({ formula, where }: Claim): string => (where ? `${formula} where ${where}` : formula);
