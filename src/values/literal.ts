import { isObject, namedFields } from './kinds.js';

/** Whether what `format` writes of a value is JavaScript that makes just that value: plain lists and records, unshared. */
export function isLiteral(value: unknown): boolean {
  const met = new Set<object>();
  const pending = [value];
  for (const part of pending) {
    if (typeof part === 'function' || typeof part === 'symbol') return false;
    if (!isObject(part)) continue;
    if (met.size === met.add(part).size) return false;
    const prototype = Object.getPrototypeOf(part);
    if (Array.isArray(part) && prototype === Array.prototype) {
      if (namedFields(part).length > 0 || Object.getOwnPropertySymbols(part).length > 0) return false;
      for (let i = 0; i < part.length; i++) {
        if (!(i in part)) return false;
        if (typeof part[i] !== 'number') pending.push(part[i]);
      }
    } else if (prototype === Object.prototype) {
      for (const key of Reflect.ownKeys(part)) {
        const field = Object.getOwnPropertyDescriptor(part, key)!;
        if (typeof key === 'symbol' || key === '__proto__' || !field.enumerable || !('value' in field)) return false;
        pending.push(field.value);
      }
    } else return false;
  }
  return true;
}
