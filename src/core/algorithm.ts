import { caller } from './caller.js';
import type { Criteria } from './criteria.js';
import { type Declared, define, type Definition, type Runnable, type WithStructured } from './definition.js';
import type { Fitting } from './fitting.js';
import type { Input } from './input.js';
import { fuse, link, type Loop } from './link.js';
import { exitFor } from './program.js';
import { FINISH, isRequest } from './request.js';

/** A function made of phases. */
export interface Algorithm<A extends unknown[], S, R, L extends string = string> extends Runnable<A, S, R, never, L> {
  (...args: A): R;
  readonly kind: 'algorithm';
  readonly structured?: (...args: A) => R;
}

/** The annotation for an algorithm that calls itself: `const fib: Routine<[n: number], number> = algorithm(…)`. */
export interface Routine<A extends unknown[], R = undefined> extends Omit<Algorithm<A, any, R>, never> {
  (...args: A): R;
}

/** Makes an ordinary function from labelled phases. The first phase starts. */
export function algorithm<
  A extends unknown[],
  S,
  L extends string,
  P,
  R = undefined,
  F extends ((...args: A) => unknown) | undefined = undefined,
  const I extends readonly Input[] = readonly Input[],
>(
  definition: Definition<A, S, L, P> &
    Declared<P> &
    Fitting<I, NoInfer<A>> &
    Criteria<NoInfer<A>, R> & {
      readonly result?: (state: S) => R;
      readonly structured?: F | ((...args: NoInfer<A>) => never);
    },
): WithStructured<F, Algorithm<A, S, R, L>> {
  return define<A, S>('algorithm', definition as never, (nodes) => {
    const { inputs, setup, result = () => {}, calls } = definition;
    let loop: Loop<S> | undefined;
    const work = (...args: A): unknown => {
      const state = setup(...args);
      // At its first call a run passes to the runner that keeps a stack, which then also makes the result.
      const rest = (loop ??= link(nodes, 0, false, (node, returned, s) =>
        calls && isRequest(returned) ? returned[FINISH](self, s, node.label) : exitFor(node, returned),
      ))(state);
      return rest ? rest.result : result(state);
    };
    const self = caller(inputs, work, calls ? undefined : (parameters) => fuse(nodes, setup, result, parameters));
    return self;
  }) as never;
}
