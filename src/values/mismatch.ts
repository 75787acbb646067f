import type { Run } from '../core/start.js';
import { bytesOf, isPooled, sameBytes } from './bytes.js';
import { isSelfContained } from './closures.js';
import { standing } from './equal.js';
import { format } from './format.js';
import {
  classOf,
  contentOf,
  hasPrivateFields,
  isIndex,
  isList,
  isObject,
  isProxy,
  type Kind,
  kindOf,
  lockOf,
  seemsKeptElsewhere,
} from './kinds.js';
import { pathTo } from './paths.js';

/** A place at which two values differ, or at which nobody can tell whether they do. */
export interface Mismatch {
  /** False if they may be the same, but cannot be read. */
  readonly isCertain: boolean;
  /** Whether they hold the same, and differ only in which of their objects are one and the same. */
  readonly isSharing?: boolean;
  /** The way to the place, from the name of the whole: `result.rows[2]`. */
  readonly path: string;
  /** What is there, to follow "is": `1 against 2`, `a promise`. */
  readonly what: string;
  /** Whether the two would be written alike, or nearly, so that `what` is needed to see it. */
  readonly isSubtle: boolean;
}

export interface Rules {
  /** Whether an object is from outside both values and stands for itself alone, as a sentinel does. */
  readonly isSentinel?: (item: object) => boolean;
  /** What stood in the same place of both before they were made or changed. It must still go with its twin. */
  readonly twins?: Twins;
}

/** Which object, function or symbol of the first value goes with which of the second. */
export class Twins {
  readonly ofFirst = new Map<unknown, unknown>();
  readonly ofSecond = new Map<unknown, unknown>();

  add(first: unknown, second: unknown): void {
    this.ofFirst.set(first, second);
    this.ofSecond.set(second, first);
  }
}

interface Place {
  readonly a: any;
  readonly b: any;
  /** A field, an index, or a function that makes the path from that of the place above. */
  readonly key: PropertyKey | ((above: string) => string);
  readonly above: Place | undefined;
}

function pathOf(place: Place): string {
  const keys: Place['key'][] = [];
  for (let at: Place | undefined = place; at; at = at.above) keys.push(at.key);
  const path = keys.reduceRight<string>(
    (above, key) =>
      typeof key === 'function'
        ? key(above)
        : typeof key === 'symbol'
          ? `${above}[${String(key)}]`
          : pathTo(above, key),
    '',
  );
  return path.length > 100 ? `${path.slice(0, 50)}…${path.slice(-49)}` : path;
}

const against = (a: unknown, b: unknown): string => `${format(a, 40)} against ${format(b, 40)}`;

/** Every field, hidden or not, but for a list's items and the stack, which tells only where an error was made. */
function fieldsOf(item: object, kind: Kind): PropertyKey[] {
  const keys = Reflect.ownKeys(item);
  if (kind === 'error') return keys.filter((key) => key !== 'stack' && key !== 'message' && key !== 'name');
  if (!isList(item)) return keys;
  // Indices come first, and an array's `length` next.
  const end = kind === 'list' ? keys.lastIndexOf('length') + 1 : item.length;
  return keys.slice(end).filter((key) => typeof key === 'symbol' || !isIndex(key));
}

const NO_CONTENTS: Record<string, string> = { Promise: 'a promise', WeakMap: 'a WeakMap', WeakSet: 'a WeakSet' };

function unreadable(item: object, kind: Kind): string | undefined {
  if (kind === 'opaque') {
    if (contentOf(item) !== undefined) return undefined;
    if (typeof (item as Iterator<unknown>).next === 'function') return 'an iterator';
    return NO_CONTENTS[classOf(item)] ?? `an object of class ${classOf(item)}, whose contents cannot be read`;
  }
  if (kind === 'run' || item instanceof DOMException) return undefined;
  if (!hasPrivateFields(item) && !(kind === 'record' && seemsKeptElsewhere(item))) return undefined;
  return `an object of class ${classOf(item)}, which has private fields`;
}

/** Walks two values side by side, the nearest places first and with no recursion. */
export class Comparison {
  /** All that has been paired, and what was met in both values as one and the same. */
  readonly met = new Twins();
  private readonly pending: Place[] = [];
  private difference: Mismatch | undefined;
  private sharing: Mismatch | undefined;
  private doubt: Mismatch | undefined;
  /** The further counterparts of the objects that have more than one. */
  private readonly others = new Map<object, Set<object>>();

  constructor(private readonly rules: Rules = {}) {}

