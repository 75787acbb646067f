import type { Answer, ArgumentsOf, Criteria } from '../core/criteria.js';
import { type AnyAlgorithm, isAlgorithm, type Runnable } from '../core/definition.js';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { Copier, sentinelsOf } from '../values/copier.js';
import { grouped } from '../values/counted.js';
import { format } from '../values/format.js';
import { isList } from '../values/kinds.js';
import { assumptionAdvice, kindAdvice, outputAdvice } from './advice.js';
import { Bout } from './bout.js';
import { criteriaOf } from './criteria.js';
import type { Difference } from './difference.js';
import { Matching } from './matching.js';
import type { Behaviour, Limits } from './observe.js';
import { repeatOf } from './repeat.js';
import { attempt, type CompareOptions, type Counterexample, limitsOf, type PassedOver } from './search.js';
import { isDifference, type Report, search, type Trials } from './search.js';
import { misfit, refusedBy, type SharedCase, type SharedCaseOptions, sharedCases, type Sides } from './shared-cases.js';
import { type AnyFunction, Side } from './side.js';
import { Supply } from './supply.js';
import { finishesWithin } from './time-limit.js';

export interface AgainstOptions<A extends unknown[] = any, R = any> extends SharedCaseOptions, CompareOptions<A, R> {
  /** What the report calls the two. */
  readonly names?: readonly [string, string];
}

export interface AgainstReport extends Report {
  readonly names: readonly [string, string];
  /** Where the cases come from, in words. */
  readonly origin: string;
  /** How many inputs were not compared, because a side refused them or both threw. */
  readonly passedOver: number;
  /** Why nothing was compared, if nothing was. */
  readonly fault?: string;
  /** How the answers were matched, and what was passed over: a sentence each. */
  readonly notes: readonly string[];
  /** What might mend a failure. */
  readonly advice: readonly string[];
}

type Pair = [Behaviour, Behaviour];
type Judge = (bout: Bout, limits: Limits) => Difference | undefined;

/** The trials of two sides, given what judges those on which neither refuses. */
type Staging = (judge: Judge) => Trials<SharedCase>;

function stagingOf(sides: Sides, criteria: Criteria): Staging {
  const [a, other] = sides;
  const copier = new Copier(a.algorithm!, other.algorithm && sentinelsOf(other.algorithm));
  return (judge) => (input) => {
    const supply = new Supply(copier, input);
    const theirs = input.theirs === input.args ? supply : new Supply(copier, { args: input.theirs });
    const bout = new Bout(sides, [supply, theirs], criteria);
    const { seen } = bout;
    const messageOf = (i: number): string => (seen[i].error as Error | undefined)?.message ?? format(seen[i].error);
    return {
      ...bout.trial(),
      runGoto: (limits, recent, tally) => void (seen[1].isRefused || a.observe(seen[0], limits, recent, tally)),
      judge(limits) {
        const refuser = seen.findIndex(({ isRefused }) => isRefused);
        if (refuser >= 0) return refusedBy(sides[refuser], messageOf(refuser));
        const found = judge(bout, limits);
        if (found?.kind === 'visits' || found?.kind === 'copy' || seen.some(({ ending }) => ending !== 'threw'))
          return found;
        // Two programs word their errors differently, so to throw together is no sign that they agree.
        return { kind: 'passed over', reason: 'on which both threw', detail: messageOf(0) };
      },
    };
  };
}

/** Each side is held to the option's `ensures`, or else its own, or else the other's, in that one's terms. */
function judgeBy(matching: Matching, sides: Sides, options: AgainstOptions): Judge {
  const own = sides.map(({ algorithm }) => options.ensures ?? algorithm?.ensures);
  return (bout, limits) =>
    bout.judge(limits, {
      compare: (seen, terms) => matching.difference(seen as Pair, terms),
      ensures: own.map((ensures, i) => ensures ?? own[1 - i]),
      restate(seen) {
        const pair = matching.inCommonTerms(seen as Pair);
        const isTheirs = (i: number): boolean => options.ensures !== undefined || !own[i];
        return Array.isArray(pair) ? pair.map((one, i) => (isTheirs(i) ? one : seen[i])) : [];
      },
    });
}

const isEmptyList = (value: unknown): boolean => isList(value) && value.length === 0;

/** So many cases, spread over all sizes, tell which variable holds an answer. */
const SURVEYED = 100;

/** An error on the shortest input may hide a wrong answer on the others, which says more about a slip. */
function otherFailure(
  [a, other]: Sides,
  trials: Trials<SharedCase>,
  cases: readonly SharedCase[],
  limits: Limits,
): string[] {
  const quick = { ...limits, maxSteps: Math.ceil(limits.maxSteps / SURVEYED), timeout: limits.timeout / SURVEYED };
  for (const input of cases.slice(0, 5 * SURVEYED)) {
    const found = attempt(trials, input, quick);
    if (!found || !isDifference(found) || (found.kind !== 'result' && found.kind !== 'visits')) continue;
    const args = input.args.map((arg) => format(arg, 60)).join(', ');
    return [`They also differ on ${args}: ${a.name} ${found.goto}, and ${other.name} ${found.other}.`];
  }
  return [];
}

