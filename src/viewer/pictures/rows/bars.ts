import { grouped } from '../../../values/counted.js';
import { isObject } from '../../../values/kinds.js';
import { bare } from '../../text.js';
import { at, type Column, longest, type Look, type PictureOf, span } from '../look.js';
import { type Drawing, type Item, item, LETTER, path, rect, type Shape, text } from '../scene.js';
import { Annotations, type Line } from './annotations.js';
import { carrying, holding } from './carried.js';
import { dividersOf, headingsOf, heldOf, noteOf, styleOf } from './settings.js';
import { sizeOf, type Stretch } from './stretches.js';

/** The room above the tallest bar, for its key and the key that it replaced. */
const TOP = 30;
const MOST_LINES = 4;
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

/** How the keys are written over bars that are `pitch` apart: as large as they fit, turned on end, or not at all. */
function lettering(pitch: number, letters: number): 'plain' | 'small' | 'turned' | undefined {
  if (pitch >= letters * LETTER + 2) return 'plain';
  if (pitch >= letters * 6.7 + 2) return 'small';
  return pitch >= 12 && letters <= 4 ? 'turned' : undefined;
}

function keyOver(words: string, tall: number, size: ReturnType<typeof lettering>): Shape[] {
  if (size !== 'turned') return size ? [text(0, -tall - 9, words, `over ${size}`)] : [];
  const { attributes, ...shape } = text(tall + 3, 0, words, 'over small start');
  return [{ ...shape, attributes: { ...attributes, transform: 'rotate(-90)' } }];
}

