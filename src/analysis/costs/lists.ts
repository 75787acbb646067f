import { classOf, type TypedArray } from '../../values/kinds.js';
import type { Clerk } from './fields.js';

type Method = (...args: any[]) => any;

/** Whether a key is a subscript: it begins with a digit or a minus sign. */
const isPlace = (key: string | symbol): key is `${number}` => typeof key === 'string' && key < ':' && key >= '-';

/** A stand-in for an array, which reports each access to a place. Its methods work through it, and so are counted too. */
export function watchArray(list: unknown[], clerk: Clerk): object {
  // A proxy may give no stand-ins for the items of a frozen target.
  const isFrozen = Object.isFrozen(list);
  // The engine searches a list a hundred times as fast as it would through a proxy.
  const indexOf = (item: unknown, from: number = 0): number => {
    const first = from < 0 ? Math.max(0, list.length + Math.trunc(from)) : Math.min(list.length, Math.trunc(from) || 0);
    const found = list.indexOf(clerk.bare(item), first);
    clerk.add((found < 0 ? list.length : found + 1) - first, 0);
    return found;
  };
  return new Proxy(isFrozen ? Array.from(list) : list, {
    get(_, key, proxy) {
      if (isPlace(key)) return clerk.read(list[+key]);
      if (key === 'length') return list.length;
      const value: unknown = Reflect.get(list, key, proxy);
      return value === Array.prototype.indexOf ? indexOf : value;
    },
    set(_, key, value) {
      if (isFrozen || !isPlace(key) || !Object.isExtensible(list))
        return Reflect.set(list, key, clerk.write(value, !isPlace(key)));
      list[+key] = clerk.write(value);
      return true;
    },
  });
}

/** The methods of a typed array that the engine must run itself, each with the reads and writes that it stands for. */
const NATIVE: Record<string, (list: TypedArray, args: any[], result: TypedArray) => [reads: number, writes: number]> = {
  set: (_list, [source]) => [0, source.length],
  slice: (_list, _args, result) => [result.length, 0],
  sort: ({ length }) => [length, length],
  subarray: () => [0, 0],
  ...Object.fromEntries(
    ['map', 'filter', 'toSorted', 'toReversed', 'with'].map((name) => [name, ({ length }: TypedArray) => [length, 0]]),
  ),
};

const TYPED = Object.getPrototypeOf(Int8Array.prototype) as object;

export function watchTyped(list: TypedArray, clerk: Clerk): object {
  const methodFor = (key: string | symbol, own: Method): Method => {
    if (own !== Reflect.get(TYPED, key))
      return (...args) => (clerk.loses(`the run calls ${String(key)} on a ${classOf(list)}`), own.apply(list, args));
    if (!Object.hasOwn(NATIVE, key)) return Reflect.get(Array.prototype, key) ?? own;
    return (...args) => {
      const result = own.apply(list, args);
      clerk.add(...NATIVE[key as string](list, args, result));
      return key === 'sort' || key === 'subarray' ? clerk.read(result, true) : result;
    };
  };
  return new Proxy(list, {
    get(_, key) {
      if (isPlace(key)) return clerk.read(list[+key]);
      const value: unknown = Reflect.get(list, key);
      return typeof value === 'function' && key !== 'constructor' ? methodFor(key, value as Method) : value;
    },
    set(_, key, value) {
      if (!isPlace(key)) return Reflect.set(list, key, value);
      list[+key] = clerk.write(value) as number;
      return true;
    },
  });
}