function adviceOn(
  sides: Sides,
  stage: Staging,
  cases: readonly SharedCase[],
  found: Counterexample,
  options: AgainstOptions,
): string[] {
  if (found.kind === 'incomparable' || found.kind === 'copy') return [];
  const limits = limitsOf(options);
  const matching = new Matching(sides, limits.maxVisits);
  const { text } = matching;
  if (found.kind !== 'shape') {
    const trials = stage(judgeBy(matching, sides, options));
    const declarer = sides.find(({ inputs, written }) => inputs && !written)?.inputs;
    const advice = options.cases || text >= 0 ? [] : kindAdvice(declarer, trials, cases, found, limits);
    if (advice.length === 0) advice.push(...assumptionAdvice(sides[Math.max(text, 0)], trials, cases, found, limits));
    return advice.length > 0 || found.kind !== 'error' ? advice : otherFailure(sides, trials, cases, limits);
  }
  const results: [unknown, unknown][] = [];
  const survey = stage(({ seen }) => {
    if (seen.every(({ ending }) => ending === 'returned')) results.push([seen[text].result, seen[1 - text].result]);
    return undefined;
  });
  const quick = { ...limits, maxSteps: Math.ceil(limits.maxSteps / SURVEYED), timeout: limits.timeout / SURVEYED };
  for (let i = 0; i < cases.length; i += Math.ceil(cases.length / SURVEYED)) attempt(survey, cases[i], quick);
  return outputAdvice(sides, results);
}

/** Counts the inputs that were passed over, by their reason. */
class Omissions {
  total = 0;
  private readonly groups = new Map<string, { count: number; detail: string }>();

  readonly add = ({ reason, detail }: PassedOver): void => {
    const group = this.groups.get(reason) ?? { count: 0, detail };
    this.groups.set(reason, { ...group, count: group.count + 1 });
    this.total++;
  };

  get sentences(): string[] {
    return [...this.groups].map(([reason, { count, detail }]) => {
      const example = detail && ` (${count > 1 ? 'the first: ' : ''}${detail})`;
      return `Passed over: ${grouped(count)} ${reason}${example}.`;
    });
  }
}

/**
 * Compares an algorithm with another definition or a plain function, on the inputs that both accept. The cases are
 * made from the `inputs` and `examples` of both.
 */
export function checkAgainst<F extends Runnable<any, any>>(
  a: F,
  other: AnyFunction,
  options: NoInfer<AgainstOptions<ArgumentsOf<F>, Answer<F>>> = {},
): AgainstReport {
  if (!isAlgorithm(a)) throw new InputError(`expected what algorithm() or generator() returns, not ${describe(a)}`);
  if (typeof other !== 'function') throw new InputError(`the other side must be a function, not ${describe(other)}`);
  const limits = limitsOf(options);
  const sides: Sides = [new Side(a, options.names?.[0]), new Side(other, options.names?.[1])];
  const omissions = new Omissions();
  const unfit = misfit(sides);
  let made = { cases: [] as SharedCase[], origin: '' };
  if (!unfit && !finishesWithin(limits.timeout, () => (made = sharedCases(sides, options, omissions.add)))) {
    throw new RangeError(`making the inputs took more than ${limits.timeout} ms`);
  }

  // Two that take different things may still both take an empty list, and to agree on that shows nothing.
  const isVacuous = !options.cases && omissions.total > 0 && made.cases.every(({ args }) => args.some(isEmptyList));
  const cases = isVacuous ? [] : made.cases;
  const matching = new Matching(sides, limits.maxVisits);
  const stage = stagingOf(sides, criteriaOf(options, a, sides[1].algorithm));
  const report = search(a as AnyAlgorithm, stage(judgeBy(matching, sides, options)), cases, options, omissions.add);
  const calls = sides.map(({ signature }) => signature).join(' and ');
  const fault =
    unfit ??
    (cases.length > 0
      ? 'on no input did both give an answer'
      : omissions.total > 0
        ? `no input${made.cases.length > 0 ? ' without an empty list' : ''} suits both ${calls}`
        : 'neither side has inputs or examples from which to make cases');
  return {
    ...report,
    names: [sides[0].name, sides[1].name],
    origin: made.origin,
    passedOver: omissions.total,
    ...(report.cases === 0 && { fault }),
    notes: [...matching.allowances, ...omissions.sentences],
    advice: report.counterexample ? adviceOn(sides, stage, cases, report.counterexample, options) : [],
    ...repeatOf(report, 'checkAgainst(a, other', options),
  };
}
