import type { Parameters } from '../core/analyses.js';
import type { AnyAlgorithm, Runnable } from '../core/definition.js';
import { requireRunnable } from '../core/start.js';
import { Expectation, type SizeVerdict, type Verdict } from './expectation.js';
import { columnsOf, combine, type Figures, figuresIn, figuresOfRuns } from './figures.js';
import { exponentOf, fitGrowth, type Growth, type Point } from './growth.js';
import { type AnalyzeOptions, checkOptions } from './options.js';
import { type Runs, runsAt, type Settings } from './runs.js';
import { type Source, sourceOf } from './source.js';
import { exact, histogramOf, sampled, type Statistics } from './statistics.js';

export interface SizeAnalysis extends Partial<Figures<Statistics>> {
  readonly size: number;
  /** The values of the distribution's parameters, if it has any. */
  readonly parameters?: Parameters;
  /** How many runs finished. If none did, there are no figures. */
  readonly runs: number;
  /** Whether every input of this size was tried. */
  readonly exact: boolean;
  /** Why the inputs are neither random nor all of this size, if that is so. */
  readonly narrow?: string;
  /** Why this size was cut off, if it was. */
  readonly cutOff?: string;
  /** Set if it was for want of time, and not for an input that was refused. */
  readonly outOfTime?: true;
}

export interface Analysis {
  /** What the size measures: `length of keys`. */
  readonly sizeIs: string;
  /** The distribution that the inputs came from, if one was named. */
  readonly distribution?: { readonly name: string; readonly says: string };
  readonly seed: number;
  readonly sizes: readonly SizeAnalysis[];
  /** The growth that fits each mean best. It is a fit, not a proof, and needs figures at three sizes. */
  readonly growth?: Figures<Growth>;
  /** Beside `growth`: the power of n by which each mean rose toward the largest size; `null` if it was 0. */
  readonly exponents?: Figures<number | null>;
  /** Only with the option `expect`. */
  readonly formulas?: readonly Verdict[];
  /** Why a cost is `null`. */
  readonly notCounted?: readonly string[];
}

/** What a tool may add to an analysis. */
export interface Tooling extends Pick<Settings, 'watch'> {
  /** Inputs to use in place of those that the options name. */
  readonly source?: Source;
  /** Has the runs of each size made. */
  readonly around?: <T>(work: () => T) => T;
  /** Hears the analysis of the sizes that are done, before each further one. */
  readonly beforeSize?: (soFar: Analysis) => void;
}

/** Reads the formulas, and turns on whatever they need counted. */
export function expectationsOf(
  a: AnyAlgorithm,
  options: AnalyzeOptions,
  source: Source,
): { expectations: Expectation[] } & Pick<Settings, 'calls' | 'costs' | 'measure'> {
  const offered = { ...a.measures, ...options.measure };
  const columns = columnsOf(a, Object.keys(offered));
  const expectations = [options.expect ?? []].flat().map((formula) => new Expectation(formula, columns, source));
  const named = expectations.flatMap((each) => each.columns);
  const measures = named.filter(({ kind }) => kind === 'measure').map(({ name }) => [name, offered[name]]);
  return {
    expectations,
    calls: options.calls || named.some(({ callee }) => callee !== undefined),
    costs: options.costs || named.some(({ kind }) => kind === 'cost' || kind === 'stepCost'),
    measure: measures.length > 0 ? { ...Object.fromEntries(measures), ...options.measure } : options.measure,
  };
}

