import { InputError } from '../../../core/errors.js';
import { ABSENT, readCell } from '../../../values/cells.js';
import { isList, isObject } from '../../../values/kinds.js';
import { bare, brief } from '../../text.js';
import { at, type Column, type Look } from '../look.js';
import type { Item } from '../scene.js';

/** The most letters of a label. */
export const LABEL = 24;

const MARKS = ['chosen', 'faded', 'dashed', 'changed', 'read', 'hidden'];

/** A field that holds something for each node or edge: an array, a map, a record, or a function from a `view`. */
export class Table {
  private readonly held: unknown;
  private readonly column?: Column;

  /** Without a field, it holds nothing. */
  constructor(
    private readonly look: Look,
    private readonly field?: string,
    base?: number,
  ) {
    this.held = field === undefined ? undefined : look.get(field);
    if (isList(this.held)) this.column = look.columnOf(field!, this.held, base);
    else if (this.held !== undefined && !isObject(this.held) && typeof this.held !== 'function')
      throw new InputError(`${field} is ${brief(this.held)}, not an array, a map or a function`);
  }

  private keyOf(name: unknown, index: number): unknown {
    return this.column ? index - this.column.base : this.held instanceof Map ? name : String(name);
  }

  /** An array is asked by `index`, and all else by `name`. */
  get(name: unknown, index: number = name as number): unknown {
    if (this.column) return at(this.column, index);
    if (typeof this.held === 'function') return this.held(name);
    if (this.held instanceof Set) return this.held.has(name);
    const value = isObject(this.held) ? readCell(this.held, this.keyOf(name, index)) : ABSENT;
    return value === ABSENT ? undefined : value;
  }

  words(name: unknown, index?: number): string {
    return bare(this.get(name, index), LABEL);
  }

  /** Whether the last step changed or read the entry, as a style. */
  style(name: unknown, index: number = name as number): string {
    return isObject(this.held) ? this.look.style(this.held, this.keyOf(name, index)) : '';
  }

  /** The entry as one or more marks. `true` is `chosen`. */
  marks(name: unknown, index?: number): string {
    const value = this.get(name, index);
    if (!value || value === true) return value ? 'chosen' : '';
    const isKnown = (word: string): boolean => word === '' || MARKS.includes(word);
    if (typeof value === 'string' && value.split(' ').every(isKnown)) return value;
    throw new InputError(`${this.field} holds ${brief(value)}, which is no mark: the marks are ${MARKS.join(', ')}`);
  }

  /** Makes an item stand for an entry that is in an array of the state. */
  static tie(drawn: Item, tables: readonly Table[], index: number): Item {
    const arrays = tables.filter(({ look, column }) => column && look.place(column.field));
    const table = ['changed', 'read', '']
      .map((style) => arrays.find((each) => each.style(index) === style))
      .find((found) => found);
    return table ? table.look.cell(drawn, table.column!, index) : drawn;
  }
}

export const styles = (...words: readonly (string | false | undefined)[]): string =>
  words.filter((word) => word).join(' ');
