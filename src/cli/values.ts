import type { Run } from '../core/start.js';
import { bytesOf } from '../values/bytes.js';
import { format, type NameOf } from '../values/format.js';
import { type Dialect, writeJson } from '../values/json.js';
import { kindOf, namedFields } from '../values/kinds.js';

const STRICT: Dialect = {
  atom(value) {
    if (typeof value === 'number') return Number.isFinite(value) ? String(value) : `"${value}"`;
    if (typeof value === 'bigint') return `"${value}"`;
    if (typeof value === 'function' || typeof value === 'symbol') return JSON.stringify(format(value));
    return JSON.stringify(value ?? null);
  },
  other(value) {
    const kind = kindOf(value);
    if (kind === 'map' || kind === 'set') return [...(value as Set<unknown>)];
    if (kind === 'date') return (value as Date).toJSON();
    if (kind === 'bytes' || kind === 'view') return bytesOf(value as DataView);
    if (kind === 'run') return { label: (value as Run).label, state: (value as Run).state };
    return kind === 'error' || kind === 'pattern' ? String(value) : { ...value };
  },
  cycle: () => '"↺"',
};

/**
 * Any value as strict JSON. A bigint, an infinity and NaN become strings, and `undefined` becomes `null`. An object
 * that has a name becomes `{ "ref": name }`.
 */
export function toJson(value: unknown, nameOf?: NameOf): string {
  const name = (item: object): string | undefined => nameOf!(item) && `{"ref":"${nameOf!(item)}"}`;
  return writeJson(value, nameOf ? { ...STRICT, name } : STRICT);
}

const isNumeric = (value: unknown): boolean =>
  typeof value === 'bigint' || (typeof value === 'number' && !Object.is(value, -0));

/** Any value on one line, for a person, to whom an integer is an integer: a bigint has no `n`. */
export function toText(value: unknown, width: number = Infinity, nameOf?: NameOf): string {
  if (
    width === Infinity &&
    !nameOf &&
    Array.isArray(value) &&
    value.findIndex((item) => !isNumeric(item)) < 0 &&
    namedFields(value).length === 0
  ) {
    return `[${value.join(', ')}]`;
  }
  // One pattern for a whole string would overflow the stack on a long one.
  let isQuoted = false;
  return format(value, width, nameOf).replace(/\\.|"|\b(\d+)n\b/g, (text, digits?: string) => {
    if (text === '"') isQuoted = !isQuoted;
    return isQuoted ? text : (digits ?? text);
  });
}
