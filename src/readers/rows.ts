import { describe } from '../core/describe.js';
import { chooseColumns } from './columns.js';
import {
  findHeader,
  hasGapAbove,
  hasOnlyTitlesAbove,
  hasUsualNames,
  headsIndex,
  isProse,
  rowsOf,
  standsApart,
  type Table,
  tableAt,
  TOP,
  withoutIndex,
} from './heading.js';
import {
  type Cell,
  fail,
  isFilled,
  isNumber,
  isNumeric,
  type Line,
  type Lines,
  type Note,
  placeOf,
  type TableReading,
  WITH_COMMA,
  words,
} from './lines.js';
import { readNumber } from './number.js';
import { linesOf } from './records.js';
import { areRelations, relationsOf, type Row } from './relations.js';

export interface RowsReading extends TableReading {
  /** Whether the items may be names, so that `1.10` need not be the number 1.1. */
  readonly names?: boolean;
}

const isData = (line: Line): boolean => line.cells.every((cell) => isNumeric(cell) || cell.text === 'null');
const isRemark = (line: Line): boolean => /^[#%]/.test(line.text) || (isProse(line) && !/^null\b/.test(line.text));

/** The rows that one line holds, one a line: `1 2; 2 3`, `1,2 2,3` or `(1, 2), (2, 3)`. */
function unfolded(text: string, uncorrected?: boolean): string {
  if (!uncorrected && /^\s*\(/.test(text) && /^[\s,;]*$/.test(text.replace(/\([^()\n]*[,\s][^()\n]*\)/g, ''))) {
    return text.replace(/\)[ ,;]*(?=\()/g, '\n').replace(/\(|\)[ ,;]*/g, '');
  }
  const areJoined = (line: string): boolean => words(line).every((word) => /^[^,;]+,[^;]*[^,;]$/.test(word));
  if (!text.includes('\n')) return text.replace(areJoined(text) ? /\s+/g : /;/g, '\n');
  if (uncorrected || !/;|,\S+ /.test(text)) return text;

  // In a file, a semicolon may part the fields of a table, and a field may hold spaces.
  const lines = text.split('\n');
  const isAlone = lines.filter((line) => !/^\s*(#\s|\/\/\s|$)/.test(line)).length === 1;
  const unfold = (line: string): string => {
    if (/"|^\s*(#|\/\/)\s/.test(line)) return line;
    const items = line.split(/[\s,;]+/).filter((item) => item !== '');
    const areNumbers = items.every(isNumber);
    if (areJoined(line) && (isAlone || areNumbers)) return line.trim().replace(/[^\S\t]+/g, '\n');
    const parts = line.split(';').filter((part) => part.trim() !== '');
    const isRow = (part: string): boolean => (isAlone || /;\s/.test(line) ? /[\s,]/ : /\s/).test(part.trim());
    return (areNumbers ? parts.some(isRow) : isAlone && parts.every(isRow)) ? parts.join('\n') : line;
  };
  return lines.map(unfold).join('\n');
}

/** Finds any titles and header above the rows. */
function tableOf(lines: Lines, note?: Note): Table {
  const whole = { titles: lines.slice(0, 0), rows: lines };
  const first = lines.slice(0, TOP).findIndex((line) => !isRemark(line));
  if (first > 0 && lines.slice(first).every(isData)) {
    const above = lines.slice(0, first - 1);
    const isSetOff = above.every(({ text }) => /^[#%]/.test(text)) || hasGapAbove(lines, first);
    // `a 1` above `1 2` is a pair like it.
    const { fields } = lines.at(first - 1);
    const isRow = fields.length === lines.at(first).fields.length && fields.some(({ text }) => isNumber(text));
    if (!isRow && (isSetOff || hasOnlyTitlesAbove(lines, first - 1))) return tableAt(lines, first - 1);
  }
  const named = findHeader(lines, hasUsualNames);
  if (named) return named;

  const isUnderTitle = (line: Line, i: number): boolean =>
    i > 0 &&
    (hasGapAbove(lines, i) || /\s/.test(lines.at(0).text)) &&
    lines
      .slice(0, i)
      .every((title) => cellsOf(title).length !== cellsOf(line).length || title.cells.length < line.cells.length) &&
    hasOnlyTitlesAbove(lines, i) &&
    lines.slice(i).every((row) => cellsOf(row).length === cellsOf(line).length) &&
    lines.slice(0, i).every((title) => standsApart({ ...title, fields: cellsOf(title) }, lines.slice(i)));
  const titles = lines.slice(0, Math.min(TOP, lines.length - 1)).findIndex(isUnderTitle);
  const table = titles > 0 ? { titles: lines.slice(0, titles), rows: lines.slice(titles) } : whole;
  const { rows } = table;
  if (rows.length > 2 && isProse(rows.at(0)) && rows.at(0).number > 0 && standsApart(rows.at(0), rows.slice(1))) {
    const { number, text } = rows.at(0);
    note?.(`line ${number}, ${describe(text)}, is taken as a row: if it is a header, put "# " before it`);
  }
  return table;
}

const cellsOf = ({ cells }: Line): readonly Cell[] =>
  cells.length === 1 && !cells[0].quoted && /\s/.test(cells[0].text)
    ? words(cells[0].text).map((text) => ({ text, quoted: false }))
    : cells;

function* tableRows(lines: Lines, isChosen: boolean): Generator<Row> {
  for (const line of lines) {
    if (isChosen && line.cells.length === 0) continue;
    if (isChosen && !line.fields.every(isFilled)) fail(line, `${describe(line.text)} has an empty field`);
    yield { number: line.number, cells: isChosen ? line.cells : cellsOf(line) };
  }
}

function rowsIn(text: string, { note, column, uncorrected }: RowsReading): () => Iterable<Row> {
  if (column !== undefined) {
    const chosen = chooseColumns(linesOf(text), column, note);
    return () => tableRows(chosen, true);
  }
  const lines = linesOf(unfolded(text, uncorrected), uncorrected);
  if (uncorrected) {
    const hasHeader =
      lines.length > 1 && !/\d/.test(lines.at(0).text) && lines.slice(1).every(({ cells }) => cells.every(isNumeric));
    return () => tableRows(lines.slice(Number(hasHeader)), false);
  }
  if (areRelations(text, lines)) return () => relationsOf(lines);
  const indexed = findHeader(lines, (line, rows) => rows.at(0).fields.length > 2 && headsIndex(line, rows));
  const rows = indexed ? withoutIndex(indexed, note) : rowsOf(tableOf(lines, note), note);
  const comma = rows
    .slice(0, TOP)
    .find(({ fields }) => fields.length > 1 && fields.some(({ text: field }) => WITH_COMMA.test(field)));
  if (comma && !indexed) note?.(`${placeOf(comma)}each comma parts two items: the decimal mark is the point`);
  return () => tableRows(rows, indexed !== undefined);
}

/** Why the numerals are names and not numbers, if they are: as a number, one would lose a digit or merge with another. */
function whyNames(rows: () => Iterable<Row>, odd: ReadonlyMap<unknown, string>): string | undefined {
  for (const row of rows()) {
    for (const { text } of row.cells) {
      const other = odd.get(readNumber(text));
      if (other === undefined) continue;
      if (other !== text) return `${placeOf(row)}${describe(text)} and ${describe(other)} are two names`;
      if (/\.\d*[1-9]0+$/.test(text)) return `${placeOf(row)}${describe(text)} is a name`;
    }
  }
  return undefined;
}

/** Reads a list of lists: the rows of a table, or `1 2; 2 3`, or `1,2 2,3`, or relations such as `1<2, 2<3`. */
export function readRows(text: string, reading: RowsReading = {}): unknown[][] {
  const rows = rowsIn(text, reading);
  /** The numbers that are not spelt in the usual way. */
  const odd = new Map<unknown, string>();
  const valueOf = (cell: Cell): unknown => {
    const number = readNumber(cell.text);
    if (typeof number === 'number' && String(number) !== cell.text && odd.size < 1e6) odd.set(number, cell.text);
    return number ?? cell.text;
  };
  const values = Array.from(rows(), ({ cells }) => cells.map(valueOf));
  const why = reading.names && !reading.uncorrected && odd.size > 0 && whyNames(rows, odd);
  if (!why) return values;
  reading.note?.(`${why}, so all the items are taken as text`);
  return Array.from(rows(), ({ cells }) => cells.map((cell) => cell.text));
}
