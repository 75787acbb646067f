import { calleesOf } from '../../core/callees.js';
import type { AnyAlgorithm } from '../../core/definition.js';
import { activeFrames, isRun, labelOf } from '../../core/frames.js';
import type { Run } from '../../core/start.js';
import type { Place } from '../../trace/seek/place.js';
import { ABSENT, cellCount, cellKeys, cellPath, fieldKeys, isGetter, readCell } from '../../values/cells.js';
import { counted } from '../../values/counted.js';
import { GETTER } from '../../values/format.js';
import { isList, isObject, kindOf } from '../../values/kinds.js';
import { FOLLOWING, type Part, type View } from '../protocol/moment.js';
import type { Marks } from './marks.js';
import type { Sight } from './sight.js';

const CELLS = 32;
const ROWS = 20;
const FIELDS = 100;
const MOST_ELSEWHERE = 4;
/** Parts that may hold others are searched no further than this for a change. */
const MOST_SEARCHED = 5000;

/** Where a part is. One below a key that cannot be named to the page is not `reachable`, and goes by the place above. */
interface Spot {
  readonly path: string;
  readonly place: Place;
  readonly reachable: boolean;
}

function keysFrom(container: object, first: number, room: number): unknown[] {
  const count = Math.min(room, cellCount(container) - first);
  if (isList(container)) return Array.from({ length: count }, (_, i) => first + i);
  const keys: unknown[] = [];
  let position = 0;
  for (const key of count > 0 ? cellKeys(container) : []) if (position++ >= first && keys.push(key) === count) break;
  return keys;
}

/** Whether a value is best shown as a row of cells. */
function isFlat(value: object): boolean {
  return isList(value) && keysFrom(value, 0, CELLS).every((i) => !isObject(value[i as number]));
}

/** Where a held run stands: `leaves, paused at L1, 2 calls deep`. */
function standing(run: Run, root: AnyAlgorithm): string {
  const { algorithm } = run.stack[0];
  const frames = activeFrames(run);
  const at = labelOf(frames.at(-1)!);
  return [
    calleesOf(root).get(algorithm) ?? algorithm.title ?? 'a run',
    run.done ? 'ended' : run.pulled ? 'being pulled' : `paused at ${at}`,
    !run.pulled && frames.length > 1 && `${counted(frames.length - 1, 'call')} deep`,
    run.waiting.length > 0 && `${counted(run.waiting.length, 'item')} waiting`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The positions and keys of the parts that the last step changed, or changed something in. */
function workedIn(container: object, isFlatList: boolean, marks: Marks): [position: number, key: unknown][] {
  const changed = marks.changed(container);
  const total = cellCount(container);
  const found = new Map<number, unknown>();
  if (isList(container))
    for (const key of changed.keys()) if (typeof key === 'number' && key >= 0 && key < total) found.set(key, key);
  if (!isFlatList && marks.changedInside(container)) {
    keysFrom(container, 0, MOST_SEARCHED).forEach((key, position) => {
      if (changed.has(key) || marks.changedInside(readCell(container, key))) found.set(position, key);
    });
  }
  return [...found];
}

/**
 * The state as the page shows it: the top fields, short stretches of lists, and whatever the reader has unfolded.
 * `stretches` remembers, by path, where each stretch began, so that it stays there until a step works elsewhere.
 */
export function describeState(
  sight: Sight,
  open: View['open'],
  root: AnyAlgorithm,
  stretches: Map<string, number> = new Map(),
): Part {
  const { marks } = sight;

  function cell(container: object, key: unknown, name: string, above: Spot, inCell: boolean): Part {
    const reachable = above.reachable && !isObject(key) && typeof key !== 'function' && typeof key !== 'symbol';
    const path = sight.pathOf(above.path, container, key);
    const spot = { path, place: reachable ? [...above.place, key] : above.place, reachable };
    if (isGetter(container, key)) return { name, path, place: spot.place, kind: 'atom', text: GETTER };
    const changed = marks.changed(container);
    const old = changed.get(key);
    const was = changed.has(key) ? (old === ABSENT ? 'none' : sight.brief(old, inCell ? 20 : 36)) : undefined;
    const isMember = kindOf(container) === 'set' && name === '';
    return { ...describe(isMember ? key : readCell(container, key), spot, inCell), name, was };
  }

  function stretch(container: object, spot: Spot, room: number): Pick<Part, 'parts' | 'elsewhere' | 'origin'> {
    const total = cellCount(container);
    const kind = kindOf(container);
    const origin = sight.baseOf(container);
    const worked = total > room ? workedIn(container, room === CELLS, marks) : [];
    const bounded = (first: number): number => Math.max(0, Math.min(first, total - room));
    const outside = (first: number): typeof worked => worked.filter(([at]) => at < first || at >= first + room);
    const [paged, resting] = [open.get(spot.path) ?? FOLLOWING, bounded(stretches.get(spot.path) ?? 0)];
    const hasLeft = worked.length > 0 && outside(resting).length === worked.length;
    const first = bounded(paged !== FOLLOWING ? paged : hasLeft ? worked[0][0] - (worked[0][0] % room) : resting);
    if (total > room) stretches.set(spot.path, first);

    const partAt = (key: unknown): Part => {
      const subscript = typeof key === 'number' ? key + origin : key;
      const name = kind === 'map' ? sight.brief(key, 24) : kind === 'set' ? '' : String(subscript);
      const part = cell(container, key, name, spot, room === CELLS);
      const isUnused = subscript === 0 && (sight.isBlank(container) || (isList(container) && !(0 in container)));
      return isUnused ? { ...part, text: '', unused: true } : part;
    };
    const elsewhere = outside(first)
      .slice(0, MOST_ELSEWHERE)
      .map(([, key]) => partAt(key));
    return {
      parts: { first, total, room, items: keysFrom(container, first, room).map(partAt) },
      ...(elsewhere.length > 0 && { elsewhere }),
      ...(origin !== 0 && { origin }),
    };
  }

  function describe(value: unknown, spot: Spot, inCell: boolean): Part {
    const { path, place } = spot;
    const part = { name: '', path, place, changedInside: marks.changedInside(value) };
    const beside = isObject(value) && !inCell ? fieldKeys(value).slice(0, FIELDS) : [];
    if (!isObject(value) || inCell || cellCount(value) + beside.length === 0)
      return { ...part, kind: 'atom', text: sight.brief(value, inCell ? 20 : 300) };

    const flat = isFlat(value);
    const text = flat ? '' : isRun(value) ? standing(value, root) : sight.full(value, 36);
    const folded = { ...part, kind: flat ? 'list' : 'nest', text } as const;
    if (!flat && path !== '' && !open.has(path)) return folded;
    return {
      ...folded,
      ...stretch(value, spot, flat ? CELLS : path === '' ? FIELDS : ROWS),
      fields: beside.map((key) => cell(value, key, cellPath('', value, key), spot, false)),
    };
  }

  return describe(sight.state, { path: '', place: [], reachable: true }, false);
}
