import { grouped } from '../../../values/counted.js';
import { at, type Column, type Look, type PictureOf, span } from '../look.js';
import { noteOf } from '../rows/settings.js';
import { type Drawing, type Item, item, rect, tagWidth, text } from '../scene.js';
import {
  asMark,
  BOX,
  box,
  boxWidth,
  flow,
  labelOf,
  legendOf,
  linesOf,
  SMALL_LETTER,
  styleOf,
  underline,
} from './boxes.js';
import { Table } from './table.js';

const HEAD = 18;
const LINE = HEAD + BOX + 10;
const GAP = 12;
const MARGIN = 5;
const LINES = 5;

/** A line may be so much wider than the pane, since the picture can be drawn a little smaller. */
const WIDEST = 1.27;

/** Lines are kept to about this width while there are lines to spare. */
const PREFERRED = 440;

/** No list is narrower, so that a heading can change without moving the lists after it. */
const NARROWEST = 84;

/** Only so many lists, from the first, compete for the room. */
const MOST_LISTS = 1000;

/** Where there is no room for all, the lists with these marks stay, in this order. */
const RANKS: readonly unknown[] = ['crossed', 'chosen', '', 'faded'];

interface Shown {
  readonly index: number;
  readonly row: Column;
  readonly heading: string;
  readonly tags: readonly string[];
  /** Of the items that fit in a line, and then of a count of the rest. */
  readonly labels: readonly string[];
  readonly count: number;
  /** What its boxes and its heading take up, and the room that it gets. */
  readonly used: number;
  readonly width: number;
}

const total = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);

function measure(picture: PictureOf<'lists'>, look: Look, table: Table, index: number, room: number): Shown {
  const row = table.strictRow(index);
  const { length } = row.list;
  const labels: string[] = [];
  for (let filled = 0; labels.length < length;) {
    const label = labelOf(at(row, row.base + labels.length));
    filled += boxWidth(label);
    if (filled > room - (labels.length + 1 < length ? 70 : 0) && labels.length > 0) break;
    labels.push(label);
  }
  const count = labels.length;
  if (count < length) labels.push(`+${grouped(length - count)}`);
  const heading = table.heading(picture.rows, index);
  const tags = look.indices().flatMap((pointer) => (pointer.index === index ? [pointer.name] : []));
  const above = heading.length * SMALL_LETTER + total(tags.map((name) => tagWidth(name) + 3));
  const used = Math.max(above, total(labels.map(boxWidth)));
  return { index, row, heading, tags, labels, count, used, width: Math.max(NARROWEST, used) };
}

function drawList(picture: PictureOf<'lists'>, look: Look, table: Table, list: Shown, x: number, y: number): Item[] {
  const { index, row, heading, tags, labels, count, used } = list;
  const verdict = asMark(table.beside(picture.rowMarks, index));
  const frame = rect(-4, -1, used + 8, HEAD + BOX + 7, 'frame', 5);
  const items = [
    item(`list ${index}`, x, y, [frame, text(0, 8, heading, 'small start')], `list is-${verdict || 'plain'}`),
  ];
  let right = x + used;
  for (const name of tags) {
    const size = tagWidth(name);
    const shapes = [rect(-size, 0, size, 16, 'tag', 4), text(-size / 2, 8, name)];
    items.push(item(`pointer ${name}`, right, y, shapes, 'pointer'));
    right -= size + 3;
  }
  if (labels.length === 0)
    items.push(item(`rest ${index}`, x, y + HEAD + BOX / 2, [text(0, 0, 'empty', 'start aside')]));
  const seen = new Map<string, number>();
  let left = x;
  labels.forEach((label, k) => {
    const size = boxWidth(label);
    const place = [left + size / 2, y + HEAD + BOX / 2] as const;
    left += size;
    if (k === count) return void items.push(item(`rest ${index}`, ...place, [text(0, 0, label, 'aside')]));
    const mark = asMark(table.beside(picture.marks, index, row.base + k));
    const shapes = box(size, BOX, label, mark);
    if (k < (look.number(picture.underlined) ?? 0)) shapes.push(underline(size, BOX));
    // An item is known by its words, so that it glides when it changes places within its list.
    seen.set(label, (seen.get(label) ?? 0) + 1);
    items.push(
      table.cell(item(`${index} ${seen.get(label)} ${label}`, ...place, shapes, styleOf(mark)), index, row.base + k),
    );
  });
  return items;
}

export function lists(picture: PictureOf<'lists'>, look: Look): Drawing {
  const table = new Table(look, picture.of);
  const { length } = table.rows.list;
  const [first, last] = [table.rows.base + Number(table.rows.isBlank), table.rows.base + length - 1];
  const room = Math.max(2 * NARROWEST, WIDEST * look.room.width);
  const most = Math.max(1, look.number(picture.lines) ?? LINES);
  const pointed = look.indices().flatMap(({ index }) => (index >= first && index <= last ? [index] : []));
  const rankOf = (index: number): number => RANKS.indexOf(asMark(table.beside(picture.rowMarks, index)));
  const others = span(first, Math.min(last, first + MOST_LISTS - 1))
    .map((index) => ({ index, rank: rankOf(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ index }) => index);
  const placesOf = (some: readonly Shown[], width: number): ReturnType<typeof flow> =>
    flow(
      some.map((list) => list.width),
      width,
      GAP,
    );

  let shown: Shown[] = [];
  for (const index of new Set([...pointed, ...others])) {
    const more = [...shown, measure(picture, look, table, index, room)].sort((a, b) => a.index - b.index);
    if (linesOf(placesOf(more, room)) > most) break;
    shown = more;
  }
  // Lines of even length make a narrower picture, which can be drawn larger.
  const wanted = Math.min(most, Math.ceil(total(shown.map((list) => list.width)) / PREFERRED));
  let width = room;
  const lineLimit = Math.max(wanted, linesOf(placesOf(shown, room)));
  while (width > NARROWEST && linesOf(placesOf(shown, width - 8)) <= lineLimit) width -= 8;
  const places = placesOf(shown, width);
  const lines = linesOf(places);

  const items = shown.flatMap((list, i) =>
    drawList(picture, look, table, list, MARGIN + places[i].x, 3 + places[i].line * LINE),
  );
  if (lines === 0) items.push(item('none', NARROWEST / 2, 14, [text(0, 0, 'none', 'aside')]));
  const bottom = lines === 0 ? 28 : lines * LINE + 2;
  const legend = legendOf(lines > 0 ? picture.legend : {}, bottom);
  const all = look.number(picture.total) ?? last - first + 1;
  return {
    width: Math.max(NARROWEST, legend.width, ...shown.map((list, i) => places[i].x + list.width)) + 2 * MARGIN,
    height: bottom + legend.height,
    items: [...items, ...legend.items],
    note: noteOf(picture, look, shown.length < all ? `${shown.length} of ${grouped(all)}` : ''),
  };
}
