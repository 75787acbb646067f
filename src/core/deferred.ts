// What Node's files of the catalog hold in place of an entry. No source imports it: see scripts/build-entries.ts.
import type { Call } from './caller.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The attributes that `define` gives every entry, beside those of its definition. */
const LISTED = ['kind', 'phases', 'inputs', 'structured'];
const UNLISTED = ['nodes', 'definition', 'examples'];

/**
 * Gives `call` the attributes of the entry that `load` gives, as getters. Reading one loads the entry, other than `id`, by
 * which the catalog is sorted. `names` are those of the definition.
 */
export function deferred(id: string | undefined, names: readonly string[], load: () => any, call: Call): Call {
  const listed = new Set([...names, ...LISTED]);
  for (const name of new Set([...listed, ...UNLISTED])) {
    const get = name === 'id' ? () => id : () => load()[name];
    Object.defineProperty(call, name, { get, enumerable: listed.has(name) });
  }
  return Object.freeze(Object.defineProperty(call, INSPECT, { value: load }));
}
