// What the catalog calls once the build has compiled it. No source imports it: see scripts/compile/.
import type { Call } from './caller.js';
import { define } from './definition.js';

export { Items } from './compiled-items.js';
export { refusal } from './input.js';
export { kindOfAll, kindOfKey, kindOfList, kindOfSearch } from './key-kinds.js';
export { comparing, naturalOrder } from './order.js';
export { plainCalls } from './plain-calls.js';

/** Like `algorithm` and `generator`, but a plain call is `call`. */
export function compiled(kind: 'algorithm' | 'generator', definition: object, call: Call): unknown {
  return define(kind, definition as never, () => call);
}
