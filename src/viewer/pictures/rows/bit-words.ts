import { InputError } from '../../../core/errors.js';
import { isList, isObject } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import { asList, at, longest, type Look, type PictureOf } from '../look.js';
import { type Item, item, type Shape } from '../scene.js';
import { carrying, holding } from './carried.js';
import { headingsOf, heldOf, nameOf, styleOf } from './settings.js';
import { busyIndices, slotsOf, type Stretch, stretchesOf, stretchNote } from './stretches.js';

export type Bits = PictureOf<'bits'>;

/** One value to be written in binary. */
export interface Word {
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

export const isInteger = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || Number.isInteger(value);

function lengthOf({ value, name }: Pick<Word, 'value' | 'name'>): number {
  if (value === undefined || value === null) return 0;
  if (typeof value === 'string' && /^[01]*$/.test(value)) return value.length;
  if (!isInteger(value)) throw new InputError(`${name} is ${brief(value)}, not an integer or a string of 0 and 1`);
  return value < 0 ? (~BigInt(value)).toString(2).length + 1 : BigInt(value).toString(2).length;
}

interface Words {
  /** Those of the fields, or those of the list that are on show, with `null` for a gap. */
  readonly words: readonly (Word | null)[];
  readonly held: readonly Word[];
  /** How many bits the longest has. */
  readonly width: number;
  /** Only for a list. */
  readonly shown?: readonly Stretch[];
  readonly note?: string;
}

/** `room` says how many keys of a list fit, if their labels have so many letters. */
export function wordsOf(picture: Bits, look: Look, room: (letters: number) => number): Words {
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
