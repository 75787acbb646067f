/** A line of the user's own. */
export interface Spot {
  /** Missing for a line of a text in the book's notation, which does not know what it is called. */
  readonly file?: string;
  readonly line: number;
  readonly text: string;
  /** The function, phase or attribute that it belongs to. */
  readonly within?: string;
}

/** What went wrong, and where. */
export interface Fault {
  readonly cause: string;
  /** The line at fault, and then those that led to it. */
  readonly spots: readonly Spot[];
}

/** Why a run has no next step, though it has not ended. */
export interface Failure extends Fault {
  /** The number that the step at fault would have had. */
  readonly step: number;
  /** The phase at fault, after the steps that called it, or another part of its definition. */
  readonly part: string;
  /** The part, the step and the cause, as sentences. */
  readonly words: string;
  /** Set if nothing was thrown, and the reader stopped a step that did not return. */
  readonly wasStopped?: boolean;
}

export interface PhaseOutline {
  readonly label: string;
  readonly at: Spot;
  /** Its ways out. `next` is missing for one that returns nothing. */
  readonly ways: readonly { readonly next?: string; readonly at: Spot }[];
  /** Each `return` whose label the text does not tell. */
  readonly unread: readonly Spot[];
}

/** Where the parts of a definition are written. It places a fault that leaves no stack. */
export interface Outline {
  /** That of its `Source`. */
  readonly name: string;
  readonly at: Spot;
  readonly attributes: readonly (readonly [name: string, at: Spot])[];
  readonly phases: readonly PhaseOutline[];
  /** For each name in its `calls`, the name of that callee's outline. */
  readonly calls: readonly (readonly [string, string])[];
}

/** The way back from a bundle's code to the files of a user's module. */
export interface Places {
  readonly spots: readonly Spot[];
  /** In order: from this column on, a line of the code comes from that one of `spots`. All count from 0. */
  readonly map: readonly (readonly [line: number, column: number, spot: number])[];
  readonly outlines: readonly Outline[];
  /** Each `throw` of what may be no error, with its value if that is written out. */
  readonly throws: readonly { readonly at: Spot; readonly value?: string | number }[];
}
