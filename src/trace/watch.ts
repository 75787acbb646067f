import { cellKeys, hasSetter } from '../values/cells.js';
import { hasClass, hasPrivateFields, kindOf } from '../values/kinds.js';

/** What a proxy tells its owner, and asks of it. */
export interface Watcher {
  /** A cell was read. Returns what the phase should see of `value`. */
  read(container: object, key: unknown, value: unknown): unknown;
  /** A cell is about to be written. */
  writing(container: object, key: unknown): void;
  /** A value is about to be stored. Returns what to store. */
  storing(value: unknown): unknown;
  /** The object behind a proxy; any other value as it is. */
  bare(value: unknown): unknown;
}

type Method = (...args: any[]) => unknown;

/**
 * Whether a proxy can stand in for this object. None can reach private fields, or pass for a typed array with the
 * engine's own functions, and the methods of a subclass of `Map` would go round it.
 */
export function canWatch(container: object): boolean {
  const kind = kindOf(container);
  if (kind === 'map' || kind === 'set') return !hasClass(container) && Object.keys(container).length === 0;
  return (kind === 'record' || kind === 'list') && !hasPrivateFields(container);
}

/** A stand-in for a container that reports every read and write. */
export function watch(container: object, watcher: Watcher): object {
  if (container instanceof Map || container instanceof Set)
    return watchKeyed(container as Map<unknown, unknown>, watcher);
  const list = Array.isArray(container);
  const cellKey = (key: string | symbol): unknown =>
    list && typeof key === 'string' && key < ':' && String(Number(key) >>> 0) === key ? Number(key) : key;
  const writing = (key: string | symbol, value?: unknown): void => {
    if (list) {
      watcher.writing(container, 'length');
      if (key === 'length') for (let i = value as number; i < container.length; i++) watcher.writing(container, i);
    }
    watcher.writing(container, cellKey(key));
  };
  // A getter or a setter gets the proxy for its `this`, so that what it does is seen too.
  const runsSetter = (key: string | symbol): boolean =>
    (!list || typeof cellKey(key) !== 'number') && hasSetter(container, key);
  return new Proxy(container, {
    get(_, key, proxy) {
      const value: unknown = Reflect.get(container, key, proxy);
      return typeof value === 'object' ? watcher.read(container, cellKey(key), value) : value;
    },
    set(_, key, value, proxy) {
      if (runsSetter(key)) return Reflect.set(container, key, value, proxy);
      writing(key, value);
      return Reflect.set(container, key, watcher.storing(value));
    },
    deleteProperty: (_, key) => (writing(key), Reflect.deleteProperty(container, key)),
    defineProperty: (_, key, descriptor) => (
      writing(key, descriptor.value),
      Reflect.defineProperty(container, key, descriptor)
    ),
  });
}

function watchKeyed(container: Map<unknown, unknown>, watcher: Watcher): object {
  const isMap = container instanceof Map;
  function* entries(): Generator<[unknown, unknown]> {
    for (const [key, value] of container.entries())
      yield [watcher.read(container, key, key), watcher.read(container, key, value)];
  }
  function* column(index: 0 | 1): Generator<unknown> {
    for (const entry of entries()) yield entry[index];
  }
  const store = (given: unknown, value: unknown): object => {
    const key = watcher.storing(given);
    watcher.writing(container, key);
    if (isMap) container.set(key, watcher.storing(value));
    else (container as Set<unknown>).add(key);
    return proxy;
  };
  const methods: Record<PropertyKey, Method> = {
    get: (key) => watcher.read(container, watcher.bare(key), container.get(watcher.bare(key))),
    set: store,
    add: store,
    delete: (key) => (watcher.writing(container, watcher.bare(key)), container.delete(watcher.bare(key))),
    clear() {
      for (const key of cellKeys(container)) watcher.writing(container, key);
      container.clear();
    },
    entries,
    keys: () => column(0),
    values: () => column(1),
    [Symbol.iterator]: isMap ? entries : () => column(0),
    forEach(callback: Method, self) {
      for (const [key, value] of entries()) callback.call(self, value, key, proxy);
    },
  };
  const proxy: object = new Proxy(container, {
    get(_, key) {
      const value: unknown = container[key as keyof object];
      if (typeof value !== 'function' || key === 'constructor') return value;
      return Object.hasOwn(methods, key)
        ? methods[key]
        : (...args: unknown[]) => value.apply(container, args.map(watcher.bare));
    },
  });
  return proxy;
}
