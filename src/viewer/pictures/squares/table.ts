import { InputError } from '../../../core/errors.js';
import { valueAt } from '../../../trace/seek/place.js';
import { isList } from '../../../values/kinds.js';
import { brief } from '../../text.js';
import { at, type Column, type Look } from '../look.js';
import type { Item } from '../scene.js';
import { labelOf } from './boxes.js';

/** An array of rows, under the subscripts that the steps use. Its headings and marks go by position, as they are stored. */
export class Table {
  readonly rows: Column;

  constructor(
    private readonly look: Look,
    field: string,
  ) {
    this.rows = look.column(field);
  }

  /** A place that holds no array counts as an empty row. */
  row(index: number): Column {
    const row = at(this.rows, index);
    return this.look.columnOf(`${this.rows.field}[${index}]`, isList(row) ? row : []);
  }

  /** The same, but only a place that holds nothing does. */
  strictRow(index: number): Column {
    const [row, held] = [this.row(index), at(this.rows, index) ?? []];
    if (!isList(held)) throw new InputError(`${row.field} is ${brief(held)}, not an array`);
    return row;
  }

  /** What another field has for a row, or for one of its items. */
  beside(field: string | undefined, index: number, k?: number): unknown {
    const place = [index - this.rows.base, ...(k === undefined ? [] : [k - this.row(index).base])];
    return field && valueAt(this.look.get(field), place);
  }

  /** A heading, from the field that holds them, or else the index. */
  heading(field: string | undefined, index: number, base: number = this.rows.base): string {
    return field ? labelOf(this.look.column(field).list[index - base]) : `${index}`;
  }

  /** Makes a drawn item stand for item k of a row. */
  cell(drawn: Item, index: number, k: number): Item {
    const [row, place] = [this.row(index), this.look.place(this.rows.field)];
    return { ...this.look.cell(drawn, row, k), place: place && [...place, index - this.rows.base, k - row.base] };
  }
}
