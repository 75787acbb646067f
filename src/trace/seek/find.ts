import { activeFrames } from '../../core/frames.js';
import { isObject } from '../../values/kinds.js';
import { type Conditions, type Test, tester } from './conditions.js';
import type { Cursor } from './cursor.js';
import { findNodeChange, isOfNode } from './node-change.js';
import { findHolder, type Place, valueAt } from './place.js';
import { frameAt, keyOf, OUTERMOST } from './stack.js';
import { BATCH, type Timeline, type Work } from './timeline.js';

/** What a search looks for, and where it gives up. */
export interface Search extends Conditions {
  /** Forwards, it gives up at this step. */
  readonly atLatest?: number;
  /** Backwards, it gives up at this one. */
  readonly atEarliest?: number;
  /** It gives up where the next phase is no deeper than this. Forwards, that is also the only place to heed `atLatest`. */
  readonly depth?: number;
}

/** Where a search ended, and whether that was for one of its conditions. */
export interface Finding {
  readonly step: number;
  readonly met: boolean;
}

const never = (): boolean => false;

/** Steps on, into the unknown if need be, until a test holds, the run ends or it is stopped. `goal` is a first guess. */
export function* advanceUntil(
  timeline: Timeline,
  cursor: Cursor,
  test: Test,
  stopped: () => boolean,
  goal: number = Infinity,
): Work<void> {
  for (let held = false; !held && !stopped(); yield) {
    const target = Math.min(cursor.steps + BATCH, cursor.steps < goal ? goal : Infinity);
    yield* timeline.explore(target);
    if (!cursor.advance(Math.min(timeline.known, target), () => (held = test()))) return;
  }
}

/** The first step after `from` that meets a condition; else where it gave up, the run ended or `stopped` first held. */
export function* findNext(
  timeline: Timeline,
  from: number,
  search: Search,
  stopped: () => boolean = never,
): Work<Finding> {
  const { depth = Infinity, atLatest = depth === Infinity ? Infinity : from + 1 } = search;
  const cursor = yield* timeline.seek(from);
  const { runner } = cursor;
  const test = tester(runner, search);
  let met = false;
  const ends = (): boolean => (met = test()) || (cursor.steps >= atLatest && runner.depth <= depth);
  yield* advanceUntil(timeline, cursor, ends, stopped, atLatest);
  return { step: cursor.steps, met };
}

/** The last step before `from` that meets a condition; else where it gave up, or had got to when `stopped` first held. */
export function* findPrevious(
  timeline: Timeline,
  from: number,
  search: Search,
  stopped: () => boolean = never,
): Work<Finding> {
  const { depth = -1, atEarliest = 0, labels = [] } = search;
  // A run cannot go backwards, so ever longer stretches before `from` are replayed forwards.
  for (let end = Math.min(from - 1, timeline.known), length = 16; end > atEarliest; end -= length, length *= 2) {
    const cursor = yield* timeline.seek(Math.max(atEarliest, end - length));
    const { runner } = cursor;
    const test = tester(runner, search);
    let found: Finding | undefined;
    const note = (): boolean => {
      const met = test();
      if (met || runner.depth <= depth) found = { step: cursor.steps, met };
      return false;
    };
    while (cursor.advance(Math.min(end, cursor.steps + BATCH), note)) {
      if (stopped()) return { step: end + 1, met: false };
      yield;
    }
    if (found) return found;
  }
  const [first] = timeline.algorithm.nodes;
  const isFirst = labels.some(({ routine, label }) => routine === OUTERMOST && label === first.label);
  return { step: atEarliest, met: from > 0 && atEarliest === 0 && isFirst };
}

/**
 * The last step before `from` that changed a part of the state of the frame at this depth; else the step at which that
 * frame began. A part that it shares with a caller is followed further back, in that caller. `since` tells the frame.
 */
function* findEarlierChange(
  timeline: Timeline,
  from: number,
  depth: number,
  place: Place,
  stopped: () => boolean,
): Work<Finding & { readonly since?: number }> {
  for (let frame = frameAt((yield* timeline.seek(from)).run, depth); ;) {
    const { since } = frame;
    const changes = [{ routine: keyOf(timeline.algorithm, frame.algorithm), place, since }];
    const found = { ...(yield* findPrevious(timeline, from, { changes, atEarliest: since }, stopped)), since };
    if (found.met || !since || stopped()) return found;

    const callers = activeFrames((yield* timeline.seek(since)).run);
    const container = valueAt(callers.pop()!.state, place.slice(0, -1));
    const states = callers.map(({ state }) => state);
    const holder = isObject(container) && findHolder(states, container);
    if (!holder) return found;
    [frame, place, from] = [callers[holder.index], [...holder.place, place.at(-1)], Math.min(from, since + 1)];
  }
}

/** The same, but if no earlier step changed that part and step `from` did, it is that step. */
export function* findLastChange(
  timeline: Timeline,
  from: number,
  depth: number,
  place: Place,
  stopped: () => boolean = never,
): Work<Finding & { readonly since?: number }> {
  if (isOfNode(place)) return yield* findNodeChange(timeline, from, depth, place, stopped);
  const earlier = yield* findEarlierChange(timeline, from, depth, place, stopped);
  if (earlier.met || stopped()) return earlier;
  const { algorithm, since } = frameAt((yield* timeline.seek(from)).run, depth);
  const changes = [{ routine: keyOf(timeline.algorithm, algorithm), place, since }];
  const own = yield* findPrevious(timeline, from + 1, { changes, atEarliest: Math.max(since ?? 0, from - 1) });
  return own.met ? { ...own, since } : earlier;
}

/** The run just after the step that visits item number `index`, counted from 0. That step must be a known one. */
export function* findVisit(timeline: Timeline, index: number, spare?: Cursor): Work<Cursor> {
  const cursor = timeline.resume((at) => at.visited <= index, spare);
  const reached = (): boolean => cursor.visited > index;
  while (!reached() && cursor.advance(Math.min(timeline.known, cursor.steps + BATCH), reached)) yield;
  return cursor;
}
