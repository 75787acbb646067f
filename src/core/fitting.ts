import type { Input } from './input.js';

// Types only: a declaration that can never suit its parameter of `setup` is rejected. One that merely allows more, as
// `keys` does for `number[]`, is not, since the callers may well keep to what `setup` takes.

type Atom<T> = T extends number ? 'number' : T extends bigint ? 'bigint' : T extends string ? 'string' : string;

/** A name for each kind of value in a type. `string` stands for any. */
type Kinds<T> = T extends null | undefined
  ? never
  : T extends number | bigint | string
    ? Atom<T>
    : T extends ArrayLike<infer Item>
      ? `${Atom<Item>}[]`
      : string;

type Clash<Made, Taken> = [Kinds<Made>] extends [never]
  ? never
  : [Kinds<Taken>] extends [never]
    ? never
    : [Kinds<Made> & Kinds<Taken>] extends [never]
      ? [Made] extends [Taken]
        ? never
        : [Taken] extends [Made]
          ? never
          : `this input gives ${Shown<Kinds<Made>>}, but setup takes ${Shown<Kinds<Taken>>} here`
      : never;

type Shown<Kind> = `${string}[]` extends Kind ? 'a list' : Kind & string;

/**
 * Asks for a field that is named for the fault. It must be written just so: the compiler then lets it pass where a type
 * parameter of `setup` leaves the fault open.
 */
type Lacking<I extends Record<string, any>, Fault extends string> = { [K in Fault]: I[K] };

type FaultAt<K, I, A> = K extends `${number}`
  ? I extends Input<infer Made>
    ? Clash<Made, K extends keyof A ? A[K] : unknown>
    : never
  : never;

export interface Fitting<I extends readonly Input[], A> {
  // With a place 0, a list that begins with a spread is still taken as a tuple.
  readonly inputs?: I & { readonly 0?: Input } & NoInfer<{ [K in keyof I]: Lacking<I[K], FaultAt<K, I[K], A>> }>;
}
