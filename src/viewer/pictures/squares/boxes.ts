// What the pictures that are made of boxes with words in them share.
import { InputError } from '../../../core/errors.js';
import type { Mark } from '../../../core/picture-squares.js';
import { bare } from '../../text.js';
import { type Item, item, LETTER, path, rect, type Shape, text } from '../scene.js';

export const BOX = 26;

/** The width of a letter in a heading. */
export const SMALL_LETTER = 6.7;

const MOST_LETTERS = 40;

export const labelOf = (value: unknown): string => bare(value, MOST_LETTERS);

export const boxWidth = (label: string): number => Math.max(28, Math.ceil(label.length * LETTER + 12));

const MARKS: readonly unknown[] = ['', 'faded', 'chosen', 'crossed'] satisfies Mark[];

export const asMark = (value: unknown): Mark => (MARKS.includes(value) ? (value as Mark) : '');

/** A box round the origin. Its cross keeps to a corner, since a line through the words would hide a minus sign. */
export function box(width: number, height: number, label: string, mark: Mark, rx: number = 0): Shape[] {
  const cross = path(`M${width / 2 - 7.5} ${2.5 - height / 2}l5 5m0-5l-5 5`, 'corner-cross');
  const shapes = [rect(-width / 2, -height / 2, width, height, 'box', rx), text(0, 0, label)];
  return mark === 'crossed' ? [...shapes, cross] : shapes;
}

export const styleOf = (mark: Mark): string => (mark === 'crossed' ? 'faded crossed' : mark);

export const underline = (width: number, height: number): Shape =>
  rect(1.5 - width / 2, height / 2 + 1, width - 3, 3.5, 'underline', 1);

export interface Legend {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
}

/** A line, below `top`, that says what each mark means. */
export function legendOf(meanings: Readonly<Record<string, string>> = {}, top: number): Legend {
  let width = 0;
  const items = Object.entries(meanings).flatMap(([name, meaning]) => {
    if (!['plain', 'underlined', ...MARKS].includes(name)) throw new InputError(`the legend has no mark "${name}"`);
    const [x, y, mark] = [width + 9, top + 12, asMark(name)];
    const sample = [...box(16, 14, '', mark), ...(name === 'underlined' ? [underline(16, 14)] : [])];
    width += 36 + String(meaning).length * SMALL_LETTER;
    return [
      item(`legend ${name}`, x, y, sample, styleOf(mark)),
      item(`meaning ${name}`, x + 13, y, [text(0, 0, String(meaning), 'small start aside')]),
    ];
  });
  return { width: Math.max(0, width - 12), height: items.length > 0 ? 25 : 0, items };
}

/** Where things of these widths begin when they follow each other like words. */
export function flow(widths: readonly number[], room: number, gap: number): { x: number; line: number }[] {
  let [x, line] = [0, 0];
  return widths.map((width) => {
    if (x > 0 && x + width > room) [x, line] = [0, line + 1];
    const place = { x, line };
    x += width + gap;
    return place;
  });
}

export const linesOf = (places: readonly { line: number }[]): number => (places.at(-1)?.line ?? -1) + 1;