  /** A difference in what they hold, else a doubt, else one in what they share. What earlier calls paired stays paired. */
  of(first: unknown, second: unknown, name: string): Mismatch | undefined {
    this.difference = this.sharing = this.doubt = undefined;
    this.pending.length = 0;
    this.meet(first, second, () => name, undefined);
    // An array's iterator also meets the items added on the way.
    for (const place of this.pending) if (!this.difference) this.enter(place);
    return this.difference ?? this.doubt ?? this.sharing;
  }

  private differ(place: Place, what: string, isSubtle: boolean = true): void {
    this.difference ??= { isCertain: true, path: pathOf(place), what, isSubtle };
  }

  private wonder(place: Place, what: string): void {
    this.doubt ??= { isCertain: false, path: pathOf(place), what, isSubtle: true };
  }

  private meet(a: unknown, b: unknown, key: Place['key'], above: Place | undefined): void {
    if (!isObject(a) && Object.is(a, b)) return;
    const place = { a, b, key, above };
    const { twins } = this.rules;
    if (typeof a === typeof b && (typeof a === 'function' || typeof a === 'symbol')) {
      if (twins?.ofFirst.get(a) === b || this.met.ofFirst.get(a) === b) return;
      this.met.add(a, b);
      if (String(a) !== String(b) && typeof a === 'symbol') return this.differ(place, against(a, b), false);
      if (typeof a === 'symbol') return this.wonder(place, `a ${String(a)} that is not the other's`);
      return String(a) === String(b) && isSelfContained(a)
        ? this.fields(place, 'record')
        : this.wonder(place, 'a function');
    }
    if (!isObject(a) || !isObject(b)) return this.differ(place, against(a, b), false);
    if (!(a === b && this.rules.isSentinel?.(a)) && this.pair(place)) this.pending.push(place);
  }

  /** Tells whether two objects are met together for the first time. Each should have only one counterpart. */
  private pair(place: Place): boolean {
    const { a, b } = place;
    const { met, others } = this;
    const { twins, isSentinel } = this.rules;
    const partner = met.ofFirst.get(a);
    if (partner === b || (partner && others.get(a)?.has(b))) return false;
    const [isOurs, isTheirs] = [twins?.ofFirst.has(a), twins?.ofSecond.has(b)];
    let what: string | undefined;
    if (a !== b && (isSentinel?.(a) || isSentinel?.(b))) what = 'a sentinel against another object';
    else if ((isOurs || isTheirs) && twins?.ofFirst.get(a) !== b) {
      const second = !isTheirs ? 'a new one' : isOurs ? 'another from them' : 'one from the arguments';
      what = `${isOurs ? 'an object from the arguments' : 'a new object'} against ${second}`;
    } else if (partner) what = 'an object that also stands elsewhere against one of its own';
    else if (met.ofSecond.has(b)) what = 'an object of its own against one that also stands elsewhere';
    if (what) this.sharing ??= { isCertain: true, isSharing: true, path: pathOf(place), what, isSubtle: true };
    if (partner) others.set(a, (others.get(a) ?? new Set<object>()).add(b));
    else met.add(a, b);
    return true;
  }

