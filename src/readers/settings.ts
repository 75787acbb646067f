import type { Input } from '../core/input.js';
import { setField } from '../values/kinds.js';
import { isJson, readJson } from './json.js';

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
