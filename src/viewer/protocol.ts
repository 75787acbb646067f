// What the page, its worker and the program that bundles them say to each other. All of it is plain data.
import type { Reading } from '../notation/reading.js';
import type { Counting } from '../trace/seek/earlier.js';
import type { Bill, Findings, Position, Study } from './counts.js';
import type { Entry, Sequel, Summary } from './protocol/entry.js';
import type { Extent, Moment, Move, View } from './protocol/moment.js';

export type * from './protocol/answer.js';
export * from './protocol/bundle.js';
export type * from './protocol/entry.js';
export type * from './protocol/failure.js';
export type * from './protocol/moment.js';

/** The arguments of a run. One with no text comes from the example or the random input, if there is either. */
export interface Given {
  readonly texts: readonly (string | null)[];
  readonly example?: number;
  /** The size of a random input. */
  readonly size?: number;
  /** For that input, and for `Math.random` during the run. */
  readonly seed?: number;
  /** Without it, a text that links before version 4 read in another way is read as they did. */
  readonly corrected?: boolean;
  /** Set once the run has outgrown safe integers. Its integers are then made bigints. */
  readonly bigints?: boolean;
}

/** One call among several on the same structure. Only the first has a text for that; the others get it as it is by then. */
export interface Operation {
  readonly name: string;
  readonly given: Given;
}

/** The operations around the one on show. */
export interface Series {
  readonly before: readonly Operation[];
  readonly after: readonly Operation[];
}

export const MOST_OPERATIONS = 500;

/** A doubt about an argument's text, or a word on how it was read. */
export interface InputNote {
  readonly field: number;
  readonly message: string;
}

/** Where an earlier worker had to be ended. `label` is known if the step after `steps` was the one that hung. */
export interface Wall {
  readonly steps: number;
  readonly label?: string;
}

export type Request =
  | {
      readonly type: 'open';
      readonly name: string;
      readonly given?: Given;
      readonly before?: readonly Operation[];
      /** Whether a field for one key may hold several, each for an operation of its own. */
      readonly splits?: boolean;
      readonly wall?: Wall;
      /** Given for a link to a step past the start, with how that link counts. */
      readonly link?: { readonly counting?: Counting };
    }
  | { readonly type: 'show'; readonly move: Move; readonly view: View }
  /** With `isHurried`, only the move ends, and the run is still surveyed. */
  | { readonly type: 'stop'; readonly isHurried?: boolean }
  | { readonly type: 'analyze'; readonly study: Study }
  /** These two are for a worker that shows no run, and makes it only to count its costs. */
  | { readonly type: 'shadow'; readonly name: string; readonly given: Given; readonly before?: readonly Operation[] }
  | { readonly type: 'costs'; readonly position: Position; readonly ticket: number };

/** What a worker for texts is sent. The requests about one text go by the port that comes with `serve`. */
export type TextRequest =
  | { readonly type: 'prepare'; readonly text: string }
  | { readonly type: 'serve'; readonly title: string; readonly text: string; readonly reading?: Reading };

export type Reply =
  | { readonly type: 'ready'; readonly entries: readonly Summary[] }
  | { readonly type: 'entry'; readonly entry: Entry }
  | {
      readonly type: 'opened';
      readonly given: Given;
      readonly previews: readonly string[];
      readonly notes: readonly InputNote[];
      /** The results of the operations before. */
      readonly outcomes: readonly string[];
      /** The operations for the further keys that were typed. */
      readonly more: readonly Operation[];
      readonly sequels: readonly Sequel[];
    }
  /** `kept` tells whether the run before can still be shown. `operation` is an earlier one that fails. */
  | {
      readonly type: 'refused';
      readonly field?: number;
      readonly operation?: number;
      readonly message: string;
      readonly kept: boolean;
    }
  /** The run must begin again with bigints. Unless `isOpen`, this comes in place of `opened`. */
  | { readonly type: 'outgrown'; readonly isOpen: boolean }
  | { readonly type: 'extent'; readonly extent: Extent }
  | { readonly type: 'moment'; readonly moment: Moment; readonly extent: Extent }
  | { readonly type: 'alive' }
  | { readonly type: 'analyzing'; readonly size: number; readonly done: number; readonly total: number }
  | { readonly type: 'findings'; readonly findings: Findings }
  | { readonly type: 'counting'; readonly counted: number; readonly ticket: number }
  /** There is no bill if the second run took other steps than the one on show. */
  | { readonly type: 'bill'; readonly bill?: Bill; readonly ticket: number }
  | { readonly type: 'failed'; readonly message: string };

/** What the converter's worker is asked for: a text as a module of definitions, or of loops. */
export interface Conversion {
  readonly form: 'typescript' | 'loops';
  readonly text: string;
  readonly name?: string;
}

/** The largest random input. */
export const LARGEST_SIZE = 1_000_000;