  private enter(place: Place): void {
    const { a, b } = place;
    const kind = kindOf(a);
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) || kind !== kindOf(b)) {
      const [ours, theirs] = [a, b].map((item) =>
        Object.getPrototypeOf(item) ? `class ${classOf(item)}` : 'no class',
      );
      return this.differ(place, `of ${ours} against ${ours === theirs ? 'another of that name' : theirs}`);
    }
    const hidden = isProxy(a) || isProxy(b) ? 'a proxy' : unreadable(a, kind);
    if (hidden) this.wonder(place, hidden);
    if (kind === 'run') return this.meet(standing(a as Run), standing(b as Run), (above) => above, place);
    this.contents(place, kind);
    // A built-in object's symbols are the engine's own affair.
    if (kind !== 'opaque') this.fields(place, kind);
    else for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) this.field(place, key);
    const [ours, theirs] = [lockOf(a), lockOf(b)];
    if (ours !== theirs)
      this.differ(
        place,
        [ours, theirs].map((lock) => (lock ? `locked by Object.${lock}` : 'not locked')).join(' against '),
      );
  }

  /** Compares what two objects of one class hold beside their fields. */
  private contents(place: Place, kind: Kind): void {
    const { a, b } = place;
    const same = (ours: unknown, theirs: unknown): void => {
      if (!Object.is(ours, theirs)) this.differ(place, against(a, b), false);
    };
    switch (kind) {
      case 'typed':
        this.memory(place);
        return this.items(place);
      case 'list':
        return this.items(place);
      case 'map':
      case 'set':
        return this.entries(place, kind);
      case 'view':
        this.memory(place);
        return same(sameBytes(bytesOf(a), bytesOf(b)), true);
      case 'bytes':
        return same(sameBytes(bytesOf(a), bytesOf(b)), true);
      case 'date':
        return same(Date.prototype.getTime.call(a), Date.prototype.getTime.call(b));
      case 'pattern':
        return same(`${a.source}/${a.flags}`, `${b.source}/${b.flags}`);
      case 'error':
        this.meet(a.name, b.name, 'name', place);
        return this.meet(a.message, b.message, 'message', place);
      case 'opaque':
        return same(contentOf(a), contentOf(b));
    }
  }

  private items(place: Place): void {
    const { a, b } = place;
    if (a.length !== b.length) return this.differ(place, `of length ${a.length} against ${b.length}`, false);
    for (let i = 0; i < a.length && !this.difference; i++) {
      if (a[i] !== undefined || b[i] !== undefined || i in a === i in b) this.meet(a[i], b[i], i, place);
      else
        this.differ({ a, b, key: i, above: place }, i in a ? 'undefined against a hole' : 'a hole against undefined');
    }
  }

  /** A `subarray` of an argument is not a copy of it. What lies beyond a view is not compared. */
  private memory(place: Place): void {
    const { a, b } = place;
    if (!isPooled(a) && !isPooled(b)) this.pair({ a: a.buffer, b: b.buffer, key: 'buffer', above: place });
  }

  private entries(place: Place, kind: 'map' | 'set'): void {
    const { entries, has } = (kind === 'map' ? Map.prototype : Set.prototype) as Map<unknown, unknown>;
    const [ours, theirs] = [place.a, place.b].map((all) => [...entries.call(all)]);
    if (ours.length !== theirs.length)
      return this.differ(place, `of size ${ours.length} against ${theirs.length}`, false);
    if (ours.some(([key], i) => !Object.is(key, theirs[i][0])) && ours.every(([key]) => has.call(place.b, key))) {
      return this.differ(place, 'in one order against another');
    }
    ours.forEach(([key, part], i) => {
      this.meet(key, theirs[i][0], (above) => `[...${above}.keys()][${i}]`, place);
      if (kind === 'map') this.meet(part, theirs[i][1], (above) => `${above}.get(${format(key, 30)})`, place);
    });
  }

  /** The order of fields does not count. */
  private fields(place: Place, kind: Kind): void {
    const [ours, theirs] = [fieldsOf(place.a, kind), fieldsOf(place.b, kind)];
    for (const key of ours) this.field(place, key);
    for (const key of theirs) if (!Object.hasOwn(place.a, key)) this.field(place, key);
  }

  private field(above: Place, key: PropertyKey): void {
    const ours = Object.getOwnPropertyDescriptor(above.a, key);
    const theirs = Object.getOwnPropertyDescriptor(above.b, key);
    const place = { a: ours, b: theirs, key, above };
    if (!ours || !theirs) return this.differ(place, ours ? 'there against missing' : 'missing against there');
    if (ours.enumerable !== theirs.enumerable) {
      return this.differ(place, ours.enumerable ? 'enumerable against hidden' : 'hidden against enumerable');
    }
    if ('value' in ours && 'value' in theirs) return this.meet(ours.value, theirs.value, key, above);

    // A getter may make objects without end, so only a plain value is taken from it.
    const [x, y] = [above.a, above.b].map((holder) => read(holder, key));
    if (!isObject(x) && typeof x !== 'function') this.meet(x, y, key, above);
    if ('value' in ours || 'value' in theirs) return this.wonder(place, 'a getter');
    this.meet(ours.get, theirs.get, (path) => `the getter of ${pathTo(path, String(key))}`, above);
    this.meet(ours.set, theirs.set, (path) => `the setter of ${pathTo(path, String(key))}`, above);
  }
}

function read(holder: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(holder, key);
  } catch (error) {
    return `threw ${format(error)}`;
  }
}

/**
 * Where two values that were made apart differ in a way that a caller could notice. `equal` trusts what it cannot read,
 * as it may of a copy; this does not.
 */
export const mismatch = (first: unknown, second: unknown, name: string = '', rules?: Rules): Mismatch | undefined =>
  new Comparison(rules).of(first, second, name);