/** `first` is the state that the run began with. Its keys steady the scale while the largest is out of the array. */
export function bars(picture: PictureOf<'bars'>, look: Look, first: () => Look): Drawing {
  const column = look.column(picture.of);
  const range = look.range([column]);
  const [from, to] = range;
  const count = sizeOf(range);
  const wrap = Math.min(count, look.number(picture.wrap) || count);
  const across = Math.max(1, wrap, Math.ceil(count / MOST_LINES));
  const lines = Math.max(1, Math.ceil(count / across));
  const tallest = lines > 1 ? 56 : look.room.alone ? 180 : 96;
  const held = heldOf(picture, look);
  const known = [...samples(column), ...samples(first().column(picture.of))];
  const share = scale([...known, ...held.map(({ value }) => keyOf(value))]);
  const tall = (value: unknown): number => (value === undefined ? 0 : 4 + (tallest - 4) * share(value));
  const style = styleOf(picture, look, column, range);
  const annotations = new Annotations(picture, look, [range]);

  const letters = Math.max(1, longest(known.slice(0, 200).map((key) => bare(key, 8))));
  const heldLetters = longest(held.flatMap(({ name, value }) => [name, bare(keyOf(value), 8)]));
  const heldPitch = Math.max(36, Math.max(letters, heldLetters) * LETTER + 8);
  const side = held.length > 0 ? 14 + held.length * heldPitch : 0;
  const pitch = Math.min(Math.max(44, letters * LETTER + 8), (look.room.width - side - 24) / across);
  const right = 12 + Math.min(count, across) * pitch;
  const width = right + side + 12;
  const size = lettering(pitch, letters);
  const dense = pitch < 2;
  const bar = (value: unknown, wide: number): Shape =>
    rect(-wide / 2, -tall(value), wide, tall(value), 'bar', wide > 8 ? 2 : 0);

  const single = (index: number, x: number, floor: number): Item => {
    const value = at(column, index);
    const was = look.was(column.list, index - column.base);
    const shapes = [
      bar(value, pitch > 6 ? pitch * 0.8 : Math.max(2, pitch - 0.5)),
      ...keyOver(bare(keyOf(value), 8), tall(value), size),
      ...(was && size && size !== 'turned' ? [text(0, -tall(value) - 23, bare(keyOf(was.value), 8), 'was')] : []),
    ];
    return carrying(
      look.cell(item(`${index}`, x, floor, shapes, style(index, picture.of)), column, index),
      look,
      value,
    );
  };

  /** One stroke in each two pixels, and on top of those the bars that the last step changed. */
  const sampled = ({ x }: Line, [start, end]: Stretch, floor: number): Item[] => {
    const drawn = span(0, Math.floor(((end - start) * pitch) / 2)).map((i) => start + Math.floor((2 * i) / pitch));
    const strokes = ['', 'faded', 'chosen'].map((mark) => {
      const those = drawn.filter((index) => style(index, picture.of) === mark);
      const d = those.map((index) => `M${x(index).toFixed(1)} 0v${-tall(at(column, index)).toFixed(1)}`).join('');
      return item(`all ${start} ${mark}`, 0, floor, [path(d, 'dense')], mark);
    });
    const changed: Item[] = [];
    for (const key of look.marks.changed(column.list).keys()) {
      const index = Number(key) + column.base;
      if (index >= start && index <= end && changed.push(single(index, x(index), floor)) === 20) break;
    }
    return [...strokes, ...changed];
  };

  let height = 0;
  const floors: number[] = [];
  const items = span(0, lines - 1).flatMap((k) => {
    const stretch: Stretch = [from + k * across, Math.min(to, from + (k + 1) * across - 1)];
    const line: Line = { stretches: [stretch], pitch, gaps: [], x: (index) => 12 + (index - stretch[0] + 0.5) * pitch };
    // A divider at the start of a line parts it from the line above.
    const parting =
      k > 0 && dividersOf(picture, look).includes(stretch[0])
        ? [item(`divider ${k}`, 0, height + 2, [path(`M2 0H${right + 8}`, 'divider')])]
        : [];
    const top = height + 8 * parting.length + annotations.above;
    const floor = top + TOP + tallest;
    const about = annotations.about(line, top, floor + 16, width);
    height = about.bottom;
    floors.push(floor);
    return [
      item(`floor ${k}`, 0, floor, [path(`M10 0.5H${right + 2}`, 'rule')]),
      ...indexLabels(line, stretch, floor + 10, headingsOf(picture, look, column.base)),
      ...(dense ? sampled(line, stretch, floor) : span(...stretch).map((index) => single(index, line.x(index), floor))),
      ...about.items,
      ...parting,
    ];
  });
  const beside = held.flatMap(({ field, name, value }, k) => {
    const x = right + 14 + (k + 0.5) * heldPitch;
    const shapes = [bar(value, heldPitch * 0.8), ...keyOver(bare(keyOf(value), 8), tall(value), 'plain')];
    return [
      item(`name of ${field}`, x, floors[0] + 10, [text(0, 0, name, 'name')]),
      holding(item(`held ${field}`, x, floors[0], shapes), look, field, value),
    ];
  });
  const thinned = dense ? `${grouped(count)} keys; one in ${grouped(Math.ceil(2 / pitch))} is drawn` : undefined;
  return { width, height, items: [...items, ...beside], note: noteOf(picture, look, thinned) };
}

/** Every index, or every fifth or tenth or so, as there is room. */
function indexLabels(
  { x, pitch }: Line,
  [first, last]: Stretch,
  y: number,
  heading: (index: number) => string,
): Item[] {
  if (last < first) return [];
  const least = (longest([first, ...span(Math.max(first, last - 60), last)].map(heading)) * 6.1 + 3) / pitch;
  const unit = least <= 1 ? 1 : 10 ** Math.floor(Math.log10(2 * least));
  const every = least <= 1 ? 1 : [2, 5, 10].map((times) => times * unit).find((step) => step >= 2 * least)!;
  return span(Math.ceil(first / every), Math.floor(last / every))
    .map((k) => k * every)
    .map((index) => {
      const isLast = every > 1 && last - index < least / 2;
      return item(`index ${index}`, x(index), y, [text(0, 0, heading(index), isLast ? 'index end' : 'index')]);
    });
}
