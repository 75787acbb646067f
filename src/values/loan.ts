import { bytesOf } from './bytes.js';
import { clearEntries, writeCell } from './cells.js';
import { isObject, kindOf } from './kinds.js';
import { walk } from './walk.js';

/** A function that gives an object the fields that it has now, hidden ones too, and in the same order. */
function fieldsKeeper(item: object): () => void {
  const fields = Reflect.ownKeys(item).map((key) => [key, Object.getOwnPropertyDescriptor(item, key)!] as const);
  return () => {
    const now = Reflect.ownKeys(item);
    const moved = now.findIndex((key, i) => key !== fields[i]?.[0]);
    if (moved >= 0) for (const key of now.slice(moved)) Reflect.deleteProperty(item, key);
    for (const [key, field] of fields) Reflect.defineProperty(item, key, field);
  };
}

/** The same for what it holds beside its fields. */
function contentsKeeper(item: any): (() => void) | undefined {
  const kind = kindOf(item);
  if (kind === 'date') {
    const time = Date.prototype.getTime.call(item);
    return () => writeCell(item, 'time', time);
  }
  if (kind === 'bytes' || kind === 'view' || kind === 'typed') {
    const bytes = bytesOf(item).slice();
    return () => item.byteLength === bytes.length && bytes.length > 0 && bytesOf(item).set(bytes);
  }
  if (kind !== 'map' && kind !== 'set') return undefined;
  const entries = [...((kind === 'map' ? Map.prototype : Set.prototype) as Map<unknown, unknown>).entries.call(item)];
  return () => {
    clearEntries(item);
    for (const [key, part] of entries) writeCell(item, key, part);
  };
}

/** Remembers all that can be reached from a value, so that it can be lent to code that may change it. */
export class Loan {
  private readonly keepers: (() => void)[] = [];

  constructor(value: unknown) {
    walk(value, (item) => {
      if (!isObject(item)) return;
      const contents = contentsKeeper(item);
      if (contents) this.keepers.push(contents);
      if (!ArrayBuffer.isView(item)) this.keepers.push(fieldsKeeper(item));
    });
  }

  /** Puts every object back as it was. */
  restore(): void {
    for (const keeper of this.keepers) keeper();
  }
}

/** How many of the objects in a value are frozen, sealed or closed to new fields, which nothing can undo. */
export function lockedParts(value: unknown): number {
  let count = 0;
  walk(value, (item) => void (isObject(item) && !Object.isExtensible(item) && count++));
  return count;
}
