import type { Restate } from './input.js';

/** A state field, or a path below one: `K`, `tree.root`. */
export type Field = string;

/** Where a frame stands, so that a `view` can tell a fresh variable from one that is left over. */
export interface Whereabouts {
  /** The label of its next step; none at its end. */
  readonly next?: string;
  /** The label of the step that it has just run, if it has. */
  readonly last?: string;
  /** The state at step 0. In a callee, it is the present state. */
  readonly first: any;
}

export interface Common {
  readonly title?: string;
  /** Fields that point into the picture: indices for arrays, nodes for linked objects. */
  readonly pointers?: readonly Field[];
  /** Works out more fields for the picture to name, beside those of the state. It must change nothing. */
  readonly view?: (state: any, restate: Restate, at: Whereabouts) => object;
}

export interface Indexed extends Common {
  /** The first index shown, as a number or a field. By default the first that holds a value. */
  readonly from?: number | Field;
  /** The last index shown, as a number or a field. */
  readonly to?: number | Field;
  /** The index by which the pointers, `from`, `to` and the drawing know item 0: by default 0, or 1 if it is `shifted`. */
  readonly base?: number;
}