function summarize(
  size: number,
  { oneIn, cutOff, outOfTime }: Runs,
  figures: readonly Figures<number>[],
  source: Source,
  hasHistograms: boolean = false,
): SizeAnalysis {
  const narrow = oneIn && source.narrowness?.(size);
  const inForce = Object.entries(source.parametersAt(size)).filter(([name]) => !source.idle.includes(name));
  const statistics = (counts: number[]): Statistics => {
    const { exactMean, ...rest } = oneIn ? exact(counts, oneIn) : sampled(counts);
    const histogram = hasHistograms && histogramOf(counts, oneIn);
    return { ...rest, ...(exactMean && !narrow && { exactMean }), ...(histogram && { histogram }) };
  };
  return {
    size,
    ...(source.parameterNames.length > 0 && { parameters: Object.fromEntries(inForce) }),
    exact: !!oneIn && !narrow,
    ...(narrow && { narrow }),
    ...(cutOff && { cutOff }),
    ...(outOfTime && { outOfTime }),
    runs: figures.length,
    ...(figures.length > 0 && combine(figures, (value) => typeof value === 'number', statistics)),
  };
}

function fitsOf(sizes: readonly SizeAnalysis[]): Pick<Analysis, 'growth' | 'exponents'> {
  const measured = sizes.filter(({ runs, size }) => runs > 0 && size > 0);
  if (measured.length < 3) return {};
  const fits = <T>(fit: (points: Point[]) => T): Figures<T> =>
    combine(
      measured.map(figuresIn<Statistics>),
      (value) => typeof value.mean === 'number',
      (found) =>
        fit(
          measured.map(({ size, runs, exact: isExact, narrow }, i) => ({
            size,
            mean: found[i].mean,
            error: isExact || narrow ? 0 : found[i].deviation / Math.sqrt(runs),
          })),
        ),
    );
  return { growth: fits((points) => fitGrowth(points)!), exponents: fits(exponentOf) };
}

/** Counts the steps, and the costs if asked, on inputs of each size. By default those come from `inputs`. */
export function analyze<A extends unknown[], S, R>(
  a: Runnable<A, S, R>,
  options: AnalyzeOptions<NoInfer<A>, NoInfer<S>> = {},
): Analysis {
  return analyzeWith(a as unknown as AnyAlgorithm, options as AnalyzeOptions);
}

export function analyzeWith(a: AnyAlgorithm, options: AnalyzeOptions, tooling: Tooling = {}): Analysis {
  requireRunnable(a, []);
  checkOptions(a, options);
  const { source = sourceOf(a, options), watch, around = (work) => work(), beforeSize } = tooling;
  const { sizes = source.sizes, seed = 1, runs = 100, timeLimit = 5000, onProgress = () => {}, distribution } = options;
  const { expectations, ...counting } = expectationsOf(a, options, source);
  const settings = { seed, runs, timeLimit, onProgress, watch, ...counting };

  const results: SizeAnalysis[] = [];
  const judged = expectations.map((): SizeVerdict[] => []);
  const notCounted = new Set<string>();
  const soFar = (): Analysis => ({
    sizeIs: source.sizeIs,
    ...(distribution !== undefined && { distribution: { name: distribution, says: source.says! } }),
    seed,
    sizes: [...results],
    ...fitsOf(results),
    ...(expectations.length > 0 && { formulas: expectations.map((each, i) => each.verdict(judged[i])) }),
    ...(notCounted.size > 0 && { notCounted: [...notCounted] }),
  });
  for (const size of [...new Set(sizes)].sort((x, y) => x - y)) {
    beforeSize?.(soFar());
    const slow = results.find((each) => each.runs === 0 && each.outOfTime);
    const found: Runs = slow
      ? { counted: [], cutOff: `not tried, since size ${slow.size} took too long`, outOfTime: true }
      : around(() => runsAt(a, source, size, settings));
    const figures = figuresOfRuns(found.counted);
    results.push(summarize(size, found, figures, source, options.histograms));
    expectations.forEach((each, i) => judged[i].push(each.judge(size, figures, found.oneIn)));
    const hasGap = Object.values(results.at(-1)!.costs ?? {}).includes(null);
    for (const run of hasGap ? found.counted : []) for (const reason of run.notCounted ?? []) notCounted.add(reason);
  }
  return soFar();
}
