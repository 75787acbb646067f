import { ticks } from 'd3-array';
import { InputError } from '../../../core/errors.js';
import { narrowed, type Value, roughly } from './amounts.js';

const whole = (value: Value): bigint => (typeof value === 'bigint' ? value : BigInt(Math.round(value)));

export const isFiniteValue = (value: Value | undefined): value is Value =>
  typeof value === 'bigint' || Number.isFinite(value);

export const plus = (a: Value, b: Value): Value =>
  typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) < 2 ** 53 ? a + b : narrowed(whole(a) + whole(b));

export const minus = (a: Value, b: Value): Value => plus(a, -b);

const PRECISION = 2 ** 48;

/** `a` over `b`, however long they are. */
export const ratio = (a: Value, b: Value): number =>
  typeof b === 'number' ? Number(a) / b : Number((whole(a) * BigInt(PRECISION)) / b) / PRECISION;

/** How many whole copies of a positive `unit` go into `length` ≥ 0, and what they leave. */
export function divided(length: Value, unit: Value): [copies: Value, rest: Value] {
  if (typeof length === 'number' && typeof unit === 'number') {
    return [Math.round((length - (length % unit)) / unit), length % unit];
  }
  // A fraction is a whole number of some small power of 2.
  let [top, bottom, parts] = [length, unit, 1n];
  for (; typeof bottom === 'number' && !Number.isInteger(bottom); parts *= 2n) bottom *= 2;
  top = whole(top) * parts;
  const rest = top % whole(bottom);
  return [narrowed(top / whole(bottom)), parts > 1n ? ratio(rest, parts) : narrowed(rest)];
}

/** A range of numbers of any size. */
export class Scale {
  readonly length: Value;
  /** How many low bits make no difference to a place. To divide long numbers in full would hold up the step. */
  private readonly slack: bigint;

  constructor(
    readonly low: Value,
    readonly high: Value,
    /** Whether all that lies on it is whole, so that a tick between whole numbers would mean nothing. */
    private readonly isWhole: boolean,
  ) {
    this.length = minus(high, low);
    this.slack = BigInt(typeof this.length === 'bigint' ? Math.max(0, 4 * this.length.toString(16).length - 64) : 0);
  }

  /** Between the ends that are given, and otherwise round all the values. It is never a single point. */
  static around(values: readonly (Value | undefined)[], from?: Value, to?: Value): Scale {
    if (isFiniteValue(from) && isFiniteValue(to) && from > to) {
      throw new InputError(`the scale runs backwards, from ${roughly(from)} to ${roughly(to)}`);
    }
    const finite = [...values, from, to].filter(isFiniteValue);
    const low = isFiniteValue(from) ? from : finite.reduce((a, b) => (b < a ? b : a), finite[0] ?? 0);
    const high = isFiniteValue(to) ? to : finite.reduce((a, b) => (b > a ? b : a), low);
    const isWhole = finite.every((value) => typeof value === 'bigint' || Number.isInteger(value));
    return new Scale(low, high > low ? high : plus(low, 1), isWhole);
  }

  has(value: Value): boolean {
    return value >= this.low && value <= this.high;
  }

  /** 0 at the low end and 1 at the high end. What is very far outside counts as only far. */
  share(value: Value): number {
    const short = (long: Value): number => Number(this.slack > 0 ? whole(long) >> this.slack : long);
    const share = isFiniteValue(value) ? short(minus(value, this.low)) / short(this.length) : value;
    return Math.max(-1e9, Math.min(1e9, share));
  }

  /** Round numbers, about `count` of them, with their words. Where those would be long, only the ends. */
  ticks(count: number): { share: number; words: string }[] {
    const { low, high, isWhole } = this;
    const round =
      typeof low === 'number' && typeof high === 'number' && high - low > 1e-300
        ? ticks(low, high, Math.max(2, count)).filter((tick) => !isWhole || Number.isInteger(tick))
        : [];
    const isShort = round.length > 1 && round.every((tick) => String(tick).length <= 11);
    return (isShort ? round : [low, high]).map((tick) => ({
      share: this.share(tick),
      words: isShort ? String(tick).replace(/^-/, '−') : roughly(tick),
    }));
  }
}
