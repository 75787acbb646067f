import { InputError } from '../core/errors.js';
import type { ParseContext } from '../core/input.js';
import { readNumber } from './number.js';

/** Hears of a choice that the reader made, such as leaving out a header line. */
export type Note = ParseContext['note'];

/** How a list or a table is to be read. */
export interface TableReading extends Partial<ParseContext> {
  /** The column to take, by name or by number from 1; or several, with commas between them. */
  readonly column?: string;
}

/** Reads a text, checks the value that `adjust` makes of it, and throws if that is wrong. */
export type Reader = (text: string, reading: TableReading, adjust?: (value: unknown) => unknown) => unknown;

export interface Cell {
  readonly text: string;
  readonly quoted: boolean;
}

export interface Line {
  /** Counts from 1; 0 if the text has no line break. */
  readonly number: number;
  readonly text: string;
  /** The line as a row of a table: one for each column, even if empty. */
  readonly fields: readonly Cell[];
  /** The line as part of a list: whatever stands between commas, semicolons and tabs. */
  readonly cells: readonly Cell[];
}

/** Lines that are made as they are asked for, since millions would not fit in memory. */
export class Lines {
  constructor(
    readonly length: number,
    readonly at: (index: number) => Line,
  ) {}

  *[Symbol.iterator](): Iterator<Line> {
    for (let i = 0; i < this.length; i++) yield this.at(i);
  }

  findIndex(test: (line: Line, index: number) => boolean): number {
    for (let i = 0; i < this.length; i++) if (test(this.at(i), i)) return i;
    return -1;
  }

  find(test: (line: Line) => boolean): Line | undefined {
    const index = this.findIndex(test);
    return index < 0 ? undefined : this.at(index);
  }

  every(test: (line: Line, index: number) => boolean): boolean {
    return this.findIndex((line, i) => !test(line, i)) < 0;
  }

  slice(from: number, to: number = this.length): Lines {
    return new Lines(Math.max(0, Math.min(to, this.length) - from), (i) => this.at(from + i));
  }

  /** The same lines with only some of their fields. */
  narrowed(pick: (fields: readonly Cell[]) => readonly Cell[]): Lines {
    return new Lines(this.length, (i) => {
      const { number, text, fields } = this.at(i);
      const picked = pick(fields);
      return { number, text, fields: picked, cells: picked.filter(isFilled) };
    });
  }
}

export const isFilled = (cell: Cell): boolean => cell.text !== '';
export const isNumber = (text: string): boolean => readNumber(text) !== undefined;
export const words = (text: string): string[] => text.split(/\s+/).filter((word) => word !== '');
export const isNumeric = (cell: Cell): boolean => isNumber(cell.text) || words(cell.text).every(isNumber);

/** One number with thousands marks or a decimal comma, if it is not several keys. */
export const WITH_COMMA = /^[-+−]?(\d{1,3}(,\d{3}){1,99}(\.\d+)?|\d+,\d+|\d{1,3}(\.\d{3}){1,99},\d+)$/;

export const placeOf = ({ number }: Pick<Line, 'number'>): string => (number > 0 ? `line ${number}: ` : '');

export function fail(line: Pick<Line, 'number'>, message: string): never {
  throw new InputError(placeOf(line) + message);
}
