import { Tally } from '../analysis/tally.js';
import { calleesOf } from '../core/callees.js';
import type { Criteria } from '../core/criteria.js';
import type { AnyAlgorithm } from '../core/definition.js';
import type { CallsOptions } from '../core/limit.js';
import { refuseMisspelt } from '../values/distance.js';
import { format } from '../values/format.js';
import type { Case } from './case.js';
import type { Difference } from './difference.js';
import { type Behaviour, type LastStep, type Limits, Recent } from './observe.js';
import { finishesWithin } from './time-limit.js';

/** With `calls`, `uncovered` and `lastSteps` take in the callees. */
export interface CompareOptions<A extends unknown[] = any, R = any> extends CallsOptions, Criteria<A, R> {
  /** A goto run that takes more steps counts as one that never ends. 10,000,000 by default. */
  readonly maxSteps?: number;
  /** How many items of a generator are compared. 1,000 by default. */
  readonly maxVisits?: number;
  /** A case that takes more milliseconds counts as one that never ends. 10,000 by default. */
  readonly timeout?: number;
  /** Whether function arguments must get the same calls in the same order. Off by default. */
  readonly callbacks?: boolean;
  /** Whether to look for a smaller input with the same kind of difference. On by default. */
  readonly shrink?: boolean;
}

export interface Counterexample extends Difference {
  readonly args: readonly unknown[];
  /** The arguments as first found, before shrinking. */
  readonly original: readonly unknown[];
  readonly lastSteps: readonly LastStep[];
}

export interface Report {
  /** True if there was a case and none differed. */
  readonly ok: boolean;
  readonly cases: number;
  readonly counterexample?: Counterexample;
  /** The declared jumps that no case took. In a callee, `from` has its name first: `euclid E2`. */
  readonly uncovered: [from: string, to: string][];
  /** How many cases were generators cut off after `maxVisits` items. */
  readonly cutOff: number;
  readonly maxVisits: number;
  /** In how many cases both forms threw the same error, with no answer to compare; and the first of those errors. */
  readonly threw: number;
  readonly firstError?: string;
  /** A call that shows the failure again. */
  readonly repeat?: string;
}

/** A case that tells nothing either way, and why. */
export interface PassedOver {
  readonly kind: 'passed over';
  readonly reason: string;
  readonly detail: string;
}

/** One case, ready to run. It can be judged even if it was stopped halfway. */
export interface Trial {
  /** Runs what the algorithm is compared with, if anything. */
  runOther?(limits: Limits): void;
  runGoto(limits: Limits, recent: Recent, tally?: Tally): void;
  /** What the goto form did. */
  readonly seen: Behaviour;
  judge(limits: Limits): Difference | PassedOver | undefined;
  /** Tidies up after a `judge` that had to be stopped. */
  abandon(): void;
}

export type Trials<C extends Case = Case> = (input: C) => Trial;

type Finding = Omit<Counterexample, 'original'>;

export const isDifference = <D extends Difference>(verdict: D | PassedOver | undefined): verdict is D =>
  verdict !== undefined && verdict.kind !== 'passed over';

const OPTIONS =
  `maxSteps maxVisits timeout callbacks calls shrink equal ensures equalArguments equalErrors seed runs small maxSize
  cases distinct names`.split(/\s+/);

export function limitsOf(options: CompareOptions): Limits {
  refuseMisspelt('the check', options, OPTIONS);
  const { maxSteps = 1e7, maxVisits = 1000, timeout = 10_000, callbacks = false, calls = false } = options;
  return { maxSteps, maxVisits, timeout, callbacks, calls };
}

const UNJUDGED: Difference = {
  kind: 'incomparable',
  reason: 'judging the answers did not end within the time limit',
  goto: 'ended',
  other: 'ended',
  remedy: 'Look for a loop in `equal` or `ensures`, or raise `timeout`.',
};

class Attempt<C extends Case> {
  readonly trial: Trial;
  private readonly recent = new Recent();
  private stage: 'other' | 'goto' | 'judging' = 'other';
  private verdict: Difference | PassedOver | undefined;

  constructor(
    trials: Trials<C>,
    readonly input: C,
  ) {
    this.trial = trials(input);
  }

  run(limits: Limits, tally?: Tally): void {
    // The other form goes first, so that its answer can be shown when the goto form has to be stopped.
    this.trial.runOther?.(limits);
    this.stage = 'goto';
    this.trial.runGoto(limits, this.recent, tally);
    this.stage = 'judging';
    this.verdict = this.trial.judge(limits);
  }

  /** Comes to a verdict after `run` had to be stopped. If the other form was to blame, the goto form gets its turn. */
  finish(limits: Limits): void {
    if (this.stage === 'other') finishesWithin(limits.timeout, () => this.trial.runGoto(limits, this.recent));
    this.verdict = this.stage === 'judging' ? UNJUDGED : this.trial.judge(limits);
    this.trial.abandon();
  }

