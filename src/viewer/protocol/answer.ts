/** A result, or a visited item. */
export interface Answer {
  /** As a program gets it, but in the terms of the text that was typed, if those differ. */
  readonly text: string;
  /** In the reader's words, if the definition has some. */
  readonly words?: string;
  /** For one that is long: how long, and whether it was cut. */
  readonly note?: string;
  /** Why it could not be put in words, or in the terms of the text. */
  readonly fault?: string;
}
