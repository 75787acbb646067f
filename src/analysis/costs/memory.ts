import { ABSENT, cellCount, eachPart } from '../../values/cells.js';
import { classOf, hasClass, hasPrivateFields, isList, isObject, kindOf, type TypedArray } from '../../values/kinds.js';
import { type Clerk, isFreeField, type Undo, watchFields, watchKeyed } from './fields.js';
import { watchArray, watchTyped } from './lists.js';

/** A list this short may be a sentinel, a node or a map's key, so it keeps its identity. That is slow for a long one. */
const SHORT = 16;
/** About so many of the objects in a free field are looked at. */
const NEAR = 64;

/**
 * Counts the reads and writes of all that a phase can reach from its state. Objects are watched from when a phase first
 * meets them, so the cost does not depend on the size of the state. `release` leaves them as they would have been.
 */
export class Memory implements Clerk {
  reads = 0;
  writes = 0;
  /** Whether a phase is running. At other times nothing is counted, and no stand-in is given out. */
  isOn = false;
  /** Why some accesses cannot be seen, if that is so. */
  blindness: string | undefined;

  /** What a phase gets for each object that has been met. */
  private readonly seenAs = new WeakMap<object, object>();
  /** What each stand-in stands for. */
  private readonly originals = new WeakMap<object, object>();
  /** Objects that are known to be older than the step, though no phase has met them. */
  private readonly old = new WeakSet<object>();
  private readonly undoes = new Map<object, Undo>();
  /** The arrays that are watched in place but are long. The step may hold them itself, so they get stand-ins after it. */
  private readonly overgrown = new Set<object>();
  private readonly pinned = new WeakSet<object>();

  constructor(private readonly meetFunction: (f: object) => void) {}

  read(value: unknown, isFree: boolean = false): unknown {
    if (!this.isOn) return value;
    if (!isFree) this.reads++;
    if (typeof value === 'function') this.meetFunction(value);
    return typeof value === 'object' && value !== null ? (this.seenAs.get(value) ?? this.meet(value)) : value;
  }

  write(value: unknown, isFree: boolean = false): unknown {
    if (this.isOn && !isFree) this.writes++;
    if (typeof value !== 'object' || value === null) return value;
    const bare = this.originals.get(value) ?? value;
    if (this.isOn) this.adopt(bare);
    else this.old.add(bare);
    return bare;
  }

  bare(value: unknown): unknown {
    return ((isObject(value) || typeof value === 'function') && this.originals.get(value)) || value;
  }

  standsFor(standIn: object, original: object): void {
    this.originals.set(standIn, original);
  }

  holds(part: object): object {
    this.old.add(part);
    return this.originals.get(part) ?? part;
  }

  grows(list: unknown[]): void {
    if (list.length > SHORT) this.overgrown.add(list);
  }

  loses(reason: string): void {
    if (this.isOn) this.blindness ??= reason;
  }

  add(reads: number, writes: number): void {
    if (!this.isOn) return;
    this.reads += reads;
    this.writes += writes;
  }

  /** Leaves a value unwatched, with all that it holds. */
  exempt(value: unknown): void {
    if (isObject(value) && !this.seenAs.has(value)) this.seenAs.set(value, value);
  }

  /** Watches an object that a phase may know by its identity. */
  pin(value: unknown): void {
    if (!isObject(value) || this.seenAs.has(value)) return;
    if (Array.isArray(value) && Object.isExtensible(value)) this.pinned.add(this.watch(value));
    else if (isList(value)) this.exempt(value);
    else this.meet(value);
  }

  /** Watches a frame's variables, but for those that are `free`. Tells whether they are new to it. */
  holdState(state: unknown, free: readonly string[] = []): boolean {
    if (!isObject(state) || this.seenAs.has(state)) return false;
    if (kindOf(state) !== 'record' || !Object.isExtensible(state) || hasPrivateFields(state)) {
      this.exempt(state);
      this.blindness ??= 'the state is not an ordinary object with public fields';
    } else {
      for (const name of free) this.age(Reflect.get(state, name));
      this.watch(state, free);
    }
    return true;
  }

