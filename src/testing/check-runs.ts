import type { Answer, ArgumentsOf } from '../core/criteria.js';
import { type AnyAlgorithm, isAlgorithm, type Runnable } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import type { Run } from '../core/start.js';
import { clone } from '../values/clone.js';
import { Copier } from '../values/copier.js';
import { counted } from '../values/counted.js';
import { equal } from '../values/equal.js';
import { format } from '../values/format.js';
import { assumptionAdvice, kindAdvice } from './advice.js';
import { Bout } from './bout.js';
import { criteriaOf } from './criteria.js';
import type { Case } from './case.js';
import { ending } from './difference.js';
import { ownCases } from './own-cases.js';
import { repeatOf } from './repeat.js';
import { type CompareOptions, limitsOf, type Report, search, type Trial } from './search.js';
import { firstTimes, hasEqualKeys, type SharedCaseOptions } from './shared-cases.js';
import { Side } from './side.js';
import { Supply } from './supply.js';
import { finishesWithin } from './time-limit.js';

export type RunsOptions<A extends unknown[] = any, R = any> = SharedCaseOptions &
  Omit<CompareOptions<A, R>, 'callbacks'>;

export interface RunsReport extends Report {
  /** Nothing was compared: a counterexample is a run that failed. */
  readonly alone: true;
  /** Whether each answer was held to `ensures`. */
  readonly ensured: boolean;
  readonly origin: string;
  readonly notes: readonly string[];
  readonly advice: readonly string[];
}

const LONGEST_CYCLE = 10_000;

/** Whether a run comes back to just where it stands, which proves that it never ends. */
function goesRound(run: Run): boolean {
  const standing = (): unknown => run.frames.map(({ algorithm, label, state }) => [algorithm, label, state]);
  const { label, frames } = run;
  // Each look costs as much as the state is large, and a run that piles up frames is not going round.
  if (frames.length > 100) return false;
  const before = clone(standing());
  let isBack = false;
  try {
    finishesWithin(1000, () => {
      for (let i = 0; i < LONGEST_CYCLE && !run.done && !isBack; i++) {
        run.stepInto();
        isBack = run.label === label && equal(standing(), before);
      }
    });
  } catch {
    // It ends, then, if badly, and beyond the limit.
  }
  return isBack;
}

/**
 * Runs an algorithm on its own cases, to find errors, answers that break `ensures`, runs that never end and jumps never
 * taken. A long run on a random input may be merely slow, so unless it repeats itself it ends the search and is no
 * failure.
 */
export function checkRuns<F extends Runnable<any, any>>(
  algorithm: F,
  options: NoInfer<RunsOptions<ArgumentsOf<F>, Answer<F>>> = {},
): RunsReport {
  if (!isAlgorithm(algorithm))
    throw new InputError(`expected what algorithm() or generator() returns, not ${describe(algorithm)}`);
  const a: AnyAlgorithm = algorithm;
  const limits = limitsOf(options);
  const side = new Side(a, undefined);
  const criteria = criteriaOf(options, a);
  const copier = new Copier(a);
  const own = ownCases(a, options);
  const key = ({ args }: Case): string => format(args, Infinity);
  const small = new Set(Array.from(options.cases ? own.cases : ownCases(a, { ...options, runs: 0 }).cases, key));
  const isLeftOut = ({ args }: Case): boolean => options.distinct === true && hasEqualKeys(args);
  const isNew = firstTimes();
  const cases = [...own.cases].filter((input) => !isLeftOut(input) && isNew(input.args));

  const trial = (input: Case): Trial => {
    const bout = new Bout([side], [new Supply(copier, input)], criteria);
    const [seen] = bout.seen;
    // A run that was stopped inside a step cannot be taken further.
    let isBetweenSteps = false;
    return {
      ...bout.trial(),
      runGoto(within, recent, tally) {
        side.observe(seen, within, recent, tally);
        isBetweenSteps = true;
      },
      judge(within) {
        const failure = { goto: ending(seen), other: '' };
        if (seen.isRefused || isLeftOut(input)) return { kind: 'passed over', reason: 'refused', detail: '' };
        if (seen.ending === 'threw')
          return bout.brokenCopy(within) ?? { kind: 'error', reason: 'it stopped with an error', ...failure };
        if (seen.ending !== 'never ended') return criteria.ensures && bout.judge(within);
        const steps = counted(seen.run?.total ?? 0, 'step');
        if (isBetweenSteps && goesRound(seen.run!))
          return { kind: 'endless', reason: 'it goes round for ever', ...failure };
        if (!small.has(key(input))) return { kind: 'passed over', reason: 'slow', detail: steps };
        return { kind: 'endless', reason: 'it did not end', ...failure, goto: `was stopped after ${steps}` };
      },
    };
  };
  const notes: string[] = [];
  function* untilSlow(): Generator<Case> {
    for (const input of cases) if (notes.length === 0) yield input;
  }
  const report = search(a, trial, untilSlow(), options, ({ reason, detail }, { args }) => {
    if (reason !== 'slow') return;
    const shown = args.map((arg) => format(arg)).join(', ');
    notes.push(`The run on ${shown} was stopped after ${detail}: it is slow, or endless. No larger input was tried.`);
  });
  const found = report.counterexample;
  const advice = found && !options.cases && !side.written ? kindAdvice(a.inputs, trial, cases, found, limits) : [];
  if (found && found.kind !== 'copy' && advice.length === 0)
    advice.push(...assumptionAdvice(side, trial, cases, found, limits));
  return {
    ...report,
    alone: true,
    ensured: criteria.ensures !== undefined,
    origin: own.origin + (options.distinct ? ', but for those with equal keys' : ''),
    notes,
    advice,
    ...repeatOf(report, 'checkRuns(a', options),
  };
}
