import { InputError } from '../../core/errors.js';
import type { Picture } from '../../core/picture.js';
import type { Indexed } from '../../core/picture-settings.js';
import { ABSENT, isGetter } from '../../values/cells.js';
import { type Place, placeOfPath, valueAt } from '../../trace/seek/place.js';
import { isList, isObject } from '../../values/kinds.js';
import { pathTo } from '../../values/paths.js';
import { brief } from '../text.js';
import type { Marks } from '../worker/marks.js';
import type { Sight } from '../worker/sight.js';
import type { Drawing, Item } from './scene.js';

export type PictureOf<Kind> = Extract<Picture, { kind: Kind }>;

/** For each kind, what draws it and what its caption says after the fields. `first` gives the state at the start. */
export type Drawers<Family extends Picture> = {
  readonly [Kind in Family['kind']]: readonly [
    draw: (picture: PictureOf<Kind>, look: Look, first: () => Look) => Drawing,
    noun: string,
  ];
};

/** An array that a picture shows, under the indices that the picture gives it. */
export interface Column {
  readonly field: string;
  readonly list: ArrayLike<unknown>;
  readonly base: number;
  /** Whether its place 0 is to be left blank. */
  readonly isBlank: boolean;
}

export const at = ({ list, base, isBlank }: Column, index: number): unknown =>
  isBlank && index === base ? undefined : list[index - base];

export const asList = (fields: string | readonly string[]): readonly string[] =>
  typeof fields === 'string' ? [fields] : fields;

/** A picture that names a getter asks for its value, as it might from a `view`. */
const partOf = (value: unknown, key: unknown): unknown =>
  isObject(value) && isGetter(value, key) ? Reflect.get(value, key as PropertyKey) : valueAt(value, [key]);

export interface Room {
  readonly width: number;
  /** Whether no other picture shares it. */
  readonly alone: boolean;
}

/** The state, as one picture reads it. */
export class Look {
  readonly marks: Marks;
  private readonly state: unknown;
  private readonly worked: object;

  constructor(
    private readonly picture: Picture,
    readonly sight: Sight,
    readonly room: Room,
  ) {
    ({ state: this.state, marks: this.marks } = sight);
    this.worked = picture.view?.(this.state, sight.restate, sight.at) ?? {};
  }

  get(field: string): unknown {
    const keys = placeOfPath(field);
    const root = Object.hasOwn(this.worked, keys[0] as string) ? this.worked : this.state;
    if (valueAt(root, keys.slice(0, 1)) === ABSENT) throw new InputError(`the state has no field "${keys[0]}"`);
    const value = keys.reduce(partOf, root);
    return value === ABSENT ? undefined : value;
  }

  /** Nothing for a field that `view` worked out, since no step changed that. */
  place(field: string): Place | undefined {
    const keys = placeOfPath(field);
    return Object.hasOwn(this.worked, keys[0] as string) ? undefined : keys;
  }

  number(given: number | string | undefined): number | undefined {
    const value = typeof given === 'string' ? this.get(given) : given;
    return typeof value === 'bigint' || Number.isInteger(value) ? Number(value) : undefined;
  }

  column(field: string): Column {
    const value = this.get(field) ?? [];
    if (typeof value !== 'string' && !isList(value)) throw new InputError(`${field} is ${brief(value)}, not an array`);
    return this.columnOf(field, value, (this.picture as Indexed).base);
  }

  columnOf(field: string, list: ArrayLike<unknown>, base: number = this.sight.baseOf(list)): Column {
    return { field, list, base, isBlank: this.sight.isBlank(list) };
  }

  /** The first and the last index to show. */
  range(columns: readonly Column[]): [first: number, last: number] {
    const { from, to } = this.picture as Indexed;
    // An empty place 0 is taken for unused, but the first place of a shifted array is only not filled yet.
    const isHoled = (column: Column): boolean =>
      at(column, column.base) === undefined && this.sight.baseOf(column.list) === 0;
    const start = Math.min(...columns.map((column) => column.base + Number(isHoled(column))));
    const end = Math.max(...columns.map(({ list, base }) => base + list.length - 1));
    const first = Math.max(Math.min(...columns.map(({ base }) => base)), this.number(from) ?? start);
    return [first, Math.min(end, this.number(to) ?? end)];
  }

  /** Each pointer with what it holds. */
  pointers(): { name: string; value: unknown }[] {
    return (this.picture.pointers ?? []).map((name) => ({ name, value: this.get(name) }));
  }

  indices(): { name: string; index: number }[] {
    return (this.picture.pointers ?? []).flatMap((name) => {
      const index = this.number(name);
      return index === undefined ? [] : [{ name, index }];
    });
  }

  /** The stretch of at most `room` indices in which the last step worked, or else the one that a pointer is in. */
  window(columns: readonly Column[], [first, last]: readonly [number, number], room: number): [number, number] {
    const changed = columns.flatMap(({ list, base }) => {
      const [key] = this.marks.changed(list).keys();
      return typeof key === 'number' ? [key + base] : [];
    });
    const wanted = [...changed, ...this.indices().map(({ index }) => index)];
    const focus = wanted.find((index) => index >= first && index <= last) ?? first;
    const start = Math.max(first, Math.min(focus - ((focus - first) % room), last - room + 1));
    return [start, Math.min(last, start + room - 1)];
  }

  /** What a cell held before the last step, if that step changed it. */
  was(container: unknown, key: unknown): { value: unknown } | undefined {
    const changed = this.marks.changed(container);
    return changed.has(key) ? { value: changed.get(key) } : undefined;
  }

  style(container: unknown, key: unknown): string {
    return this.was(container, key) ? 'changed' : this.marks.wasRead(container, key) ? 'read' : '';
  }

  fieldStyle(field: string): string {
    const keys = placeOfPath(field);
    return this.style(valueAt(this.state, keys.slice(0, -1)), keys.at(-1));
  }

  /** Makes an item stand for one cell of an array: marked if the last step touched it, and ready to be clicked. */
  cell(drawn: Item, column: Column, index: number): Item {
    const { field, list, base } = column;
    const was = this.was(list, index - base);
    const place = this.place(field);
    // An array that `view` worked out is known only by the picture's indices.
    const path = !isObject(list) ? field : place ? this.sight.pathOf(field, list, index - base) : pathTo(field, index);
    const isBlank = column.isBlank && index === base;
    const now = isBlank ? 'is not used' : `= ${this.sight.full(at(column, index), 400)}`;
    return {
      ...drawn,
      class: `${drawn.class} ${this.style(list, index - base)}`.trim(),
      place: place && [...place, index - base],
      path,
      tip: `${path} ${now}${was ? `, was ${this.sight.brief(was.value, 400) || 'none'}` : ''}`,
    };
  }
}

/** The whole numbers from `first` to `last`. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

/** At most `room` of the indices from `first` to `last`, with `focus` as near their middle as it can be. */
export function around(focus: number = 0, [first, last]: readonly number[], room: number): number[] {
  const start = Math.max(first, Math.min(focus - (room >> 1), last - room + 1));
  return span(start, Math.min(last, start + room - 1));
}

export const longest = (texts: readonly string[]): number =>
  texts.reduce((most, { length }) => Math.max(most, length), 0);
