import type { SearchKey } from './plain-keys.js';

/**
 * Bit j of a key. The book starts at the leading bit, but an integer of any length has none, so this counts from the
 * low end. A string gives the 16 bits of each code unit in turn, and then zeros. The first `bits` of all those are read
 * in reverse, which is the book's order for integers of that length.
 */
export function keyBit(key: SearchKey, level: number, bits: number = 0): number {
  const j = level < bits ? bits - 1 - level : level;
  if (typeof key === 'string') return j >>> 4 < key.length ? (key.charCodeAt(j >>> 4) >> (j & 15)) & 1 : 0;
  return j < 32 && typeof key === 'number' && Number.isSafeInteger(key) ? (key >> j) & 1 : rareBit(key, j);
}

function rareBit(key: number | bigint, j: number): number {
  if (typeof key === 'bigint' || Number.isSafeInteger(key)) return Number((BigInt(key) >> BigInt(j)) & 1n);
  if (j >= 64) return 0;
  // Any other number gives the 64 bits in which it is stored, from the sign down.
  const stored = new DataView(new ArrayBuffer(8));
  stored.setFloat64(0, key);
  return (stored.getUint8(j >> 3) >> (7 - (j & 7))) & 1;
}
