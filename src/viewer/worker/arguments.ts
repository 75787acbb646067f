import type { AnyAlgorithm } from '../../core/definition.js';
import { InputError } from '../../core/errors.js';
import { sampleArguments, seededDraw } from '../../inputs/made-up.js';
import { readArgument, readArguments } from '../../readers/arguments.js';
import { placed } from '../../readers/places.js';
import { writeArgument } from '../../readers/write-argument.js';
import { equal } from '../../values/equal.js';
import { format } from '../../values/format.js';
import type { Given } from '../protocol.js';

/** A made-up argument longer than this goes by its example or its seed, to keep the field and the link light. */
const LONGEST_TEXT = 2000;

export interface Resolved {
  readonly args: unknown[];
  /** The same arguments, as text wherever text will do. */
  readonly given: Given;
  /** The beginning of each argument that has no text. */
  readonly previews: string[];
}

/** Says where the arguments come from that have no text: the first example, or else a sample that is always the same. */
export function completed(a: AnyAlgorithm, given: Given = { texts: [] }, size: number): Given {
  const { texts } = given;
  if ((given.example ?? given.size) !== undefined) return given;
  if (a.examples?.length) return texts.length > 0 ? given : { ...given, example: 0 };
  if (a.inputs?.length && (texts.length === 0 || texts.includes(null))) return { texts, size, seed: 1 };
  if (texts.length > 0 || a.setup.length === 0) return given;
  throw new InputError('There is no example: type an input and press Run.');
}

function madeUp(a: AnyAlgorithm, { example, size, seed = 0 }: Given): readonly unknown[] | undefined {
  if (size !== undefined) {
    if (!a.inputs) throw new InputError('a random input needs "inputs" in the definition');
    return sampleArguments(a.inputs, seededDraw(seed), size);
  }
  if (example === undefined) return undefined;
  const found = a.examples?.[example];
  if (!found) throw new InputError(`there is no example ${example + 1}`);
  return found;
}

/** The text that reads back as just this argument, if there is a short one. */
function textOf(a: AnyAlgorithm, args: readonly unknown[], i: number): string | null {
  // A parameter's own text may be far shorter than the plain one, but not this much.
  if (format(args[i], 20 * LONGEST_TEXT).length === 20 * LONGEST_TEXT) return null;
  try {
    const texts = args.slice(0, i + 1).map((arg, k) => (k === i ? writeArgument(a.inputs?.[k], arg) : null));
    if (texts[i]!.length > LONGEST_TEXT) return null;
    return equal(read(a, texts, args, () => {})[i], args[i]) ? texts[i] : null;
  } catch {
    return null;
  }
}

/** Reads the texts, and takes from `base` each argument that has none. */
function read(a: AnyAlgorithm, texts: Given['texts'], base: readonly unknown[], fault: (i: number) => void): unknown[] {
  const args: unknown[] = [];
  texts.forEach((text, i) => {
    try {
      if (text === null) args.push(base[i]);
      else if (a.inputs) args.push(readArgument(a.inputs[i], text, args));
      else args.push(readArguments({ examples: [[a.examples?.[0]?.[i]]] }, [text])[0]);
    } catch (error) {
      fault(i);
      throw error;
    }
  });
  return args;
}

/** Makes the arguments of a run. `fault` hears which one was wrong, before its error is thrown. */
export function resolve(a: AnyAlgorithm, given: Given, fault: (index: number) => void): Resolved {
  const base = madeUp(a, given) ?? [];
  const inPlace = placed(a.inputs, given.texts);
  const asked = Array.from({ length: Math.max(base.length, inPlace.length) }, (_, i) => inPlace[i] ?? null);
  // Fields left empty at the end are arguments left out.
  while (!a.inputs && asked.at(-1)?.trim() === '') asked.pop();
  const typed = asked.every((text) => text !== null);
  const args = typed ? readArguments(a, asked, { fault }) : read(a, asked, base, fault);
  while (args.length > 0 && args.at(-1) === undefined) args.pop();

  const texts = asked.map((text, i) => text ?? (args[i] === undefined ? '' : textOf(a, args, i)));
  while (texts.at(-1) === '' && texts.length > args.length && texts.length > base.length) texts.pop();
  const previews = texts.map((text, i) => (text === null ? format(args[i], 100) : ''));
  return { args, previews, given: texts.includes(null) ? { ...given, texts } : { texts, seed: given.seed } };
}
