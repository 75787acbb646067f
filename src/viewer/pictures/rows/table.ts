import type { Annotated, Named } from '../../../core/picture-rows.js';
import { bare } from '../../text.js';
import { at, type Column, longest, type Look } from '../look.js';
import { type Item, item, LETTER, rect, type Shape, text } from '../scene.js';
import type { Line } from './annotations.js';
import { carrying, holding } from './carried.js';
import { headingsOf, heldOf, nameOf } from './settings.js';
import { busyIndices, sizeOf, slotsOf, type Stretch, stretchesOf } from './stretches.js';

export const ROW = 28;
export const HEAD = 16;
const WIDEST = 16;

/** Rows of cells that share their indices. */
export interface Table {
  readonly columns: readonly Column[];
  readonly names: readonly string[];
  readonly heading: (index: number) => string;
  /** Where the first cell begins, the width of a cell, and how many fit across. */
  readonly left: number;
  readonly pitch: number;
  readonly room: number;
}

/** The arrays that the fields hold. After the first, a function of the index stands for an array as long. */
export function columnsOf(look: Look, fields: readonly string[]): Column[] {
  const first = look.column(fields[0]);
  return fields.map((field) => {
    const given = look.get(field);
    if (typeof given !== 'function') return look.column(field);
    const get = (list: ArrayLike<unknown>, key: string | symbol): unknown =>
      typeof key === 'string' && /^\d+$/.test(key) ? given(Number(key) + first.base) : Reflect.get(list, key);
    return look.columnOf(field, new Proxy({ length: first.list.length }, { get }), first.base);
  });
}

export function measure(picture: Named, look: Look, columns: Column[], range: Stretch, least: number = 28): Table {
  const names = columns.map(({ field }) => nameOf(picture, field));
  const left = 14 + longest(names) * LETTER;
  const near = slotsOf(stretchesOf(range, busyIndices(look, columns), 200)).filter((slot) => slot !== null);
  const texts = columns.flatMap((column) => near.map((index) => bare(at(column, index), WIDEST)));
  const heading = headingsOf(picture, look, columns[0].base);
  const pitch = Math.max(least, longest(texts) * LETTER + 10, longest(near.map(heading)) * 6.5 + 4);
  const fitting = Math.max(3, Math.floor((look.room.width - left - 6) / pitch));
  // A row that nearly fits is better shrunk than broken.
  const count = sizeOf(range);
  return { columns, names, heading, left, pitch, room: count > fitting && count <= 1.35 * fitting ? count : fitting };
}

export const widthOf = ({ left, pitch }: Table, slots: number): number => left + Math.max(1.5, slots) * pitch + 8;

function cellShapes(width: number, value: unknown, was: { value: unknown } | undefined, letters: number): Shape[] {
  const before = was ? bare(was.value, Math.floor(width / 6.1)) : '';
  return [
    rect(-width / 2, -ROW / 2, width, ROW, 'box'),
    text(0, before ? 5 : 0, bare(value, letters)),
    ...(before ? [text(0, -7, before, 'was')] : []),
  ];
}

/** The names, the indices and the cells of one line. They take `HEAD`, and `ROW` for each row. */
export function band(
  look: Look,
  { columns, names, heading, left, pitch }: Table,
  line: Line,
  top: number,
  style: (index: number, row: string) => string,
): Item[] {
  const indices = slotsOf(line.stretches).filter((slot) => slot !== null);
  const items = indices.map((index) =>
    item(`index ${index}`, line.x(index), top + 7, [text(0, 0, heading(index), 'index')]),
  );
  const [faded, touched]: Item[][] = [[], []];
  columns.forEach((column, row) => {
    const y = top + HEAD + (row + 0.5) * ROW;
    items.push(item(`name ${row} ${indices[0]}`, left - 8, y, [text(0, 0, names[row], 'name end')]));
    for (const index of indices) {
      if (index < column.base || index - column.base >= column.list.length) continue;
      const value = at(column, index);
      const shapes = cellShapes(pitch, value, look.was(column.list, index - column.base), WIDEST);
      const drawn = look.cell(
        item(`${row} ${index}`, line.x(index), y, shapes, style(index, column.field)),
        column,
        index,
      );
      // The heavier a cell's border, the later it is drawn, so that no neighbour covers it.
      const layer = look.style(column.list, index - column.base) ? touched : drawn.class === 'faded' ? faded : items;
      layer.push(carrying(drawn, look, value, column.field));
    }
  });
  if (indices.length === 0) {
    items.push(item('empty', left, top + HEAD + (columns.length * ROW) / 2, [text(0, 0, 'empty', 'index start')]));
  }
  return [...faded, ...items, ...touched];
}

/** The held values, each in a cell after its name, in lines from the top of the picture. */
export function heldCells(picture: Annotated, look: Look): { items: Item[]; width: number; height: number } {
  const held = heldOf(picture, look);
  let [x, y, width] = [0, ROW / 2 + 3, 0];
  const items = held.flatMap(({ field, name, value }) => {
    const [before, box] = [14 + name.length * LETTER, Math.max(34, bare(value, 24).length * LETTER + 12)];
    if (x > 0 && x + before + box > look.room.width) [x, y] = [0, y + ROW + 6];
    const start = x + before;
    x = start + box + 12;
    width = Math.max(width, x);
    return [
      item(`name of ${field}`, start - 8, y, [text(0, 0, name, 'name end')]),
      holding(item(`held ${field}`, start + box / 2, y, cellShapes(box, value, undefined, 24)), look, field, value),
    ];
  });
  return { items, width, height: held.length > 0 ? y + ROW / 2 + 8 : 0 };
}
