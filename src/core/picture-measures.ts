import type { Common, Field } from './picture-settings.js';

/** A number, or the field that holds one. What is drawn from a field is marked when a step changes that field. */
export type Amount = number | bigint | Field;

/** What anything on a line, in a plot or in a map of memory may say of itself. */
export interface Styled {
  readonly label?: string;
  readonly tone?: 'plain' | 'other' | 'good' | 'bad' | 'faded' | 'chosen';
  /** The fields that it stands for, where its own numbers were worked out from them. */
  readonly shows?: Field | readonly Field[];
  /** What keeps its key from step to step glides. By default its place in its list. */
  readonly key?: string | number;
}

/** A point, or a stretch from 0 or `from`. With a `unit`, it is measured off in copies of that, and a `rest`. */
export type LineMark = Styled &
  (
    | { readonly at: Amount }
    | { readonly from?: Amount; readonly to: Amount; readonly unit?: Amount; readonly rest?: Styled }
  );

export interface NumberLine {
  /** By default, if its first mark is the length of a field, that field and its value. */
  readonly name?: string;
  readonly marks: readonly LineMark[];
}

export type PlotPoint = readonly [x: Amount, y: Amount];

/** The label of a point or a box stands at it. Those of the other shapes make up a legend. */
export type PlotShape =
  | PlotPoint
  | (Styled & { readonly dashed?: boolean } & (
        | { readonly x: Amount; readonly y: Amount }
        | { readonly curve: readonly PlotPoint[]; readonly arrow?: boolean }
        | { readonly region: readonly PlotPoint[] }
        | { readonly box: readonly [PlotPoint, PlotPoint] }
        | { readonly circle: PlotPoint; readonly radius: Amount }
        | { readonly text: string; readonly at: PlotPoint }
      ));

export interface MemoryBlock extends Styled {
  readonly address: number;
  readonly size: number;
  readonly free?: boolean;
}

/** A list of free blocks: the name of its head, and their addresses in order. */
export interface FreeList extends Pick<Styled, 'shows'> {
  readonly name: string;
  readonly addresses: readonly number[];
}

interface Noted extends Common {
  /** Holds words for the caption, such as what `view` has left out. */
  readonly note?: Field;
}

/** Pictures in which a length stands for a number, and of the sums behind them. */
export type MeasurePicture =
  /**
   * Number lines on one scale. Each field of `of` holds a length, an array of points, or one or more `NumberLine`s.
   * The first length is measured off in copies of `unit`. `pointers` hold numbers.
   */
  | (Noted & {
      readonly kind: 'line';
      readonly of: Field | readonly Field[];
      readonly unit?: Field;
      /** Pairs of ends, each drawn on a line of its own. */
      readonly intervals?: readonly (readonly [Amount, Amount])[];
      /** The ends of the scale. By default it takes in all that is drawn. */
      readonly from?: Amount;
      readonly to?: Amount;
    })
  /**
   * Each field of `of` holds a `PlotShape`, an array of them, or an array of numbers to plot against their indices.
   * `pointers` are the x and the y of one more point.
   */
  | (Noted & {
      readonly kind: 'plot';
      readonly of: Field | readonly Field[];
      /** The ends of each axis. By default they take in all that is drawn. */
      readonly x?: readonly [Amount, Amount];
      readonly y?: readonly [Amount, Amount];
      /** The names of the axes, or `false` for no axes. */
      readonly axes?: readonly [string, string] | false;
      /** Whether both axes have one scale. */
      readonly equal?: boolean;
      /** The most room to take, in pixels. */
      readonly width?: number;
      readonly height?: number;
    })
  /**
   * A map of memory. `of` holds `MemoryBlock`s, and `pointers` hold addresses. Or else `of` and `sizes` are arrays that
   * tell of the free blocks, and `pointers` hold indices. Words that are in no block are reserved.
   */
  | (Noted & {
      readonly kind: 'memory';
      readonly of: Field;
      readonly sizes?: Field;
      /** With `sizes`: the index of each block's successor. Place 0 is the head, and a link of 0 ends the list. */
      readonly links?: Field;
      /** An array of `FreeList`s. */
      readonly lists?: Field;
      /** How many words there are. By default the memory ends with its last block. */
      readonly size?: Amount;
      /** How many rows a large pool may fill: 3 by default. */
      readonly rows?: number;
      /** An array of more `MemoryBlock`s, to draw among those of `of`. */
      readonly also?: Field;
    })
  /**
   * Lines of arithmetic, such as `{m} = {q} × {n} + {r}`. A field in braces is drawn as its value under its name, or
   * under the name after a colon: `{aPrime:a′}`. After `^` it is raised. An item of `of` with no braces names a field that
   * holds such lines.
   */
  | (Omit<Noted, 'pointers'> & {
      readonly kind: 'equations';
      readonly of: string | readonly string[];
      readonly pointers?: never;
    });
