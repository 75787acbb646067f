import { isRun } from '../core/frames.js';

/** Every kind of object that the tools tell apart. A subclass is of its base's kind. */
export type Kind =
  | 'record'
  | 'list'
  | 'typed'
  | 'map'
  | 'set'
  | 'date'
  | 'pattern'
  | 'error'
  /** An `ArrayBuffer`, and a `DataView` of one. */
  | 'bytes'
  | 'view'
  /** A run from `start`. */
  | 'run'
  /** A built-in object whose contents are out of reach: an iterator, a promise, a `WeakMap`. */
  | 'opaque';

export type TypedArray = ArrayBufferView & { length: number; slice(): TypedArray; [index: number]: number | bigint };

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const isTypedArray = (value: unknown): value is TypedArray => ArrayBuffer.isView(value) && 'length' in value;

/** Whether a value is an array or a typed array, or the proxy that stands in for one while costs are counted. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || isTypedArray(value) || value instanceof Object.getPrototypeOf(Int8Array);

/** `Map`, `Int32Array`, `Generator`: what the engine calls an object, whatever its class. */
export const tagOf = (item: object): string => Object.prototype.toString.call(item).slice(8, -1);

export function kindOf(item: object): Kind {
  if (Array.isArray(item)) return 'list';
  if (Object.getPrototypeOf(item) === Object.prototype) return 'record';
  if (ArrayBuffer.isView(item)) return 'length' in item ? 'typed' : 'view';
  if (item instanceof Map) return 'map';
  if (item instanceof Set) return 'set';
  if (isRun(item)) return 'run';
  if (item instanceof Date) return 'date';
  if (item instanceof RegExp) return 'pattern';
  if (item instanceof Error) return 'error';
  const tag = tagOf(item);
  return tag === 'Object' ? 'record' : tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer' ? 'bytes' : 'opaque';
}

/** The built-in class of an object of any kind but `record`, `run` and `opaque`. */
export const baseOf = (item: object): new (...args: any[]) => any => Reflect.get(globalThis, tagOf(item));

/** Whether an object is of a class of the user's, or of another that is more than its kind says. */
export function hasClass(item: object): boolean {
  const prototype = Object.getPrototypeOf(item);
  return prototype !== null && prototype !== baseOf(item)?.prototype;
}

export const classOf = (item: object): string => Object.getPrototypeOf(item)?.constructor?.name || tagOf(item);

const BOXES = [Number, String, Boolean, BigInt, Symbol];

/** The one plain value that an `opaque` object holds, if it is known to hold no more: a URL's text, a box's number. */
export function contentOf(item: object): unknown {
  if (hasClass(item)) {
    const isIntl = tagOf(item).startsWith('Intl.') && 'resolvedOptions' in item;
    return isIntl ? JSON.stringify((item as Intl.Collator).resolvedOptions()) : undefined;
  }
  if (item instanceof URL || item instanceof URLSearchParams) return String(item);
  return BOXES.some((Box) => item instanceof Box) ? item.valueOf() : undefined;
}

/** Private fields as they are written, as compilers for older engines write them, and kept in a `WeakMap`. */
const PRIVATE = /\.#|__private[A-Z]|_classPrivateField|_class_private_field|\.(get|set)\(this\s*[,)]/;

/** The text of a prototype's class and methods. Those of a class that is written as a function lie apart. */
const textsOf = (prototype: object): string[] =>
  Object.values(Object.getOwnPropertyDescriptors(prototype))
    .flatMap(({ value, get }) => [value, get])
    .flatMap((f) => (typeof f === 'function' ? Function.prototype.toString.call(f) : []));

const secretive = new WeakMap<object, boolean>();

/** Whether an object's class keeps fields that nothing outside it can read. */
export function hasPrivateFields(item: object): boolean {
  const prototype = Object.getPrototypeOf(item);
  if (prototype === null || prototype === Object.prototype || prototype === Array.prototype) return false;
  let has = secretive.get(prototype);
  if (has === undefined) {
    has = textsOf(prototype).some((text) => PRIVATE.test(text)) || hasPrivateFields(prototype);
    secretive.set(prototype, has);
  }
  return has;
}

let proxyTest: ((item: object) => boolean) | undefined;

/** Only Node can tell. */
export const isProxy = (item: object): boolean =>
  (proxyTest ??= globalThis.process?.getBuiltinModule?.('node:util').types.isProxy ?? (() => false))(item);

/** Whether an object has no field at all, yet its methods hand it to a helper, which must then know more of it. */
export const seemsKeptElsewhere = (item: object): boolean =>
  hasClass(item) &&
  Reflect.ownKeys(item).length === 0 &&
  textsOf(Object.getPrototypeOf(item)).some((text) => /(?<!\.[\w$]+)\(this[,)]/.test(text));

/** Whether an object has contents that cannot be read, so that it cannot be copied. */
export const isSealedOff = (item: object, kind: Kind = kindOf(item)): boolean =>
  kind === 'opaque' || kind === 'error' || hasPrivateFields(item);

/** Sets a field even if it is named `__proto__`. */
export function setField(target: object, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else (target as Record<string, unknown>)[key] = value;
}

const NO_FIELDS: readonly string[] = [];

export const isIndex = (key: string): boolean => /^(0|[1-9]\d{0,9})$/.test(key) && Number(key) < 2 ** 32 - 1;

/** The fields that an object shows beside its items or entries: a queue's `head`, or a list's place −1. */
export function namedFields(item: object): readonly string[] {
  if (!isList(item)) return Object.keys(item);
  // Listing a long list's keys takes twenty times as long as listing its values.
  let items = item.length;
  if (Array.isArray(item) && Array.prototype.includes.call(item, undefined)) {
    for (let i = 0; i < item.length; i++) if (!(i in item)) items--;
  }
  return Object.values(item).length === items ? NO_FIELDS : Object.keys(item).filter((key) => !isIndex(key));
}

/** Those fields, and the hidden ones and those named by symbols too. */
export function allFields(item: object): readonly (string | symbol)[] {
  if (!isList(item)) return Reflect.ownKeys(item);
  const symbols = Object.getOwnPropertySymbols(item);
  return symbols.length === 0 ? namedFields(item) : [...namedFields(item), ...symbols];
}

export type Lock = 'freeze' | 'seal' | 'preventExtensions';

/** The method of `Object` that would lock a copy as this object is locked. */
export function lockOf(item: object): Lock | undefined {
  if (Object.isExtensible(item)) return undefined;
  return Object.isFrozen(item) ? 'freeze' : Object.isSealed(item) ? 'seal' : 'preventExtensions';
}
