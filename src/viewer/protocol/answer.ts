/** A result, or a visited item. */
export interface Answer {
  /** As a program gets it. */
  readonly text: string;
  /** In the reader's words, if the definition has some. */
  readonly words?: string;
}
