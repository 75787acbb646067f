import { InputError } from '../../../core/errors.js';
import { brief } from '../../text.js';
import type { Look } from '../look.js';
import { rect, type Shape, text } from '../scene.js';
import { type Bits, isInteger, type Word } from './bit-words.js';
import { endsOf, nameOf } from './settings.js';
import { type Slot, slotsOf, type Stretch, stretchesOf, stretchNote } from './stretches.js';

/** The height of a bit's square. */
export const BIT = 19;

/** How the bits are numbered, which of them are on show, and how each looks. */
export class Positions {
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
