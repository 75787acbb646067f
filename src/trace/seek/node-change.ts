import { activeFrames, isRun } from '../../core/frames.js';
import { isObject } from '../../values/kinds.js';
import { type Spot, walk } from '../../values/walk.js';
import type { Cursor } from './cursor.js';
import { type Place, valueAt } from './place.js';
import { BATCH, type Timeline, type Work } from './timeline.js';

/** Marks a place as meaning a cell of the node that is there now, and not of whatever node was there before. */
export const ofNode = (place: Place): Place => [{ ofNode: true }, ...place];

export const isOfNode = ([first]: Place): boolean => isObject(first) && 'ofNode' in first;

const statesOf = ({ run }: Cursor): unknown[] => activeFrames(run).map(({ state }) => state);

/** How each object is reached from the frames. An object is another one in each copy of the run, but its way is not. */
function spotsIn(cursor: Cursor): Map<unknown, Spot> {
  const spots = new Map<unknown, Spot>();
  walk(statesOf(cursor), (value, spot) => {
    if (!isObject(value) || spots.has(value) || isRun(value) || isObject(spot.key)) return false;
    spots.set(value, spot);
  });
  return spots;
}

function* runTo(cursor: Cursor, step: number, each?: () => boolean): Work<void> {
  while (cursor.advance(Math.min(step, cursor.steps + BATCH), each)) yield;
}

/** The last step of a stretch that changed the cell or made the node, and the way to the node at its start, if any. */
interface Past {
  readonly step?: number;
  readonly way?: Place;
}

/** `way` leads to the node after step `end`. */
function* lookBack(timeline: Timeline, start: number, end: number, way: Place, key: unknown): Work<Past> {
  const scout = yield* timeline.seek(start);
  const spots = spotsIn(scout);
  yield* runTo(scout, end);
  let spot = spots.get(valueAt(statesOf(scout), way));
  if (!spot) {
    if (end - start === 1) return { step: end };
    const middle = (start + end) >> 1;
    const later = yield* lookBack(timeline, middle, end, way, key);
    return later.step === undefined ? yield* lookBack(timeline, start, middle, later.way!, key) : later;
  }
  const keys: unknown[] = [];
  for (; spot?.holder; spot = spot.above) keys.push(spot.key);
  const cursor = yield* timeline.seek(start);
  const node = valueAt(statesOf(cursor), keys.reverse());
  let [held, step]: [unknown, number?] = [valueAt(node, [key])];
  yield* runTo(cursor, end, () => {
    const value = valueAt(node, [key]);
    if (!Object.is(value, held)) [held, step] = [value, cursor.steps];
    return false;
  });
  return { step, way: keys };
}

/** As `findLastChange`, for a place from `ofNode`. The node is followed back, whichever variables held it. */
export function* findNodeChange(
  timeline: Timeline,
  from: number,
  depth: number,
  place: Place,
  stopped: () => boolean,
): Work<{ step: number; met: boolean }> {
  const key = place.at(-1);
  const own = from > 0 ? yield* lookBack(timeline, from - 1, from, [depth, ...place.slice(1, -1)], key) : {};
  for (let end = from - 1, length = 16, { way } = own; way && end > 0; end -= length, length *= 4) {
    if (stopped()) return { step: end + 1, met: false };
    const past = yield* lookBack(timeline, Math.max(0, end - length), end, way, key);
    if (past.step !== undefined) return { step: past.step, met: true };
    way = past.way;
  }
  return { step: own.step ?? 0, met: own.step !== undefined };
}
