import type { Answer } from '../core/criteria.js';
import { type AnyAlgorithm, isAlgorithm, type Runnable } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { compareForms } from './compare-forms.js';
import { formatReport } from './format-report.js';
import { givenCases, type Inputs } from './given-cases.js';
import { repeatOf } from './repeat.js';
import type { CompareOptions, Report } from './search.js';

export interface EquivalenceOptions<A extends unknown[] = any, R = any> extends CompareOptions<A, R> {
  /** For an arbitrary: the seed, 1 by default. */
  readonly seed?: number;
  /** For an arbitrary: how many cases, 200 by default. */
  readonly runs?: number;
}

/** Compares a goto form with another function: results, visited items, errors and changes to the arguments. */
export function equivalence<A extends unknown[], S, F = unknown>(
  a: Runnable<A, S> & F,
  other: (...args: NoInfer<A>) => unknown,
  inputs: Inputs<NoInfer<A>>,
  options: NoInfer<EquivalenceOptions<A, Answer<F>>> = {},
): Report {
  if (!isAlgorithm(a)) throw new InputError(`expected what algorithm() or generator() returns, not ${describe(a)}`);
  if (typeof other !== 'function') throw new InputError(`the other form must be a function, not ${describe(other)}`);
  const cases = givenCases(inputs, { seed: options.seed ?? 1, numRuns: options.runs ?? 200 });
  const report = compareForms(a as AnyAlgorithm, other, cases, options);
  return { ...report, ...repeatOf(report, 'equivalence(a, other', options, true) };
}

/** Like `equivalence`, but throws an error that holds the whole report unless the forms agree. */
export function assertEquivalent<A extends unknown[], S, F = unknown>(
  a: Runnable<A, S> & F,
  other: (...args: NoInfer<A>) => unknown,
  inputs: Inputs<NoInfer<A>>,
  options?: NoInfer<EquivalenceOptions<A, Answer<F>>>,
): Report {
  const report = equivalence<A, S, F>(a, other, inputs, options);
  if (report.ok) return report;
  throw Object.assign(new Error(formatReport(report)), { name: 'AssertionError', report });
}
