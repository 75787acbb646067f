import type { AnyAlgorithm } from '../core/definition.js';
import { readArguments } from '../readers/arguments.js';
import { unplaced } from '../readers/places.js';
import { writeArgument } from '../readers/write-argument.js';
import { equal } from '../values/equal.js';
import { canType, quoteFor, type Shell, shellOf } from './quote.js';
import type { Subject } from './resolve.js';

const shellAtHand = (): Shell => shellOf(process.platform, process.env);

/** One word that the user's shell passes on as it is. */
export const shellQuote = (word: string): string => quoteFor(shellAtHand(), word);

/** The ARGs that give just these arguments, ready for a shell; nothing if there are none such. */
export function shellWords(algorithm: AnyAlgorithm, args: readonly unknown[]): string[] | undefined {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  try {
    const { inputs } = algorithm;
    const texts = unplaced(
      inputs,
      given.map((arg, i) => writeArgument(inputs?.[i], arg)),
    );
    if (!texts.every((text) => canType(shellAtHand(), text))) return undefined;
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
