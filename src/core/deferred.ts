// What Node's files of the catalog hold in place of an entry. No source imports it: see scripts/build-entries.ts.
import type { Call } from './caller.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Node prints what its method `INSPECT` gives, so that method can also be the one that loads the entry. */
interface Deferred {
  [INSPECT](): any;
}

type Getter = (this: Deferred) => unknown;

/** The attributes that `define` gives every entry, beside those of its definition. */
const LISTED = ['kind', 'phases', 'inputs', 'structured'];
const UNLISTED = ['nodes', 'definition', 'examples'];

/**
 * All entries share one getter for each name, or the engine would keep their attributes in a slow table. Those that a
 * declared call reads are written out, so that it can inline them.
 */
// prettier-ignore
const getters: Record<string, Getter> = {
  inputs() { return this[INSPECT]().inputs; },
  kind() { return this[INSPECT]().kind; },
  nodes() { return this[INSPECT]().nodes; },
  result() { return this[INSPECT]().result; },
  setup() { return this[INSPECT]().setup; },
  yields() { return this[INSPECT]().yields; },
};

/**
 * Gives `call` the attributes of the entry that `load` gives. Reading one loads the entry, other than `id`, by which the
 * catalog is sorted. `names` are those of the definition.
 */
export function deferred(id: string | undefined, names: readonly string[], load: () => unknown, call: Call): Call {
  const listed = new Set([...names, ...LISTED]);
  for (const name of new Set([...listed, ...UNLISTED])) {
    const get = (getters[name] ??= function () {
      return this[INSPECT]()[name];
    });
    Object.defineProperty(call, name, { enumerable: listed.has(name), ...(name === 'id' ? { value: id } : { get }) });
  }
  return Object.freeze(Object.defineProperty(call, INSPECT, { value: load }));
}
