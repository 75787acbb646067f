import { isList } from '../../../values/kinds.js';
import { valueAt } from '../../../trace/seek/place.js';
import { bare } from '../../text.js';
import { at, type Column, longest, type Look, type PictureOf, span } from '../look.js';
import {
  type Drawing,
  type Item,
  item,
  LETTER,
  path,
  pointer,
  pointersLeftOf,
  rect,
  roomLeft,
  text,
} from '../scene.js';

const SQUARE = 44;
const MOST_SQUARES = 32;
const CROWN = 'M-12 9l-3-17l8 8l7-13l7 13l8-8l-3 17zM-12 11h24v4h-24z';

export function board(picture: PictureOf<'board'>, look: Look): Drawing {
  const column = look.column(picture.of);
  const [first, last] = look.range([column]);
  const whole = look.number(picture.size) ?? 0;
  const size = Math.min(whole, MOST_SQUARES);
  const left = 22 + roomLeft(picture.pointers);
  const x = (place: number): number => left + (place + 0.5) * SQUARE;
  const y = (place: number): number => 18 + (place + 0.5) * SQUARE;
  const crossed = picture.crossed && look.get(picture.crossed);

  const places = span(0, size - 1);
  const each = (draw: (row: number, place: number) => string): string =>
    places.flatMap((row) => places.map((place) => draw(row, place))).join('');
  const dark = each((row, place) =>
    (row + place) % 2 ? `M${place * SQUARE} ${row * SQUARE}h${SQUARE}v${SQUARE}h${-SQUARE}z` : '',
  );
  const crosses = each((row, place) =>
    valueAt(crossed, [row, place]) === true
      ? `M${(place + 0.5) * SQUARE - 5} ${(row + 0.5) * SQUARE - 5}l10 10m0-10l-10 10`
      : '',
  );
  const items: Item[] = [
    item('board', left, 18, [
      rect(0, 0, size * SQUARE, size * SQUARE, 'light'),
      path(dark, 'dark'),
      path(crosses, 'cross'),
    ]),
    item(
      'numbers',
      0,
      0,
      places.flatMap((k) => [text(x(k), 8, `${first + k}`, 'index'), text(left - 11, y(k), `${first + k}`, 'index')]),
    ),
  ];
  for (const row of span(first, Math.min(last, first + size - 1))) {
    const place = Number(at(column, row)) - first;
    const piece = [rect(2 - SQUARE / 2, 2 - SQUARE / 2, SQUARE - 4, SQUARE - 4, 'ring', 6), path(CROWN, 'piece')];
    if (place >= 0 && place < size)
      items.push(look.cell(item(`piece ${row}`, x(place), y(row - first), piece), column, row));
  }
  for (const place of places) {
    const names = look.indices().flatMap(({ name, index }) => (index === first + place ? [name] : []));
    items.push(...pointersLeftOf(names, left - 20, y(place)));
  }
  const note = size < whole ? `the first ${size} rows and columns of ${whole}` : undefined;
  return { width: left + size * SQUARE + 4, height: 22 + size * SQUARE, items, note };
}

const ROW = 24;
const MOST_ROWS = 20;

export function grid(picture: PictureOf<'grid'>, look: Look): Drawing {
  const table = look.column(picture.of);
  const [rowPointer, columnPointer] = (picture.pointers ?? []).map((name) => ({ name, index: look.number(name) }));
  const around = (focus: number = 0, [first, last]: readonly number[], room: number): number[] => {
    const start = Math.max(first, Math.min(focus - (room >> 1), last - room + 1));
    return span(start, Math.min(last, start + room - 1));
  };
  const heading = (field: string | undefined, index: number): string =>
    field ? bare(at(look.column(field), index), 26) : `${index}`;
  const marks = picture.marks && look.get(picture.marks);

  const rowOf = (index: number): Column => {
    const row = at(table, index);
    return look.columnOf(`${picture.of}[${index}]`, isList(row) ? row : []);
  };
  const rowRange = look.range([table]);
  const rows = around(rowPointer?.index, rowRange, MOST_ROWS);
  const columnRange = rows.length > 0 ? look.range(rows.map(rowOf)) : ([0, -1] as const);
  const near = around(columnPointer?.index, columnRange, 60);
  const texts = rows.flatMap((row) => near.map((k) => bare(at(rowOf(row), k), 10)));
  const pitch = Math.max(
    26,
    longest(texts) * LETTER + 10,
    longest(near.map((k) => heading(picture.columns, k))) * 7 + 6,
  );
  const names = 10 + longest(rows.map((row) => heading(picture.rows, row))) * 6.7;
  const left = names + roomLeft(rowPointer && [rowPointer.name]);
  const room = Math.max(2, Math.floor((look.room.width - left) / pitch));
  const columns = around(columnPointer?.index, columnRange, room);
  const x = (k: number): number => left + (k - columns[0] + 0.5) * pitch;
  const y = (row: number): number => 20 + (row - rows[0] + 0.5) * ROW;

  const style = picture.columns ? 'name small' : 'index';
  const items = columns.map((k) => item(`column ${k}`, x(k), 9, [text(0, 0, heading(picture.columns, k), style)]));
  for (const row of rows) {
    items.push(item(`row ${row}`, left - 6, y(row), [text(0, 0, heading(picture.rows, row), 'small end')]));
    const column = rowOf(row);
    for (const k of columns.filter((k) => k < column.list.length)) {
      const mark = valueAt(marks, [row, k]);
      const shapes = [rect(-pitch / 2, -ROW / 2, pitch, ROW, 'box'), text(0, 0, bare(at(column, k), 10))];
      const drawn = item(
        `${row} ${k}`,
        x(k),
        y(row),
        shapes,
        mark === 'faded' ? 'faded struck' : mark === 'chosen' ? mark : '',
      );
      items.push(look.cell(drawn, column, k));
    }
  }
  const bottom = 20 + rows.length * ROW;
  if (rows.includes(rowPointer?.index ?? -1))
    items.push(...pointersLeftOf([rowPointer.name], left - names, y(rowPointer.index!)));
  if (columns.includes(columnPointer?.index ?? -1))
    items.push(pointer(columnPointer.name, x(columnPointer.index!), bottom + 2, 'below'));
  const parts = [
    rows.length <= rowRange[1] - rowRange[0] && `rows ${rows[0]} to ${rows.at(-1)} of ${rowRange[1] + 1}`,
    columns.length <= columnRange[1] - columnRange[0] &&
      `columns ${columns[0]} to ${columns.at(-1)} of ${columnRange[1] + 1}`,
  ];
  return {
    width: left + Math.max(1, columns.length) * pitch + 6,
    height: bottom + (columnPointer ? 28 : 4),
    items,
    note: parts.filter(Boolean).join('; ') || undefined,
  };
}
