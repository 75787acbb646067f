import { InputError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { setField } from '../values/kinds.js';
import { isJson, readJson } from './json.js';
import type { Reader, TableReading } from './lines.js';
import { isSetting } from './places.js';

const LANDMARK = /"[^]*?(?<!\\)(?:\\\\)*"|'[^']*'|[[{]|[\]}]|(?=[\w$])(?<=^|[\s,;])(?<![:=]\s*)([\w$]+)\s*[:=]/g;

/** Reads `seed=4, gaps=2,1` as an object. `readList` is given each setting that is a list with no brackets. */
export function readSettings(
  text: string,
  settings: readonly Input[] = [],
  readList: (setting: Input, text: string) => unknown,
): object {
  const starts: RegExpExecArray[] = [];
  let depth = 0;
  for (const found of text.matchAll(LANDMARK)) {
    if (/^[[{]$/.test(found[0])) depth++;
    else if (/^[\]}]$/.test(found[0])) depth--;
    else if (found[1] !== undefined && depth === 0) starts.push(found);
  }
  const object = {};
  starts.forEach(({ 0: head, 1: name, index }, i) => {
    const piece = text.slice(index, starts[i + 1]?.index);
    const value = piece.slice(head.length).trimEnd().replace(/[,;]$/, '');
    const setting = settings.find((each) => each.name === name);
    if (setting?.reads === 'list' && !isJson(value.trim())) setField(object, name, readList(setting, value));
    else for (const [key, part] of Object.entries(readJson(`{${piece}}`) as object)) setField(object, key, part);
  });
  return object;
}

/** Reads an object of options. A bare value, such as `10`, is for the one setting that takes it. */
export function readOptions(settings: readonly Input[], text: string, reading: TableReading, read: Reader): unknown {
  const word = text.trim();
  if (word.startsWith('{') || isSetting(word)) return read(text, reading);
  const accepts = (words: string): boolean => {
    try {
      return read(words, { uncorrected: reading.uncorrected }) !== undefined;
    } catch {
      return false;
    }
  };
  if (accepts(text)) return read(text, reading);
  const named = settings.filter(({ reads }) => reads !== 'nothing').map(({ name }) => `${name}=${word}`);
  const meant = named.length === 1 && !/\s/.test(word) ? named : named.filter(accepts);
  if (meant.length === 0) return read(text, reading);
  if (meant.length > 1) throw new InputError(`options: say which setting is meant, as in ${meant.join(' or ')}`);
  const options = read(meant[0], reading);
  reading.note?.(`${word} is read as ${meant[0]}`);
  return options;
}
