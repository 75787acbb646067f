import { InputError } from '../core/errors.js';
import { isTypedArray } from '../values/kinds.js';
import { isJson, readJson, readText, readValue } from './json.js';
import type { TableReading } from './lines.js';
import { readList } from './list.js';
import { readRows } from './rows.js';
import { widen } from './number.js';

/** One column is a list, and several are rows. */
function readColumns(text: string, reading: TableReading): unknown[] {
  return reading.column!.includes(',') ? readRows(text, reading) : readList(text, reading);
}

/** Reads an argument of which nothing is known: JSON, one value, or a list if the text has several. */
export function readUndeclared(text: string, reading: TableReading = {}): unknown {
  const word = text.trim();
  if (reading.column !== undefined) return readColumns(text, reading);
  if (isJson(word)) return readJson(text);
  const value = readValue(word);
  return value === word && /[\s,;]/.test(word) ? readList(text, reading) : value;
}

/** Reads an argument as the same kind of thing as `example`: so `5` may be a list, a bigint or a text. */
export function readByExample(example: unknown, text: string, reading: TableReading = {}): unknown {
  if (typeof example === 'function') throw new InputError('a function cannot be typed: only a program can pass one');
  if (typeof example === 'string') return readText(text);
  if (typeof example === 'bigint') return widen(readUndeclared(text, reading));
  if (!Array.isArray(example) && !isTypedArray(example)) return readUndeclared(text, reading);

  const first: unknown = example[0];
  const value = isJson(text.trim())
    ? readJson(text)
    : Array.isArray(first)
      ? readRows(text, reading)
      : readList(text, { ...reading, text: typeof first === 'string' });
  if (!Array.isArray(value)) return value;
  const items = typeof first === 'bigint' ? value.map(widen) : value;
  return Array.isArray(example) ? items : typedArray(example, items);
}

function typedArray(example: object, items: readonly unknown[]): unknown {
  const Kind = example.constructor as new (length: number) => Record<number, unknown>;
  const array = new Kind(items.length);
  const kind = typeof new Kind(1)[0];
  items.forEach((item, i) => {
    if (typeof item === kind) array[i] = item;
    // Floats may round, but an integer must not wrap round.
    if (typeof item !== kind || (array[i] !== item && !Kind.name.startsWith('Float'))) {
      throw new InputError(`${String(item)}, at index ${i}, does not fit the example's ${Kind.name}`);
    }
  });
  return array;
}
