import { InputError } from '../../../core/errors.js';
import type { Annotated, Ends, Named } from '../../../core/picture-rows.js';
import { isList } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import type { Column, Look } from '../look.js';
import type { Stretch } from './stretches.js';

const MARKS: readonly unknown[] = ['', 'faded', 'chosen'];

export const nameOf = ({ names = {} }: Named, field: string): string =>
  Object.hasOwn(names, field) ? String(names[field]) : field;

/** A setting that must be a list, if it is given at all. */
export function listed<T>(setting: string, given: readonly T[] | undefined): readonly T[] {
  if (given === undefined || Array.isArray(given)) return given ?? [];
  throw new InputError(`${setting} is ${brief(given)}, not a list such as [${brief(given)}]`);
}

export function checkedMark(mark: unknown, source: string): string {
  if (!mark || MARKS.includes(mark)) return (mark as string) || '';
  throw new InputError(`${source} has the mark ${brief(mark)}: a mark is 'faded', 'chosen' or ''`);
}

/** Reads `marks`, whether that holds an array or a function. */
export function marksOf(
  look: Look,
  field: string | undefined,
  base: number,
): (index: number, part?: unknown) => string {
  const marks = field === undefined ? undefined : look.get(field);
  if (marks === undefined) return () => '';
  if (typeof marks === 'function') return (index, part) => checkedMark(marks(index, part), field!);
  if (isList(marks)) return (index) => checkedMark(marks[index - base], field!);
  throw new InputError(`${field} is ${brief(marks)}, not an array of marks or a function`);
}

/** What is written for each index. */
export function headingsOf({ headings: field }: Named, look: Look, base: number): (index: number) => string {
  const given = field === undefined ? undefined : look.get(field);
  if (given === undefined) return String;
  if (typeof given === 'function') return (index) => bare(given(index));
  if (isList(given)) return (index) => bare(given[index - base]);
  throw new InputError(`${field} is ${brief(given)}, not an array of headings or a function`);
}

export const endsOf = (look: Look, setting: string, ends: Ends | undefined): (number | undefined)[] =>
  listed(setting, ends).map((end) => look.number(end));

/** The places that are not faded by `focus`. */
function focusOf(picture: Annotated, look: Look, [first, last]: Stretch): Stretch {
  const ends = endsOf(look, 'focus', picture.focus);
  // Before the first step, the ends may not have been set yet.
  const [low = first, high = last] = ends[1] === 0 && first > 0 ? [] : ends;
  return [low, high];
}

/** How each place is to look, by `marks` and then by `focus`. */
export function styleOf(
  picture: Annotated,
  look: Look,
  { base }: Column,
  range: Stretch,
): (index: number, row: string) => string {
  const mark = marksOf(look, picture.marks, base);
  const [low, high] = focusOf(picture, look, range);
  return (index, row) => mark(index, row) || (index < low || index > high ? 'faded' : '');
}

export const dividersOf = (picture: Annotated, look: Look): number[] =>
  listed('dividers', picture.dividers).flatMap((given) => {
    const value = typeof given === 'string' ? look.get(given) : given;
    return isList(value) ? Array.from(value, Number) : (look.number(given) ?? []);
  });

export const pointersOf = (picture: Named, look: Look): { name: string; index: number }[] =>
  look.indices().map(({ name, index }) => ({ name: nameOf(picture, name), index }));

export const heldOf = (picture: Named, look: Look): { field: string; name: string; value: unknown }[] =>
  listed('held', picture.held).map((field) => ({ field, name: nameOf(picture, field), value: look.get(field) }));

/** The caption's note: the definition's own words, and then those of the kind. */
export function noteOf(picture: Named, look: Look, ...notes: readonly (string | undefined)[]): string | undefined {
  const own = picture.note === undefined ? undefined : look.get(picture.note);
  return [own, ...notes].filter(Boolean).join('; ') || undefined;
}
