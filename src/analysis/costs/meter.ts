import { calleesOf } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import type { Frame, Pending } from '../../core/frames.js';
import { checkArguments } from '../../core/input.js';
import type { Observer } from '../../core/observer.js';
import { Run } from '../../core/start.js';
import { holdsState, outerContainer } from '../../values/closures.js';
import { sentinelsOf } from '../../values/copier.js';
import { isList, isObject } from '../../values/kinds.js';
import { Comparisons } from './comparisons.js';
import type { Costs } from './costs.js';
import { Memory } from './memory.js';

export interface CostsOptions {
  /** Count comparisons, reads and writes too. */
  readonly costs?: boolean;
}

export interface CostReport {
  readonly costs: Costs;
  /** The costs of each step. Those of a callee's step are under `name label`, if calls were entered. */
  readonly stepCosts: Record<string, Costs>;
  /** Why a cost is `null`. */
  readonly notCounted?: readonly string[];
}

const blindnesses = new WeakMap<AnyAlgorithm, string | undefined>();

/** What the text of a definition or of a callee shows that it does out of sight. */
function blindnessOf(a: AnyAlgorithm): string | undefined {
  if (!blindnesses.has(a)) {
    const [found] = [a, ...calleesOf(a).keys()]
      .flatMap(({ nodes }) => nodes)
      .flatMap(({ label, body }) => {
        const name = outerContainer(body);
        return name === undefined ? [] : [`${label} uses ${name}, which is not in the state`];
      });
    blindnesses.set(a, found);
  }
  return blindnesses.get(a);
}

/**
 * Counts the costs of one run. It begins the run itself, must be the last of its observers, and must be released
 * before anyone else looks at the run's state or arguments.
 */
