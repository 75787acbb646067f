import { caller } from './caller.js';
import type { Criteria } from './criteria.js';
import { type Declared, define, type Definition, type Runnable, type WithStructured } from './definition.js';
import { DefinitionError } from './errors.js';
import type { Fitting } from './fitting.js';
import type { Input } from './input.js';
import { link, type Loop } from './link.js';
import { Runner } from './runner.js';
import { Run } from './start.js';
import { Visits } from './visits.js';

/** A function made of phases that hands out items one at a time. */
export interface GeneratorAlgorithm<A extends unknown[], S, Y, L extends string = string> extends Runnable<
  A,
  S,
  undefined,
  Y,
  L
> {
  (...args: A): Generator<Y, void, undefined>;
  readonly kind: 'generator';
  readonly structured?: (...args: A) => Iterable<Y>;
}

/** The annotation for a generator that calls itself: `const walk: Coroutine<[tree: Tree], Key> = generator(…)`. */
export interface Coroutine<A extends unknown[], Y> extends Omit<GeneratorAlgorithm<A, any, Y>, never> {
  (...args: A): Generator<Y, void, undefined>;
}

/** Makes a lazy generator from labelled phases. Arguments are checked, and `setup` runs, at the call. */
export function generator<
  A extends unknown[],
  S,
  L extends string,
  P,
  Y,
  F extends ((...args: A) => Iterable<unknown>) | undefined = undefined,
  const I extends readonly Input[] = readonly Input[],
>(
  definition: Definition<A, S, L, P> &
    Declared<P> &
    Fitting<I, NoInfer<A>> &
    Criteria<NoInfer<A>, Y[]> & {
      readonly yields: (state: S) => Y;
      readonly structured?: F | ((...args: NoInfer<A>) => never);
    },
): WithStructured<F, GeneratorAlgorithm<A, S, Y, L>> {
  return define<A, S>('generator', definition as never, (nodes) => {
    const { inputs, setup, yields } = definition;
    if (typeof yields !== 'function')
      throw new DefinitionError('"yields" must be a function from the state to an item');
    if (definition.calls) {
      const self = caller(inputs, (...args: A) =>
        visitsOf(new Runner(new Run<unknown>(self as never, setup(...args)))),
      );
      return self;
    }
    // Each place at which a run goes on after a visit gets a loop of its own, linked when it is first needed.
    const loops: Loop<S>[] = nodes.map(
      (_, at) =>
        (...args) =>
          (loops[at] = link(nodes, at, true))(...args),
    );
    return caller(inputs, (...args: A) => new Visits(loops, setup(...args), yields));
  }) as never;
}

/** The items of a runner's run. To `Visits` the whole run is one phase, which goes on until it has visited. */
export function visitsOf(runner: Runner): Iterable<unknown> {
  const { run } = runner;
  let item: unknown;
  const loop: Loop<undefined> = (_, visit, cursor) => {
    try {
      runner.rush();
    } finally {
      for (item of run.visits) visit!();
    }
    if (run.done) cursor!.at = 1;
  };
  return new Visits([loop], undefined, () => item) as unknown as Iterable<unknown>;
}
