import { formulaOf } from '../core/analyses.js';
import type { AnyAlgorithm, Runnable } from '../core/definition.js';
import { requireRunnable } from '../core/start.js';
import { type Analysis, analyzeWith, type Tooling } from './analyze.js';
import { type AnalyzeOptions, checkOptions } from './options.js';

export type ReproduceOptions = Pick<
  AnalyzeOptions,
  'sizes' | 'seed' | 'runs' | 'timeLimit' | 'onProgress' | 'distribution' | 'parameters'
>;

/**
 * Holds a definition's `analyses` to runs. It gives one analysis for each distribution that they assume, or only for
 * the one that is named, with the verdicts in its `formulas`.
 */
export function reproduce<A extends unknown[], S>(a: Runnable<A, S>, options: ReproduceOptions = {}): Analysis[] {
  return reproduceWith(a as AnyAlgorithm, options);
}

export function reproduceWith(a: AnyAlgorithm, options: ReproduceOptions, tooling?: Tooling): Analysis[] {
  requireRunnable(a, []);
  checkOptions(a, options);
  const { analyses = [], distributions } = a;
  const given = Object.keys(options.parameters ?? {});
  const all = [...new Set(analyses.map(({ on }) => on))];
  const suited = all.filter((on) => given.every((name) => name in (distributions?.[on!]?.parameters ?? {})));
  // Where none suits, the first is asked, so that it says what is wrong.
  const wanted = options.distribution !== undefined ? [options.distribution] : suited.length > 0 ? suited : all;
  return wanted.map((distribution) => {
    const claims = analyses.filter(({ on }) => on === distribution);
    const analysis = analyzeWith(a, { ...options, distribution, calls: true, expect: claims.map(formulaOf) }, tooling);
    const { formulas = [] } = analysis;
    return { ...analysis, formulas: formulas.map((verdict, i) => ({ says: claims[i].says, ...verdict })) };
  });
}