export class CostMeter implements Observer {
  private readonly memory = new Memory((f) => this.judge(f));
  private readonly comparisons: Comparisons;
  private readonly judged = new WeakSet<object>();
  private run!: Run;
  /** Three counts for each phase of each definition. */
  private readonly sheets = new Map<AnyAlgorithm, Float64Array>();
  /** The step that is charged now, and the counts when it began. */
  private sheet: Float64Array | undefined;
  private place = 0;
  private readonly before = new Float64Array(3);
  private hasBegun = false;
  /** The frames whose states are watched. A frame that shares another's has `false`. */
  private readonly owns = new WeakMap<Frame, boolean>();
  private last: Frame | undefined;

  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly entersCalls: boolean = false,
  ) {
    this.comparisons = new Comparisons(algorithm, this.memory);
  }

  start(given: readonly unknown[]): Run {
    const { algorithm, memory, comparisons } = this;
    const { inputs } = algorithm;
    if (inputs) checkArguments(inputs, given);
    const args = comparisons.arguments(given);
    this.run = new Run(
      algorithm,
      comparisons.during(() => algorithm.setup(...args)),
    );
    this.run.stack[0].args = args;
    memory.blindness = blindnessOf(algorithm);
    // A key that only a comparison function looks into is one word, whatever it holds.
    const hasKeys = inputs?.some(({ compares }) => compares);
    given.forEach((arg, i) => {
      if (!hasKeys || !inputs?.[i]?.holdsKeys) return;
      if (inputs[i].shape === 'single') memory.exempt(arg);
      else if (inputs[i].shape === 'list' && isList(arg) && isObject(arg[0]))
        for (let k = 0; k < arg.length; k++) memory.exempt(arg[k]);
    });
    for (const sentinel of Object.values(sentinelsOf(algorithm))) memory.pin(sentinel);
    return this.run;
  }

  /** Counts while a task runs some of the steps. */
  during<T>(task: () => T): T {
    try {
      return this.comparisons.during(task);
    } finally {
      this.pause();
    }
  }

  /** Does what is no part of the run, between its steps. */
  unheard<T>(work: () => T): T {
    return this.comparisons.unheard(work);
  }

  release(): void {
    this.memory.release();
  }

  /** The costs so far. */
  get costs(): Costs {
    return this.known([this.comparisons.count, this.memory.reads, this.memory.writes]);
  }

  report(): CostReport {
    const { algorithm, costs } = this;
    this.charge();
    const named = [...(this.entersCalls ? calleesOf(algorithm) : [])].filter(([callee]) => callee !== algorithm);
    const steps = [[algorithm, ''] as const, ...named.map(([callee, name]) => [callee, `${name} `] as const)].flatMap(
      ([a, prefix]) =>
        a.nodes.map(({ label }, at) => [prefix + label, this.known(this.sheetOf(a).subarray(3 * at, 3 * at + 3))]),
    );
    const notCounted = [
      ...(costs.comparisons === null ? [`Comparisons were not counted: ${this.comparisons.blindness}.`] : []),
      ...(costs.reads === null ? [`Reads and writes were not counted: ${this.memory.blindness}.`] : []),
    ];
    return { costs, stepCosts: Object.fromEntries(steps), ...(notCounted.length > 0 && { notCounted }) };
  }

  begins(frame: Frame): void {
    this.pause();
    this.charge();
    const charged = this.entersCalls ? frame : this.run.stack[0];
    if (frame !== this.last) {
      this.hold((this.last = frame));
      this.sheet = this.sheetOf(charged.algorithm);
    }
    this.place = 3 * charged.at;
    this.hasBegun = true;
  }

  lend(frame: Frame): unknown {
    // The state is also lent to `result`, and for the write to `into`.
    if (this.hasBegun) this.memory.isOn = true;
    else this.pause();
    this.hasBegun = false;
    return frame.state;
  }

  visits(makeItem: () => unknown): unknown {
    const { memory } = this;
    memory.isOn = false;
    const item = makeItem();
    memory.isOn = true;
    return item;
  }

  asks(): void {
    this.pause();
  }

  lendArguments({ args }: Pending): readonly unknown[] {
    // A comparison function goes on with its listener.
    return args!.map((arg) => (isObject(arg) ? this.memory.bare(arg) : arg));
  }

  jumps(frame: Frame): void {
    this.pause();
    // A long run may make millions of calls.
    if (frame.at === frame.nodes.length && this.owns.get(frame)) this.memory.forget(frame.state as object);
  }

  private pause(): void {
    if (this.memory.isOn) this.memory.endStep();
  }

  private hold(frame: Frame): void {
    if (this.owns.has(frame)) return;
    const { state, algorithm } = frame;
    this.comparisons.meet(frame);
    this.owns.set(frame, this.memory.holdState(state, algorithm.free));
  }

  /** Gives the step that has been running all that was counted since it began. */
  private charge(): void {
    const { sheet, place, before, memory, comparisons } = this;
    if (sheet) {
      sheet[place] += comparisons.count - before[0];
      sheet[place + 1] += memory.reads - before[1];
      sheet[place + 2] += memory.writes - before[2];
    }
    before[0] = comparisons.count;
    before[1] = memory.reads;
    before[2] = memory.writes;
  }

  private sheetOf(a: AnyAlgorithm): Float64Array {
    return this.sheets.get(a) ?? this.sheets.set(a, new Float64Array(3 * a.nodes.length)).get(a)!;
  }

  private known(counts: ArrayLike<number>): Costs {
    const isBlind = this.memory.blindness !== undefined;
    return {
      comparisons: this.comparisons.blindness === undefined ? counts[0] : null,
      reads: isBlind ? null : counts[1],
      writes: isBlind ? null : counts[2],
    };
  }

  private judge(f: object): void {
    if (this.judged.has(f)) return;
    this.judged.add(f);
    const [outer] = this.run.stack;
    if (this.memory.bare(f) !== f || outer.args!.includes(f)) return;
    if (holdsState(f, [outer, this.last!]) ?? outerContainer(f))
      this.memory.blindness ??=
        'the state holds a function that reaches past it, to a variable of the place that made it';
  }
}
