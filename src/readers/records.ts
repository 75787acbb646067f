import Papa from 'papaparse';
import { requireRoom } from './limits.js';
import { type Cell, isFilled, type Line, Lines, words } from './lines.js';

const SEPARATORS = ['\t', ';', ','];
const COMMENT = /^((#|\/\/)(\s|$)|sep=.?$)/;

function breaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The mark that Excel's first line names, or else the one that most of the first lines have; a space if none has any. */
function separatorOf(text: string): string {
  const named = /^\s*sep=([^"\n])\n/.exec(text);
  if (named) return named[1];
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n', 50)
    .filter((line) => !COMMENT.test(line.trim()));
  const counts = SEPARATORS.map((mark) => lines.filter((line) => line.trim().includes(mark)).length);
  const most = Math.max(...counts);
  // One mark in a title does not make it that of the rows below.
  return most === 0 || (most === 1 && lines.length > 3) ? ' ' : SEPARATORS[counts.indexOf(most)];
}

// Without their bounds, the repeats could overflow the stack or take quadratic time.
const TYPED = /[^\S\t]*(?:"([^"]*(?:""[^"]*){0,100000})"|'([^']*)'|[“‘]([^”’]{0,1000})[”’])(?=[\s,;]|$)|([^,;\t]+)/g;

/** The cells of a line that is not CSV: people mix their separators, and their kinds of quotes. */
function typedCells(text: string): Cell[] {
  const cells: Cell[] = [];
  for (const [, double, single, curly, bare] of text.matchAll(TYPED)) {
    const cell = bare?.trim() ?? double?.replaceAll('""', '"') ?? single ?? curly;
    if (cell !== '') cells.push({ text: cell, quoted: bare === undefined });
  }
  return cells;
}

/** A field that can be cut from the text again is kept as its length, which takes far less room. */
type Value = string | number;

const PLAIN = /^[\w.+-]*$/;

/** The fields of a record, given the values that the parser found in it. Only the text tells which had quotes. */
function fieldsOf(record: string, values: readonly Value[], separator: string): Cell[] {
  const fields: Cell[] = [];
  let at = 0;
  for (const value of values) {
    const quoted = record[at] === '"';
    if (quoted) at++;
    const text = typeof value === 'number' ? record.slice(at, at + value) : value;
    at += text.length + (quoted && text === value ? text.split('"').length - 1 : 0);
    at = record.indexOf(separator, at) + 1;
    fields.push({ text: quoted ? text : text.trim(), quoted });
  }
  return fields;
}

function lineOf(number: number, record: string, values: readonly Value[], separator: string): Line {
  const text = record.trim();
  const found = fieldsOf(record, values, separator);
  const isBare = (pattern: RegExp): boolean =>
    found.some((field, i) => typeof values[i] === 'string' && !field.quoted && pattern.test(field.text));
  const isSpaced = separator === ' ' && found.length > 1;
  if (found.length > 0 && !isSpaced && !isBare(/[,;\t]|^["'“‘]/)) {
    return { number, text, fields: found, cells: found.every(isFilled) ? found : found.filter(isFilled) };
  }
  const cells = typedCells(text);
  if (found.length > 0 && !isBare(/^["'“‘]/)) {
    return { number, text, cells, fields: isSpaced ? found.filter((field) => field.quoted || isFilled(field)) : found };
  }
  const parted = (cell: Cell): Cell[] =>
    cell.quoted ? [cell] : words(cell.text).map((word) => ({ text: word, quoted: false }));
  return { number, text, cells, fields: separator === ' ' ? cells.flatMap(parted) : cells };
}

/**
 * The lines that hold something, without comments and without the line in which Excel names its separator. A line goes
 * on past a break that is in quotes, unless `uncorrected` is set.
 */
export function linesOf(given: string, uncorrected: boolean = false): Lines {
  requireRoom(given);
  const numbered = /[\r\n]/.test(given);
  let text = given.replace(/\r\n?/g, '\n').replace(/^\uFEFF+/, '');
  // Some keyboards give wide digits and commas.
  if (/[０-９，；．－]/.test(text))
    text = text.replace(/^[\d \t\u00a0\u3000,;.０-９，；．－-]+$/gm, (line) => line.normalize('NFKC'));
  const separator = separatorOf(text);

  // For each line: its number, its place in the text, and where its values end.
  const room = breaksIn(text) + 2;
  const [numbers, starts, ends, lasts] = Array.from({ length: 4 }, () => new Int32Array(room));
  const values: Value[] = [];
  let [count, number, start] = [0, 1, 0];
  const add = (record: string, fields: readonly string[]): void => {
    const line = record.trim();
    if (/[^\s,;"'“”‘’]/.test(line) ? !COMMENT.test(line) : typedCells(line).length > 0) {
      for (const field of fields) values.push(PLAIN.test(field) ? field.length : field);
      numbers[count] = numbered ? number : 0;
      starts[count] = start;
      ends[count] = start + record.length;
      lasts[++count] = values.length;
    }
    start += record.length;
    number += breaksIn(record);
  };
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode holds all the lines at once.
    fastMode: false,
    step({ data, errors, meta }) {
      const record = text.slice(start, meta.cursor);
      const spansLines = record.trimEnd().includes('\n');
      if (errors.length === 0 && !(spansLines && (uncorrected || COMMENT.test(record.trim())))) add(record, data);
      else for (const line of record.split(/(?<=\n)/)) add(line, []);
    },
  });

  // A list on one long line is asked for again and again.
  let [index, last]: [number, Line?] = [-1];
  return new Lines(count, (i) => {
    if (i !== index) {
      last = lineOf(numbers[i], text.slice(starts[i], ends[i]), values.slice(lasts[i], lasts[i + 1]), separator);
      index = i;
    }
    return last!;
  });
}
