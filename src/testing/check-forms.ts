import type { Answer, ArgumentsOf } from '../core/criteria.js';
import { type AnyAlgorithm, isAlgorithm } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { kindAdvice } from './advice.js';
import { checkRuns } from './check-runs.js';
import { formTrials } from './compare-forms.js';
import { type CaseOptions, ownCases } from './own-cases.js';
import { repeatOf } from './repeat.js';
import { type CompareOptions, limitsOf, type Report, search } from './search.js';

export { type CaseOptions, ownCases };

export interface FormsReport extends Report {
  /** Where the cases come from, in words. */
  readonly origin: string;
  /** Why nothing was compared, if there were cases. */
  readonly fault?: string;
  /** What might mend a failure. */
  readonly advice: readonly string[];
}

/**
 * Compares an algorithm with its own `structured` form, on cases made from its own `inputs` and `examples`. With no such
 * form, it holds the algorithm to `ensures` alone.
 */
export function checkForms<F extends AnyAlgorithm>(
  a: F,
  options: CaseOptions & NoInfer<CompareOptions<ArgumentsOf<F>, Answer<F>>> = {},
): FormsReport {
  if (!isAlgorithm(a)) throw new InputError(`expected what algorithm() or generator() returns, not ${describe(a)}`);
  if (!a.structured) {
    if (options.ensures ?? a.ensures) return checkRuns(a, options);
    throw new InputError('there is no other form to compare with: give the definition "structured" or "ensures"');
  }
  const { cases, origin } = ownCases(a, options);
  const trials = formTrials(a, a.structured, options);
  const report = search(a, trials, cases, options);
  const { counterexample: found, threw, firstError } = report;
  return {
    ...report,
    ...(threw > 0 &&
      threw === report.cases && {
        ok: false,
        fault: `both forms threw in every case (${threw > 1 ? 'the first: ' : ''}${firstError})`,
      }),
    ...repeatOf(report, 'checkForms(a', options),
    origin,
    advice: found && !options.cases ? kindAdvice(a.inputs, trials, cases, found, limitsOf(options)) : [],
  };
}
