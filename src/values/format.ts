import type { Run } from '../core/start.js';
import { bytesOf } from './bytes.js';
import { contentOf, isList, isObject, kindOf, namedFields, tagOf } from './kinds.js';
import { pathTo } from './paths.js';
import { Repeats } from './repeats.js';

export const GETTER = '(getter)';

/** Gives the name by which an object is written, if it has one. */
export type NameOf = (item: object) => string | undefined;

/**
 * Writes any value on one line, much as one would type it. Past `width` characters it is cut off with "…", and no
 * more of the value is read. So is one whose shared parts would be repeated without end. A hole is `_`, and a link back
 * to an enclosing object is `↺`. With `nameOf`, it is taken for part of a run that will go on, so no getter is run.
 */
export function format(value: unknown, width: number = 200, nameOf?: NameOf): string {
  let text = '';
  const open = new Set<unknown>();
  const repeats = width === Infinity ? new Repeats() : undefined;
  for (const stack = [[{ part: value }].values() as Pieces]; stack.length > 0 && text.length <= width;) {
    const next = stack[stack.length - 1].next();
    if (next.done) stack.pop();
    else if (typeof next.value === 'string') text += next.value;
    else {
      const { part } = next.value;
      const short = !isObject(part) ? atom(part) : (nameOf?.(part) ?? (open.has(part) ? '↺' : undefined));
      if (short !== undefined) text += short;
      else if (repeats?.isTooMany(part as object, sizeOf(part as object))) return `${text}…`;
      else stack.push(pieces(part as object, open, !nameOf));
    }
  }
  return text.length > width ? `${text.slice(0, Math.max(0, width - 1))}…` : text;
}

/** What a named object holds, with the names of the others in it. */
export function formatInside(item: object, width: number, nameOf: NameOf): string {
  let isRoot = true;
  return format(item, width, (part) => (isRoot ? void (isRoot = false) : nameOf(part)));
}

const sizeOf = (item: object): number =>
  isList(item) ? item.length : item instanceof Map || item instanceof Set ? 2 * item.size : Object.keys(item).length;

type Pieces = Iterator<string | { part: unknown }>;

const BRACKETS = { list: '[]', typed: '[]', map: ['Map {', '}'], set: ['Set {', '}'], record: '{}' };

/** The text of one object, with its parts left for the caller so that depth costs no stack. */
function* pieces(item: object, open: Set<unknown>, runsGetters: boolean): Generator<string | { part: unknown }> {
  const kind = kindOf(item);
  if (kind === 'date') return yield (item as Date).toJSON() ?? 'Invalid Date';
  if (kind === 'error' || kind === 'pattern') return yield String(item);
  if (kind === 'bytes' || kind === 'view') return yield* [`${tagOf(item)} `, { part: bytesOf(item as DataView) }];
  const content = kind === 'opaque' ? contentOf(item) : undefined;
  if (content !== undefined) return yield `${tagOf(item)}(${atom(content)})`;
  open.add(item);
  if (kind === 'run') yield* [`run at ${(item as Run).label} `, { part: (item as Run).state }];
  else {
    const [left, right] = kind === 'opaque' ? [`${tagOf(item)} {`, '}'] : BRACKETS[kind];
    let written = 0;
    const comma = (): string => (written++ > 0 ? ', ' : '');
    yield left;
    if (kind === 'list' || kind === 'typed') {
      const list = item as unknown[];
      for (let i = 0; i < list.length; i++) yield* [comma(), i in list ? { part: list[i] } : '_'];
    } else if (kind === 'map') {
      for (const [key, part] of Map.prototype.entries.call(item)) yield* [comma(), { part: key }, ' => ', { part }];
    } else if (kind === 'set') for (const part of Set.prototype.values.call(item)) yield* [comma(), { part }];
    for (const key of namedFields(item)) {
      yield `${comma()}${pathTo('', key).replace(/^\[(.*)\]$/s, '$1')}: `;
      yield runsGetters || !Object.getOwnPropertyDescriptor(item, key)!.get
        ? { part: item[key as keyof object] }
        : GETTER;
    }
    yield right;
  }
  open.delete(item);
}

function atom(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  return Object.is(value, -0) ? '-0' : String(value);
}
