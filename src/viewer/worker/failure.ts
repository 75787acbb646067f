import type { JumpError } from '../../core/errors.js';
import { type Frame, labelOf } from '../../core/frames.js';
import type { Runner } from '../../core/runner.js';
import { stepOf } from '../../testing/written.js';
import { finish, type Timeline } from '../../trace/seek/timeline.js';
import { grouped } from '../../values/counted.js';
import { spotsOf } from '../places.js';
import type { Failure, PhaseOutline, Spot, Wall } from '../protocol.js';
import { causeOf, cut } from '../text.js';
import { attributeAt, outlineOf } from './outlines.js';
import { writtenOf } from './wording.js';

const LONGEST_STEP = 300;

const phaseOf = (frame: Frame): PhaseOutline | undefined =>
  outlineOf(frame.algorithm)?.phases.find(({ label }) => label === labelOf(frame));

/** The lines that return what a phase must not, as far as its text tells. */
function returnsOf(frame: Frame, error: JumpError): Spot[] {
  const { ways = [], unread = [] } = phaseOf(frame) ?? {};
  const declared = frame.nodes[frame.at].exits.map(({ jump }) => jump.next);
  const wrong = ways.filter(({ next }) =>
    'returned' in error ? next === error.returned : next !== undefined && !declared.includes(next),
  );
  const lines = new Map(wrong.map(({ at }) => [at.line, at]));
  return lines.size > 0 ? [...lines.values()] : unread.length === 1 ? [...unread] : [];
}

/** Where the phase that is to run next begins, in a text or a module. */
function phaseAt({ top, run }: Runner): Spot[] {
  const step = writtenOf(top.algorithm) && stepOf(run);
  if (step) return [{ line: step.line, text: cut(step.words.replace(/\s+/g, ' ').trim(), LONGEST_STEP) }];
  const own = phaseOf(top)?.at;
  return own ? [own] : [];
}

/** The function of a definition that threw, unless it was the phase. */
function attributeOf(
  { top: { algorithm }, hasReturned, entering }: Runner,
  spots: readonly Spot[],
): string | undefined {
  if (entering) return undefined;
  if (hasReturned) return algorithm.result && 'result';
  return spots.some(({ within }) => within && within === algorithm.yields?.name) ? 'yields' : undefined;
}

function blame(error: unknown, runner: Runner): Pick<Failure, 'part' | 'cause' | 'spots'> {
  const { top, chain, hasReturned } = runner;
  // The class of an error is JavaScript's affair, which a text's reader never sees.
  if (writtenOf(top.algorithm) && error instanceof Error)
    return { part: chain, cause: error.message, spots: phaseAt(runner) };
  const cause = causeOf(error);
  const isOurs = hasReturned && /^(Jump|Depth)Error$/.test((error as Error | undefined)?.name ?? '');
  const found = isOurs ? returnsOf(top, error as JumpError) : spotsOf(error);
  const attribute = isOurs ? undefined : attributeOf(runner, found);
  // A stack may be too deep to hold the phase, and there may be no stack.
  const names = [labelOf(top), top.nodes[top.at].body.name];
  const spots =
    attribute || found.some(({ within }) => names.includes(within!)) ? found : [...found, ...phaseAt(runner)];
  return {
    part: attribute ? `${attribute} (${hasReturned ? 'after' : 'in'} ${chain})` : chain,
    cause,
    spots: spots.length > 0 ? spots : attributeAt(top.algorithm, attribute ?? 'phases'),
  };
}

function thrown({ error, runner }: NonNullable<Timeline['failure']>, step: number): Failure {
  const fault = blame(error, runner);
  return { ...fault, step, words: `${fault.part} fails at step ${grouped(step)}. ${fault.cause}` };
}

/** The step that hung is known only early in a run, where it costs little to go there again. */
function stopped(timeline: Timeline, { steps, label }: Wall): Failure {
  const [step, part] = [steps + 1, timeline.frontier];
  const words =
    label === undefined
      ? 'The run is cut off here: a later step did not return, and was stopped.'
      : `${part} did not return at step ${grouped(step)}, and was stopped.`;
  const spots = label === undefined ? [] : phaseAt(finish(timeline.seek(steps)).runner);
  return { step, part, cause: words, spots, words, wasStopped: true };
}

const described = new WeakMap<Timeline, Failure>();

/** Why the run stops short of its end, once that is known. */
export function failureOf(timeline: Timeline, wall?: Wall): Failure | undefined {
  const { failure, known } = timeline;
  if (!failure && known !== wall?.steps) return undefined;
  if (!described.has(timeline))
    described.set(timeline, failure ? thrown(failure, known + 1) : stopped(timeline, wall!));
  return described.get(timeline);
}
