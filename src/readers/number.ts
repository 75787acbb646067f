import { InputError } from '../core/errors.js';
import { grouped } from '../values/counted.js';

/** An engine's bigints end at about three times this. */
const MOST_DIGITS = 100_000_000;

const INTEGER = /^[-+]?(\d([\d_]*\d)?|0x[\da-f]+)n?$/i;
const FRACTION = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** The number that a word spells, if any. An integer too large to be safe is a bigint, and so is `12n`. */
export function readNumber(word: string): number | bigint | undefined {
  if (/^-?\d{1,15}$/.test(word)) return Number(word);
  // Books and word processors set a minus sign or a dash where the keyboard has a hyphen.
  const text = word.replace(/^[−–]/, '-');
  const negative = text.startsWith('-');
  if (INTEGER.test(text) && !/__|N$/.test(text)) {
    if (text.length > MOST_DIGITS)
      throw new InputError(`a number has more than ${grouped(MOST_DIGITS)} digits, the limit`);
    const size = BigInt(text.replace(/^[-+]|_|n$/g, ''));
    const value = negative ? -size : size;
    return text.endsWith('n') || size > Number.MAX_SAFE_INTEGER ? value : Number(value);
  }
  if (FRACTION.test(text)) return Number(text);
  if (/^[-+]?(Infinity|∞)$/.test(text)) return negative ? -Infinity : Infinity;
  return text === 'NaN' ? NaN : undefined;
}

/** `1e30` to the last digit, which a number would round. */
export function readPowerOfTen(word: string): bigint | undefined {
  const [, digits, exponent] = /^([-+]?\d+)e\+?(\d{1,5})$/i.exec(word) ?? [];
  return digits === undefined ? undefined : BigInt(digits) * 10n ** BigInt(exponent);
}

/** A safe integer as a bigint; anything else as it is. */
export const widen = (value: unknown): unknown => (Number.isSafeInteger(value) ? BigInt(value as number) : value);

/** Keys must be of one kind, so one bigint among integers makes bigints of them all. */
export function widenAll(list: unknown[]): unknown[] {
  const mixed =
    list.some((item) => typeof item === 'bigint') &&
    list.every((item) => typeof item === 'bigint' || Number.isSafeInteger(item));
  return mixed ? list.map(widen) : list;
}
