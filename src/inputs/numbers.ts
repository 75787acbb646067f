import type { Draw, Input } from '../core/input.js';
import { mustBe, type Tuning } from './custom.js';
import { bits } from './draws.js';

/** A safe integer or a bigint. */
export type Int = number | bigint;

/** A bigint if either type is one, else a number. */
export type IntResult<A extends Int, B extends Int = A> = A extends bigint
  ? bigint
  : B extends bigint
    ? bigint
    : number;

/** Whether a value is an integer too large for a number to hold exactly. */
export function isUnsafe(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** The words for a range, to follow "an integer". */
export function within(min: number, max: number): string {
  if (max < Infinity) return min > -Infinity ? ` from ${min} to ${max}` : ` of at most ${max}`;
  return min > -Infinity ? ` of at least ${min}` : '';
}

/** Small sizes give small values, few enough to try them all. Larger ones give up to `bitsEach * size` bits. */
function anyInteger(draw: Draw, size: number, bitsEach: number, min: number, max: number): bigint {
  let value = size <= 8 ? BigInt(draw(0, size)) : bits(draw, draw(0, Math.floor(bitsEach * size)));
  if (min < 0 && value > 0n && draw(0, 1) === 1) value = -value;
  if (min > 0) value += BigInt(min);
  return value < min ? BigInt(min) : value > max ? BigInt(max) : value;
}

const upToSize = (draw: Draw, size: number, min: number, max: number): number =>
  Math.min(max, Math.max(min, draw(1, Math.max(1, size))));

/** A safe integer or a bigint. A sample lies between 1 and the size. */
export function int(
  name: string,
  { min = -Infinity, max = Infinity, ...tuning }: Range & Tuning<Int> = {},
): Input<Int> {
  const expects = `an integer${within(min, max)}`;
  return {
    name,
    type: 'Int',
    expects,
    reads: 'value',
    shape: 'single',
    sizeIs: 'largest value',
    check(value) {
      // The two kinds are compared apart, since a comparison that has seen both is slow for both.
      if (typeof value === 'number' && Number.isSafeInteger(value) && value >= min && value <= max) return undefined;
      if (typeof value === 'bigint' && (min === -Infinity || value >= min) && (max === Infinity || value <= max))
        return undefined;
      return isUnsafe(value)
        ? `${name} is ${value}, too large for a number to hold exactly: pass a bigint`
        : mustBe(name, expects, value);
    },
    needsBigints: isUnsafe,
    sample: (draw, size) => upToSize(draw, size, min, max),
    vary(draw, size) {
      const value = anyInteger(draw, size, 3, min, max);
      return Number.isSafeInteger(Number(value)) && draw(0, 1) === 0 ? Number(value) : value;
    },
    ...tuning,
  };
}

/** A safe integer, and never a bigint. A sample lies between 1 and the size. */
export function integer(
  name: string,
  { min = -Infinity, max = Infinity, ...tuning }: Range & Tuning<number> = {},
): Input<number> {
  return count(name, {
    min,
    max,
    sizeIs: 'largest value',
    sample: (draw, size) => upToSize(draw, size, min, max),
    // The product of two stays exact up to size 40, which is as far as a check goes unless told.
    vary: (draw, size) => Number(anyInteger(draw, Math.min(size, 80), 0.65, min, max)),
    ...tuning,
  });
}

/** A bigint. A sample has as many bits as the size. */
export function bigint(
  name: string,
  { min = -Infinity, max = Infinity, ...tuning }: Range & Tuning<bigint> = {},
): Input<bigint> {
  const expects = `a bigint${within(min, max)}`;
  return {
    name,
    type: 'bigint',
    expects,
    reads: 'value',
    shape: 'single',
    makesBigint: true,
    sizeIs: 'bits',
    check: (value) =>
      typeof value === 'bigint' && value >= min && value <= max ? undefined : mustBe(name, expects, value),
    needsBigints: Number.isInteger,
    convert: (value) => (Number.isSafeInteger(value) ? BigInt(value as number) : value),
    sample: (draw, size) => (size < 1 ? 1n : (1n << BigInt(size - 1)) | bits(draw, size - 1)),
    vary: (draw, size) => anyInteger(draw, size, 8, min, max),
    ...tuning,
  };
}

/** A whole number that says how many or which, from 0 unless told otherwise. A sample is the size itself. */
export function count(
  name: string,
  { min = 0, max = Infinity, ...tuning }: Range & Tuning<number> = {},
): Input<number> {
  const expects = `an integer${within(min, max)}`;
  return {
    name,
    type: 'number',
    expects,
    reads: 'value',
    shape: 'single',
    sizeIs: 'value',
    check: (value) =>
      Number.isSafeInteger(value) && (value as number) >= min && (value as number) <= max
        ? undefined
        : mustBe(name, expects, value),
    sample: (_draw, size) => Math.min(max, Math.max(min, size)),
    vary: (draw, size) => draw(min, Math.min(max, Math.max(min, 0) + size)),
    ...tuning,
  };
}
