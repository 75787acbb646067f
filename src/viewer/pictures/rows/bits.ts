import { InputError } from '../../../core/errors.js';
import { longest, type Look } from '../look.js';
import {
  type Drawing,
  type Item,
  item,
  LETTER,
  path,
  pointersBelow,
  pointersLeftOf,
  rect,
  roomBelow,
  roomLeft,
  text,
} from '../scene.js';
import { Annotations, lineOf } from './annotations.js';
import { BIT, Positions } from './bit-positions.js';
import { type Bits, type Word, wordsOf } from './bit-words.js';
import { dividersOf, nameOf, noteOf, pointersOf } from './settings.js';
import { slotsOf } from './stretches.js';

/** The most squares from top to bottom. */
const DEEPEST = 14;

const widthGiven = (picture: Bits, look: Look, needed: number): number => look.number(picture.width) || needed;

/** One word under another. */
function lying(picture: Bits, look: Look): Drawing {
  const { words, held, width, shown, note } = wordsOf(picture, look, () => DEEPEST - (picture.held?.length ?? 0));
  const rows = [...held, ...words];
  const pointers = pointersOf(picture, look);
  const tagRoom = shown ? roomLeft(picture.pointers?.map((field) => nameOf(picture, field))) : 0;
  const left = tagRoom + 14 + longest(rows.map((word) => word?.heading ?? '')) * LETTER;
  const beside = 14 + longest(rows.map((word) => word?.label ?? '')) * LETTER;
  const room = Math.max(8, Math.floor((look.room.width - left - beside) / 16));
  const positions = new Positions(picture, look, widthGiven(picture, look, width), shown ? [] : pointers, room);
  const { slots } = positions;
  const wide = slots.length <= 0.8 * room ? 20 : 16;
  const across = slots.length * wide;
  const x = (position: number): number => left + (slots.indexOf(position) + 0.5) * wide;
  const y = (row: number): number => 18 + row * (BIT + 3) + (held.length > 0 && row >= held.length ? 8 : 0);
  const bottom = y(rows.length);
  const dividers = dividersOf(picture, look);

  const every = Math.ceil((String(positions.range[1]).length * 6.1 + 3) / wide);
  const heads = slots.flatMap((position, k) =>
    position === null || k % every > 0
      ? []
      : item(`index ${position}`, x(position), 8, [text(0, 0, `${position}`, 'index')]),
  );
  const items = rows.flatMap((word, row): Item[] => {
    const middle = y(row) + BIT / 2;
    if (!word) return [item(`gap ${row}`, left + across / 2, middle, [text(0, 0, '⋮', 'remark')])];
    const shapes = [
      rect(-1, -1, across + 2, BIT + 2, 'box outline', 3),
      ...positions.squares(word, [wide, 0], wide),
      text(across + 8, BIT / 2, word.label, 'over start'),
    ];
    const names = pointers.filter(({ index }) => index === word.index).map(({ name }) => name);
    const rule = path(`M-4 -1.5H${across + 4}`, 'divider');
    return [
      item(`name ${word.name}`, left - 8, middle, [
        text(0, 0, word.heading, word.index === undefined ? 'name end' : 'index end'),
      ]),
      word.make(left, y(row), shapes),
      ...(dividers.includes(word.index!) ? [item(`divider ${word.index}`, left, y(row), [rule])] : []),
      ...pointersLeftOf(names, tagRoom, middle),
    ];
  });
  const tags = pointersBelow(
    positions.tags.map(({ name, index }) => ({ name, x: x(index) })),
    bottom,
  );
  const tagCount = Number(typeof picture.bit === 'string') + (shown ? 0 : (picture.pointers?.length ?? 0));
  return {
    width: left + across + beside,
    height: Math.max(bottom + 2 + roomBelow(tagCount), ...tags.map((tag) => tag.y + 26)),
    items: [...heads, ...items, ...tags],
    note: noteOf(picture, look, note, positions.note),
  };
}

/** The keys of a list side by side, each with its highest bit on top. */
function upright(picture: Bits, look: Look): Drawing {
  const tagRoom = typeof picture.bit === 'string' ? roomLeft([nameOf(picture, picture.bit)]) : 0;
  const left = tagRoom + 30;
  const pitchFor = (letters: number): number => Math.max(26, letters * LETTER + 8);
  let pitch = 0;
  const { words, held, width, shown, note } = wordsOf(picture, look, (letters) => {
    pitch = pitchFor(letters);
    return Math.max(7, Math.floor((look.room.width - left - 8) / pitch) - (picture.held?.length ?? 0));
  });
  if (!shown) throw new InputError('upright is for a list of keys in one field');
  const positions = new Positions(picture, look, widthGiven(picture, look, width), [], DEEPEST - 2);
  const annotations = new Annotations(picture, look, shown);
  const line = lineOf(slotsOf(shown), left, pitch);
  const heldPitch = pitchFor(longest(held.flatMap(({ name, label }) => [name, label])));
  const right = left + words.length * pitch + 8;
  const top = annotations.above + 20;
  const tall = positions.slots.length * BIT;
  const y = (position: number): number => top + (positions.slots.indexOf(position) + 0.5) * BIT;
  const total = right + held.length * heldPitch + 4;
  const about = annotations.about(line, annotations.above, top + tall + 16, total);

  const wide = Math.min(pitch - 6, 28);
  const standing = (word: Word, x: number): Item[] => [
    word.make(x - wide / 2, top, [
      rect(-1, -1, wide + 2, tall + 2, 'box outline', 3),
      ...positions.squares(word, [0, BIT], wide),
      text(wide / 2, -10, word.label, 'over'),
    ]),
    item(`index ${word.name}`, x, top + tall + 10, [
      text(0, 0, word.heading, word.index === undefined ? 'name' : 'index'),
    ]),
  ];
  const items = [
    ...positions.slots.flatMap((position) =>
      position === null ? [] : item(`bit ${position}`, left - 4, y(position), [text(0, 0, `${position}`, 'index end')]),
    ),
    ...words.flatMap((word) => (word ? standing(word, line.x(word.index!)) : [])),
    ...held.flatMap((word, k) => standing(word, right + (k + 0.5) * heldPitch)),
    ...positions.tags.flatMap(({ name, index }) => pointersLeftOf([name], tagRoom, y(index))),
    ...about.items,
  ];
  return { width: total, height: about.bottom, items, note: noteOf(picture, look, note, positions.note) };
}

export const bits = (picture: Bits, look: Look): Drawing => (picture.upright ? upright : lying)(picture, look);
