import type { Common, Field, Indexed } from './picture-settings.js';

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
  /** An array of rows. `pointers` are a row and a column. */
  | (Common & {
      readonly kind: 'grid';
      readonly of: Field;
      /** Arrays of headings. By default the indices. */
      readonly rows?: Field;
      readonly columns?: Field;
      /** Rows of `''`, `'faded'` or `'chosen'`, in the shape of `of`. */
      readonly marks?: Field;
    });
