import type { AnyAlgorithm } from '../../core/definition.js';
import { chainOf } from '../../core/frames.js';
import type { Runner } from '../../core/runner.js';
import { start } from '../../core/start.js';
import { Copier } from '../../values/copier.js';
import { equal } from '../../values/equal.js';
import { type CheckpointOptions, Checkpoints } from './checkpoints.js';
import { Cursor } from './cursor.js';

/** Work that pauses after every few steps, so that its caller can attend to other things, or give it up. */
export type Work<T> = Generator<void, T, void>;

/** Does all of the work at once. */
export function finish<T>(work: Work<T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** The most steps between two pauses. */
export const BATCH = 64;
/** A long replay leaves a copy this far before its target, since the next move is most often a little way back. */
const NEAR = 1024;
/** For so many steps a second run keeps pace with the first, to find the objects that the phases take from outside. */
const TWINNED = 4096;

export interface TimelineOptions extends CheckpointOptions {
  /** Decides what `Math.random` gives during the run. */
  readonly seed?: number;
  /** The most steps that the run may take, where a later phase is known not to return. */
  readonly wall?: number;
}

/** A run in which any step can be reached, from a checkpoint and by replay, in bounded memory. */
export class Timeline {
  /** What the step after the last known one threw. */
  failure: { readonly error: unknown; readonly runner: Runner } | undefined;
  readonly checkpoints: Checkpoints;
  readonly copier: Copier;
  /** The one run that goes where none has been. It alone leaves checkpoints. */
  private readonly scout: Cursor;
  private readonly wall: number;
  private twin: Cursor | undefined;
  private near: Cursor | undefined;
  private readonly begin: () => Cursor;

  constructor(
    readonly algorithm: AnyAlgorithm,
    args: readonly unknown[],
    { seed = 0, wall = Infinity, ...options }: TimelineOptions = {},
  ) {
    const copier = (this.copier = new Copier(algorithm));
    this.begin = () => Cursor.begin(() => start(algorithm, copier.arguments(args)), copier, seed, this.scout?.hazards);
    this.wall = wall;
    this.scout = this.begin();
    this.twin = this.begin();
    // An object that `setup` takes from outside may be in the arguments too, where it must not be copied.
    if (copier.learn(this.scout.run, this.twin.run)) [this.scout, this.twin] = [this.begin(), this.begin()];
    this.checkpoints = new Checkpoints(copier, options);
    this.checkpoints.offer(this.scout);
    if (this.checkpoints.due > TWINNED) this.twin = undefined;
  }

  /** How many steps the run is known to have. */
  get known(): number {
    return this.scout.steps;
  }

  /** The phase that follows them, after the steps that called it. */
  get frontier(): string {
    return chainOf(this.scout.run);
  }

  /** Whether it has no more than those. */
  get complete(): boolean {
    return this.scout.run.done || this.failure !== undefined || this.known === this.wall;
  }

  /** Whether the known steps, or `setup`, called `Math.random`. */
  get usesLuck(): boolean {
    return this.scout.luck.drawn > 0;
  }

  /** Runs on until `steps` steps are known or the run is complete. */
  *explore(steps: number): Work<void> {
    const { scout, checkpoints, wall } = this;
    while (scout.steps < steps && !this.complete) {
      try {
        scout.advance(Math.min(steps, scout.steps + BATCH, checkpoints.due, wall));
      } catch (error) {
        this.failure = { error, runner: scout.runner };
      }
      if (scout.steps === checkpoints.due && !this.complete) {
        this.compareTwin();
        checkpoints.offer(scout);
        if (checkpoints.due > TWINNED) this.twin = undefined;
      }
      yield;
    }
  }

  private compareTwin(): void {
    try {
      if (this.twin?.advance(this.known)) this.copier.learn(this.scout.run, this.twin.run);
    } catch {
      // A run that fails only the second time keeps something outside its state, which `repeats` finds.
      this.twin = undefined;
    }
  }

  /** The run after `step` steps, or after its last. It is the caller's own. `spare` is used up if that is quicker. */
  *seek(step: number, spare?: Cursor): Work<Cursor> {
    yield* this.explore(step);
    const target = Math.max(0, Math.min(step, this.known));
    const cursor = this.resume((at) => at.steps <= target, spare);
    if (target - cursor.steps > 2 * NEAR && this.checkpoints.usable) {
      yield* replay(cursor, target - NEAR);
      if (this.checkpoints.weigh(cursor) !== undefined) this.near = cursor.copy();
    }
    yield* replay(cursor, target);
    return cursor;
  }

  /** The latest run on hand that passes a test, which the first state must pass. */
  resume(test: (cursor: Cursor) => boolean, spare?: Cursor): Cursor {
    let best = this.checkpoints.last(test);
    if (this.near && test(this.near) && this.near.steps > (best?.steps ?? 0)) best = this.near;
    if (spare && test(spare) && spare.steps >= (best?.steps ?? 0)) return spare;
    return best?.copy() ?? this.begin();
  }

  /**
   * Whether a replay ends as the first run did. It need not, if the phases change something outside the state. If only
   * the checkpoints are to blame, they are given up.
   */
  *repeats(): Work<boolean> {
    if (this.failure) return true;
    if (yield* this.endsAlike()) return true;
    if (this.checkpoints.bytes === 0) return false;
    const cursor = this.begin();
    if (!(yield* this.endsAlike(cursor))) return false;
    this.checkpoints.giveUp('the state holds an object from outside it that "sentinels" does not name');
    this.near = undefined;
    return true;
  }

  private *endsAlike(from?: Cursor): Work<boolean> {
    const { scout, checkpoints } = this;
    try {
      const cursor = from ?? (yield* this.seek(this.known));
      yield* replay(cursor, this.known);
      return (
        equal(cursor.tally.profile(true), scout.tally.profile(true)) &&
        (!checkpoints.usable || equal(cursor.run, scout.run))
      );
    } catch {
      return false;
    }
  }
}

function* replay(cursor: Cursor, target: number): Work<void> {
  while (cursor.steps < target && !cursor.run.done) {
    cursor.advance(Math.min(target, cursor.steps + BATCH));
    yield;
  }
}
