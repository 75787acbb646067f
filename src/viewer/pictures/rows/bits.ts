import { InputError } from '../../../core/errors.js';
import { isList, isObject } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import { asList, at, longest, type Look, type PictureOf } from '../look.js';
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
  type Shape,
  text,
} from '../scene.js';
import { Annotations, lineOf } from './annotations.js';
import { carrying, holding } from './carried.js';
import { dividersOf, endsOf, headingsOf, heldOf, nameOf, noteOf, pointersOf, styleOf } from './settings.js';
import { busyIndices, type Slot, slotsOf, type Stretch, stretchesOf, stretchNote } from './stretches.js';

type Bits = PictureOf<'bits'>;

/** The side of a bit's square, and the most squares from top to bottom. */
const BIT = 19;
const DEEPEST = 14;

/** One value to be written in binary. */
interface Word {
  readonly name: string;
  /** Its name, or for a key of the list its heading. */
  readonly heading: string;
  readonly value: unknown;
  readonly label: string;
  /** What it was before the last step, if that changed it. */
  readonly was?: { value: unknown };
  /** Its index, if it is in the list. */
  readonly index?: number;
  readonly isFaded?: boolean;
  /** Makes the item that stands for it. */
  readonly make: (x: number, y: number, shapes: readonly Shape[]) => Item;
}

const isInteger = (value: unknown): value is number | bigint => typeof value === 'bigint' || Number.isInteger(value);

function lengthOf({ value, name }: Pick<Word, 'value' | 'name'>): number {
  if (value === undefined || value === null) return 0;
  if (typeof value === 'string' && /^[01]*$/.test(value)) return value.length;
  if (!isInteger(value)) throw new InputError(`${name} is ${brief(value)}, not an integer or a string of 0 and 1`);
  return value < 0 ? (~BigInt(value)).toString(2).length + 1 : BigInt(value).toString(2).length;
}

/** How the bits are numbered, which of them are on show, and how each looks. */
class Positions {
  readonly range: Stretch;
  readonly shown: readonly Stretch[];
  /** From the highest bit to the lowest. */
  readonly slots: readonly Slot[];
  readonly tested: number | undefined;
  readonly tags: readonly { name: string; index: number }[];
  private readonly fromLeft: boolean;
  private readonly faded: readonly (number | undefined)[];

  constructor(
    picture: Bits,
    look: Look,
    private readonly width: number,
    pointers: Positions['tags'],
    room: number,
  ) {
    if (![undefined, 'left', 'right'].includes(picture.count)) {
      throw new InputError(`count is ${brief(picture.count)}, not 'left' or 'right'`);
    }
    this.fromLeft = picture.count === 'left';
    this.range = this.fromLeft ? [1, width] : [0, width - 1];
    this.tested = look.number(picture.bit);
    const named = typeof picture.bit === 'string' && this.tested !== undefined;
    const own = named ? [{ name: nameOf(picture, picture.bit as string), index: this.tested! }] : [];
    const tags = [...own, ...pointers.filter(({ name }) => name !== own[0]?.name)];
    this.shown = stretchesOf(this.range, [this.tested ?? NaN, ...tags.map(({ index }) => index), ...this.range], room);
    this.slots = this.fromLeft ? slotsOf(this.shown) : slotsOf(this.shown).reverse();
    this.tags = tags.filter(({ index }) => this.slots.includes(index));
    this.faded = endsOf(look, 'faded', picture.faded);
  }

  /** A negative number is in two's complement. A short string has no bit beyond its end. */
  private digitsOf(value: unknown): (position: number) => string | undefined {
    const word = isInteger(value)
      ? BigInt.asUintN(this.width, BigInt(value)).toString(2).padStart(this.width, '0')
      : value;
    if (typeof word !== 'string') return () => undefined;
    return (position) => word[this.fromLeft ? position - 1 : word.length - 1 - position];
  }

  /** The squares of a word, the first with its corner at the origin and each `[dx, dy]` from the last. */
  squares({ value, was, isFaded }: Word, [dx, dy]: readonly [number, number], wide: number): Shape[] {
    const [now, before] = [value, was ? was.value : value].map((each) => this.digitsOf(each));
    const [low = Infinity, high = -Infinity] = this.faded;
    return this.slots.flatMap((position, k) => {
      const [x, y] = [k * dx + wide / 2, k * dy + BIT / 2];
      if (position === null) return [text(x, y, dx > 0 ? '⋯' : '⋮', 'remark')];
      const digit = now(position);
      if (digit === undefined) return [];
      const state =
        position === this.tested && !isFaded ? 'tested' : position >= low && position <= high ? 'spent' : '';
      const style = `${digit === '1' ? 'one' : 'zero'} ${state} ${digit === before(position) ? '' : 'flipped'}`.trim();
      return [rect(k * dx + 1, k * dy + 1, wide - 2, BIT - 2, `bit ${style}`, 2), text(x, y, digit, style)];
    });
  }

  get note(): string | undefined {
    return stretchNote(this.shown, this.range, 'bits');
  }
}

/** The words of the fields or of the list, with `null` for a gap; those that are held; and how wide they all are. */
function wordsOf(picture: Bits, look: Look, room: (letters: number) => number) {
  const labels = picture.labels === undefined ? undefined : look.get(picture.labels);
  const labelOf = (key: string | number, value: unknown): string => {
    const given = isObject(labels) ? Reflect.get(labels, key) : undefined;
    return bare(given ?? (typeof value === 'string' ? '' : value), 20);
  };
  const single = (field: string): Word => {
    const value = look.get(field);
    const make: Word['make'] = (x, y, shapes) => holding(item(`held ${field}`, x, y, shapes), look, field, value);
    const was = look.place(field)?.length === 1 ? look.was(look.sight.state, field) : undefined;
    const name = nameOf(picture, field);
    return { name, heading: name, value, label: labelOf(field, value), was, make };
  };
  const held = heldOf(picture, look).map(({ field }) => single(field));
  const fields = asList(picture.of);
  if (fields.length > 1 || !isList(look.get(fields[0]))) {
    const words = fields.map(single);
    return { words, held, width: Math.max(1, ...[...words, ...held].map(lengthOf)) };
  }

  const column = look.column(fields[0]);
  const range = look.range([column]);
  const style = styleOf(picture, look, column, range);
  const heading = headingsOf(picture, look, column.base);
  const keyAt = (index: number): Word => {
    const value = at(column, index);
    const make: Word['make'] = (x, y, shapes) =>
      carrying(look.cell(item(`${index}`, x, y, shapes, style(index, column.field)), column, index), look, value);
    const was = look.was(column.list, index - column.base);
    return {
      name: `${column.field}[${index}]`,
      heading: heading(index),
      value,
      label: labelOf(index - column.base, value),
      was,
      index,
      isFaded: style(index, column.field) === 'faded',
      make,
    };
  };
  const busy = busyIndices(look, [column]);
  const near = slotsOf(stretchesOf(range, busy, 200)).flatMap((index) => (index === null ? [] : keyAt(index)));
  const shown = stretchesOf(range, busy, room(longest(near.flatMap((word) => [word.label, word.heading]))));
  const words = slotsOf(shown).map((index) => (index === null ? null : keyAt(index)));
  const width = Math.max(1, ...[...near, ...words, ...held].map((word) => (word ? lengthOf(word) : 0)));
  return { words, held, width, shown, note: stretchNote(shown, range, 'keys') };
}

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
