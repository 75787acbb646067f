import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { setField } from '../values/kinds.js';
import { requireRoom } from './limits.js';
import { readNumber, widenAll } from './number.js';

const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** A number, a constant such as `null`, or else the word itself. */
export function readWord(word: string): unknown {
  return readNumber(word) ?? (CONSTANTS.has(word) ? CONSTANTS.get(word) : word);
}

const CLOSING: Record<string, string | undefined> = { '"': '"', "'": "'", '“': '”', '‘': '’' };
const SPACE = /\s+|\/\/.*|\/\*[^]*?\*\//y;
// A colon ends a field's name, but may stand inside a value: `[p:red]`.
const NAME = /[^\s,;:=[\]{}"]+/y;
const WORD = /[^\s,;[\]{}"]+/y;

class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** The next character that is not white space or a comment; empty at the end. */
  peek(): string {
    const next = this.text.charAt(this.at);
    if (next <= ' ' || next > '~' || next === '/') while (this.match(SPACE));
    return this.text.charAt(this.at);
  }

  take(choices: string): boolean {
    const next = this.peek();
    if (next === '' || !choices.includes(next)) return false;
    this.at++;
    return true;
  }

  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  quoted(): string | undefined {
    const closing = CLOSING[this.peek()];
    if (closing === undefined) return undefined;
    let end = this.at + 1;
    while (end < this.text.length && this.text[end] !== closing) end += this.text[end] === '\\' ? 2 : 1;
    if (end >= this.text.length) this.fail(`this quote is never closed`);
    const body = this.text
      .slice(this.at + 1, end)
      .replace(/\\.|["\n\r\t]/gs, (part) =>
        part === "\\'" ? "'" : part.length === 1 ? JSON.stringify(part).slice(1, -1) : part,
      );
    try {
      const value: string = JSON.parse(`"${body}"`);
      this.at = end + 1;
      return value;
    } catch {
      return this.fail('this text has a wrong escape: write a backslash as \\\\');
    }
  }

  expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 12).split('\n')[0];
    return this.fail(`expected ${what}, but ${rest === '' ? 'the text ends' : `found ${describe(rest)}`}`);
  }

  fail(message: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    const line = this.text.includes('\n') ? `line ${lines.length}, ` : '';
    throw new InputError(`${line}column ${lines[lines.length - 1].length + 1}: ${message}`);
  }
}

/**
 * Reads JSON with exact integers. It also takes what a programmer would type, or a shell leaves after removing quotes:
 * `{seed: 1}`, `[a, 'b c']`, `[1 2 3,]`, `12n`, `Infinity`. It uses no recursion, so a tree may have any depth.
 */
export function readJson(text: string): unknown {
  requireRoom(text);
  const scanner = new Scanner(text);
  const top: unknown[] = [];
  const open: object[] = [top];
  let overflowed = false;
  do {
    const parent = open[open.length - 1];
    const closing = Array.isArray(parent) ? ']' : '}';
    if (parent !== top && scanner.take(closing)) {
      open.pop();
      if (open.length > 1) scanner.take(',;');
      continue;
    }
    let name = '';
    if (!Array.isArray(parent)) {
      name = scanner.quoted() ?? scanner.match(NAME) ?? scanner.expected('a name or "}"');
      if (!scanner.take(':=')) scanner.expected(`":" after ${describe(name)}`);
    }
    let value: unknown = scanner.take('[') ? [] : scanner.take('{') ? {} : scanner.quoted();
    if (value === undefined) {
      const word = scanner.match(WORD) ?? scanner.expected(parent !== top && !name ? 'a value or "]"' : 'a value');
      value = readWord(word);
      overflowed ||= open.length === 2 && typeof value === 'bigint' && !word.endsWith('n');
    }
    if (Array.isArray(parent)) parent.push(value);
    else setField(parent, name, value);
    if (typeof value === 'object' && value !== null) open.push(value);
    else if (parent !== top) scanner.take(',;');
  } while (open.length > 1);
  if (scanner.peek() !== '') scanner.expected('nothing more');
  return overflowed && Array.isArray(top[0]) ? widenAll(top[0]) : top[0];
}

/** Whether a trimmed text is meant as a list, an object or `null` in JSON. */
export const isJson = (text: string): boolean => /^[[{]|^null$/.test(text);

// With its escapes taken out first, a text of any length needs no stack.
const isQuoted = (text: string): boolean =>
  text.startsWith('"') ? /^"[^"\\]*"$/.test(text.replace(/\\./g, '')) : /^'[^']*'$/.test(text);

/** One number, constant or word, or a text in quotes. */
export const readValue = (text: string): unknown => (isQuoted(text) ? readJson(text) : readWord(text));

/** The text itself, unless it is a JSON string. */
export const readText = (text: string): unknown => (text.startsWith('"') && isQuoted(text) ? readJson(text) : text);
