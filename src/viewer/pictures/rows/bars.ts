import { isObject } from '../../../values/kinds.js';
import { grouped } from '../../../values/counted.js';
import { bare } from '../../text.js';
import { at, type Column, longest, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, pointersBelow, rect, roomBelow, text } from '../scene.js';

const TOP = 30;
const MOST_SAMPLES = 2000;

/** A record is as tall as its `key`. */
const keyOf = (value: unknown): unknown => (isObject(value) && 'key' in value ? value.key : value);

function samples({ list }: Column): unknown[] {
  const stride = Math.ceil(list.length / MOST_SAMPLES);
  return span(0, Math.ceil(list.length / stride) - 1).map((i) => keyOf(list[i * stride]));
}

/** Heights from 0 to 1: by value for numbers, by rank for text. */
function scale(keys: readonly unknown[]): (value: unknown) => number {
  const words = [...new Set(keys.filter((key) => typeof key === 'string'))].sort();
  const numeric = (key: unknown): number => (typeof key === 'number' || typeof key === 'bigint' ? Number(key) : NaN);
  const numbers = keys.map(numeric).filter(Number.isFinite);
  const [least, most] = [Math.min(0, ...numbers), Math.max(...numbers)];
  return (value) => {
    const key = keyOf(value);
    if (typeof key === 'string') return (words.findLastIndex((word) => word <= key) + 1) / Math.max(1, words.length);
    const share = (numeric(key) - least) / (most > least ? most - least : 1);
    return Number.isNaN(share) ? 0.3 : Math.max(0, Math.min(1, share));
  };
}

/** `first` is the state that the run began with. Its keys steady the scale while the largest is out of the array. */
export function bars(picture: PictureOf<'bars'>, look: Look, first: () => Look): Drawing {
  const tallest = look.room.alone ? 180 : 72;
  const floor = TOP + tallest;
  const column = look.column(picture.of);
  const [from, to] = look.range([column]);
  const count = Math.max(0, to - from + 1);
  const held = (picture.held ?? []).map((field) => ({ field, value: look.get(field) }));
  const known = [...samples(column), ...samples(first().column(picture.of))];
  const share = scale([...known, ...held.map(({ value }) => keyOf(value))]);
  const tall = (value: unknown): number => (value === undefined ? 0 : 4 + (tallest - 4) * share(value));
  const ends = picture.focus?.map((end) => look.number(end)) ?? [];
  // Before the first step, the ends may not have been set yet.
  const [low = from, high = to] = ends[1] === 0 && from > 0 ? [] : ends;

  const letters = Math.max(String(to).length, longest(known.slice(0, 200).map((key) => bare(key, 8))));
  const heldPitch = Math.max(36, letters * LETTER + 8);
  const side = held.length > 0 ? 14 + held.length * heldPitch : 0;
  const room = look.room.width - side - 24;
  const pitch = Math.min(Math.max(44, letters * LETTER + 8), room / Math.max(1, count));
  const labelled = pitch >= letters * 6.7 + 2;
  const small = pitch < letters * LETTER + 2 ? 'small' : '';
  const x = (index: number): number => 12 + (index - from + 0.5) * pitch;
  const bar = (value: unknown, width: number, words: boolean): Item['shapes'] => [
    rect(-width / 2, -tall(value), width, tall(value), 'bar', width > 8 ? 2 : 0),
    ...(words ? [text(0, -tall(value) - 9, bare(keyOf(value), 8), small)] : []),
  ];

  const single = (index: number): Item => {
    const value = at(column, index);
    const shapes = [...bar(value, pitch > 6 ? pitch * 0.8 : Math.max(2, pitch - 0.5), labelled)];
    const was = look.was(column.list, index - column.base);
    if (was && labelled) shapes.push(text(0, -tall(value) - 23, bare(keyOf(was.value), 8), 'was'));
    if (labelled || index === from || index === to) shapes.push(text(0, 10, String(index), 'index'));
    return look.cell(
      item(`${index}`, x(index), floor, shapes, index < low || index > high ? 'faded' : ''),
      column,
      index,
    );
  };

  const items: Item[] = [];
  const dense = pitch < 2;
  if (dense) {
    // One line in each two pixels, and on top of those the bars that the last step changed.
    const lines = span(0, Math.floor(room / 2) - 1).map((i) => from + Math.floor((2 * i) / pitch));
    const d = lines.map((index) => `M${x(index).toFixed(1)} 0v${-tall(at(column, index)).toFixed(1)}`).join('');
    const ends = [text(12, 10, grouped(from), 'index start'), text(12 + room, 10, grouped(to), 'index end')];
    items.push(item('all', 0, floor, [path(d, 'dense'), ...ends]));
    const changed = [...look.marks.changed(column.list).keys()].slice(0, 20).map((key) => Number(key) + column.base);
    items.push(...changed.filter((index) => index > from && index < to).map(single));
  } else items.push(...span(from, to).map(single));

  const right = 12 + count * pitch;
  held.forEach(({ field, value }, k) => {
    const shapes = [...bar(value, heldPitch * 0.8, true), text(0, 10, field, 'name')];
    const drawn = item(
      `held ${field}`,
      right + 14 + (k + 0.5) * heldPitch,
      floor,
      shapes,
      `held ${look.fieldStyle(field)}`,
    );
    items.push({ ...drawn, place: look.place(field), path: field, tip: `${field} = ${bare(value, 400)}` });
  });
  const inside = look.indices().filter(({ index }) => index >= from && index <= to);
  items.push(
    item('floor', 0, floor, [path(`M10 0.5H${right + 2}`, 'rule')]),
    ...pointersBelow(
      inside.map(({ name, index }) => ({ name, x: x(index) })),
      floor + 18,
    ),
  );
  return {
    width: right + side + 12,
    height: floor + 20 + roomBelow(picture.pointers?.length ?? 0),
    items,
    note: dense ? `${grouped(count)} keys; one in ${grouped(Math.ceil(2 / pitch))} is drawn` : undefined,
  };
}