  get finding(): Finding | PassedOver | undefined {
    const { verdict } = this;
    return isDifference(verdict) ? { args: this.input.args, ...verdict, lastSteps: this.recent.list() } : verdict;
  }
}

/** Runs one case within the limits, and judges it. */
export function attempt<C extends Case>(trials: Trials<C>, input: C, limits: Limits): Finding | PassedOver | undefined {
  const one = new Attempt(trials, input);
  if (!finishesWithin(limits.timeout, () => one.run(limits))) one.finish(limits);
  return one.finding;
}

/** For these kinds the reason tells which form is at fault, or whether `equal` or `ensures` itself broke down. */
const TOLD_BY_REASON: readonly Difference['kind'][] = ['endless', 'result', 'ensures'];

/** Takes the first smaller case that differs in the same way, again and again, for at most `timeout` milliseconds. */
function shrink<C extends Case>(trials: Trials<C>, input: C, found: Difference, limits: Limits): C {
  // A run that never ends uses up its whole limit, so the search works with lower ones. The caller confirms the find.
  const maxSteps = found.kind === 'endless' ? Math.ceil(limits.maxSteps / 100) : limits.maxSteps;
  const quick = { ...limits, maxSteps, timeout: limits.timeout / 40 };
  const deadline = performance.now() + limits.timeout;
  const alike = (less: Difference | PassedOver | undefined): boolean =>
    less?.kind === found.kind && (!TOLD_BY_REASON.includes(found.kind) || less.reason === found.reason);
  search: for (;;) {
    for (const less of input.smaller() as Iterable<C>) {
      if (performance.now() > deadline) return input;
      if (!alike(attempt(trials, less, quick))) continue;
      input = less;
      continue search;
    }
    return input;
  }
}

function uncoveredBy(tally: Tally, a: AnyAlgorithm, calls: boolean): Report['uncovered'] {
  const untaken = (of: AnyAlgorithm, prefix: string): Report['uncovered'] => {
    const { taken } = tally.of(of);
    const exits = of.nodes.flatMap((node) => node.exits).filter(({ index }) => taken[index] === 0);
    return exits.map(({ jump }) => [prefix + jump.label, jump.next]);
  };
  const callees = calls ? [...calleesOf(a)].filter(([callee]) => callee !== a) : [];
  return [...untaken(a, ''), ...callees.flatMap(([callee, name]) => untaken(callee, `${name} `))];
}

/** Setting a time limit costs more than a usual case, so one limit guards all the cases begun in this many ms. */
const BATCH_MS = 50;

/** Tries each case until one shows a difference, and shrinks that one. */
export function search<C extends Case>(
  a: AnyAlgorithm,
  trials: Trials<C>,
  cases: Iterable<C>,
  options: CompareOptions,
  onPassedOver?: (why: PassedOver, input: C) => void,
): Report {
  const limits = limitsOf(options);
  const tally = new Tally(a);
  const pending = cases[Symbol.iterator]();
  let count = 0;
  let cutOff = 0;
  let threw = 0;
  let firstError: string | undefined;
  let latest: Attempt<C> | undefined;
  let found: Finding | undefined;
  let more = true;

  const judge = (one: Attempt<C>): void => {
    const verdict = one.finding;
    if (verdict?.kind === 'passed over') return onPassedOver?.(verdict, one.input);
    count++;
    const { ending, visits, error } = one.trial.seen;
    if (ending === 'cut off') cutOff++;
    if (!verdict && ending === 'threw' && visits.length === 0 && threw++ === 0) firstError = format(error);
    found = verdict;
  };
  const batch = (): void => {
    for (const until = performance.now() + BATCH_MS; !found && performance.now() < until;) {
      latest = undefined;
      const next = pending.next();
      if (next.done) return void (more = false);
      latest = new Attempt(trials, next.value);
      latest.run(limits, tally);
      judge(latest);
    }
  };
  while (more && !found) {
    if (finishesWithin(limits.timeout + BATCH_MS, batch)) continue;
    if (!latest) throw new RangeError(`making input ${count + 1} took more than ${limits.timeout} ms`);
    latest.finish(limits);
    judge(latest);
  }

  const report = {
    cases: count,
    uncovered: uncoveredBy(tally, a, limits.calls),
    cutOff,
    maxVisits: limits.maxVisits,
    threw,
    ...(threw > 0 && { firstError }),
  };
  if (!found || !latest) return { ok: count > 0, ...report };

  const least = options.shrink === false ? latest.input : shrink(trials, latest.input, found, limits);
  const confirmed = least === latest.input ? undefined : attempt(trials, least, limits);
  const counterexample = { ...(isDifference(confirmed) ? confirmed : found), original: found.args };
  return { ok: false, ...report, counterexample };
}
