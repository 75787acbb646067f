import { ABSENT, cellKeys, cellPath, isGetter, readCell } from '../values/cells.js';
import { grouped } from '../values/counted.js';
import { format, formatInside, type NameOf } from '../values/format.js';
import { isObject, kindOf } from '../values/kinds.js';
import { spotsOf, withSpots } from './places.js';

export const cut = (text: string, width: number): string =>
  text.length > width ? `${text.slice(0, width - 1)}…` : text;

/** Beyond this many bits, finding the leading decimal digits would hold up every step. */
const LONG_BITS = 8192;

/** A long number keeps both of its ends, since those are what one checks by eye. */
function digits(value: bigint, width: number): string {
  if (BigInt.asIntN(LONG_BITS, value) !== value) {
    const [sign, size] = value < 0n ? ['-', -value] : ['', value];
    const hex = size.toString(16);
    const bits = 4 * hex.length - 4 + parseInt(hex[0], 16).toString(2).length;
    return `${sign}…${String(size % 10n ** 6n).padStart(6, '0')} (${grouped(bits)} bits)`;
  }
  const text = String(value);
  const end = Math.max(1, (width - 1) >> 1);
  return text.length > width ? `${text.slice(0, Math.max(1, width - 1 - end))}…${text.slice(-end)}` : text;
}

const unnamed: NameOf = () => undefined;

/** A node's name and what it holds, `#3 {key: 5, LINK: #2}`; or any other value, in few words. */
export function full(value: unknown, width: number, nameOf: NameOf): string {
  const name = isObject(value) ? nameOf(value) : undefined;
  return name ? `${name} ${formatInside(value as object, width, nameOf)}` : brief(value, width, nameOf);
}

/** A value in few words. A node goes by its name; any other record, by its plain fields and not what it links to. */
export function brief(value: unknown, width: number = 40, nameOf: NameOf = unnamed): string {
  if (value === ABSENT) return '';
  if (typeof value === 'bigint') return digits(value, width - 1).replace(/\d$/, '$&n');
  if (isObject(value) && kindOf(value) === 'record' && !nameOf(value)) {
    const fields = [...cellKeys(value)].map((key) => ({ key, part: readCell(value, key) }));
    const isLink = (part: unknown): boolean => part === null || (isObject(part) && !nameOf(part));
    const plain = fields.filter(({ key, part }) => !isLink(part) && !isGetter(value, key)).slice(0, 8);
    if (plain.length > 0 && plain.length < fields.length) {
      const [first, ...others] = plain.map(
        ({ key, part }) => `${cellPath('', value, key)}: ${brief(part, width, nameOf)}`,
      );
      const fitting = others.reduce(
        (text, field) => (text.length + field.length + 7 <= width ? `${text}, ${field}` : text),
        first,
      );
      return `{${fitting}, …}`;
    }
  }
  return format(value, width, nameOf);
}

/** A value as a picture shows it: no quotes, no `n`, and nothing for a hole. */
export function bare(value: unknown, width: number = 12): string {
  if (value === undefined || value === ABSENT) return '';
  if (value === null) return 'Λ';
  if (typeof value === 'string') return cut(value, width);
  if (typeof value === 'bigint') return digits(value, width);
  if (typeof value === 'boolean') return value ? 'T' : 'F';
  if (value === Infinity || value === -Infinity) return value > 0 ? '∞' : '-∞';
  if (typeof value === 'number' && !Number.isInteger(value)) return String(Number(value.toPrecision(4)));
  return brief(value, width);
}

const LONGEST_CAUSE = 2000;

/** Anything that was thrown. A user's module may hold its own copy of the error classes, so none is asked for. */
export function causeOf(error: unknown): string {
  const { name, message } = (error ?? {}) as Partial<Error>;
  if (typeof message !== 'string') return `It threw ${format(error)}`;
  return cut([name ?? 'Error', message].filter(Boolean).join(': '), LONGEST_CAUSE);
}

/** The same, with a further line for each of the user's own that it passed through. */
export const explain = (error: unknown): string => withSpots(causeOf(error), spotsOf(error));

/** The same, but a refusal is a sentence that needs no name before it. */
export const complaint = (error: unknown): string => (isRefusal(error) ? error.message : explain(error));

export const isRefusal = (error: unknown): error is Error => (error as Error | undefined)?.name === 'InputError';
