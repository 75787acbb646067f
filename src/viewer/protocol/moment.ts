import type { Jump } from '../../core/program.js';
import type { Counting } from '../../trace/seek/earlier.js';
import type { Search } from '../../trace/seek/find.js';
import type { Place } from '../../trace/seek/place.js';
import type { Scene } from '../pictures/scene.js';
import type { Answer } from './answer.js';
import type { Failure } from './failure.js';

export interface Change {
  readonly path: string;
  /** Missing if there was no such part before. */
  readonly was?: string;
  /** Missing if it is gone. */
  readonly now?: string;
  /** Set if `now` is a node's name: what that node holds. */
  readonly fields?: string;
  /** Whether the variable is that of the frame to which a result or an item went. */
  readonly inCaller?: boolean;
}

/** One step, as a row of the history. */
export interface Row extends Jump {
  readonly step: number;
  /** Whose phase it was. */
  readonly routine: string;
  readonly depth: number;
  /** What it did to the stack: `calls euclid(0, 12)`, `returns 17 into d`. */
  readonly deeds: readonly string[];
  readonly changes: readonly Change[];
  /** How many more changes there were. */
  readonly more: number;
  readonly visits: readonly string[];
}

export interface Visited extends Answer {
  readonly index: number;
  readonly step: number;
}

/** Part of the state. */
export interface Part {
  readonly name: string;
  readonly path: string;
  readonly place: Place;
  readonly text: string;
  readonly kind: 'atom' | 'list' | 'nest';
  /** Set if the last step changed it. */
  readonly was?: string;
  readonly changedInside?: boolean;
  /** Set for place 0 of an array that counts from 1. */
  readonly unused?: boolean;
  /** A stretch of its own parts, if they are on show, and the fields that it has beside them. */
  readonly parts?: Stretch<Part>;
  readonly fields?: readonly Part[];
  /** A few of its parts outside that stretch which the last step changed. */
  readonly elsewhere?: readonly Part[];
  /** The subscript of its first part, if that is not 0. */
  readonly origin?: number;
}

/** One frame, as a row of the call stack. */
export interface Call {
  readonly depth: number;
  readonly routine: string;
  readonly label: string;
  /** For the first frame of a coroutine, the puller's variable that holds it, or else `''`. */
  readonly pulledAs?: string;
  /** Its first few plain variables. */
  readonly summary: string;
}

export interface Stretch<T> {
  readonly first: number;
  readonly total: number;
  /** How many fit in one stretch. */
  readonly room: number;
  readonly items: readonly T[];
}

/** For a part that is open: it shows whichever stretch the steps work in. */
export const FOLLOWING = -1;

/** What the page has room for, and what its reader has unfolded. */
export interface View {
  readonly width: number;
  /** For each path that is open or paged, the first part to show, or `FOLLOWING`. */
  readonly open: ReadonlyMap<string, number>;
  readonly log: 'history' | 'visits';
  /** The first row of the log. Without it, the latest rows. */
  readonly logFrom?: number;
  /** The first row of the call stack. Without it, the rows around the frame chosen. */
  readonly stackFrom?: number;
  /** Whether the frame on show is the outermost, and not the innermost, unless another is chosen. */
  readonly overCalls?: boolean;
}

export type Direction = 'next' | 'previous';

/** In each, `depth` is that of the frame chosen. */
export type Move = { readonly depth?: number } & (
  | {
      readonly to: number;
      /** Set for a link, whose step may have been counted in another way. */
      readonly link?: { readonly counting?: Counting };
    }
  | {
      readonly from: number;
      readonly find: Direction;
      readonly search: Search;
      /** The search ends no deeper than the frame chosen, or further out than that. */
      readonly stride?: 'over' | 'out';
    }
  | { readonly from: number; readonly lastChange: Place }
);

/** How far the run is known. */
export interface Extent {
  readonly known: number;
  readonly complete: boolean;
  /** Whether the worker is still running on. */
  readonly running: boolean;
  /** The phase about to run, while the worker announces every step. */
  readonly entering?: string;
  /** Set as soon as the run is known to fail. */
  readonly failure?: Failure;
  readonly usesLuck: boolean;
  /** Set if a replay came out differently. */
  readonly unsteady: boolean;
  /** Why there are no checkpoints, if there are none. */
  readonly uncopied?: string;
}

/** A run after some step, seen from one of its frames. */
export interface Moment {
  readonly step: number;
  /** The frame that runs next. Its label is `END` once the run has ended. */
  readonly top: Call;
  /** The frame on show. Unless it is `top`, its step is waiting for a call or a pull. */
  readonly chosen: Call;
  readonly stack: Stretch<Call>;
  readonly last?: Row;
  /** The jump that the frame on show made in the last step, be it at the end of a call. */
  readonly ran?: Jump;
  /** What the last step read and left as it was. */
  readonly reads: readonly (readonly [path: string, value: string, tip?: string])[];
  /** For all calls of the definition on show: in the order of its phases, and of its graph's edges. */
  readonly begun: readonly number[];
  readonly taken: readonly number[];
  readonly visited: number;
  readonly state: Part;
  readonly scenes: readonly Scene[];
  /** The room that the scenes were drawn for. */
  readonly width: number;
  readonly history?: Stretch<Row>;
  readonly visits?: Stretch<Visited>;
  readonly result?: Answer;
  /** Set at the last step of a run that fails. */
  readonly error?: Failure;
  /** For a search: whether it found what it looked for, and whether it was stopped first. */
  readonly met?: boolean;
  readonly stopped?: boolean;
  /** For a link: why this is not just the step that it names. */
  readonly notice?: string;
}
