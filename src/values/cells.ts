import { isRun } from '../core/frames.js';
import { bytesOf } from './bytes.js';
import { format, type NameOf } from './format.js';
import { baseOf, isList, isTypedArray, kindOf, namedFields, setField } from './kinds.js';
import { pathTo } from './paths.js';

// One view of every kind: a container is a set of cells, each with a key and a value. Nothing here runs a user's code:
// no getter, and no method of a subclass.

/** What a cell holds when it is not there. */
export const ABSENT = Symbol('absent');

const isKeyed = (container: object): container is Map<unknown, unknown> | Set<unknown> =>
  container instanceof Map || container instanceof Set;

const own = (container: Map<unknown, unknown> | Set<unknown>): Map<unknown, unknown> =>
  (container instanceof Map ? Map.prototype : Set.prototype) as Map<unknown, unknown>;

/** A field of a map or set has a symbol for its key, so that it cannot be taken for an entry. */
const FIELD = 'gotostep.field ';

const fieldOf = (key: unknown): string | undefined =>
  typeof key === 'symbol' && key.description?.startsWith(FIELD) ? key.description.slice(FIELD.length) : undefined;

const RUN_CELLS = ['state'];
const DATE_CELLS = ['time'];

/** The cells of an `ArrayBuffer` or a `DataView` are its bytes. */
const listed = (container: object): object =>
  container instanceof DataView || container instanceof ArrayBuffer ? bytesOf(container) : container;

const fieldsOf = (container: object): readonly string[] =>
  isRun(container) ? RUN_CELLS : container instanceof Date ? DATE_CELLS : Object.keys(container);

/** How many items, entries or fields there are, not counting the fields beside items or entries. */
export function cellCount(container: object): number {
  container = listed(container);
  if (isList(container)) return container.length;
  if (isKeyed(container)) return Reflect.get(own(container), 'size', container);
  return fieldsOf(container).length;
}

/** The keys of the fields that a list, map or set has beside its items or entries. */
export function fieldKeys(container: object): readonly unknown[] {
  if (isList(container)) return namedFields(container);
  return isKeyed(container) ? Object.keys(container).map((name) => Symbol.for(FIELD + name)) : [];
}

export function cellKeys(container: object): Iterable<unknown> {
  container = listed(container);
  if (!isList(container) && !isKeyed(container)) return fieldsOf(container);
  const keys = isKeyed(container) ? own(container).keys.call(container) : Array.prototype.keys.call(container);
  const fields = fieldKeys(container);
  return fields.length === 0 ? keys : [...keys, ...fields];
}

/** What a cell holds. For a field with a getter, that is the getter. */
export function readCell(container: object, key: unknown): unknown {
  if (isKeyed(container)) {
    const field = fieldOf(key);
    if (field === undefined) {
      if (!own(container).has.call(container, key)) return ABSENT;
      return container instanceof Set || Map.prototype.get.call(container, key);
    }
    key = field;
  } else if (typeof key === 'number') {
    if (!Array.isArray(container)) container = listed(container);
    return key in container ? container[key as keyof object] : ABSENT;
  } else if (key === 'time' && container instanceof Date) return Date.prototype.getTime.call(container);
  const field = Object.getOwnPropertyDescriptor(container, key as PropertyKey);
  return field ? (field.get ?? field.value) : ABSENT;
}

/** Whether a cell is a field with a getter. */
export function isGetter(container: object, key: unknown): boolean {
  const name = isKeyed(container) ? fieldOf(key) : key;
  return name !== undefined && Object.getOwnPropertyDescriptor(container, name as PropertyKey)?.get !== undefined;
}

export function writeCell(container: object, key: unknown, value: unknown): void {
  if (isKeyed(container) && fieldOf(key) === undefined) {
    if (value === ABSENT) own(container).delete.call(container, key);
    else if (container instanceof Map) Map.prototype.set.call(container, key, value);
    else Set.prototype.add.call(container, key);
  } else if (key === 'time' && container instanceof Date) Date.prototype.setTime.call(container, value as number);
  else if (value === ABSENT) delete container[(fieldOf(key) ?? key) as keyof object];
  else setField(listed(container), (fieldOf(key) ?? key) as string, value);
}

/** Takes the entries out of a map or set. */
export function clearEntries(container: object): void {
  if (isKeyed(container)) own(container).clear.call(container);
}

/** An array of a list's items, with its holes. */
export function itemsOf(list: readonly unknown[]): unknown[] {
  if (Object.getPrototypeOf(list) === Array.prototype) return list.slice();
  const items = new Array<unknown>(list.length);
  for (let i = 0; i < list.length; i++) if (i in list) items[i] = list[i];
  return items;
}

/** A container of no class, with the same cells. */
export function shallowCopy(container: object): object {
  let copy: object = {};
  container = listed(container);
  if (Array.isArray(container)) copy = itemsOf(container);
  else if (isTypedArray(container)) copy = new (baseOf(container))(container);
  else if (container instanceof Map) copy = new Map(Map.prototype.entries.call(container));
  else if (container instanceof Set) copy = new Set(Set.prototype.values.call(container));
  const keys = isList(container) || isKeyed(container) ? fieldKeys(container) : cellKeys(container);
  for (const key of keys) writeCell(copy, key, readCell(container, key));
  return copy;
}

export function cellPath(parent: string, container: object, key: unknown, nameOf?: NameOf): string {
  const field = fieldOf(key);
  if (field !== undefined) return pathTo(parent, field);
  if (isKeyed(container) || typeof key === 'symbol') return `${parent}[${format(key, undefined, nameOf)}]`;
  // The parts of a run go by whole paths, such as `frames[1].state`.
  if (isRun(container)) return parent === '' ? (key as string) : `${parent}.${key}`;
  return pathTo(parent, typeof key === 'number' ? key : String(key));
}

/** Calls `meet` with each value, and each key of a map or set, that might be an object. */
export function eachPart(container: object, meet: (part: unknown, key: unknown) => void): void {
  const kind = kindOf(container);
  if (kind === 'typed' || kind === 'bytes' || kind === 'view') return;
  const keyed = kind === 'map' || kind === 'set';
  for (const key of cellKeys(container)) {
    if (keyed && fieldOf(key) === undefined) meet(key, key);
    meet(readCell(container, key), key);
  }
}

/** The key by which `cellPath` knows a field. */
export const keyOfField = (container: object, name: string | symbol): unknown =>
  typeof name === 'string' && isKeyed(container) ? Symbol.for(FIELD + name) : name;

const lookUpSetter: (key: PropertyKey) => unknown = Reflect.get(Object.prototype, '__lookupSetter__');

/** Whether a write to a field would run a setter, be it the object's own or inherited. */
export const hasSetter = (container: object, key: PropertyKey): boolean =>
  lookUpSetter.call(container, key) !== undefined;
