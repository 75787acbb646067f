// What Node's files of the catalog hold in place of an entry. No source imports it: see scripts/build-entries.ts.
import type { Call } from './caller.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** The attributes that `define` gives every entry, beside those of its definition. */
const LISTED = ['kind', 'phases', 'inputs', 'structured'];
const UNLISTED = ['nodes', 'definition', 'examples'];

/**
 * Gives `call` the attributes of the entry that `load` gives, without loading it. They are getters until one is read,
 * other than `id`, by which the catalog is sorted. `names` are those of the definition.
 */
export function deferred(id: string | undefined, names: readonly string[], load: () => any, call: Call): Call {
  const listed = new Set([...names, ...LISTED]);
  const all = new Set([...listed, ...UNLISTED]);
  const settled = (): Record<string, unknown> => {
    const entry = load();
    // If a user has frozen the function meanwhile, this is refused, and the getters go on serving.
    if (!Reflect.deleteProperty(call, INSPECT)) return entry;
    for (const name of all) Object.defineProperty(call, name, Object.getOwnPropertyDescriptor(entry, name)!);
    Object.freeze(call);
    return entry;
  };
  for (const name of all) {
    const get = name === 'id' ? () => id : () => settled()[name];
    Object.defineProperty(call, name, { get, enumerable: listed.has(name), configurable: true });
  }
  Object.defineProperty(call, INSPECT, { value: () => (settled(), call), configurable: true });
  return Object.preventExtensions(call);
}
