import { grouped } from '../../../values/counted.js';
import { bare } from '../../text.js';
import { around, at, type Column, longest, type Look, type PictureOf } from '../look.js';
import { noteOf } from '../rows/settings.js';
import { type Drawing, type Item, item, LETTER, path, pointer, pointersLeftOf, roomLeft, text } from '../scene.js';
import { asMark, box, legendOf, SMALL_LETTER, styleOf } from './boxes.js';
import { Table } from './table.js';

const ROW = 24;
const TOP = 20;
const MOST_ROWS = 20;
const MOST_COLUMNS = 60;
const MOST_LETTERS = 24;

/** Columns no wider than this are all made alike, so that a table of numbers looks even. */
const EVEN = 58;

/** The columns round one that fit side by side. */
function fitting(near: readonly number[], focus: number = 0, widthOf: (k: number) => number, room: number): number[] {
  const nearest = [...near].sort((a, b) => Math.abs(a - focus) - Math.abs(b - focus));
  let used = 0;
  return nearest.filter((k, i) => (used += widthOf(k)) <= room || i < 2).sort((a, b) => a - b);
}

/** Which rows or columns are on show. Indices would mean nothing to one who sees only their headings. */
function partOf(
  noun: string,
  shown: readonly number[],
  [first, last]: readonly number[],
  headings?: string,
): string | undefined {
  if (shown.length > last - first) return undefined;
  return headings
    ? `${shown.length} of ${grouped(last - first + 1)} ${noun}`
    : `${noun} ${shown[0]} to ${shown.at(-1)} of ${first} to ${last}`;
}

export function grid(picture: PictureOf<'grid'>, look: Look): Drawing {
  const table = new Table(look, picture.of);
  const [rowPointer, columnPointer] = (picture.pointers ?? []).map((name) => ({ name, index: look.number(name) }));
  const totals = picture.totals ? look.column(picture.totals) : undefined;
  const label = (row: Column, k: number): string => bare(at(row, k), MOST_LETTERS);

  const rowRange = look.range([table.rows]);
  const rows = around(rowPointer?.index, rowRange, MOST_ROWS);
  const lines = [...rows.map((row) => table.row(row)), ...(totals ? [totals] : [])];
  const columnRange = lines.length > 0 ? look.range(lines) : ([0, -1] as const);
  const base = Math.max(0, ...lines.map((line) => line.base));
  const heading = (k: number): string => table.heading(picture.columns, k, base);
  const near = around(columnPointer?.index, columnRange, MOST_COLUMNS);
  const needs = near.map((k) =>
    Math.max(26, longest(lines.map((line) => label(line, k))) * LETTER + 10, heading(k).length * 7 + 6),
  );
  const even = Math.max(26, ...needs.filter((need) => need <= EVEN));
  const widthOf = (k: number): number => Math.max(even, needs[k - near[0]]);
  const headings = rows.map((row) => table.heading(picture.rows, row));
  const names = 10 + longest([...headings, picture.totals ?? '']) * SMALL_LETTER;
  const left = names + roomLeft(rowPointer && [rowPointer.name]);
  const columns = fitting(near, columnPointer?.index, widthOf, look.room.width - left - 6);
  const edges = [left];
  for (const k of columns) edges.push(edges.at(-1)! + widthOf(k));
  const x = (k: number): number => edges[k - columns[0]] + widthOf(k) / 2;
  const y = (row: number): number => TOP + (row - rows[0] + 0.5) * ROW;

  const style = picture.columns ? 'name small' : 'index';
  const items = columns.map((k) => item(`column ${k}`, x(k), 9, [text(0, 0, heading(k), style)]));
  rows.forEach((row, i) => {
    items.push(item(`row ${row}`, left - 6, y(row), [text(0, 0, headings[i], 'small end')]));
    for (const k of columns.filter((k) => k < lines[i].base + lines[i].list.length)) {
      const mark = asMark(table.beside(picture.marks, row, k));
      const drawn = item(`${row} ${k}`, x(k), y(row), box(widthOf(k), ROW, label(lines[i], k), mark), styleOf(mark));
      items.push(table.cell(drawn, row, k));
    }
  });
  let bottom = TOP + rows.length * ROW;
  if (totals) {
    const total = (k: number): Item => item(`total ${k}`, x(k), bottom + 12, [text(0, 0, label(totals, k))]);
    items.push(item('totals', left - 6, bottom + 12, [text(0, 0, totals.field, 'name small end')]));
    items.push(...columns.map((k) => look.cell(total(k), totals, k)));
    bottom += 21;
  }
  const divider = look.number(picture.divider) ?? -1;
  if (columns.includes(divider) && divider > columns[0])
    items.push(item('divider', edges[divider - columns[0]], 0, [path(`M0 0V${bottom}`, 'partition')]));
  if (rows.includes(rowPointer?.index ?? -1))
    items.push(...pointersLeftOf([rowPointer.name], left - names, y(rowPointer.index!)));
  if (columns.includes(columnPointer?.index ?? -1))
    items.push(pointer(columnPointer.name, x(columnPointer.index!), bottom + 2, 'below'));
  bottom += columnPointer ? 28 : 4;
  const legend = legendOf(picture.legend, bottom);
  return {
    width: Math.max(legend.width, left + 26, edges.at(-1)!) + 6,
    height: bottom + legend.height,
    items: [...items, ...legend.items],
    note: noteOf(
      picture,
      look,
      partOf('rows', rows, rowRange, picture.rows),
      partOf('columns', columns, columnRange, picture.columns),
    ),
  };
}
