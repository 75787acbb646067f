import type { Common, Field, Indexed } from './picture-settings.js';

/** The first and the last of some indices. */
export type Ends = readonly [number | Field, number | Field];

export interface Named {
  /** What to call a row, a held value or a pointer, where that is not its field: `{ qhat: 'q̂' }`. */
  readonly names?: Readonly<Record<Field, string>>;
  /** Holds what to write for each index: an array like `of`, or a function of the index. */
  readonly headings?: Field;
  /** Values kept outside the array, such as the key sought. */
  readonly held?: readonly Field[];
  /** Holds words for the caption, such as what `view` has left out. */
  readonly note?: Field;
}

interface Marked extends Named {
  /** Places outside these are faded. */
  readonly focus?: Ends;
  /** Holds `'faded'`, `'chosen'` or `''` for each place: an array like `of`, or a function of the index and the row. */
  readonly marks?: Field;
  /** A line stands before each of these indices. A field may hold several. */
  readonly dividers?: readonly (number | Field)[];
}

export interface Annotated extends Marked {
  /** Holds a list of `{ from, to, label?, mark? }`, each drawn as a bracket over those places. */
  readonly spans?: Field;
  /** Holds a list of `{ from, to, label?, mark? }`, each drawn as an arrow from one place to the other. */
  readonly arrows?: Field;
}

/** Pictures of arrays, place by place. */
export type RowPicture =
  /** An array of keys as bars, `wrap` of them to a line. */
  | (Indexed & Annotated & { readonly kind: 'bars'; readonly of: Field; readonly wrap?: number | Field })
  /** Arrays that share their indices, as rows of cells. A row after the first may be a function of the index. */
  | (Indexed &
      Annotated & {
        readonly kind: 'cells';
        readonly of: Field | readonly Field[];
        readonly wrap?: number | Field;
        /** The most lines that a long table may fill. */
        readonly lines?: number;
      })
  /** Arrays of digits, lowest digit at index 0, drawn right-aligned as on paper. */
  | (Common &
      Annotated & {
        readonly kind: 'digits';
        readonly of: Field | readonly Field[];
        /** By how many places a row is moved to the left: `{ v: 'j' }`. */
        readonly shifts?: Readonly<Record<Field, number | Field>>;
        /** The rows that have a line above them, as a sum has. */
        readonly rules?: readonly Field[];
      })
  /** Integers or strings of 0 and 1, in binary: one in each field, or a list of them in one. */
  | (Indexed &
      Annotated & {
        readonly kind: 'bits';
        readonly of: Field | readonly Field[];
        /** How many bits to show. By default, as many as the longest needs. */
        readonly width?: number | Field;
        /** Where the bits are counted from: the right end is bit 0 (the default), or the left end is bit 1. */
        readonly count?: 'right' | 'left';
        /** The bit under test. */
        readonly bit?: number | Field;
        /** The bits that are done with. */
        readonly faded?: Ends;
        /** Holds what to write beside each in place of its value: an array like `of`, or a record by field. */
        readonly labels?: Field;
        /** Whether the keys of a list stand side by side, highest bit on top. Only then are spans and arrows drawn. */
        readonly upright?: boolean;
      })
  /** Arrays of indices as arrows between cells. `nil` is 0 by default. */
  | (Indexed &
      Marked & {
        readonly kind: 'links';
        readonly of: Field | readonly Field[];
        readonly labels?: Field;
        readonly nil?: number | null;
      })
  /** Arrays as stacks, the last item on top. */
  | (Indexed & { readonly kind: 'stack'; readonly of: Field | readonly Field[] })
  /** An array of arrays, side by side, each with its first item at the bottom. Pointers point at piles. */
  | (Indexed &
      Named & {
        readonly kind: 'piles';
        readonly of: Field;
        /** An array that lies above the piles, such as the keys still to be dealt. */
        readonly row?: Field;
        /** Holds a mark for each pile, or a function of the pile's index and the item's position from 0. */
        readonly marks?: Field;
      })
  /** An array of tapes. A tape is an array of runs, and a run is an array of keys or just its length. */
  | (Indexed &
      Named & {
        readonly kind: 'tapes';
        readonly of: Field;
        /** An array like `of`: how many dummy runs each tape has. They stand at its start. */
        readonly dummies?: Field;
        /** An array like `of`: how many keys of each tape lie behind its head. */
        readonly heads?: Field;
        /** Holds a mark for each tape, or a function of the tape's index and the run's position from 0. */
        readonly marks?: Field;
      });
