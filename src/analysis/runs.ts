// The runs at one size: every input if there are few, and else a random sample.
import type { AnyAlgorithm } from '../core/definition.js';
import type { Draw } from '../core/input.js';
import { type Observer, together } from '../core/observer.js';
import { Runner } from '../core/runner.js';
import type { Run } from '../core/start.js';
import { everyPossibility, replay, seededDraw } from '../inputs/made-up.js';
import { type Counted, type CountOptions, countRun } from './count.js';
import type { Source } from './source.js';

/** A size with no more inputs than this is tried in full. The 5,040 orders of seven keys are within it. */
const MOST_EXACT = 10_000;
/** To see whether an input always gives the same counts, some are run again so often, or for about so many steps. */
const [MOST_REPEATS, REPEATED_STEPS] = [8, 100_000];

export interface Progress {
  readonly size: number;
  readonly done: number;
  readonly total: number;
}

export interface Settings extends CountOptions {
  readonly seed: number;
  readonly runs: number;
  readonly timeLimit: number;
  readonly onProgress: (progress: Progress) => void;
  /** Gives a further observer for each run. */
  readonly watch?: (run: Run) => Observer;
}

export interface Runs {
  readonly counted: readonly Counted[];
  /** If these are all the inputs that the source makes: each comes up once in so many times. */
  readonly oneIn?: readonly number[];
  /** Why there are fewer than were asked for. */
  readonly cutOff?: string;
  readonly outOfTime?: true;
}

class OutOfTime extends Error {}

/** Does some work, which can ask whether `Math.random` has been used. Its choices do not come from `draw`. */
function hearingRandom<T>(work: (hasChanced: () => boolean) => T): T {
  const { random } = Math;
  let hasChanced = false;
  Reflect.set(Math, 'random', () => ((hasChanced = true), random()));
  try {
    return work(() => hasChanced);
  } finally {
    Reflect.set(Math, 'random', random);
  }
}

export function runsAt(a: AnyAlgorithm, source: Source, size: number, settings: Settings): Runs {
  const { seed, runs, timeLimit, onProgress, watch } = settings;
  const deadline = performance.now() + timeLimit;
  const checkTime = (): void => {
    if (performance.now() > deadline) throw new OutOfTime();
  };
  const make = (draw: Draw): unknown[] => (checkTime(), source.make(draw, size));
  const count = (draw: Draw, tick: () => void = () => {}): Counted =>
    countRun(a, make(draw), settings, (run, counter) => {
      const runner = new Runner(run, together(watch?.(run), counter));
      while (!run.done) {
        runner.stepInto();
        if ((run.total & 0xff) === 0) checkTime();
        if ((run.total & 0xfffff) === 0) tick();
      }
    });
  const countAll = (draws: readonly Draw[], into: Counted[]): void => {
    const tick = (): void => onProgress({ size, done: into.length, total: draws.length });
    for (const draw of draws) {
      tick();
      into.push(count(draw, tick));
    }
  };
  const every = (most: number): Runs | undefined => {
    const all = everyPossibility((draw) => void make(draw), most);
    if (!all) return undefined;
    const counted: Counted[] = [];
    countAll(
      all.map(({ answers }) => replay(answers)),
      counted,
    );
    // Chance may come in by other ways too, and then no list of inputs is all of them.
    for (
      let k = 0, spent = 0;
      k < MOST_REPEATS && spent <= REPEATED_STEPS && performance.now() < deadline - timeLimit / 2;
      k++
    ) {
      const i = Math.floor(((k % 4) * (all.length - 1)) / 3);
      if (JSON.stringify(count(replay(all[i].answers))) !== JSON.stringify(counted[i])) return undefined;
      spent += counted[i].steps;
    }
    return { counted, oneIn: all.map((each) => each.oneIn) };
  };

  // Random inputs come first, so that there are figures to give if trying every input then takes too long.
  const sample: Counted[] = [];
  try {
    return hearingRandom((hasChanced) => {
      const few = every(runs);
      if (few && !hasChanced()) return few;
      countAll(new Array<Draw>(runs).fill(seededDraw(seed)), sample);
      const all = !hasChanced() && every(MOST_EXACT);
      return all && !hasChanced() ? all : { counted: sample };
    });
  } catch (error) {
    const refused = (error as Error | undefined)?.name === 'InputError';
    if (!refused && !(error instanceof OutOfTime)) throw error;
    if (sample.length === runs) return { counted: sample };
    if (refused) return { counted: sample, cutOff: `an input was refused: ${(error as Error).message}` };
    const done = sample.length === 0 ? 'no figures' : `${sample.length} of ${runs} runs`;
    return { counted: sample, cutOff: `cut off after ${timeLimit / 1000} s, with ${done}`, outOfTime: true };
  }
}
