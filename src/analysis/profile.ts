import type { AnyAlgorithm, Runnable } from '../core/definition.js';
import { limitFor, type LimitOptions, stepLimit } from '../core/limit.js';
import { together } from '../core/observer.js';
import { Runner } from '../core/runner.js';
import { type Counted, type CountOptions, countRun } from './count.js';

/** Runs to the end and counts the steps. */
export function profile<A extends unknown[], S>(
  a: Runnable<A, S>,
  args: Readonly<NoInfer<A>>,
  options?: LimitOptions & CountOptions,
): Counted {
  stepLimit(options);
  return countRun(a as AnyAlgorithm, args, options, (run, counter) => {
    const runner = new Runner(run, together(limitFor(run, options), counter));
    while (!run.done) runner.stepInto();
  });
}
