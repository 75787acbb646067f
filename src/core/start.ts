import { type AnyAlgorithm, isAlgorithm, type Runnable } from './definition.js';
import { describe } from './describe.js';
import { InputError } from './errors.js';
import { activeFrames, type Frame, labelOf, newFrame, RUN } from './frames.js';
import { checkArguments } from './input.js';
import { END } from './phase.js';
import { plainCalls } from './plain-calls.js';
import type { Jump } from './program.js';
import { NO_VISITS, Runner } from './runner.js';

/** One of the calls that a run has under way. */
export interface RunFrame {
  readonly algorithm: AnyAlgorithm;
  /** The phase to execute next, or the one whose call is under way. */
  readonly label: string;
  readonly state: any;
}

const RUNNER = Symbol('runner');

/** The index of a phase, or one past the last for `END`. */
export function placeOf({ nodes }: Pick<AnyAlgorithm, 'nodes'>, label: string): number {
  const at = label === END ? nodes.length : nodes.findIndex((node) => node.label === label);
  if (at < 0) throw new InputError(`there is no phase ${describe(label)} to go on from`);
  return at;
}

/** A run that can be stepped, copied and saved: a stack of frames. `label`, `state` and `steps` are the outermost's. */
export class Run<S = unknown, R = unknown, Y = unknown> {
  /** What `result(state)` gave, once the run is done. */
  result: R | undefined;
  /** The items that the last step visited, even if it then threw. */
  visits: readonly Y[] = NO_VISITS;
  /** The phases executed, those of calls and pulls included. */
  total: number;
  /** For the tools: how many of those ran within a migration's `newCalls`. */
  inNewCalls = 0;
  /** For the tools: this run's frames, without those of a coroutine that it is pulling. Use `frames` instead. */
  stack: Frame[];
  /** For the tools: the items that no pull has taken yet, the next one last, and whether a pull is under way. */
  waiting: unknown[] = [];
  pulled = false;
  private [RUNNER]: Runner | undefined;

  /** Takes up a state as it stood before the phase `label`, after `steps` steps. */
  constructor(
    readonly algorithm: Runnable<any, S, R, Y>,
    readonly state: S,
    label: string = algorithm.nodes[0].label,
    public steps: number = 0,
  ) {
    this.stack = [newFrame(algorithm as AnyAlgorithm, state)];
    this.stack[0].at = placeOf(algorithm as AnyAlgorithm, label);
    this.total = this.stack[0].steps = steps;
    if (this.done) this.result = algorithm.result?.(state);
  }

  get [RUN](): true {
    return true;
  }

  /** The phase to execute next, or the one whose call is under way, or `END`. */
  get label(): string {
    return labelOf(this.stack[0]);
  }

  get done(): boolean {
    const outer = this.stack[0];
    return outer.at === outer.nodes.length;
  }

  /** The calls under way, outermost first. The last one runs next. */
  get frames(): RunFrame[] {
    return activeFrames(this as Run).map((frame) => ({
      algorithm: frame.algorithm,
      label: labelOf(frame),
      state: frame.state,
    }));
  }

  /**
   * Executes one phase, and the call that it makes; in the middle of a call, it finishes that. If it throws, `label`,
   * `steps` and `frames` tell where.
   */
  step(): Jump {
    const runner = this.runner();
    return runner.hasCalls ? runner.step() : runner.stepAlone();
  }

  /** Executes one phase of the innermost frame. If that makes a call, it stops before the callee's first phase. */
  stepInto(): Jump {
    return this.runner().stepInto();
  }

  /** For a runner that takes this run over, after which the one of its own would be out of date. */
  forgetRunner(): void {
    this[RUNNER] = undefined;
  }

  private runner(): Runner {
    if (this.pulled) throw new InputError('this run is in the middle of a pull: step the run that pulls it');
    plainCalls.hear?.(this.algorithm);
    return (this[RUNNER] ??= new Runner(this as Run));
  }
}

/** Refuses what is not a definition and a list of arguments. */
export function requireRunnable(a: unknown, args: unknown): void {
  if (!isAlgorithm(a)) throw new InputError(`expected what algorithm() or generator() returns, not ${describe(a)}`);
  if (!Array.isArray(args))
    throw new InputError(`the arguments must come in a list, as in [544, 119], not as ${describe(args)}`);
}

/** Checks the arguments and begins a run, without executing any phase. */
export function start<A extends unknown[], S, R, Y>(a: Runnable<A, S, R, Y>, args: Readonly<NoInfer<A>>): Run<S, R, Y> {
  requireRunnable(a, args);
  if (a.inputs) checkArguments(a.inputs, args);
  const run = new Run<S, R, Y>(a, a.setup(...(args as unknown as A)));
  run.stack[0].args = args;
  return run;
}
