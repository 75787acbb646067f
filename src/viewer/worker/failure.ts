import { grouped } from '../../values/counted.js';
import type { Timeline } from '../../trace/seek/timeline.js';
import type { Failure, Wall } from '../protocol.js';
import { explain } from '../text.js';

/** Why the run stops short of its end, once that is known. */
export function failureOf({ failure, frontier, known }: Timeline, wall?: Wall): Failure | undefined {
  const step = known + 1;
  if (failure) return { step, words: `${frontier} fails at step ${grouped(step)}. ${explain(failure.error)}` };
  if (known !== wall?.steps) return undefined;
  const words =
    wall.label === undefined
      ? 'The run is cut off here: a later step did not return, and was stopped.'
      : `${frontier} did not return at step ${grouped(step)}, and was stopped.`;
  return { step, words };
}
