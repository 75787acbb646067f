import type { Tally } from '../analysis/tally.js';
import { calleesOf } from '../core/callees.js';
import type { AnyAlgorithm } from '../core/definition.js';
import { labelOf } from '../core/frames.js';
import { Limit } from '../core/limit.js';
import { type Observer, together } from '../core/observer.js';
import type { Jump } from '../core/program.js';
import { Runner } from '../core/runner.js';
import { type Run, start } from '../core/start.js';
import { clone } from '../values/clone.js';
import { format } from '../values/format.js';
import type { Supply } from './supply.js';

/** All that a caller can see of one call. */
export interface Behaviour {
  /** `cut off` means that the stated number of items was reached. */
  ending: 'returned' | 'threw' | 'cut off' | 'never ended';
  result?: unknown;
  error?: unknown;
  /** Each item as it was when it was handed out. */
  visits: unknown[];
  /** The items themselves, which later steps may have changed: what `[...f()]` holds. */
  kept: unknown[];
  /** Whether the answer is in `visits`, and not in `result`. */
  isSequence: boolean;
  /** The arguments after the call. */
  args: unknown[];
  /** The arguments of each call to a function among the arguments, if asked for. */
  calls: unknown[][];
  /** Of a goto form that began: its run, as it was left. */
  run?: Run;
  /** Whether its error says that the arguments are not for it. */
  isRefused?: boolean;
  readonly supply: Supply;
}

export interface Limits {
  readonly maxSteps: number;
  readonly maxVisits: number;
  readonly timeout: number;
  readonly callbacks: boolean;
  readonly calls: boolean;
}

/** A step near the end of a goto run. One inside a call has the callee's name. */
export type LastStep = Jump & { readonly step: number; readonly algorithm?: string };

/** The last steps of a goto run. */
export class Recent {
  private readonly ring: Jump[] = [];
  private readonly names: (string | undefined)[] = [];
  private steps = 0;

  /** With `calls`, the steps of callees are among them, and a step that calls comes before its callee's. */
  watch({ stack: [outer], algorithm }: Run, calls: boolean): Observer {
    const names = calleesOf(algorithm);
    const add = (frame: typeof outer, jump: Jump): void => {
      this.names[this.steps & 7] = frame === outer ? undefined : names.get(frame.algorithm);
      this.ring[this.steps++ & 7] = jump;
    };
    if (!calls || names.size === 0) return { jumps: (frame, { jump }) => frame === outer && add(frame, jump) };
    let running: typeof outer | undefined;
    const ends = (frame: typeof outer, jump: Jump): void => {
      if (frame === running) add(frame, jump);
      running = undefined;
    };
    return {
      begins: (frame) => void (running = frame),
      asks: (frame, { next }) => ends(frame, { label: labelOf(frame), next }),
      jumps: (frame, { jump }) => ends(frame, jump),
    };
  }

  list(): LastStep[] {
    const first = this.steps - this.ring.length;
    return this.ring.map((_, i) => {
      const algorithm = this.names[(first + i) & 7];
      return { step: first + i + 1, ...this.ring[(first + i) & 7], ...(algorithm !== undefined && { algorithm }) };
    });
  }
}

/** A record to fill in. It says `never ended` until the call does end. */
export function blank(supply: Supply, args: unknown[] = supply.another()): Behaviour {
  return { ending: 'never ended', visits: [], kept: [], isSequence: false, args, calls: [], supply };
}

export const hasAnswered = ({ ending }: Behaviour): boolean => ending === 'returned' || ending === 'cut off';

/** Takes in an item, and tells how many there now are. */
export function receive(seen: Behaviour, item: unknown): number {
  seen.visits.push(seen.supply.snapshot(item));
  return seen.kept.push(item);
}

class Endless extends Error {}

class Patience extends Limit {
  protected override refusal(): Error {
    return new Endless();
  }
}

function observe(seen: Behaviour, { callbacks }: Limits, call: (args: unknown[]) => Behaviour['ending']): void {
  const logged = (arg: unknown): unknown =>
    typeof arg === 'function' ? (...given: unknown[]): unknown => (seen.calls.push(clone(given)), arg(...given)) : arg;
  try {
    seen.ending = call(callbacks ? seen.args.map(logged) : seen.args);
  } catch (error) {
    seen.ending = 'threw';
    seen.error = error;
  }
}

/** Steps through the goto form. */
export function observeGoto(
  a: AnyAlgorithm,
  seen: Behaviour,
  limits: Limits,
  recent = new Recent(),
  tally?: Tally,
): void {
  seen.isSequence = a.kind === 'generator';
  observe(seen, limits, (args) => {
    const run = (seen.run = start(a, args));
    const patience = new Patience(run, limits.maxSteps);
    const runner = new Runner(run, together(patience, recent.watch(run, limits.calls), tally?.watch(run)));
    const full = (): boolean => {
      for (const item of run.visits) if (seen.visits.length < limits.maxVisits) receive(seen, item);
      return seen.visits.length === limits.maxVisits;
    };
    while (!run.done) {
      try {
        runner.stepInto();
      } catch (error) {
        if (error instanceof Endless) return 'never ended';
        if (full()) return 'cut off';
        throw error;
      }
      if (run.visits.length > 0 && full()) return 'cut off';
    }
    seen.result = run.result;
    return 'returned';
  });
}

/** Calls the other form, and reads its answer item by item if that `isSequence`. */
export function observeOther(
  other: (...args: any[]) => unknown,
  seen: Behaviour,
  limits: Limits,
  isSequence: (answer: unknown) => boolean,
): void {
  observe(seen, limits, (args) => {
    const answer = other(...args);
    // The report says that a promise is not waited for. Its rejection must not end the process before that.
    if (answer instanceof Promise) answer.catch(() => {});
    if (!(seen.isSequence = isSequence(answer))) return ((seen.result = answer), 'returned');
    if (typeof (answer as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
      throw new TypeError(`it gave ${format(answer, 60)}, which has no items to go through without waiting`);
    }
    const items = (answer as Iterable<unknown>)[Symbol.iterator]();
    for (;;) {
      const { done, value } = items.next();
      if (done) return ((seen.result = value), 'returned');
      if (receive(seen, value) === limits.maxVisits) return (items.return?.(), 'cut off');
    }
  });
}
