/** Where one frame of a saved run stood. */
export interface Standing {
  /** The phase that was to run next, or the one whose call was under way. */
  readonly label: string;
  readonly state: any;
  /** The field for the result of that call. A migration that renames the field gives the new name. */
  readonly into?: string;
}

/** How what was stored with one revision of a definition carries over to the next. */
export interface Migration {
  /** Gives the place of a saved run in the next revision. It may change the state that it is given. */
  readonly resume?: (saved: Standing) => Standing;
  /**
   * For links, which count steps: the steps of the earlier revision that a phase of the next one stands for. By
   * default, the one with the same label.
   */
  readonly was?: Readonly<Record<string, readonly string[]>>;
  /** For links: the arguments on which the next revision takes the steps that the earlier one took on these. */
  readonly args?: (earlier: readonly unknown[]) => unknown[];
  /** Names in `calls` whose work used to be part of one step. `maxSteps` counts them only in a tool that enters calls. */
  readonly newCalls?: readonly string[];
}

export interface Revisions {
  /** Goes up by one with each change to the flowchart or to the state's fields. 1 by default. */
  readonly revision?: number;
  /** For each earlier revision, by its number, the way to the one after it. */
  readonly migrations?: Readonly<Record<number, Migration>>;
}
