import type { Place } from '../../../trace/seek/place.js';
import { ABSENT, cellPath, isGetter, readCell } from '../../../values/cells.js';
import { isObject, kindOf } from '../../../values/kinds.js';
import { bare } from '../../text.js';
import { type Look, span } from '../look.js';

/** A cell in which a node holds another, or could. */
export interface Link {
  readonly field: string;
  readonly container: object;
  /** From the node to the cell: the field, and a key if that holds several links. */
  readonly keys: readonly unknown[];
  readonly value: unknown;
  /** Its key in a map or a record of links. */
  readonly name?: string;
}

export interface Whereabouts {
  readonly place?: Place;
  readonly path?: string;
}

/** Of the links in one field, so many are read. */
const WIDEST = 200;
const LONGEST_ROUTE = 200;

export const isRecord = (value: unknown): value is object => isObject(value) && kindOf(value) === 'record';
export const isCollection = (value: unknown): value is object =>
  isObject(value) && /^(list|map|set)$/.test(kindOf(value));

/** A field's value, unless reading it would run the user's code. */
export function ownField(node: object, key: unknown): unknown {
  const value = isGetter(node, key) ? ABSENT : readCell(node, key);
  return value === ABSENT ? undefined : value;
}

/** The first keys and values of a collection or a record, in a time that does not grow with a collection's size. */
export function firstEntries(holder: object, most: number): [unknown, unknown][] {
  if (holder instanceof Map || holder instanceof Set) {
    const found: [unknown, unknown][] = [];
    const entries = holder instanceof Map ? Map.prototype.entries.call(holder) : Set.prototype.entries.call(holder);
    for (const entry of entries) if (found.push(entry) === most) break;
    return found;
  }
  const keys = Array.isArray(holder) ? span(0, Math.min(holder.length, most) - 1) : Object.keys(holder).slice(0, most);
  return keys.map((key) => [key, ownField(holder, key)]);
}

/** Follows the links of objects, and remembers by which way each was reached, so that it can be clicked. */
export class Objects {
  private readonly starts = new Map<object, Whereabouts>();
  private readonly routes = new Map<object, readonly [above: object, keys: readonly unknown[]]>();

  constructor(
    readonly look: Look,
    /** Tells a node from a record of links. */
    private readonly isNode: (value: object) => boolean,
    readonly read: (node: object, field: string) => unknown = ownField,
  ) {}

  start(node: object, where: Whereabouts): void {
    if (!this.starts.has(node)) this.starts.set(node, where);
  }

  linksIn(node: object, field: string): Link[] {
    const held = this.read(node, field);
    const links: Link[] =
      isObject(held) && (isCollection(held) || !this.isNode(held))
        ? firstEntries(held, WIDEST).map(([key, value]) => {
            const name = Array.isArray(held) || held instanceof Set ? undefined : bare(key, 8) || '␣';
            return { field, container: held, keys: [field, key], value, name };
          })
        : [{ field, container: node, keys: [field], value: held }];
    for (const { value, keys } of links)
      if (isObject(value) && !this.starts.has(value) && !this.routes.has(value)) this.routes.set(value, [node, keys]);
    return links;
  }

  style({ container, keys }: Link): string {
    return this.look.style(container, keys.at(-1));
  }

  /** Where a node is in the state, or the cell that `more` leads to from it. */
  locate(node: object, more: readonly unknown[] = []): Whereabouts {
    const keys = [...more];
    let top = node;
    for (let route; !this.starts.has(top) && (route = this.routes.get(top)); top = route[0])
      if (keys.unshift(...route[1]) > LONGEST_ROUTE) return {};
    const { place, path = '' } = this.starts.get(top) ?? {};
    // An object that is a key is another object in each copy of the run.
    if (!place || [...place, ...keys].some(isObject)) return {};
    return { place: [...place, ...keys], path: keys.reduce<string>((way, key) => cellPath(way, {}, key), path) };
  }
}
