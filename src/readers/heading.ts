// What stands above and beside the data of a table: titles, a header, and the row names that R and pandas write.
import { describe } from '../core/describe.js';
import { type Cell, isFilled, isNumber, isNumeric, type Line, type Lines, type Note } from './lines.js';

/** How far down a header may stand, and how many rows show what a table is like. */
export const TOP = 30;

const INDEX_NAME = /^(|#|index|idx|unnamed: 0|\.\.\.1)$/i;
const USUAL_NAME =
  /^(from|to|source|src|target|dest|destination|dst|sink|before|after|parent|child|head|tail|pred(ecessor)?|succ(essor)?|first|last|left|right|key|value|name|id)([ _]?(id|node|name|vertex))?$/i;

export interface Table {
  /** The lines above the rows: any titles, and then the header if there is one. */
  readonly titles: Lines;
  readonly header?: Line;
  readonly rows: Lines;
}

export const tableAt = (lines: Lines, header: number): Table => ({
  titles: lines.slice(0, header),
  header: lines.at(header),
  rows: lines.slice(header + 1),
});

/** The rows alone, with a word on what was left out. */
export function rowsOf({ titles, header, rows }: Table, note?: Note): Lines {
  const tell = ({ number, text }: Line, what: string): void =>
    note?.(`line ${number}, ${describe(text)}, is taken as a ${what}`);
  for (const line of titles) tell(line, 'title');
  if (header) tell(header, 'header');
  return rows;
}

/** Whether no cell of a line begins as a number does. */
export const isProse = (line: Line): boolean =>
  line.cells.every((cell) => !/^[-+−–(.$€£¥]*\d/.test(cell.text) && !isNumeric(cell));

export const hasGapAbove = (lines: Lines, index: number): boolean =>
  lines.at(index).number > lines.at(index - 1).number + 1;

/** Whether the lines above this one can be titles: a blank line sets them off, or they are not as wide as it is. */
export function hasOnlyTitlesAbove(lines: Lines, index: number): boolean {
  const { cells, fields } = lines.at(index);
  const isTitle = (line: Line): boolean =>
    (line.cells.length === 1 && cells.length > 1) || line.fields.length !== fields.length;
  const above = lines.slice(0, index);
  return above.every(isProse) && (index === 0 || hasGapAbove(lines, index) || above.every(isTitle));
}

/** The table under the first line that passes for a header and has only titles above it. */
export function findHeader(lines: Lines, isHeader: (line: Line, rows: Lines) => boolean): Table | undefined {
  const index = lines
    .slice(0, Math.min(TOP, lines.length - 1))
    .findIndex((line, i) => hasOnlyTitlesAbove(lines, i) && isHeader(line, lines.slice(i + 1)));
  return index < 0 ? undefined : tableAt(lines, index);
}

/** Whether the first column counts the rows, from 0 or from 1. */
export function countsRows(rows: Lines): boolean {
  const first = rows.at(0).fields[0].text;
  return /^[01]$/.test(first) && rows.every(({ fields }, i) => fields[0].text === String(Number(first) + i));
}

/** R's `write.table` gives the row names no place in the header. */
export const lacksCorner = (header: Line, rows: Lines): boolean =>
  header.fields.every(({ text, quoted }) => quoted && !isNumber(text)) &&
  rows.every(
    ({ fields }) => fields.length === header.fields.length + 1 && fields[0].quoted && isNumber(fields[0].text),
  );

/** Whether a line is the header of rows whose first column only names them. */
export function headsIndex(line: Line, rows: Lines): boolean {
  if (lacksCorner(line, rows)) return true;
  const [corner, ...names] = line.fields;
  // Where it knows no names, pandas numbers the columns.
  const isName = ({ text }: Cell, i: number): boolean => text !== '' && (!isNumber(text) || text === String(i));
  if (names.length === 0 || !INDEX_NAME.test(corner.text) || !names.every(isName)) return false;
  const isRow = ({ fields }: Line): boolean =>
    fields.length === line.fields.length && (isFilled(corner) ? isNumber(fields[0].text) : isFilled(fields[0]));
  return rows.every(isRow);
}

/** Leaves out a last row that is called a total and adds up a column. One that is only called so stays, with a note. */
export function withoutTotal(rows: Lines, note?: Note): Lines {
  const last = rows.length > 1 ? rows.at(rows.length - 1) : undefined;
  if (!last || last.cells.length < 2 || !last.cells.some(({ text }) => /^(grand )?(totals?|sum):?$/i.test(text)))
    return rows;
  const others = rows.slice(0, rows.length - 1);
  const addsUp = ({ text }: Cell, k: number): boolean => {
    if (!isNumber(text)) return false;
    let sum = 0;
    for (const { fields } of others) sum += Number(fields[k]?.text ?? 0);
    return Math.abs(sum - Number(text)) <= 1e-6 * Math.abs(sum);
  };
  const isTotal = last.fields.some(addsUp);
  const verdict = isTotal ? 'a total, and left out' : 'a row: if it is a total, take it out';
  note?.(`line ${last.number}, ${describe(last.text)}, is taken as ${verdict}`);
  return isTotal ? others : rows;
}

/** The rows of such a table, without that column. */
export function withoutIndex(table: Table, note?: Note): Lines {
  const rows = withoutTotal(rowsOf(table, note), note);
  note?.('the first column is taken as row names, and left out');
  return rows.narrowed((fields) => fields.slice(1));
}

/** Whether the cells of a line are found in no row below it. */
export function standsApart(line: Line, rows: Lines): boolean {
  const own = new Set(line.fields.filter(isFilled).map(({ text }) => text));
  return rows.every(({ fields }) => !fields.some(({ text }) => own.has(text)));
}

/** Whether a line has names such as `from,to` or `node1,node2`, which tell a header even above words. */
export function hasUsualNames(line: Line, rows: Lines): boolean {
  const names = line.fields.map(({ text }) => text);
  const stem = /^(\p{L}+)[ _.]?1$/u.exec(names[0])?.[1] ?? /^(\p{L}+)[ _.]a$/iu.exec(names[0])?.[1];
  const isNumbered =
    stem !== undefined &&
    names[1]?.slice(0, -1) === names[0].slice(0, -1) &&
    /[2b]$/i.test(names[1]) &&
    // Among nodes called a1, a2, b1, b2, the first two are no header.
    rows.every(
      ({ fields }) => !fields.slice(0, 2).some(({ text }) => text.startsWith(stem) || /^\p{L}+[ _.]?\d+$/u.test(text)),
    );
  return (isNumbered || names.filter((name) => USUAL_NAME.test(name)).length > 1) && standsApart(line, rows);
}