  endStep(): void {
    this.isOn = false;
    if (this.overgrown.size === 0) return;
    for (const list of this.overgrown) if (!this.pinned.has(list)) this.forget(list);
    this.overgrown.clear();
  }

  forget(item: object): void {
    this.undoes.get(item)?.();
    this.undoes.delete(item);
    this.seenAs.delete(item);
    this.old.add(item);
  }

  release(): void {
    this.isOn = false;
    for (const undo of this.undoes.values()) undo();
    this.undoes.clear();
  }

  /** No one watches a free field, so a node that a phase took from it, such as a tree's root, would pass for a new one. */
  private age(root: unknown): void {
    const near = [root];
    for (const item of near) {
      if (!isObject(item) || this.old.has(item) || this.seenAs.has(item)) continue;
      this.old.add(item);
      if (near.length + cellCount(item) < NEAR) eachPart(item, (part) => isObject(part) && near.push(part));
    }
  }

  private watch(item: object, free?: readonly string[]): object {
    this.seenAs.set(item, item);
    this.undoes.set(item, watchFields(item, this, free));
    return item;
  }

  private meet(item: object): object {
    if (this.originals.has(item)) return item;
    const kind = kindOf(item);
    const fault = hasPrivateFields(item)
      ? `a ${classOf(item)}, which has private fields`
      : kind === 'opaque' || kind === 'bytes' || kind === 'view' || (/^(map|set)$/.test(kind) && hasClass(item))
        ? `a ${classOf(item)}, whose contents are out of reach`
        : !isList(item) && !Object.isExtensible(item) && (kind !== 'record' || Object.keys(item).length > 0)
          ? 'a frozen or sealed object, which cannot be watched'
          : undefined;
    if (fault) this.blindness ??= `the run uses ${fault}`;
    else if (kind === 'list' || kind === 'typed') return this.standIn(item as unknown[]);
    else if (kind === 'record' && Object.isExtensible(item)) return this.watch(item);
    else if (kind === 'map' || kind === 'set') this.undoes.set(item, watchKeyed(item as Set<unknown>, this));
    this.seenAs.set(item, item);
    return item;
  }

  private standIn(list: unknown[] | TypedArray): object {
    const isArray = Array.isArray(list);
    if (isArray && list.length === 0 && !Object.isExtensible(list)) return list;
    if (isArray && list.length <= SHORT && Object.isExtensible(list)) return this.watch(list);
    const proxy = isArray ? watchArray(list, this) : watchTyped(list, this);
    this.seenAs.set(list, proxy);
    this.standsFor(proxy, list);
    return proxy;
  }

  /** Takes in an object that a phase stores. If it is new, each of its values was written. */
  private adopt(root: object): void {
    const pending = [root];
    for (const item of pending) {
      if (this.seenAs.has(item) || this.old.has(item) || this.originals.has(item)) continue;
      const kind = kindOf(item);
      if (kind === 'typed') {
        this.old.add(item);
        this.writes += (item as TypedArray).length;
        continue;
      }
      if (!Object.isExtensible(item)) continue;
      const isKeyed = kind === 'map' || kind === 'set';
      if (isKeyed) this.writes += (item as Set<unknown>).size;
      const parts: object[] = [];
      if (isKeyed || kind === 'record' || kind === 'list')
        eachPart(item, (part) => {
          const isValue = part !== undefined && part !== ABSENT;
          if (isValue && (kind === 'list' || (kind === 'record' && !isFreeField(this.bare(part))))) this.writes++;
          if (isObject(part) && !this.old.has(part)) parts.push(part);
        });
      if (kind === 'list') this.grows(this.watch(item) as unknown[]);
      else this.meet(item);
      // Watching an object takes its parts for old, and these are as new as it is.
      for (const part of parts) this.old.delete(part);
      for (const part of parts) pending.push(part);
    }
  }
}
