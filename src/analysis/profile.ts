import type { AnyAlgorithm, Runnable } from '../core/definition.js';
import { limitFor, type LimitOptions, stepLimit } from '../core/limit.js';
import { together } from '../core/observer.js';
import { Runner } from '../core/runner.js';
import { refuseMisspelt } from '../values/distance.js';
import type { CostReport } from './costs/meter.js';
import { type Counted, type CountOptions, countRun } from './count.js';

type Options<S> = LimitOptions & CountOptions<S>;

/** Runs to the end and counts the steps. */
export function profile<A extends unknown[], S>(
  a: Runnable<A, S>,
  args: Readonly<NoInfer<A>>,
  options: Options<NoInfer<S>> & { readonly costs: true },
): Counted & CostReport;
export function profile<A extends unknown[], S>(
  a: Runnable<A, S>,
  args: Readonly<NoInfer<A>>,
  options?: Options<NoInfer<S>>,
): Counted;
export function profile(a: Runnable<any, any>, args: any, options?: Options<any>): Counted {
  refuseMisspelt('profile', options, ['maxSteps', 'calls', 'costs', 'measure']);
  stepLimit(options);
  return countRun(a as AnyAlgorithm, args, options, (run, counter) => {
    const runner = new Runner(run, together(limitFor(run, options), counter));
    while (!run.done) runner.stepInto();
  });
}
