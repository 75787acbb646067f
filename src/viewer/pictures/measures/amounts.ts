// What the kinds of this folder share in reading a picture's numbers and styles.
import { InputError } from '../../../core/errors.js';
import type { Styled } from '../../../core/picture-measures.js';
import { isList, isObject } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import { asList, type Look } from '../look.js';
import type { Item } from '../scene.js';

/** A bigint only if no number can hold it exactly. */
export type Value = number | bigint;

export const narrowed = (value: Value): Value =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;

/** Nothing for a variable that has no value yet: `undefined`, `null` or `NaN`. */
export function amountOf(look: Look, given: unknown): Value | undefined {
  const value = typeof given === 'string' ? look.get(given) : given;
  if (value === undefined || value === null || Number.isNaN(value)) return undefined;
  if (typeof value === 'number' || typeof value === 'bigint') return narrowed(value);
  throw new InputError(
    typeof given === 'string' ? `${given} is ${brief(value)}, not a number` : `${brief(value)} is not a number`,
  );
}

/** A number in at most `width` letters. A long one keeps both of its ends. */
export function written(value: unknown, width: number = 13): string {
  const words = bare(Number.isSafeInteger(value) ? BigInt(value as number) : value, width);
  return typeof value === 'string' ? words : words.replace(/^-/, '−');
}

/** A number as a measure. Of a long one, the size says more than the ends do. */
export function roughly(value: Value | undefined): string {
  const size = Math.abs(Number(value));
  if (value === undefined || size < 1e12 || (typeof value === 'number' && size === Infinity)) return written(value);
  const hex = BigInt(typeof value === 'number' ? Math.round(size) : value < 0n ? -value : value).toString(16);
  const log = Math.log10(parseInt(hex.slice(0, 12), 16)) + Math.max(0, hex.length - 12) * Math.log10(16);
  const [digits, carry] = (10 ** (log % 1)).toExponential(3).split('e');
  return `≈${value < 0 ? '−' : ''}${digits}e${Math.floor(log) + Number(carry)}`;
}

/** `x = 3`, or `x ≈ 1.235e20`. */
export const named = (name: string, value: Value): string => `${name} = ${roughly(value)}`.replace(/= ≈(?=\S+$)/, '≈ ');

export function listIn(value: unknown, name: string): ArrayLike<unknown> {
  if (!isList(value)) throw new InputError(`${name} is ${brief(value)}, not an array`);
  return value;
}

export function pairIn(value: unknown, name: string): [unknown, unknown] {
  if (!isList(value) || value.length !== 2) throw new InputError(`${name} is ${brief(value)}, not a pair`);
  return [value[0], value[1]];
}

/** The first `most` items of a list. */
export const firstOf = (list: ArrayLike<unknown>, most: number): unknown[] =>
  Array.from({ length: Math.min(most, list.length) }, (_, i) => list[i]);

const TONES = ['plain', 'other', 'good', 'bad', 'faded', 'chosen'];

export function toneOf({ tone = 'plain' }: Styled): string {
  if (TONES.includes(tone)) return `tone-${tone}`;
  throw new InputError(`there is no tone ${brief(tone)}: the tones are ${TONES.join(', ')}`);
}

/** The fields behind a mark: those that it `shows`, or else those among its amounts. */
export const fieldsOf = ({ shows }: Styled, ...amounts: unknown[]): readonly string[] =>
  shows === undefined ? amounts.filter((amount) => typeof amount === 'string') : asList(shows);

/** A field as the steps write it, who may count an array from 1. */
export function pathOf(look: Look, field: string): string {
  return field.replace(/\[(\d+)\]/g, (_, index: string, at: number) => {
    return `[${Number(index) + look.sight.baseOf(look.get(field.slice(0, at)))}]`;
  });
}

/** Makes an item stand for fields: marked if the last step changed one, and ready to be clicked. */
export function standingFor(look: Look, drawn: Item, fields: readonly string[]): Item {
  const real = fields.filter((field) => look.place(field));
  if (real.length === 0) return drawn;
  const isChanged = (field: string): boolean =>
    look.fieldStyle(field) === 'changed' || look.marks.changedInside(look.get(field));
  const changed = real.find(isChanged);
  const field = changed ?? real[0];
  return {
    ...drawn,
    class: changed ? `${drawn.class} changed` : drawn.class,
    place: look.place(field),
    path: pathOf(look, field),
    tip: real.map((each) => `${pathOf(look, each)} = ${look.sight.full(look.get(each), 400)}`).join(', '),
  };
}

export const isRecord = (value: unknown): value is Record<string, unknown> => isObject(value) && !isList(value);

export const notes = (...parts: (string | false | undefined)[]): string | undefined =>
  parts.filter(Boolean).join('; ') || undefined;
