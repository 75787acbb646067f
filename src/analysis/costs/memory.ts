import { eachPart, writeCell } from '../../values/cells.js';
import { classOf, hasClass, hasPrivateFields, isList, isObject, kindOf, type TypedArray } from '../../values/kinds.js';
import { type Clerk, type Undo, watchFields, watchKeyed } from './fields.js';
import { watchArray, watchTyped } from './lists.js';

/** A list this short may be a sentinel, where the definition names something outside its state. */
const SHORT = 8;

/**
 * Counts the reads and writes of all that a phase can reach from its state. Objects are watched from when a phase first
 * meets them, so the cost does not depend on the size of the state. `release` leaves them as they would have been.
 */
export class Memory implements Clerk {
  reads = 0;
  writes = 0;
  /** Whether a phase is running. At other times nothing is counted, and no stand-in is given out. */
  isOn = false;
  /** Whether a short list must keep its identity, though that is slow. */
  keepsShortLists = false;
  /** Why some accesses cannot be seen, if that is so. */
  blindness: string | undefined;

  /** What a phase gets for each object that has been met. */
  private readonly seenAs = new WeakMap<object, object>();
  private readonly lists = new WeakMap<object, object>();
  /** Objects that are known to be older than the step, though no phase has met them. */
  private readonly old = new WeakSet<object>();
  private readonly undoes = new Map<object, Undo>();
  /** The arrays that this step has made. It may still hold them itself, so they get no stand-ins yet. */
  private readonly born = new Set<unknown[]>();
  private readonly watchedForStep: unknown[][] = [];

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
    const bare = this.lists.get(value) ?? value;
    if (this.isOn) this.adopt(bare);
    else this.old.add(bare);
    return bare;
  }

  bare(value: unknown): unknown {
    return (isObject(value) && this.lists.get(value)) || value;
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
    if (Array.isArray(value) && Object.isExtensible(value)) this.watch(value);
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
      this.age(free.map((name) => Reflect.get(state, name)));
      this.watch(state, free);
    }
    return true;
  }

  /** Counts the places of the arrays that the step has made. */
  endStep(): void {
    for (const list of this.born) this.fill(list);
    for (const list of this.watchedForStep.splice(0)) this.forget(list);
    this.isOn = false;
  }

  forget(item: object): void {
    this.undoes.get(item)?.();
    this.undoes.delete(item);
    this.seenAs.delete(item);
    this.old.add(item);
  }

  release(): void {
    if (this.isOn) this.endStep();
    for (const undo of this.undoes.values()) undo();
    this.undoes.clear();
  }

  /** No one watches what a free field leads to, so a node that a phase took from there would pass for a new one. */
  private age(pending: unknown[]): void {
    for (const item of pending) {
      if (!isObject(item) || this.old.has(item) || this.seenAs.has(item)) continue;
      this.old.add(item);
      eachPart(item, (part) => void (isObject(part) && pending.push(part)));
    }
  }

  private watch(item: object, free?: readonly string[]): object {
    this.seenAs.set(item, item);
    for (const key of Object.keys(item)) {
      const part: unknown = Object.getOwnPropertyDescriptor(item, key)!.value;
      if (isObject(part) && !this.born.has(part as unknown[])) this.old.add(part);
    }
    this.undoes.set(item, watchFields(item, this, free));
    return item;
  }

  private meet(item: object): object {
    if (this.lists.has(item)) return item;
    const kind = kindOf(item);
    if (this.born.has(item as unknown[])) {
      this.fill(item as unknown[]);
      this.watchedForStep.push(item as unknown[]);
      return this.watch(item);
    }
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
    if (isArray && this.keepsShortLists && list.length <= SHORT && Object.isExtensible(list)) return this.watch(list);
    const proxy = isArray ? watchArray(list, this) : watchTyped(list, this);
    this.seenAs.set(list, proxy);
    this.lists.set(proxy, list);
    return proxy;
  }

  /** Takes in an object that a phase stores. If it is new, each of its values was written. */
  private adopt(root: object): void {
    const pending = [root];
    for (const item of pending) {
      if (this.seenAs.has(item) || this.old.has(item) || this.lists.has(item) || !Object.isExtensible(item)) continue;
      const kind = kindOf(item);
      if (kind === 'list') this.born.add(item as unknown[]);
      else if (kind === 'typed') {
        this.old.add(item);
        this.writes += (item as TypedArray).length;
      } else {
        if (kind === 'map' || kind === 'set') this.writes += (item as Set<unknown>).size;
        const parts: object[] = [];
        if (kind === 'record' || kind === 'map' || kind === 'set')
          eachPart(item, (part) => {
            if (kind === 'record' && part !== undefined && !isList(this.bare(part))) this.writes++;
            if (isObject(part) && !this.old.has(part)) parts.push(part);
          });
        this.meet(item);
        // Watching an object takes its parts for old, and these are as new as it is.
        for (const part of parts) this.old.delete(part);
        for (const part of parts) pending.push(part);
      }
    }
  }

  /** Counts a new array's values as written, and takes them in. */
  private fill(list: unknown[]): void {
    this.born.delete(list);
    this.old.add(list);
    eachPart(list, (part, key) => {
      const stored = part === undefined || typeof part === 'symbol' ? part : this.write(part);
      if (stored !== part && !Number.isNaN(part)) writeCell(list, key, stored);
    });
  }
}
