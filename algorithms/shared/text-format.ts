// What the readers of DIMACS, of Knuth's SAT format and of DLX share.
import { InputError } from 'gotostep';
import { mustBe } from 'gotostep/inputs';

export interface WarningOptions {
  /** Hears of each thing that is legal but may not be what was meant, such as a count that the text does not bear out. */
  readonly onWarning?: (message: string) => void;
}

export const NOT_TEXT = 'this is not UTF-8 text: unpack the file, or save it as UTF-8';

export function requireText(text: unknown, longest: number): void {
  if (typeof text !== 'string') throw new InputError(mustBe('text', 'a string', text));
  if (text.length > longest) {
    throw new InputError(`the text has ${text.length} characters, but the limit is ${longest}`);
  }
}

/** Each line that is not blank, trimmed, with its number. `trim` takes a byte order mark for a space. */
export function* linesOf(text: string): Generator<[line: number, content: string]> {
  let line = 0;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const trimmed = content.trim();
    if (trimmed !== '') yield [line, trimmed];
  }
}
