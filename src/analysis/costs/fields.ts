import { hasSetter } from '../../values/cells.js';
import { isList, isObject } from '../../values/kinds.js';

/** What counts the accesses, and decides what a phase sees of each value. */
export interface Clerk {
  /** A value was read. Gives what the reader gets in its place. */
  read(value: unknown, isFree?: boolean): unknown;
  /** A value is being written. Gives what to store. */
  write(value: unknown, isFree?: boolean): unknown;
  /** What is behind a stand-in; any other value as it is. */
  bare(value: unknown): unknown;
  /** An object that comes to be watched holds this one. Gives what it is to go on holding. */
  holds(part: object): object;
  /** Counts what the engine's own code did. */
  add(reads: number, writes: number): void;
  /** An array that is watched in place has got a further place. */
  grows(list: unknown[]): void;
  /** Something was done that cannot be counted. */
  loses(reason: string): void;
}

/** Puts an object back as it was. */
export type Undo = () => void;

/** One field's value, with its getter and setter. */
interface Cell {
  value: unknown;
  readonly get: () => unknown;
  readonly set: (value: unknown) => void;
}

/** What a watched object does about a field that it lacks. */
interface Lacking {
  read(): void;
  write(key: string, value: unknown): void;
}

const lacking = new WeakMap<object, Lacking>();
const bases = new WeakMap<object, object>();
const NO_PROTOTYPE = {};

/** A prototype to put before `prototype`, which hears of the fields that an object lacks. */
function baseBefore(prototype: object | null): object {
  const known = bases.get(prototype ?? NO_PROTOTYPE);
  if (known) return known;
  const base = new Proxy(Object.create(prototype) as object, {
    get(target, key, item) {
      if (typeof key === 'string' && !(key in target)) lacking.get(item)?.read();
      return Reflect.get(target, key, item);
    },
    set(target, key, value, item) {
      const runsSetter = key in target && hasSetter(target, key);
      if (!lacking.has(item) || runsSetter || typeof key !== 'string' || !Object.isExtensible(item))
        return Reflect.set(target, key, value, item);
      lacking.get(item)!.write(key, value);
      return true;
    },
  });
  bases.set(prototype ?? NO_PROTOTYPE, base);
  return base;
}

const lookUpGetter: (key: PropertyKey) => unknown = Reflect.get(Object.prototype, '__lookupGetter__');

/** A field that holds a list or a function only names it, as an address in the program would. */
export const isFreeField = (value: unknown): boolean =>
  typeof value === 'function' || (typeof value === 'object' && isList(value));

/**
 * Turns an object's fields, or a list's places, into getters and setters that report to the clerk. Unlike a proxy, this
 * leaves the object itself in the phase's hands, so a sentinel is still told by `===`. For a state, whose variables cost
 * nothing, `unwatched` names those that are to be left alone.
 */
export function watchFields(item: object, clerk: Clerk, unwatched?: readonly string[]): Undo {
  const isState = unwatched !== undefined;
  const isArray = Array.isArray(item);
  const isFree = (value: unknown): boolean => isState || (!isArray && isFreeField(value));
  const cells = new Map<string, Cell>();
  const cellFor = (key: string): Cell => {
    const cell = {
      value: undefined as unknown,
      get: (): unknown => clerk.read(cell.value, isFree(cell.value)),
      set: (given: unknown): void => void (cell.value = clerk.write(given, isFree(given))),
    };
    cells.set(key, cell);
    return cell;
  };
  const watch = (key: string, value: unknown): void => {
    const cell = cells.get(key) ?? cellFor(key);
    cell.value = value;
    Object.defineProperty(item, key, { get: cell.get, set: cell.set, enumerable: true, configurable: true });
  };
  const prototype = Object.getPrototypeOf(item) as object | null;
  Object.setPrototypeOf(item, baseBefore(prototype));
  for (const key of Object.keys(item)) {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(item, key)!;
    if (writable && configurable && !unwatched?.includes(key)) watch(key, isObject(value) ? clerk.holds(value) : value);
  }
  lacking.set(item, {
    read: () => clerk.add(isState ? 0 : 1, 0),
    write(key, value) {
      watch(key, clerk.write(value, isFree(value)));
      if (isArray) clerk.grows(item);
    },
  });

  return () => {
    lacking.delete(item);
    Reflect.setPrototypeOf(item, prototype);
    for (const [key, { value, get }] of cells) {
      if (lookUpGetter.call(item, key) === get)
        Reflect.defineProperty(item, key, { value: clerk.bare(value), writable: true });
    }
  };
}

/** Gives a map or a set methods of its own that report to the clerk. Each look-up is a read, and each change a write. */
export function watchKeyed(item: Map<unknown, unknown> | Set<unknown>, clerk: Clerk): Undo {
  const isMap = item instanceof Map;
  const own = (isMap ? Map.prototype : Set.prototype) as Map<unknown, unknown> & Set<unknown>;
  // One that a phase has made may hold stand-ins, which no look-up would find.
  const held = [...own.entries.call(item)];
  if (held.some((entry) => entry.some((part) => clerk.bare(part) !== part))) {
    own.clear.call(item);
    for (const [key, value] of held) (isMap ? own.set : own.add).call(item, clerk.bare(key), clerk.bare(value));
  }
  function* entries(): Generator<[unknown, unknown]> {
    for (const [key, value] of own.entries.call(item)) yield [clerk.read(key, true), clerk.read(value)];
  }
  function* column(index: 0 | 1): Generator<unknown> {
    for (const entry of entries()) yield entry[index];
  }
  const methods: Record<PropertyKey, (...args: any[]) => unknown> = {
    has: (key) => (clerk.add(1, 0), own.has.call(item, clerk.bare(key))),
    delete: (key) => (clerk.add(0, 1), own.delete.call(item, clerk.bare(key))),
    clear: () => (clerk.add(0, item.size), own.clear.call(item)),
    entries,
    keys: () => column(0),
    values: () => column(1),
    [Symbol.iterator]: isMap ? entries : () => column(1),
    forEach(callback, self) {
      for (const [key, value] of entries()) callback.call(self, value, key, item);
    },
    ...(isMap
      ? {
          get: (key) => clerk.read(own.get.call(item, clerk.bare(key))),
          set: (key, value) => own.set.call(item, clerk.write(key, true), clerk.write(value)),
        }
      : { add: (key) => own.add.call(item, clerk.write(key)) }),
  };
  const names = Reflect.ownKeys(methods);
  for (const name of names) Object.defineProperty(item, name, { value: methods[name], configurable: true });
  return () => names.forEach((name) => Reflect.deleteProperty(item, name));
}
