import type { AnyAlgorithm } from '../core/definition.js';
import { InputError } from '../core/errors.js';
import { type Input, refusal } from '../core/input.js';
import { formOf } from './form.js';
import { readByExample, readUndeclared } from './undeclared.js';
import { isJson, readJson, readText, readValue } from './json.js';
import type { Note } from './lines.js';
import { readList } from './list.js';
import { isLeftOut, isSetting, placed } from './places.js';
import { readSettings } from './settings.js';
import { readRows } from './rows.js';
import { readNumber, readPowerOfTen, widen, widenAll } from './number.js';

type Reading = () => unknown;

/** Takes off what saving or pasting puts round a text: a byte order mark, a code fence, comments above JSON. */
function unwrap(text: string): string {
  // Line breaks stay, so that a message names the right line.
  const bare = text.replace(/^\uFEFF/, '');
  const unfenced = /^\s*```/.test(bare) ? bare.replace(/^```.*$/gm, '') : bare;
  return unfenced.replace(/^(\s*(#|\/\/).*\n)+(?=\s*[[{])/, (comments) => comments.replace(/.+/g, ''));
}

const areQuotedNumbers = (list: unknown): boolean =>
  Array.isArray(list) &&
  list.length > 0 &&
  list.every((item) => typeof item === 'string' && /^-?\d+(\.\d+)?$/.test(item));

/** The ways in which a text may be meant, the likeliest first. */
function readings(input: Input, text: string, earlier: readonly unknown[], note?: Note): Reading[] {
  const convert = (value: unknown): unknown => (input.convert ? input.convert(value, earlier) : value);
  const word = text.trim();
  if (input.reads === 'text' && !input.parse) return [() => convert(readText(text))];
  const { shape, words, holdsKeys } = formOf(input, earlier);
  if (isJson(word)) {
    const value = readJson(text);
    if (holdsKeys && shape === 'list' && areQuotedNumbers(value)) {
      note?.('the numbers are in quotes, so they are taken as text');
    }
    return [() => convert(value), () => convert(Array.isArray(value) ? widenAll(value) : value)];
  }

  const single = (): unknown => {
    const value = readValue(word);
    const converted = convert(value);
    // Where a text is wanted, `007` keeps its zeros.
    return typeof converted === 'string' && typeof value !== 'string' ? convert(word) : converted;
  };
  const { parse } = input;
  if (parse) return [() => parse.call(input, text), ...(readValue(word) === word ? [] : [single])];
  if (input.reads === 'value') {
    // JSON output puts a bigint in quotes, and the next command should be able to read it.
    const unquoted = (): unknown => convert(readNumber(word.replace(/^"(.*)"$/, '$1')));
    return [single, () => convert(readPowerOfTen(word)), unquoted, () => convert(word)];
  }

  const list = (): unknown => convert(readList(text, { note, text: words }));
  if (input.reads === 'list') return [list];
  if (isSetting(word) && shape === 'single') {
    const listed = (setting: Input, value: string): unknown =>
      readList(value, { note, text: formOf(setting, earlier).words });
    return [() => convert(readSettings(word, input.settings, listed))];
  }
  const rows = (): unknown => convert(readRows(text, note));
  return shape === 'rows' ? [rows, list] : /^[^\s,;]+$|^".*"$/.test(word) ? [single, list] : [list, rows];
}

/**
 * Reads and checks one typed argument. `earlier` holds the arguments before it. An empty text leaves an optional
 * argument out.
 */
export function readArgument(
  input: Input | undefined,
  text: string,
  earlier: readonly unknown[],
  note?: Note,
): unknown {
  text = unwrap(text);
  if (!input) return readUndeclared(text, note);
  if (input.optional && isLeftOut(text)) return undefined;
  if (input.reads === 'nothing') {
    throw new InputError(`${input.name} cannot be typed: it is ${input.expects}, which only a program can pass`);
  }
  if (input.reads === 'value' && text.trim() === '') throw missing(input);

  // If no reading suits, the fault of the likeliest is the one to tell.
  const faults: unknown[] = [];
  for (const reading of readings(input, text, earlier, note)) {
    try {
      const value = reading();
      if (value === undefined && faults.length > 0) continue;
      const fault = input.check(value, [...earlier, value]) ?? input.checkTyped?.(value);
      if (fault === undefined) return value;
      faults.push(refusal(input, value, fault));
    } catch (error) {
      faults.push(error);
    }
  }
  const [fault] = faults;
  throw fault instanceof Error && fault.name !== 'InputError' ? new InputError(fault.message, { cause: fault }) : fault;
}

const missing = (input: Input): InputError => new InputError(`${input.name} is missing: it must be ${input.expects}`);

/** Hears which argument a note or a fault belongs to. */
export interface Listener {
  note?(index: number, message: string): void;
  fault?(index: number): void;
}

/** Reads and checks all the typed arguments of a call. Without `inputs`, the first example shows what each should be. */
export function readArguments(
  a: Pick<AnyAlgorithm, 'inputs' | 'examples'>,
  words: readonly string[],
  listener: Listener = {},
): unknown[] {
  const { inputs } = a;
  const texts = placed(inputs, words);
  // A form may send an empty text for a parameter that cannot be typed.
  const typed = texts.findLastIndex((text) => text !== '') + 1;
  if (
    inputs &&
    (texts.length > inputs.length || typed > inputs.findLastIndex((input) => input.reads !== 'nothing') + 1)
  ) {
    const names = inputs.filter((input) => input.reads !== 'nothing').map((input) => input.name);
    throw new InputError(
      `too many arguments: got ${words.length}, but ${names.length > 0 ? `only ${names.join(', ')}` : 'none'} can be typed`,
    );
  }
  const example = inputs ? undefined : a.examples?.[0];
  const args: unknown[] = [];
  texts.forEach((text, i) => {
    const note: Note = (message) => listener.note?.(i, message);
    try {
      if (!inputs) args.push(readByExample(example?.[i], unwrap(text), note));
      else args.push(readBeside(inputs, text, args, note));
    } catch (error) {
      listener.fault?.(i);
      throw error;
    }
  });
  const absent = inputs?.slice(texts.length).find((input) => !input.optional);
  if (absent) throw missing(absent);
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  return args;
}

/** Reads the next argument. Keys of several parameters meet, so if one holds bigints, all of `earlier` are made to. */
function readBeside(inputs: readonly Input[], text: string, earlier: unknown[], note: Note): unknown {
  const input = inputs[earlier.length];
  const holdsKeys = (i: number): boolean => formOf(inputs[i], earlier.slice(0, i)).holdsKeys;
  const partners = holdsKeys(earlier.length) ? [...earlier.keys()].filter(holdsKeys) : [];
  if (partners.length === 0) return readArgument(input, text, earlier, note);

  const isBig = (value: unknown): boolean => typeof (Array.isArray(value) ? value[0] : value) === 'bigint';
  const big = (value: unknown): unknown => (Array.isArray(value) ? value.map(widen) : widen(value));
  const wide = partners.some((i) => isBig(earlier[i])) || (/\d{16}|\dn/.test(text) && isBig(readUndeclared(text)));
  if (!wide) return readArgument(input, text, earlier, note);
  for (const i of partners) earlier[i] = big(earlier[i]);
  const convert = (value: unknown): unknown => (input.convert ? input.convert(big(value), earlier) : big(value));
  return readArgument({ ...input, convert }, text, earlier, note);
}
