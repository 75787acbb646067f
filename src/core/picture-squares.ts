import type { Common, Field, Indexed } from './picture-settings.js';

/** How a box stands out. `'crossed'` is faded, with a cross in its corner. */
export type Mark = '' | 'faded' | 'chosen' | 'crossed';

interface Explained extends Common {
  /** What the marks mean, for a line below the picture: `{ chosen: 'true', crossed: 'false' }`. */
  readonly legend?: Readonly<Partial<Record<Exclude<Mark, ''> | 'plain' | 'underlined', string>>>;
  /** Holds words for the caption, such as what `view` has left out. */
  readonly note?: Field;
}

interface Table extends Explained {
  /** An array of rows. */
  readonly of: Field;
  /** An array of headings for them. By default the indices. */
  readonly rows?: Field;
  /** Rows of marks, in the shape of `of`. */
  readonly marks?: Field;
}

/** Pictures with rows and columns. */
export type SquarePicture =
  /** A square board with a piece in column `of[row]` of each row shown. Rows and columns count from `from`. */
  | (Indexed & {
      readonly kind: 'board';
      readonly of: Field;
      readonly size: Field;
      /** Rows, counted from 0, in which a true item crosses out a square. */
      readonly crossed?: Field;
    })
  /** Rows, one below the other. `pointers` are a row and a column. */
  | (Table & {
      readonly kind: 'grid';
      /** An array of headings. By default the indices. */
      readonly columns?: Field;
      /** An array with an item to stand below each column. */
      readonly totals?: Field;
      /** A heavy line stands before this column. */
      readonly divider?: number | Field;
    })
  /** Short rows, such as clauses, that follow each other like words. `pointers` are rows. */
  | (Table & {
      readonly kind: 'lists';
      /** An array with a mark for each whole row. Where room is short, crossed and chosen rows stay, and faded ones go. */
      readonly rowMarks?: Field;
      /** How many items at the front of each row are underlined. */
      readonly underlined?: number | Field;
      /** How many lines it may fill: 5 by default. */
      readonly lines?: number | Field;
      /** How many rows there are, if `of` holds only some of them. */
      readonly total?: number | Field;
    })
  /** The path of a search. `of` has a row for each level: its choices, in the order in which they are tried. */
  | (Omit<Explained, 'pointers'> & {
      readonly kind: 'choices';
      readonly of: Field;
      /** An array: the index of the choice taken on each level. It is the row's length once all have been tried. */
      readonly taken: Field;
      /** An array of headings for the levels. By default the indices. */
      readonly headings?: Field;
      /** Holds a function that gives the words for a choice. It is called only for those on show. */
      readonly label?: Field;
      readonly pointers?: never;
    });
