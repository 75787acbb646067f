import type { Measure } from '../core/analyses.js';
import type { AnyAlgorithm } from '../core/definition.js';
import type { CallsOptions } from '../core/limit.js';
import { type Observer, together } from '../core/observer.js';
import { requireRunnable, type Run, start } from '../core/start.js';
import { CostMeter, type CostReport, type CostsOptions } from './costs/meter.js';
import { Measuring } from './measuring.js';
import { type Profile, Tally } from './tally.js';

/** The counts of one run. It has the costs and the measures if they were asked for. */
export type Counted = Profile & Partial<CostReport> & { readonly measures?: Record<string, number> };

export interface CountOptions<S = any> extends CallsOptions, CostsOptions {
  readonly measure?: Readonly<Record<string, Measure<S>>>;
}

/** Begins a run and counts it. `drive` takes its steps, with `counter` as the last of its runner's observers. */
export function countRun(
  a: AnyAlgorithm,
  args: readonly unknown[],
  { calls, costs, measure }: CountOptions = {},
  drive: (run: Run, counter: Observer) => void,
): Counted {
  requireRunnable(a, args);
  const tally = new Tally(a);
  const meter = costs ? new CostMeter(a, calls) : undefined;
  let measuring: Measuring | undefined;
  try {
    const run = meter ? meter.start(args) : start(a, args as unknown[]);
    measuring = measure && new Measuring(run, measure, (work) => (meter ? meter.unheard(work) : work()));
    const steps = (): void => drive(run, together(tally.watch(run), measuring, meter));
    if (meter) meter.during(steps);
    else steps();
  } finally {
    meter?.release();
  }
  const report = meter?.report();
  return { ...tally.profile(calls), ...report, ...(measuring && { measures: measuring.finish() }) };
}
