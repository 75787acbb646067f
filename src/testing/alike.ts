import { isList, isObject, isSealedOff, kindOf } from '../values/kinds.js';
import { mismatch } from '../values/mismatch.js';

export type Fields = Record<string, unknown>;

export const isRecord = (value: unknown): value is Fields =>
  isObject(value) && kindOf(value) === 'record' && !isSealedOff(value);

export const isInteger = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isSafeInteger(value);

/** Equality without the differences that a text cannot express: number or bigint, 0 or -0, the class of a list. */
export function alike(first: unknown, second: unknown): boolean {
  const met = new Map<object, Set<object>>();
  const pending: [unknown, unknown][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (Object.is(a, b) || (isInteger(a) && isInteger(b) && BigInt(a) === BigInt(b))) continue;
    if (!isObject(a) || !isObject(b)) return false;
    const partners = met.get(a) ?? new Set();
    if (partners.has(b)) continue;
    met.set(a, partners.add(b));
    if (isList(a) && isList(b)) {
      if (a.length !== b.length) return false;
      for (let i = 0; i < a.length; i++) pending.push([a[i], b[i]]);
    } else if (isRecord(a) && isRecord(b)) {
      const fields = Object.keys(a);
      if (fields.length !== Object.keys(b).length || !fields.every((field) => Object.hasOwn(b, field))) return false;
      for (const field of fields) pending.push([a[field], b[field]]);
    } else if (mismatch(a, b)) return false;
  }
  return true;
}
