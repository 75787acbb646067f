import { InputError } from '../../../core/errors.js';
import { grouped } from '../../../values/counted.js';
import { isList } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import { at, type Column, longest, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, rect, text } from '../scene.js';
import { Annotations, lineOf } from './annotations.js';
import { carrying } from './carried.js';
import { headingsOf, marksOf, nameOf, noteOf } from './settings.js';
import { busyIndices, sizeOf, slotsOf, stretchesOf, stretchNote } from './stretches.js';
import { heldCells } from './table.js';

const ROW = 22;
const DEEPEST = 8;
const WIDEST = 10;

/** An array inside another. Its `field` has the subscripts of the steps, so it cannot say where that is stored. */
export interface Inner extends Column {
  readonly place?: Item['place'];
}

/** The array at one index of an array of arrays. A hole is an empty one. */
export function innerColumn(look: Look, outer: Inner, index: number): Inner {
  const field = look.sight.pathOf(outer.field, outer.list, index - outer.base);
  const list = at(outer, index) ?? [];
  if (!isList(list)) throw new InputError(`${outer.field}[${index}] is ${brief(list)}, not an array`);
  const place = 'place' in outer ? outer.place : look.place(outer.field);
  return { ...look.columnOf(field, list), place: place && [...place, index - outer.base] };
}

/** Makes an item stand for what is at a position, counted from 0, of such an array. */
export function innerCell(look: Look, drawn: Item, column: Inner, position: number): Item {
  const cell = look.cell(drawn, column, column.base + position);
  return column.place ? { ...cell, place: [...column.place, position] } : cell;
}

/** The positions to show of so many items: all, or both ends with `null` between them. */
const endsOnShow = (length: number, room: number): (number | null)[] =>
  length <= room
    ? span(0, length - 1)
    : [...span(0, (room >> 1) - 1), null, ...span(length - ((room - 1) >> 1), length - 1)];

export function piles(picture: PictureOf<'piles'>, look: Look): Drawing {
  const outer = look.column(picture.of);
  const range = look.range([outer]);
  const row = picture.row === undefined ? undefined : look.column(picture.row);
  const busy = busyIndices(look, [outer]);
  const indices = slotsOf(stretchesOf(range, busy, 40)).filter((slot) => slot !== null);
  const near = indices.map((index) => innerColumn(look, outer, index));
  const all = row ? [row, ...near] : near;
  const texts = all.flatMap(({ list }) => endsOnShow(list.length, 40).map((k) => bare(list[k ?? 0], WIDEST)));
  const wide = Math.max(3, longest(texts)) * LETTER + 10;
  const heading = headingsOf(picture, look, outer.base);
  const least = Math.max(wide + 12, longest(indices.map(heading)) * LETTER + 8);
  const pitch = Math.max(least, Math.min(wide + 26, (look.room.width - 12) / sizeOf(range)));
  const shown = stretchesOf(range, busy, Math.max(3, Math.floor((1.15 * look.room.width) / pitch)));
  const slots = slotsOf(shown);
  const mark = marksOf(look, picture.marks, outer.base);
  const held = heldCells(picture, look);

  // Sizes go by the number of all items, which holds still while they are dealt.
  const total = all.reduce((sum, { list }) => sum + list.length, 0);
  const deepest = Math.min(DEEPEST, Math.max(3, Math.ceil(total / 3), ...near.map(({ list }) => list.length)));
  const rowRoom = Math.max(3, Math.floor((look.room.width - 12) / (wide + 2)));
  const rowWidth = row
    ? Math.max(Math.min(total, rowRoom) * (wide + 2), nameOf(picture, row.field).length * LETTER)
    : 0;
  const width = Math.max(held.width, 12 + Math.max(slots.length * pitch, rowWidth));
  const top = held.height + (row ? 20 + ROW + 14 : 4);
  const floor = top + deepest * ROW;
  const line = lineOf(slots, (width - slots.length * pitch) / 2, pitch);

  const cards = (column: Column, room: number, spot: (k: number) => [number, number], style: (k: number) => string) => {
    const positions = endsOnShow(column.list.length, room);
    return positions.map((position, k): Item => {
      const key = `${column.field} ${position}`;
      const hidden = column.list.length - positions.length + 1;
      if (position === null) return item(key, ...spot(k), [text(0, 0, `+${grouped(hidden)}`, 'index')]);
      const value = column.list[position];
      const shapes = [rect(-wide / 2, 1 - ROW / 2, wide, ROW - 2, 'box', 3), text(0, 0, bare(value, WIDEST))];
      return carrying(innerCell(look, item(key, ...spot(k), shapes, style(position)), column, position), look, value);
    });
  };
  const items = slots.flatMap((index) => {
    if (index === null) return [];
    const [x, side] = [line.x(index), wide / 2 + 4];
    const tray = [path(`M${-side} ${-ROW}V3H${side}V${-ROW}`, 'tray'), text(0, 15, heading(index), 'name')];
    const spot = (k: number): [number, number] => [x, floor - (k + 0.5) * ROW];
    return [
      item(`index ${index}`, x, floor, tray),
      ...cards(innerColumn(look, outer, index), deepest, spot, (k) => mark(index, k)),
    ];
  });
  if (row) {
    const spot = (k: number): [number, number] => [6 + (k + 0.5) * (wide + 2), held.height + 20 + ROW / 2];
    const name = item('name of the row', 7, held.height + 9, [
      text(0, 0, nameOf(picture, row.field), 'remark small start'),
    ]);
    items.push(name, ...cards(row, rowRoom, spot, () => ''));
  }
  const about = new Annotations({ pointers: picture.pointers, names: picture.names }, look, shown).about(
    line,
    floor - ROW,
    floor + 22,
    width,
  );
  return {
    width,
    height: about.bottom,
    items: [...items, ...about.items, ...held.items],
    note: noteOf(picture, look, stretchNote(shown, range, 'piles')),
  };
}
