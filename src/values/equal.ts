import type { Run } from '../core/start.js';
import { bytesOf, sameBytes } from './bytes.js';
import { isObject, kindOf, namedFields } from './kinds.js';
import { eachLink } from './walk.js';

/** Deep equality, for linked structures of any depth and with cycles. `NaN` equals itself; 0 and -0 differ. */
export function equal(first: unknown, second: unknown): boolean {
  const met = new Map<object, Set<object>>();
  const pending: [object, object][] = [];
  const same = (a: unknown, b: unknown): boolean => {
    if (Object.is(a, b)) return true;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = met.get(a) ?? new Set();
    if (!partners.has(b)) pending.push([a, b]);
    met.set(a, partners.add(b));
    return true;
  };
  if (!same(first, second)) return false;
  for (let pair = pending.pop(); pair; pair = pending.pop()) if (!sameParts(...pair, same)) return false;
  return true;
}

type Same = (a: unknown, b: unknown) => boolean;

function sameParts(a: object, b: object, same: Same): boolean {
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (kindOf(a) === 'run') return same(standing(a as Run), standing(b as Run));
  const fields = namedFields(a) as (keyof object)[];
  return (
    sameContents(a, b, same) &&
    fields.length === namedFields(b).length &&
    fields.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]))
  );
}

/** Compares what two objects of one class hold beside their fields. */
function sameContents(a: any, b: any, same: Same): boolean {
  switch (kindOf(a)) {
    case 'list':
    case 'typed':
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) if (!same(a[i], b[i])) return false;
      return true;
    case 'map':
    case 'set':
      return sameEntries(a, b, same);
    case 'bytes':
    case 'view':
      return sameBytes(bytesOf(a), bytesOf(b));
    case 'date':
      return Object.is(a.getTime(), b.getTime());
    case 'pattern':
    case 'error':
      return String(a) === String(b);
    default:
      return true;
  }
}

function sameEntries(a: Map<unknown, unknown>, b: typeof a, same: Same): boolean {
  const { entries } = (a instanceof Map ? Map.prototype : Set.prototype) as typeof a;
  const [ours, theirs] = [a, b].map((all) => new Map(entries.call(all)));
  // Order does not count, except among keys that are objects: those have nothing else to be matched by.
  const objectEntries = (all: typeof a): unknown[] => [...all].filter(([key]) => isObject(key));
  return (
    ours.size === theirs.size &&
    [...ours].every(([key, part]) => isObject(key) || (theirs.has(key) && same(part, theirs.get(key)))) &&
    same(objectEntries(ours), objectEntries(theirs))
  );
}

/** All that tells one run from another. */
export function standing(run: Run): unknown[] {
  const all: unknown[] = run.stack.map(({ algorithm, at, steps }) => [algorithm, at, steps]);
  eachLink(run, 'run', (part) => all.push(part));
  return all;
}
