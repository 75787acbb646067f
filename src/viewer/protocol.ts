// What the page, its worker and the program that bundles them say to each other. All of it is plain data.
import type { Graph } from '../analysis/graph.js';
import type { Layout } from '../analysis/layout.js';
import type { Input } from '../core/input.js';
import type { Jump } from '../core/program.js';
import type { Mark, Reading } from '../notation/reading.js';
import type { Counting } from '../trace/seek/earlier.js';
import type { Search } from '../trace/seek/find.js';
import type { Place } from '../trace/seek/place.js';
import type { Bill, Findings, Offer, Position, Study } from './counts.js';
import type { Scene } from './pictures/scene.js';

/** A test in a phase, and how it came out. */
export interface Reason {
  readonly test: string;
  readonly held: boolean;
  /** What the test's variables stand for, where the phase got them from a call: `order = compare(a, b)`. */
  readonly where: readonly string[];
}

/** One way out of a phase, as far as its text tells. A call is a way to its `next`, and a pull also one to its `done`. */
export interface Way {
  /** Missing where the phase returns nothing, and so goes on to the one after it. */
  readonly next?: string;
  /** The line of its `return` in the phase's code, from 0. */
  readonly line?: number;
  readonly because: readonly Reason[];
}

export interface PhaseSource {
  readonly label: string;
  readonly code: string;
  /** None if the text does not tell them all. */
  readonly ways: readonly Way[];
  /** The name of the state in `code`. */
  readonly state?: string;
}

/** Generated code, such as the structured form, or why there is none. */
export type Loops = { readonly code: string } | { readonly refusal: string };

/** A definition as it was written. */
export interface Source {
  /** Its name as an export. A callee that is not exported has a name such as `caller/callee`. */
  readonly name: string;
  readonly about?: string;
  readonly parameters: readonly string[];
  readonly setup?: string;
  readonly phases: readonly PhaseSource[];
  readonly helpers?: string;
  readonly structured?: string;
  /** For each name in the definition's `calls`, the `name` of that callee's source, if it was found. */
  readonly calls?: Readonly<Record<string, string>>;
  /** A server leaves this out, and makes it when asked. */
  readonly loops?: Loops;
}

/** The algorithms on show: the catalog, a user's module, or a text in the book's notation. */
export interface Bundle {
  readonly title: string;
  /** Statements that end by handing the algorithms to the worker. */
  readonly code: string;
  readonly sources: readonly Source[];
  /** A text takes the place of code and sources. */
  readonly text?: string;
  /** What the page has found in it, which the worker need not find again. */
  readonly reading?: Reading;
  /** Why the module could not be bundled, or the text read. */
  readonly fault?: string;
}

export const textBundle = (title: string, text: string): Bundle => ({ title, code: '', sources: [], text });

/** The scripts that the page holds as data. Those that are packed are not looked at until they are wanted. */
export interface Scripts {
  readonly worker: string;
  readonly packedEditor: string;
  readonly packedConverter: string;
}

export interface PageData extends Scripts {
  /** What lets the editor add its styles. */
  readonly nonce: string;
  readonly bundle: Bundle;
  /** The link to follow if the address holds none. */
  readonly start?: string;
  /** Whether to begin by keeping to the outermost frame. */
  readonly overCalls?: boolean;
  readonly served?: 'catalog' | 'module';
}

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
}

/** A doubt about an argument's text, or a word on how it was read. */
export interface InputNote {
  readonly field: number;
  readonly message: string;
}

export interface Summary {
  readonly name: string;
  readonly topic: string;
  readonly id?: string;
  readonly title?: string;
  readonly inputs: readonly Pick<Input, 'name' | 'reads'>[];
}

export interface Parameter {
  readonly name?: string;
  readonly expects?: string;
  readonly optional: boolean;
  readonly typed: boolean;
  readonly long: boolean;
}

/** Some words of a text, all of one colour. */
export interface Piece {
  readonly text: string;
  readonly kind?: Mark['kind'];
  /** Set if a jump to this label can only have come by these words. */
  readonly next?: string;
}

/** An algorithm in the book's notation, as it was written. */
export interface Wording {
  /** The whole text, and the algorithm's name in it. */
  readonly text: string;
  readonly name: string;
  readonly head: readonly Piece[];
  /** The sentences of each step. One that is split at a call has several labels. */
  readonly steps: readonly { readonly labels: readonly string[]; readonly pieces: readonly Piece[] }[];
}

/** A definition that a run can enter. */
export interface Routine {
  /** `OUTERMOST`, or its name in `calls`. */
  readonly key: string;
  readonly name: string;
  readonly title?: string;
  /** False only for an outermost definition that is not recursive. */
  readonly isCalled: boolean;
  /** The names in `calls` that lead to it from the outermost definition. */
  readonly route: readonly string[];
  readonly graph: Graph;
  /** Missing if the flowchart is too large to draw. */
  readonly drawing?: Layout;
  /** The text of each phase as it runs, for those whose source was not found. */
  readonly code: readonly string[];
  readonly structured?: string;
  readonly wording?: Wording;
}

export interface Entry extends Summary {
  readonly kind: 'algorithm' | 'generator';
  readonly returns?: string;
  readonly cost?: string;
  readonly departs?: string;
  /** The definition itself, and then its callees. */
  readonly routines: readonly Routine[];
  readonly hasCalls: boolean;
  readonly counting: Counting;
  readonly parameters: readonly Parameter[];
  readonly examples: readonly string[];
  /** What the size of a random input measures, if one can be made. */
  readonly sizeIs?: string;
  readonly usualSize: number;
  readonly offer: Offer;
}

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

export interface Visited {
  readonly index: number;
  readonly step: number;
  readonly text: string;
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

/** What the page has room for, and what its reader has unfolded. */
export interface View {
  readonly width: number;
  /** For each path that is open or paged, the first part to show. */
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
  readonly result?: string;
  /** Why there is no next step, though the run has not ended. */
  readonly error?: string;
  /** For a search: whether it found what it looked for, and whether it was stopped first. */
  readonly met?: boolean;
  readonly stopped?: boolean;
  /** For a link: why this is not just the step that it names. */
  readonly notice?: string;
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
      readonly wall?: Wall;
      /** Given for a link to a step past the start, with how that link counts. */
      readonly link?: { readonly counting?: Counting };
    }
  | { readonly type: 'show'; readonly move: Move; readonly view: View }
  | { readonly type: 'stop' }
  | { readonly type: 'analyze'; readonly study: Study }
  /** These two are for a worker that shows no run, and makes it only to count its costs. */
  | { readonly type: 'shadow'; readonly name: string; readonly given: Given }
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
    }
  /** `kept` tells whether the run before can still be shown. */
  | { readonly type: 'refused'; readonly field?: number; readonly message: string; readonly kept: boolean }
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
