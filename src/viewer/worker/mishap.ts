import type { Source } from '../../analysis/source.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { chainOf } from '../../core/frames.js';
import type { Draw } from '../../core/input.js';
import type { Run } from '../../core/start.js';
import { replay } from '../../inputs/made-up.js';
import { readArguments } from '../../readers/arguments.js';
import { writeArgument } from '../../readers/write-argument.js';
import { Luck } from '../../trace/seek/cursor.js';
import { finish, Timeline } from '../../trace/seek/timeline.js';
import { equal } from '../../values/equal.js';
import { format } from '../../values/format.js';
import type { Mishap } from '../counts.js';
import { spotsOf } from '../places.js';
import type { Failure } from '../protocol.js';
import { causeOf } from '../text.js';
import { failureOf } from './failure.js';

/** The texts that read back as just these arguments, if there are any. */
function textsOf(a: AnyAlgorithm, args: readonly unknown[]): string[] | undefined {
  try {
    const texts = args.map((arg, i) => (arg === undefined ? '' : writeArgument(a.inputs?.[i], arg)));
    return equal(readArguments(a, texts), args) ? texts : undefined;
  } catch {
    return undefined;
  }
}

/** Follows a study, so as to tell afterwards on which input it failed. A run may change its input, so that is made again. */
export class Witness {
  /** To be used in place of the one that was given. */
  readonly source: Source;
  private latest: { readonly size: number; readonly answers: number[]; isMade: boolean; run?: Run } | undefined;

  constructor(
    private readonly algorithm: AnyAlgorithm,
    private readonly given: Source,
  ) {
    this.source = { ...given, make: (draw, size) => this.make(draw, size) };
  }

  begins(run: Run): void {
    this.latest!.run = run;
  }

  /** Nothing, if the study had not come to its first input. */
  tell(error: unknown): Mishap | undefined {
    if (!this.latest) return undefined;
    const { size, isMade, run } = this.latest;
    const args = isMade ? this.remade() : undefined;
    const input = args?.map((arg) => format(arg, 200)).join(', ');
    const cause = causeOf(error);
    const again = args && run && !run.done ? this.rerun(args, run.total + 1) : undefined;
    if (again && again.step === run!.total + 1) {
      const { part, step, spots } = again;
      return { size, input, cause: again.cause, spots, part, step, texts: textsOf(this.algorithm, args!) };
    }
    const spots = spotsOf(error);
    const stage = !isMade ? 'the making of an input' : !run ? 'setup' : run.done ? 'a measure' : chainOf(run);
    return { size, input, cause, spots, part: spots.at(-1)?.within ?? stage };
  }

  private make(draw: Draw, size: number): unknown[] {
    const latest = (this.latest = { size, answers: [] as number[], isMade: false as boolean });
    const args = this.given.make((min, max) => {
      const answer = draw(min, max);
      latest.answers.push(answer - min);
      return answer;
    }, size);
    latest.isMade = true;
    return args;
  }

  /** Nothing, if `Math.random` had a part in it. */
  private remade(): unknown[] | undefined {
    const { size, answers } = this.latest!;
    const luck = new Luck(0);
    const args = luck.during(() => this.given.make(replay(answers), size));
    return luck.drawn === 0 ? args : undefined;
  }

  /** How the Trace tab would tell of this input. */
  private rerun(args: readonly unknown[], steps: number): Failure | undefined {
    const timeline = new Timeline(this.algorithm, args);
    finish(timeline.explore(steps));
    return failureOf(timeline);
  }
}
