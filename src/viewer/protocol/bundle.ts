import type { Reading } from '../../notation/reading.js';
import type { Places } from './failure.js';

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
  /** Only a user's module has these two. By `version` the server knows which of its saves a page shows. */
  readonly places?: Places;
  readonly version?: string;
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
