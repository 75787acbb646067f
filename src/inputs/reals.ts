import type { Draw, Input } from '../core/input.js';
import { mustBe, type Tuning } from './custom.js';
import { listOf, pick } from './draws.js';
import { list } from './lists.js';
import { type Range, within } from './numbers.js';

/** The bounds, and in place of one that is missing, a point `reach` beyond zero or the other bound. */
const span = (min: number, max: number, reach: number): [number, number] => [
  min > -Infinity ? min : Math.min(max, 0) - reach,
  max < Infinity ? max : Math.max(min, 0) + reach,
];

/** The middle of one of 2 to the power of `bits` equal parts of a span. */
function between(draw: Draw, [low, high]: [number, number], bits: number): number {
  const parts = 2 ** Math.min(bits, 48);
  const share = (draw(0, parts - 1) + 0.5) / parts;
  return Math.min(high, Math.max(low, low * (1 - share) + high * share));
}

const PLAIN = [0, 1, -1, 0.5, 2, -0.5, 0.1, 3];

/** Plain values and the bounds at small sizes. Later also integers, tenths, any digits, and the tiny and the huge. */
function anyReal(draw: Draw, size: number, min: number, max: number): number {
  const fits = (value: number): boolean => value >= min && value <= max && Number.isFinite(value);
  const [low, high] = span(min, max, size + 1);
  const plain = [...new Set([...PLAIN.slice(0, size + 1), min, max, low / 2 + high / 2].filter(fits))];
  const style = size <= 6 ? 0 : draw(0, 5);
  if (style === 0) return pick(draw, plain);
  if (style >= 4) return between(draw, [low, high], 48);
  const exponent = (): number => (draw(0, 1) === 0 ? 1 : -1) * Math.min(size >> 2, 300);
  const amount = style === 3 ? Number(`${draw(1, 9)}e${exponent()}`) : draw(0, 10 * size) / (style === 1 ? 1 : 10);
  const value = draw(0, 1) === 0 ? amount : 0 - amount;
  // What falls outside is measured from a bound, so that the values near one are tried too.
  return [value, min + amount, max - amount].find(fits) ?? plain[0];
}

/** A long run of digits is read as a bigint. */
const typed = (value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);

/** A finite number. A sample of size n is uniform, to n bits, between the bounds; −1 and 1 stand for missing ones. */
export function real(
  name: string,
  { min = -Infinity, max = Infinity, ...tuning }: Range & Tuning<number> = {},
): Input<number> {
  const expects = `a finite number${within(min, max)}`;
  return {
    name,
    type: 'number',
    expects,
    reads: 'value',
    shape: 'single',
    sizeIs: 'bits',
    check: (value) =>
      Number.isFinite(value) && (value as number) >= min && (value as number) <= max
        ? undefined
        : mustBe(name, expects, value),
    convert: typed,
    sample: (draw, size) => between(draw, span(min, max, 1), size),
    vary: (draw, size) => anyReal(draw, size, min, max),
    ...tuning,
  };
}

/** A list of finite numbers. A sample of size n has n of them, each uniform to 4n bits, so that ties are rare. */
export function reals(
  name: string,
  { min = -Infinity, max = Infinity, ...tuning }: Range & Tuning<ArrayLike<number>> = {},
): Input<ArrayLike<number>> {
  const item = real(name, { min, max });
  const numbers = list<number>(name, {
    type: 'number[]',
    shape: 'list',
    item: item.expects,
    expects: `a list of finite numbers${within(min, max)}`,
    accepts: (value, args) => item.check(value, args) === undefined,
    sample: (draw, size) => listOf(size, () => item.sample(draw, 4 * size, [])),
    vary: (draw, size) => listOf(draw(0, size), () => anyReal(draw, size, min, max)),
    ...tuning,
  });
  return { ...numbers, convert: (value) => (Array.isArray(value) ? value.map(typed) : value) };
}
