import type { AnyAlgorithm } from '../core/definition.js';
import { InputError } from '../core/errors.js';
import { limitFor } from '../core/limit.js';
import { Runner } from '../core/runner.js';
import { Run, type RunFrame, start } from '../core/start.js';
import { misfit } from '../trace/saved/fields.js';
import { resumeWith } from '../trace/saved/resume.js';
import { saveWith } from '../trace/saved/save.js';
import { Copier } from '../values/copier.js';
import { isObject } from '../values/kinds.js';
import { trial } from '../values/trial.js';
import type { MachineOptions } from './to-machine.js';

export interface MachineContext<S = unknown, R = unknown> {
  readonly state: S;
  /** The phase to execute next, or the one whose call is under way. */
  readonly label: string;
  readonly steps: number;
  readonly result: R | undefined;
  /** The calls under way, outermost first, if the definition has `calls`. */
  readonly frames?: readonly RunFrame[];
  /** True only inside a transition: a phase has run, and its jump is yet to be taken. */
  readonly jumping: boolean;
}

/** What stands behind a context. */
interface Behind {
  /** The snapshot that the context shows. */
  readonly shown: Run;
  /** The run itself, until a step has been taken from this context. */
  live: Run | undefined;
  readonly copier: Copier;
}

/** By a context's `frames`, or else its `state`: XState makes the context itself anew in each transition. */
const behind = new WeakMap<object, Behind>();
const keyOf = ({ frames, state }: MachineContext): object => frames ?? (state as object);

/**
 * Makes the contexts of one machine. Each shows a copy of the run, so that it never changes, while the run itself goes
 * on. Only a second step from one context has to go on from a copy.
 */
export class Contexts {
  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly options: MachineOptions,
  ) {}

  first(input: readonly unknown[]): MachineContext {
    // The trials come first, since `setup` may reset what it takes from outside.
    const copier = this.copierFor(input);
    const run = start(this.algorithm, copier.arguments(input));
    return this.show(run, copier).next;
  }

  /** Takes one step from a context, or all of them if the machine is `auto`. */
  advance(context: MachineContext): { next: MachineContext; items: unknown[]; hasJumped: boolean } {
    const { auto, calls } = this.options;
    const from = this.behind(context);
    const run = from.live ?? this.branch(from);
    from.live = undefined;
    const runner = new Runner(run, limitFor(run, this.options));
    const items: unknown[] = [];
    do {
      if (auto || calls) runner.stepInto();
      else runner.step();
      for (const item of run.visits) items.push(item);
    } while (auto && !run.done);
    return { ...this.show(run, from.copier, items), hasJumped: run.steps > context.steps };
  }

  save(context: MachineContext): string {
    const { live, shown } = this.behind(context);
    // The result is saved beside the run, since a generator's items cannot be had from the state again.
    return saveWith(live ?? shown, context.result, this.options);
  }

  resume(text: string): MachineContext {
    const { algorithm, options } = this;
    const {
      run,
      beside,
      outside = [],
    } = resumeWith(algorithm, text, options, ({ state, result }) => ({ state, beside: result }));
    const copier = new Copier(algorithm, options.sentinels);
    for (const value of [...outside, ...Object.values(options.functions ?? {})]) copier.outside.add(value);
    return { ...this.show(run, copier).next, result: beside ?? run.result };
  }

  /** The context that goes on at `label` from one that a live snapshot shows, or that a user has written. */
  adopt(given: Partial<MachineContext>, label: string = this.algorithm.nodes[0].label): MachineContext {
    const context = { state: undefined, steps: 0, result: undefined, ...given, label, jumping: false };
    const from = this.behind(context);
    if (from === behind.get(keyOf(context))) return context;
    const fault = misfit(this.algorithm, context.state, undefined);
    if (fault) throw new InputError(`the state of this context does not fit: ${fault}`);
    return this.show(this.branch(from), from.copier).next;
  }

  /** A copier that knows what `setup` takes from outside the run, given these arguments. */
  private copierFor(args: readonly unknown[] | undefined): Copier {
    const copier = new Copier(this.algorithm, this.options.sentinels);
    const [one, other] = [0, 1].map(() => (Array.isArray(args) ? trial(this.algorithm, args) : undefined));
    if (one && other) copier.learn(one, other);
    return copier;
  }

  private show(live: Run, copier: Copier, visited: unknown[] = []): { next: MachineContext; items: unknown[] } {
    const [shown, items] = live.done ? [live, visited] : copier.copy([live, visited] as const);
    // `save` finds the objects from outside by them.
    shown.stack[0].args = live.stack[0].args;
    const { state, label, steps, result } = shown;
    const frames = this.algorithm.calls && shown.frames;
    const key = frames ?? state;
    if (isObject(key)) behind.set(key, { shown, live, copier });
    return { next: { state, label, steps, result, ...(frames && { frames }), jumping: false }, items };
  }

  /** A context that someone else made stands for the run that its own fields tell. */
  private behind(context: MachineContext): Behind {
    const { frames, state, label, steps } = context;
    const known = behind.get(keyOf(context));
    if (known && known.shown.algorithm !== this.algorithm)
      throw new InputError('this snapshot is from the machine of another algorithm');
    if (known && Object.is(known.shown.state, state) && known.shown.label === label && known.shown.steps === steps)
      return known;
    if (frames && frames.length > 1)
      throw new InputError('this context is in the middle of a call, and is not one that the machine made');
    const copier = known?.copier ?? this.copierFor(this.algorithm.examples?.[0]);
    return { shown: new Run(this.algorithm, state, label, steps), live: undefined, copier };
  }

  private branch({ shown, copier }: Behind): Run {
    const changed = copier.changedOutside(shown);
    const fault =
      changed === undefined
        ? copier.inspect(shown, undefined, true)
        : `${changed}: it lies outside the run, and has changed`;
    if (fault !== undefined)
      throw new InputError(`to step again from one snapshot needs a copy, and there can be none of ${fault}`);
    return copier.copy(shown);
  }
}
