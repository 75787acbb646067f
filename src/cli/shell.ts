import type { AnyAlgorithm } from '../core/definition.js';
import { readArguments } from '../readers/arguments.js';
import { unplaced } from '../readers/places.js';
import { writeArgument } from '../readers/write-argument.js';
import { equal } from '../values/equal.js';
import type { Subject } from './resolve.js';

/** One word that a POSIX shell passes on as it is. */
export const shellQuote = (word: string): string =>
  /^[\w,.:/+-][\w,.:/+=-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** The ARGs that give just these arguments, ready for a shell; nothing if there are none such. */
export function shellWords(algorithm: AnyAlgorithm, args: readonly unknown[]): string[] | undefined {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  try {
    const { inputs } = algorithm;
    const texts = unplaced(
      inputs,
      given.map((arg, i) => writeArgument(inputs?.[i], arg)),
    );
    const meansMore = texts.some((text) => /^(@|-(?!\.?\d|Infinity))/.test(text));
    return !meansMore && equal(readArguments(algorithm, texts), given) ? texts.map(shellQuote) : undefined;
  } catch {
    return undefined;
  }
}

/** A whole command line, or nothing if an argument cannot be typed. */
export function commandLine(command: string, subject: Subject, args: readonly unknown[]): string | undefined {
  const words = shellWords(subject.algorithm, args);
  return words && [command, shellQuote(subject.spec), ...words].join(' ');
}
