import { bare } from '../../text.js';
import { asList, at, type Column, longest, type Look, partNote, type PictureOf, span } from '../look.js';
import {
  arrowhead,
  type Drawing,
  type Item,
  item,
  LETTER,
  path,
  pointersBelow,
  rect,
  roomBelow,
  text,
} from '../scene.js';

const ROW = 28;
const HEAD = 16;
const WIDEST = 16;
/** A long table wraps into bands, up to about this many rows in all. */
const MOST_ROWS = 8;

interface Table {
  readonly columns: readonly Column[];
  /** Where the first cell begins, the width of a cell, and how many fit across. */
  readonly left: number;
  readonly pitch: number;
  readonly room: number;
}

function measure(look: Look, columns: readonly Column[], range: readonly [number, number], least: number = 28): Table {
  const left = 14 + longest(columns.map(({ field }) => field)) * LETTER;
  const near = span(...look.window(columns, range, 200));
  const texts = columns.flatMap((column) => near.map((index) => bare(at(column, index), WIDEST)));
  const pitch = Math.max(least, longest(texts) * LETTER + 10, String(range[1]).length * 6.5 + 4);
  const fitting = Math.max(1, Math.floor((look.room.width - left - 6) / pitch));
  // A row that nearly fits is better shrunk than broken.
  const count = range[1] - range[0] + 1;
  return { columns, left, pitch, room: count > fitting && count <= 1.35 * fitting ? count : fitting };
}

/** The names, the indices and the cells of one band, with the pointers under it. */
function band(look: Look, table: Table, indices: readonly number[], top: number, faded?: Fading): Item[] {
  const { columns, left, pitch } = table;
  const x = (place: number): number => left + (place + 0.5) * pitch;
  const items = indices.map((index, place) =>
    item(`index ${index}`, x(place), top + 7, [text(0, 0, `${index}`, 'index')]),
  );
  const changed: Item[] = [];
  columns.forEach((column, row) => {
    const y = top + HEAD + (row + 0.5) * ROW;
    items.push(item(`name ${row} ${top}`, left - 8, y, [text(0, 0, column.field, 'name end')]));
    indices.forEach((index, place) => {
      if (index - column.base >= column.list.length) return;
      const was = look.was(column.list, index - column.base);
      const before = was ? bare(was.value, WIDEST) : '';
      const shapes = [
        rect(-pitch / 2, -ROW / 2, pitch, ROW, 'box'),
        text(0, before ? 5 : 0, bare(at(column, index), WIDEST)),
        ...(before ? [text(0, -7, before, 'was')] : []),
      ];
      const drawn = item(`${row} ${index}`, x(place), y, shapes, faded?.(column, index) ? 'faded' : '');
      // A changed cell is drawn last, so that no neighbour covers its border.
      (was ? changed : items).push(look.cell(drawn, column, index));
    });
  });
  const targets = look.indices().filter(({ index }) => indices.includes(index));
  const tags = targets.map(({ name, index }) => ({ name, x: x(indices.indexOf(index)) }));
  if (indices.length === 0)
    items.push(item('empty', left, top + HEAD + (columns.length * ROW) / 2, [text(0, 0, 'empty', 'index start')]));
  return [...items, ...changed, ...pointersBelow(tags, top + HEAD + columns.length * ROW + 2)];
}

type Fading = (column: Column, index: number) => boolean;

const bandHeight = (rows: number, pointers: number): number => HEAD + rows * ROW + 4 + roomBelow(pointers);

const widthOf = ({ left, pitch, room }: Table, count: number): number =>
  left + Math.max(1, Math.min(room, count)) * pitch + 8;

export function cells(picture: PictureOf<'cells'>, look: Look): Drawing {
  const columns = asList(picture.of).map((field) => look.column(field));
  const range = look.range(columns);
  const table = measure(look, columns, range);
  const shown = look.window(columns, range, table.room * Math.max(1, Math.floor(MOST_ROWS / (columns.length + 1))));
  const indices = span(...shown);
  const bands = span(0, Math.max(0, Math.ceil(indices.length / table.room) - 1));
  const height = bandHeight(columns.length, picture.pointers?.length ?? 0);
  return {
    width: widthOf(table, indices.length),
    height: bands.length * height,
    items: bands.flatMap((k) => band(look, table, indices.slice(k * table.room, (k + 1) * table.room), k * height)),
    note: partNote(shown, range),
  };
}

export function digits(picture: PictureOf<'digits'>, look: Look): Drawing {
  const columns = asList(picture.of).map((field) => look.column(field));
  const range = [0, look.range(columns)[1]] as const;
  const table = measure(look, columns, range);
  const shown = look.window(columns, range, table.room);
  const tops = new Map(
    columns.map(({ list }) => [list, Array.from(list).findLastIndex((digit) => Number(digit) !== 0)]),
  );
  const leadingZero: Fading = ({ list }, index) => index > Math.max(0, tops.get(list)!);
  return {
    width: widthOf(table, shown[1] - shown[0] + 1),
    height: bandHeight(columns.length, picture.pointers?.length ?? 0),
    items: band(look, table, span(...shown).reverse(), 0, leadingZero),
    note: partNote(shown, range),
  };
}

const ARC = 54;

/** The first array's links arch over the cells, the second's under them, and so on in turn, dashed. */
export function links(picture: PictureOf<'links'>, look: Look): Drawing {
  const arrays = asList(picture.of).map((field) => look.column(field));
  const columns = picture.labels ? [look.column(picture.labels), ...arrays] : arrays;
  const range = look.range(columns);
  const table = measure(look, columns, range, 34);
  const shown = look.window(columns, range, table.room);
  const { nil = 0 } = picture;
  const x = (index: number): number => table.left + (index - shown[0] + 0.5) * table.pitch;
  const bottom = ARC + bandHeight(columns.length, Math.min(1, picture.pointers?.length ?? 0));

  const arcs = arrays.flatMap((column, k) =>
    span(...shown).flatMap((index): Item[] => {
      const target = at(column, index);
      if (typeof target !== 'number' || target === nil || target < shown[0] || target > shown[1]) return [];
      const [way, y] = k % 2 === 0 ? [-1, ARC] : [1, bottom];
      const lean = target >= index ? 4 : -4;
      const [start, end] = [x(index) + lean, x(target) - lean];
      const rise = way * Math.min(1.3 * (ARC - 4), 16 + 13 * Math.sqrt(Math.abs(target - index)));
      const shapes = [
        path(`M${start} 0C${start} ${rise} ${end} ${rise} ${end} ${way * 5}`, k < 2 ? 'link' : 'link dashed'),
        arrowhead(end, 0, (-way * Math.PI) / 2),
      ];
      return [item(`link ${k} ${index}`, 0, y, shapes, look.was(column.list, index - column.base) ? 'changed' : '')];
    }),
  );
  const sides = arrays.length > 1 ? `${arrays[0].field} above, ${arrays[1].field} below` : undefined;
  return {
    width: widthOf(table, shown[1] - shown[0] + 1),
    height: bottom + (arrays.length > 1 ? ARC : 16),
    items: [...arcs, ...band(look, table, span(...shown), ARC)],
    note: [sides, partNote(shown, range)].filter(Boolean).join('; ') || undefined,
  };
}
