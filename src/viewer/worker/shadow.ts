import type { Costs } from '../../analysis/costs/costs.js';
import { CostMeter } from '../../analysis/costs/meter.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { together } from '../../core/observer.js';
import { Runner } from '../../core/runner.js';
import { Luck } from '../../trace/seek/cursor.js';
import { routinesOf } from '../../trace/seek/stack.js';
import { BATCH, Timeline, type Work } from '../../trace/seek/timeline.js';
import type { Copier } from '../../values/copier.js';
import type { Bill, Position } from '../counts.js';
import { Ledger, WIDTH } from './ledger.js';

/** One pass over the run, with a meter on it. */
class Pass {
  readonly ledger: Ledger;
  readonly meter: CostMeter;
  /** What `setup` cost. */
  readonly opening: Costs;
  private readonly runner: Runner;
  private hasFailed = false;
  private phase = 0;

  constructor(
    algorithm: AnyAlgorithm,
    args: readonly unknown[],
    private readonly luck: Luck,
    firstPhases: ReadonlyMap<AnyAlgorithm, number>,
    budget?: number,
  ) {
    this.ledger = new Ledger(
      [...firstPhases.keys()].reduce((sum, { nodes }) => sum + nodes.length, 0),
      budget,
    );
    this.meter = new CostMeter(algorithm, true);
    const run = luck.during(() => this.meter.start(args));
    this.opening = this.meter.costs;
    this.runner = new Runner(
      run,
      together({ begins: (frame) => (this.phase = firstPhases.get(frame.algorithm)! + frame.at) }, this.meter),
    );
  }

  get isOver(): boolean {
    return this.runner.run.done || this.hasFailed;
  }

  advance(target: number): void {
    try {
      this.luck.during(() => this.meter.during(() => this.steps(target)));
    } catch {
      // The run on show has made these steps, so this one has gone another way, which `Shadow` will find.
      this.hasFailed = true;
    }
  }

  private steps(target: number): void {
    const { runner, meter, ledger } = this;
    for (let before = meter.costs; runner.run.total < target && !runner.run.done;) {
      runner.stepInto();
      const now = meter.costs;
      // Once reads and writes are out of sight, none are reported, for any step.
      const isBlind = now.reads === null;
      const comparisons = (now.comparisons ?? 0) - (before.comparisons ?? 0);
      const [reads, writes] = isBlind ? [0, 0] : [now.reads - before.reads!, now.writes! - before.writes!];
      ledger.write(this.phase, comparisons, reads, writes);
      before = now;
    }
  }
}

/**
 * Counts the costs of the run on show, by making it a second time. A meter rewires all that the run touches, a module's
 * sentinels too, so this needs a worker of its own.
 */
export class Shadow {
  private readonly copier: Copier;
  private readonly routines: ReadonlyMap<string, AnyAlgorithm>;
  /** Phases are numbered through all of the definitions. */
  private readonly firstPhases = new Map<AnyAlgorithm, number>();
  private pass: Pass;

  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly args: readonly unknown[],
    private readonly seed: number = 0,
    private readonly budget?: number,
  ) {
    // A timeline's copier has learnt which parts of the arguments must keep their identity.
    this.copier = new Timeline(algorithm, args, { seed }).copier;
    this.routines = routinesOf(algorithm);
    let next = 0;
    for (const a of this.routines.values()) {
      this.firstPhases.set(a, next);
      next += a.nodes.length;
    }
    this.pass = this.begin();
  }

  /** How many steps have been counted. */
  get counted(): number {
    return this.pass.ledger.length;
  }

  /** Puts the objects outside the run back as they were. */
  release(): void {
    this.pass?.meter.release();
    this.copier.outside.turnTo({ altered: new Map() });
  }

  /** The costs at a place of the run on show. None, if this run has not come there by the same steps. */
  *bill({ step, ahead, routine, begun, ran }: Position): Work<Bill | undefined> {
    if (!this.pass.ledger.keeps(step)) this.pass = this.begin();
    const { pass } = this;
    while (this.counted < ahead && !pass.isOver) {
      pass.advance(Math.min(ahead, this.counted + BATCH));
      yield;
    }
    if (this.counted < step) return undefined;
    const { sums, last } = pass.ledger.at(step);
    const first = this.firstPhases.get(this.routines.get(routine)!)!;
    if (begun.some((times, at) => sums[WIDTH * (first + at)] !== times)) return undefined;
    if (ran && last?.[0] !== this.phaseOf(ran)) return undefined;

    const { costs, notCounted = [] } = pass.meter.report();
    const known = ([, comparisons, reads, writes]: Iterable<number>): Costs => ({
      comparisons: costs.comparisons === null ? null : comparisons,
      reads: costs.reads === null ? null : reads,
      writes: costs.writes === null ? null : writes,
    });
    const totals = [0, pass.opening.comparisons ?? 0, 0, 0];
    sums.forEach((sum, i) => (totals[i % WIDTH] += sum));
    return {
      step,
      routine,
      soFar: known(totals),
      last: last && known(last),
      phases: begun.map((_, at) => known(sums.subarray(WIDTH * (first + at)))),
      notCounted,
    };
  }

  private phaseOf({ routine, label }: NonNullable<Position['ran']>): number {
    const a = this.routines.get(routine)!;
    return this.firstPhases.get(a)! + a.nodes.findIndex((node) => node.label === label);
  }

  private begin(): Pass {
    this.release();
    const { algorithm, copier, firstPhases, budget } = this;
    return new Pass(algorithm, copier.arguments(this.args), new Luck(this.seed), firstPhases, budget);
  }
}
