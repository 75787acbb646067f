import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { isList } from '../values/kinds.js';
import { formOf } from './form.js';
import { readWord } from './json.js';
import { type Dialect, writeJson } from '../values/json.js';

function writeAtom(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') {
    throw new InputError(`${describe(value)} cannot be written as text`);
  }
  // In plain digits, so large a number would read back as a bigint.
  if (Number.isInteger(value) && !Number.isSafeInteger(value)) return (value as number).toExponential();
  return Object.is(value, -0) ? '-0' : String(value);
}

const EXACT: Dialect = {
  atom: writeAtom,
  other(value) {
    throw new InputError(`a ${value.constructor.name} cannot be written as text`);
  },
  cycle() {
    throw new InputError('a value that links back to itself cannot be written as text');
  },
};

const isPlainWord = (value: unknown): boolean =>
  typeof value === 'string' && /^\p{L}[\p{L}\d_]*$/u.test(value) && readWord(value) === value;

/** `pivot=first,gaps=2,1`, which no shell needs in quotes; nothing if a value is not that plain. */
function writeSettings(settings: readonly Input[], options: object): string | undefined {
  const pieces = Object.entries(options).map(([name, value]) => {
    const isListed = settings.find((setting) => setting.name === name)?.reads === 'list';
    const items = isListed && Array.isArray(value) ? value : [value];
    const isPlain = (item: unknown): boolean =>
      typeof item === 'string' ? isPlainWord(item) : /^(number|bigint|boolean)$/.test(typeof item);
    if (items.length === 0 || !items.every(isPlain) || !/^[\w$]+$/.test(name)) return undefined;
    return `${name}=${items.map((item) => (typeof item === 'string' ? item : writeAtom(item))).join(',')}`;
  });
  return pieces.length === 0 || pieces.includes(undefined) ? undefined : pieces.join(',');
}

/** The text that `readArgument` reads back as this value. It throws `InputError` if there is none. */
export function writeArgument(input: Input | undefined, value: unknown): string {
  if (value === undefined && input) return '';
  if (input?.write) return input.write(value);
  if (input?.parse) return writeJson(value, EXACT);
  const settings = input?.settings && writeSettings(input.settings, Object(value));
  if (settings) return settings;
  if (isPlainWord(value) && (input?.reads === 'text' || input?.reads === 'value')) return value as string;
  if (isList(value) && (input ? input.reads === 'list' && value.length > 0 : value.length > 1)) {
    const items = Array.from(value);
    const all = (kind: string): boolean => items.every((item) => typeof item === kind);
    if (items.every(isPlainWord)) return items.join(',');
    if (all('number') || all('bigint')) return items.map(writeAtom).join(',');
  }
  // The suffix says nothing where the declaration makes a bigint anyway.
  return typeof value === 'bigint' && input && formOf(input, []).makesBigint ? String(value) : writeJson(value, EXACT);
}
