import type { Tooling } from '../../analysis/analyze.js';
import type { AnalyzeOptions } from '../../analysis/options.js';
import { Uncounted } from '../../analysis/uncounted.js';
import { chainOf } from '../../core/frames.js';
import { together } from '../../core/observer.js';
import type { Run } from '../../core/start.js';
import { Failure, isNamed, messageOf, placeOf, statusOf } from '../failure.js';
import { counters, type Host } from '../host.js';
import { Meter } from '../meter.js';
import type { Subject } from '../resolve.js';
import { textFailure } from '../steps.js';
import { printable } from '../table.js';
import { noteUncounted } from '../uncounted.js';

/** Watches all the runs of a command, for its progress, its errors and its notes. */
export class Watch {
  private readonly meter = new Meter();
  private readonly stage = counters(3);
  private readonly uncounted = new Map<Subject, Uncounted>();
  private latest: { run: Run; subject: Subject } | undefined;

  constructor(private readonly host: Host) {}

  readonly onProgress: AnalyzeOptions['onProgress'] = ({ size, done, total }) =>
    this.stage.set([size, done + 1, total]);

  tooling(subject: Subject): Tooling {
    const uncounted = this.uncounted.get(subject) ?? new Uncounted();
    this.uncounted.set(subject, uncounted);
    return {
      watch: (run) => ((this.latest = { run, subject }), together(this.meter, uncounted)),
      around: (work) => uncounted.during(work),
    };
  }

  during<T>(caption: string, task: () => T): T {
    const { stage, meter } = this;
    stage.fill(0);
    try {
      return this.host.work(caption, { stage, steps: meter.steps }, task);
    } catch (error) {
      if (error instanceof Failure || stage[2] === 0 || isNamed(error, 'DefinitionError')) throw error;
      const { run, subject } = this.latest ?? {};
      const on = `on an input of size ${stage[0]}`;
      const message =
        (run && textFailure(error, run, subject?.file, on)) ??
        `${run && !run.done ? printable(chainOf(run)) : 'a run'} failed ${on}: ${messageOf(error)}${placeOf(error, subject?.file)}`;
      throw new Failure(message, statusOf(error), { cause: error });
    }
  }

  async note(): Promise<void> {
    for (const [subject, uncounted] of this.uncounted) await noteUncounted(this.host, subject, uncounted);
  }
}
