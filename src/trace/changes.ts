import { cellPath, eachPart, readCell } from '../values/cells.js';
import { isObject } from '../values/kinds.js';
import type { Names } from '../values/names.js';
import type { Touch } from './recorder.js';
import type { Recorded } from './recording.js';
import { Subscripts } from './subscripts.js';

/** One cell that a step changed. Either value may be `ABSENT`. They are the run's own, not copies. */
export interface Change {
  readonly path: string;
  readonly container: object;
  readonly key: unknown;
  readonly before: unknown;
  readonly now: unknown;
  /** Set for the write to a caller's `into`. Its path is then the caller's. */
  readonly inCaller?: boolean;
}

const AS_STORED = new Subscripts();

/** The changes of a step, each by its shortest path. With `names`, a path begins at the nearest named node. */
export function listChanges(step: Recorded, names?: Names, subscripts: Subscripts = AS_STORED): Change[] {
  const { touched, answered } = step;
  const changes: Change[] = [];
  const add = (container: object, parent: string, inCaller: boolean): void => {
    const touch = touched.get(container)!;
    for (const [key, before] of touch.old) {
      if (Array.isArray(container) && followsFromOthers(container, key, touch)) continue;
      changes.push({
        path: subscripts.path(parent, container, key, names?.of),
        container,
        key,
        before,
        now: readCell(container, key),
        inCaller,
      });
    }
  };
  let cells = 0;
  for (const touch of touched.values()) cells += touch.old.size;
  if (cells === 0) return changes;
  const named = paths(step, subscripts, names);
  for (const [container, parent] of named) add(container, parent, false);
  const caller = answered?.state;
  if (isObject(caller) && !named.has(caller)) add(caller, '', true);
  return changes;
}

/** A longer array shows in its new items, and lost items show in its shorter `length`. */
function followsFromOthers(list: readonly unknown[], key: unknown, { old }: Touch): boolean {
  if (key !== 'length') return typeof key === 'number' && key >= list.length;
  return list.length > (old.get(key) as number) && old.has(list.length - 1);
}

/** The shortest path to each object that the step reached, except those that lie inside a reported new value. */
function paths({ frame, touched, mayHoldMore }: Recorded, subscripts: Subscripts, names?: Names): Map<object, string> {
  const state = frame.state as object;
  const links = (container: object, meet: (part: object, key: unknown) => void): void => {
    const { reads, old } = touched.get(container)!;
    const follow = (part: unknown, key: unknown): unknown =>
      isObject(part) && touched.has(part) && !names?.has(part) && meet(part, key);
    if (!reads) eachPart(container, follow);
    else for (const key of [...reads, ...old.keys()]) follow(readCell(container, key), key);
  };
  const named = new Map<object, string>(touched.has(state) ? [[state, '']] : []);
  for (const container of names ? touched.keys() : [])
    if (container !== state && names!.has(container)) named.set(container, names!.of(container)!);
  const inside = new Set<object>();
  for (const [container, path] of named) {
    links(container, (part, key) => {
      if (touched.get(container)!.old.has(key)) inside.add(part);
      else if (!named.has(part)) named.set(part, subscripts.path(path, container, key, names?.of));
    });
  }
  if (!mayHoldMore) return named;

  // A changed object may have been let go, yet still be a caller's, or part of a large state. To search for it
  // would cost too much, so it goes by the path that led to it when the step began.
  for (const container of inside) links(container, (part) => inside.add(part));
  const left = new Map<object, string>();
  for (const [container, { old, via }] of touched) {
    if (old.size === 0 || named.has(container) || inside.has(container)) continue;
    const route: NonNullable<Touch['via']>[] = [];
    for (let step = via; step; step = names?.has(step[0]) ? undefined : touched.get(step[0])?.via) route.push(step);
    const root = named.get(route.at(-1)?.[0] as object);
    if (root !== undefined)
      left.set(
        container,
        route.reduceRight((path, [parent, key]) => subscripts.path(path, parent, key), root),
      );
  }
  return left.size > 0 ? new Map([...left, ...named]) : named;
}

/**
 * A step's changes in terms of named nodes, and the nodes that got their names in it. It gives those names. `keep` says
 * which cells are of interest.
 */
export function nameChanges(
  step: Recorded,
  names: Names,
  keep: (container: object, key: unknown) => boolean = () => true,
  subscripts?: Subscripts,
): { changes: Change[]; born: object[] } {
  const { touched, entered, frame } = step;
  const born = new Set<object>();
  const add = (nodes: readonly object[]): void => nodes.forEach((node) => born.add(node));
  for (const [container, { old }] of touched) {
    const isKeyed = container instanceof Map || container instanceof Set;
    for (const key of born.has(container) ? [] : old.keys()) {
      if (!keep(container, key)) continue;
      const stored = [readCell(container, key), ...(isKeyed ? [key] : [])].filter(isObject);
      if (stored.length > 0) add(names.meet(stored, names.has(container)));
    }
  }
  if (entered) add(names.meetState(entered.state));
  const changes = listChanges(step, names, subscripts).filter(
    ({ container, key }) => !born.has(container) && keep(container, key),
  );

  // A record that went by a variable's name until now is a node from now on, and the reader must be told which.
  const { state } = frame;
  if (born.size > 0 && isObject(state)) {
    eachPart(state, (now, key) => {
      if (born.has(now as object) && !born.has(state) && !touched.get(state)?.old.has(key) && keep(state, key))
        changes.push({ path: cellPath('', state, key), container: state, key, before: now, now });
    });
  }
  return { changes, born: [...born] };
}
