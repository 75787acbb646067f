import { describe } from '../core/describe.js';
import { grouped } from '../values/counted.js';
import { chooseColumns } from './columns.js';
import {
  countsRows,
  findHeader,
  hasGapAbove,
  hasOnlyTitlesAbove,
  headsIndex,
  isProse,
  rowsOf,
  tableAt,
  withoutIndex,
} from './heading.js';
import {
  fail,
  isNumber,
  isNumeric,
  type Line,
  type Lines,
  placeOf,
  type TableReading,
  WITH_COMMA,
  words,
} from './lines.js';
import { requireRoom } from './limits.js';
import { readNumber, widenAll } from './number.js';
import { linesOf } from './records.js';

export interface ListReading extends TableReading {
  /** Whether every key is text, even one that spells a number. */
  readonly text?: boolean;
}

const WITH_SPACES = /^[-+−]?[1-9]\d{0,2}([^\S\t]\d{3}){1,99}([.,]\d+)?$/;
/** A number as a spreadsheet shows it: `$5`, `12%`, `(3)`, `1'000`, `1.000.000`. */
const DRESSED = /^[-+(]?[$€£¥]?\s?-?\d[\d'’.,\s]*[%€$£)-]?$/;
const USUAL_HEADER = /^(key|value|item|word|name)s?$/i;

function refuseTable(header: Line, columns: number): never {
  const advice = 'keep only the column of keys, or choose it with --column';
  return fail(header, `${describe(header.text)} heads a table of ${columns} columns: ${advice}`);
}

/** Leaves out the words above a list of numbers: one header line, and any titles. */
function withoutHeader(lines: Lines, { note, uncorrected }: ListReading): Lines {
  const first = lines.findIndex((line) => !isProse(line));
  if (first < 1) return lines;
  const isSetOff = first === 1 || hasGapAbove(lines, first) || hasGapAbove(lines, first - 1);
  // Where most lines are words, those at the top are keys too.
  if (!isSetOff && (uncorrected || 2 * first > lines.length || !hasOnlyTitlesAbove(lines, first - 1))) return lines;

  const table = tableAt(lines, first - 1);
  const { rows } = table;
  const header = lines.at(first - 1);
  const width = header.cells.length;
  const isFull = ({ cells }: Line): boolean => cells.length === width;
  const fits = (row: Line): boolean => isFull(row) || (!uncorrected && row.fields.length === width);
  if (width > 1 && rows.length > 1 && rows.every(fits) && rows.find(isFull)) refuseTable(header, width);
  let others = 0;
  return rows.find((row) => !isProse(row) && 2 * ++others > rows.length) ? rowsOf(table, note) : lines;
}

/** Refuses `1,000`, `1,5` and `1 000` wherever the rest of the text lets each be one number. */
function refuseGroupedNumbers(lines: Lines): void {
  const fieldsOf = (line: Line): string[] => line.text.split(/,?[\s;]+|,$/).filter((field) => field !== '');
  const couldBeOne = (text: string): boolean => isNumber(text) || WITH_COMMA.test(text);
  const refuse = (line: Line, text: string, apart: string): never =>
    fail(
      line,
      `${describe(text)} could be one number or several: write one number as 1000 or 1.5, and several with ${apart}` +
        (widthOf(lines) > 1 ? '; or choose a column with --column' : ''),
    );

  if (lines.length > 1 && lines.every((line) => couldBeOne(line.text) || WITH_SPACES.test(line.text))) {
    // The book prints its keys with three digits each, and such rows are no thousands.
    const line = lines.find(({ text }) => WITH_SPACES.test(text));
    if (line && !lines.every(({ text }) => /^\d{3}(\s\d{3})*$/.test(text)))
      refuse(line, line.text, 'a comma and a space');
  }
  const suspect = lines.find(
    (line) => line.text.includes(',') && fieldsOf(line).some((field) => WITH_COMMA.test(field)),
  );
  if (!suspect) return;
  // By itself `1,5` is a list of two, but nobody types the list 1, 0 as `1,000`.
  if (lines.length === 1 && fieldsOf(suspect).length === 1 && !/^-?[1-9]\d?(,\d{3})*,0\d\d/.test(suspect.text)) return;
  if (lines.every((line) => fieldsOf(line).every(couldBeOne))) {
    refuse(suspect, fieldsOf(suspect).find((field) => WITH_COMMA.test(field)) ?? '', 'a space after each comma');
  }
}

/** Whether spaces part the words. They do not in `New York, Boston`, nor where each key has its own line. */
function spacesPartWords(lines: Lines): boolean {
  if (lines.length === 1) return lines.at(0).cells.length === 1;
  const isSpaced = (line: Line): boolean =>
    line.cells.some((cell) => !cell.quoted && !isNumeric(cell) && /\s/.test(cell.text));
  if (!lines.slice(0, lines.length - 1).every(isSpaced) || lines.find((line) => line.cells.length > 1)) return false;
  const spaced = lines.at(0);
  return fail(
    spaced,
    `${describe(spaced.text)} could be one key or several: put it in quotes, or put commas between keys`,
  );
}

/** A long list of bare numbers, one a line or all on one line, leaves nothing to decide and is read much faster. */
function plainNumbers(text: string): unknown[] | undefined {
  if (text.length < 10_000) return undefined;
  requireRoom(text);
  const body = text.trim();
  const numbers: unknown[] = body.split(['\n', ', ', ','].find((mark) => body.includes(mark)) ?? ' ');
  return numbers.every((word, i) => (numbers[i] = readNumber(word as string)) !== undefined)
    ? widenAll(numbers)
    : undefined;
}

/** Nor does one number on each line, under whatever header. */
function singleNumbers(lines: Lines): unknown[] | undefined {
  const numbers: unknown[] = [];
  const isSingle = ({ fields }: Line): boolean =>
    fields.length === 1 && numbers[numbers.push(readNumber(fields[0].text)) - 1] !== undefined;
  return lines.every(isSingle) ? widenAll(numbers) : undefined;
}

/** How many columns the lines would have as a table; 0 if they are ragged. */
function widthOf(lines: Lines): number {
  if (lines.length < 2) return 0;
  const { fields, cells } = lines.at(0);
  const filled = fields.filter(({ text }) => text !== '').length;
  // A line that ends with its separator goes on in the next, and spaces part only numbers and quoted words.
  if (filled < 2 || /[,;]$/.test(lines.at(0).text) || (cells.length === 1 && !isNumeric(cells[0]))) return 1;
  return lines.every((line) => line.fields.length === fields.length) ? filled : 0;
}

/** Whether two columns with no header are row numbers and keys. `1,5` above `2,5` may as well be 1.5 and 2.5. */
const areNumbered = (rows: Lines): boolean =>
  rows.length > 2 &&
  rows.every(({ fields }) => fields.length === 2) &&
  countsRows(rows) &&
  (rows.at(0).fields[0].text === '0' || !rows.every(({ text }) => WITH_COMMA.test(text) || WITH_SPACES.test(text)));

/** The lines that hold the keys, and whether they are one column of a table. */
function keyLines(all: Lines, reading: ListReading): { lines: Lines; isColumn: boolean } {
  const { note, column, uncorrected } = reading;
  if (column !== undefined) return { lines: chooseColumns(all, column, note), isColumn: true };
  const indexed = uncorrected ? undefined : findHeader(all, headsIndex);
  if (indexed) {
    const columns = indexed.rows.at(0).fields.length - 1;
    if (columns > 1) refuseTable(indexed.header!, columns);
    return { lines: withoutIndex(indexed, note), isColumn: true };
  }
  const lines = reading.text ? all : withoutHeader(all, reading);
  if (uncorrected || !areNumbered(lines)) return { lines, isColumn: false };
  return { lines: withoutIndex({ titles: all.slice(0, 0), rows: lines }, note), isColumn: true };
}

/** The keys as numbers if all are, and else as text. */
function keysOf(lines: Lines, isColumn: boolean, { note, text }: ListReading): unknown[] {
  const split = !isColumn && spacesPartWords(lines);
  const eachKey = (take: (key: string, quoted: boolean, line: Line) => void): void => {
    for (const line of lines) {
      const alone = lines.length === 1 && line.cells.length === 1;
      for (const cell of line.cells) {
        const isWhole = isColumn || !/\s/.test(cell.text);
        const parted = !isWhole && (cell.quoted ? alone && isNumeric(cell) : split || isNumeric(cell));
        if (!parted) take(cell.text, cell.quoted, line);
        else for (const key of words(cell.text)) take(key, cell.quoted, line);
      }
    }
  };
  const gap = lines.find((line) =>
    isColumn ? line.cells.length === 0 : /^[,;]|[,;]\s*[,;]\s*[^,;\s]/.test(line.text) && !line.text.includes('"'),
  );
  if (gap) note?.(`${placeOf(gap)}an empty place in the list is left out`);

  const numbers: unknown[] = [];
  let strays = 0;
  let stray: { line: Line; key: string } | undefined;
  eachKey((key, quoted, line) => {
    const number = readNumber(key);
    if (number !== undefined) numbers.push(number);
    else if (key === 'null' && !quoted) numbers.push(null);
    else if (!text && DRESSED.test(key)) {
      fail(line, `${describe(key)} is no plain number: write it like 1000 or -1.5, or give text keys as JSON`);
    } else if (!quoted && !isColumn && /^[[{]|[\]}]$/.test(key)) {
      fail(line, `${describe(key)} has a bracket: give the whole list as JSON, or put this key in quotes`);
    } else if (strays++ === 0) stray = { line, key };
  });
  if (!stray && !text) return widenAll(numbers);
  // A few numbers among words are words too, but a few words among numbers are more likely slips.
  if (stray && !text && numbers.length >= strays) {
    const advice = !isColumn && widthOf(lines) > 1 ? 'choose a column with --column' : 'correct it';
    fail(stray.line, `${describe(stray.key)} is not a number, but other keys are: ${advice}, or give the list as JSON`);
  }
  const top = lines.at(0);
  if (!isColumn && top.number > 0 && USUAL_HEADER.test(top.text)) {
    fail(top, `${describe(top.text)} could be a header or a key: put "# " before a header, or a key in quotes`);
  }
  const keys: string[] = [];
  eachKey((key) => keys.push(key));
  return keys;
}

/** Reads keys as people type and save them: parted by commas, semicolons, tabs, spaces or lines, or as a column. */
export function readList(text: string, reading: ListReading = {}): unknown[] {
  const plain = reading.text || reading.column !== undefined ? undefined : plainNumbers(text);
  if (plain) return plain;
  const { lines, isColumn } = keyLines(linesOf(text, reading.uncorrected), reading);
  if (lines.length === 0) return [];
  const numbers = reading.text ? undefined : singleNumbers(lines);
  if (numbers) return numbers;
  if (isColumn) {
    const { length } = lines.at(0).fields;
    if (length > 1) fail({ number: 0 }, `a list is one column, but --column names ${length}`);
    return keysOf(lines, true, reading);
  }
  if (!reading.text) refuseGroupedNumbers(lines);
  const keys = keysOf(lines, false, reading);
  const width = widthOf(lines);
  if (width > 1) {
    const shape = `${grouped(lines.length)} rows of ${width} could be a table`;
    reading.note?.(`${shape}, but are taken as one list of ${grouped(keys.length)} keys: --column chooses a column`);
  }
  return keys;
}
