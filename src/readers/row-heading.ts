// Titles and a header above pairs, or other rows. A row of words looks like a header, so this asks for more than keys do.
import { describe } from '../core/describe.js';
import {
  findHeader,
  hasGapAbove,
  hasOnlyTitlesAbove,
  hasUsualNames,
  isProse,
  rowsOf,
  standsApart,
  type Table,
  tableAt,
  TOP,
} from './heading.js';
import { type Cell, isFilled, isNumber, isNumeric, type Line, type Lines, type Note, placeOf, words } from './lines.js';

const BACKWARDS = /^(to|target|dest|destination|dst|after|succ(essor)?)([ _]?(id|node))?$/i;

/** The items of a row. Spaces part them only where nothing else does. */
export const itemsOf = ({ cells }: Line): readonly Cell[] =>
  cells.length === 1 && !cells[0].quoted && /\s/.test(cells[0].text)
    ? words(cells[0].text).map((text) => ({ text, quoted: false }))
    : cells;

const isValue = (cell: Cell): boolean => isNumeric(cell) || cell.text === 'null';
const isData = (line: Line): boolean => line.cells.every(isValue);
const isMarked = (line: Line): boolean => /^[#%]/.test(line.text);

/** Words above rows of numbers. If some rows hold words too, most must not, and none may be the header's. */
function aboveNumbers(lines: Lines): Table | undefined {
  const first = lines
    .slice(0, TOP)
    .findIndex((line) => !isMarked(line) && (!isProse(line) || /^null\b/.test(line.text)));
  if (first < 1) return undefined;
  const [header, rows] = [lines.at(first - 1), lines.slice(first)];
  // `a 1` above `1 2` is a pair like it.
  if (header.fields.length === rows.at(0).fields.length && header.fields.some(({ text }) => isNumber(text)))
    return undefined;
  const isSetOff = lines.slice(0, first - 1).every(isMarked) || hasGapAbove(lines, first);
  if (!isSetOff && !hasOnlyTitlesAbove(lines, first - 1)) return undefined;
  let wordy = 0;
  for (const row of rows) if (!isData(row)) wordy++;
  return wordy === 0 || (2 * wordy < rows.length && standsApart(header, rows)) ? tableAt(lines, first - 1) : undefined;
}

/** Lines of another shape above rows that are all alike, with words of their own. */
function underTitles(lines: Lines, arePairs?: boolean): Table | undefined {
  const isFirstRow = (line: Line, i: number): boolean => {
    if (i === 0 || !(arePairs || hasGapAbove(lines, i) || /\s/.test(lines.at(0).text))) return false;
    const [titles, rows, width] = [lines.slice(0, i), lines.slice(i), itemsOf(line).length];
    return (
      titles.every((title) => itemsOf(title).length !== width || title.cells.length < line.cells.length) &&
      hasOnlyTitlesAbove(lines, i) &&
      rows.every((row) => itemsOf(row).length === width) &&
      titles.every((title) => standsApart({ ...title, fields: itemsOf(title) }, rows))
    );
  };
  const count = lines.slice(0, Math.min(TOP, lines.length - 1)).findIndex(isFirstRow);
  return count < 0 ? undefined : { titles: lines.slice(0, count), rows: lines.slice(count) };
}

function tableOf(lines: Lines, arePairs?: boolean): Table {
  const none = lines.slice(0, 0);
  if (lines.length === 1 && lines.at(0).number > 0 && hasUsualNames(lines.at(0), none)) return tableAt(lines, 0);
  return (
    aboveNumbers(lines) ??
    findHeader(lines, hasUsualNames) ??
    underTitles(lines, arePairs) ?? { titles: none, rows: lines }
  );
}

/** The rows under any titles and header. `areFields` is set if a header shows them to be those of a regular table. */
export function bodyOf(lines: Lines, arePairs?: boolean, note?: Note): { rows: Lines; areFields: boolean } {
  const table = tableOf(lines, arePairs);
  const { header } = table;
  const rows = rowsOf(table, note);
  if (rows.length === 0) return { rows, areFields: false };
  const top = rows.at(0);
  if (!header) {
    if (rows.length > 2 && isProse(top) && standsApart(top, rows.slice(1))) {
      note?.(`line ${top.number}, ${describe(top.text)}, is taken as a row: if it is a header, put "# " before it`);
    }
    return { rows, areFields: false };
  }

  const names = itemsOf(header).map(({ text }) => text);
  if (arePairs && names.length === 2 && BACKWARDS.test(names[0])) {
    note?.(`the pairs go from ${describe(names[0])} to ${describe(names[1])}: to turn them round, give --column 2,1`);
  }
  const stray = rows.slice(0, TOP).find(isData) && rows.find((row) => !isData(row));
  if (stray && arePairs) {
    note?.(
      `${placeOf(stray)}${describe(itemsOf(stray).find((cell) => !isValue(cell))?.text)} is taken as a name, among numbers`,
    );
  }
  const isFull = ({ fields }: Line): boolean => fields.length === header.fields.length && fields.every(isFilled);
  const areFields = header.cells.length > 1 && isFull(header) && rows.every(isFull);
  return { rows: areFields ? rows.narrowed((fields) => fields) : rows, areFields };
}
