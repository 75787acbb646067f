import { InputError } from '../../../core/errors.js';
import { asList, at, type Column, type Look, type PictureOf, span } from '../look.js';
import { arrowhead, type Drawing, type Item, item, path } from '../scene.js';
import { Annotations, isOn, lineOf } from './annotations.js';
import { listed, noteOf, styleOf } from './settings.js';
import { busyIndices, slotsOf, type Stretch, stretchesOf, stretchNote } from './stretches.js';
import { band, columnsOf, HEAD, heldCells, measure, ROW, widthOf } from './table.js';

/** A long table wraps into bands, up to about this many rows in all. */
const MOST_ROWS = 8;

export function cells(picture: PictureOf<'cells'>, look: Look): Drawing {
  const columns = columnsOf(look, asList(picture.of));
  const range = look.range(columns);
  const table = measure(picture, look, columns, range);
  const across = Math.max(1, Math.min(table.room, look.number(picture.wrap) || Infinity));
  // An arrow cannot go from one band to another.
  const rows = columns.length + 1 + (picture.spans ? 1 : 0);
  const lines = look.number(picture.lines) ?? (picture.arrows ? 1 : Math.floor(MOST_ROWS / rows));
  const shown = stretchesOf(range, busyIndices(look, columns), across * Math.max(1, lines));
  const slots = slotsOf(shown);
  const annotations = new Annotations(picture, look, shown);
  const style = styleOf(picture, look, columns[0], range);
  const held = heldCells(picture, look);
  const width = Math.max(held.width, widthOf(table, Math.min(across, slots.length)));

  let height = held.height;
  const items = span(0, Math.max(0, Math.ceil(slots.length / across) - 1)).flatMap((k) => {
    const line = lineOf(slots.slice(k * across, (k + 1) * across), table.left, table.pitch);
    const top = height + annotations.above;
    const about = annotations.about(line, top, top + HEAD + columns.length * ROW, width);
    height = about.bottom;
    return [...band(look, table, line, top, style), ...about.items];
  });
  return { width, height, items: [...items, ...held.items], note: noteOf(picture, look, stretchNote(shown, range)) };
}

/** The highest place of a number that is not a leading zero. */
function highest({ list, base }: Column): number {
  let place = list.length - 1;
  while (place > 0 && Number(list[place]) === 0) place--;
  return base + place;
}

export function digits(picture: PictureOf<'digits'>, look: Look): Drawing {
  const fields = asList(picture.of);
  const ruled = listed('rules', picture.rules);
  for (const [setting, named] of Object.entries({ shifts: Object.keys(picture.shifts ?? {}), rules: ruled })) {
    const stray = named.find((field) => !fields.includes(field));
    if (stray)
      throw new InputError(`${setting} names "${stray}", which is not a row: the rows are ${fields.join(', ')}`);
  }
  const columns = fields.map((field) => {
    const column = look.column(field);
    return { ...column, base: column.base + (look.number(picture.shifts?.[field]) ?? 0) };
  });
  const range: Stretch = [
    Math.min(...columns.map(({ base }) => base)),
    Math.max(...columns.map(({ list, base }) => base + list.length)) - 1,
  ];
  const table = measure(picture, look, columns, range);
  const shown = stretchesOf(range, busyIndices(look, columns), table.room);
  const slots = slotsOf(shown);
  const line = lineOf(slots, table.left, -table.pitch);
  const annotations = new Annotations(picture, look, shown);
  const held = heldCells(picture, look);
  const width = Math.max(held.width, widthOf(table, slots.length));
  const top = held.height + annotations.above;
  const about = annotations.about(line, top, top + HEAD + columns.length * ROW, width);

  const marked = styleOf(picture, look, columns[0], range);
  const tops = new Map(columns.map((column) => [column.field, highest(column)]));
  const style = (index: number, row: string): string => marked(index, row) || (index > tops.get(row)! ? 'faded' : '');
  const rule = path(`M-4 0H${slots.length * table.pitch + 4}`, 'divider');
  const rules = ruled.map((field) =>
    item(`rule ${field}`, table.left, top + HEAD + fields.indexOf(field) * ROW, [rule]),
  );
  return {
    width,
    height: about.bottom,
    items: [...band(look, table, line, top, style), ...rules, ...about.items, ...held.items],
    note: noteOf(picture, look, stretchNote(shown, range)),
  };
}

const ARC = 54;

/** The first array's links arch over the cells, the second's under them, and so on in turn, dashed. */
export function links(picture: PictureOf<'links'>, look: Look): Drawing {
  const arrays = asList(picture.of).map((field) => look.column(field));
  const columns = picture.labels ? [look.column(picture.labels), ...arrays] : arrays;
  const range = look.range(columns);
  const table = measure(picture, look, columns, range, 34);
  const shown = stretchesOf(range, busyIndices(look, columns), table.room);
  const slots = slotsOf(shown);
  const line = lineOf(slots, table.left, table.pitch);
  const held = heldCells(picture, look);
  const width = Math.max(held.width, widthOf(table, slots.length));
  const top = held.height + ARC;
  const floor = top + HEAD + columns.length * ROW;
  const about = new Annotations(picture, look, shown).about(line, top, floor, width);
  const under = floor + (picture.pointers?.length ? 30 : 4);
  const style = styleOf(picture, look, columns[0], range);
  const { nil = 0 } = picture;

  const arcs = arrays.flatMap((column, k) =>
    slots.flatMap((index): Item[] => {
      const target = index === null ? undefined : at(column, index);
      if (index === null || !Number.isInteger(target) || target === nil || !isOn(line, target as number)) return [];
      const [way, y] = k % 2 === 0 ? [-1, top] : [1, under];
      const [from, to] = [line.x(index), line.x(target as number)];
      const lean = to >= from ? 4 : -4;
      const [start, end] = [from + lean, to - lean];
      const rise = way * Math.min(1.3 * (ARC - 4), 16 + 13 * Math.sqrt(Math.abs(to - from) / table.pitch));
      const shapes = [
        path(`M${start} 0C${start} ${rise} ${end} ${rise} ${end} ${way * 5}`, k < 2 ? 'link' : 'link dashed'),
        arrowhead(end, 0, (-way * Math.PI) / 2),
      ];
      const mark = look.was(column.list, index - column.base) ? 'changed' : style(index, column.field);
      return [item(`link ${k} ${index}`, 0, y, shapes, mark)];
    }),
  );
  const [above, below] = table.names.slice(-arrays.length);
  return {
    width,
    height: Math.max(about.bottom, arrays.length > 1 ? under + ARC : 0),
    items: [...arcs, ...band(look, table, line, top, style), ...about.items, ...held.items],
    note: noteOf(picture, look, below && `${above} above, ${below} below`, stretchNote(shown, range)),
  };
}
