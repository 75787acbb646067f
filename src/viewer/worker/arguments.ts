import type { AnyAlgorithm } from '../../core/definition.js';
import { InputError } from '../../core/errors.js';
import type { Restate } from '../../core/input.js';
import { sampleArguments, seededDraw } from '../../inputs/made-up.js';
import { type CallReading, readArgument, readArguments } from '../../readers/arguments.js';
import { USES_BIGINTS, widened } from '../../readers/bigints.js';
import { placed } from '../../readers/places.js';
import { writeArgument } from '../../readers/write-argument.js';
import { equal } from '../../values/equal.js';
import { format } from '../../values/format.js';
import type { Given, InputNote } from '../protocol.js';

/** A made-up argument longer than this goes by its example or its seed, to keep the field and the link light. */
const LONGEST_TEXT = 2000;

/** A longer text is not read twice just to see whether an older version of link would do for it. */
const LONGEST_COMPARED = 100_000;

const AS_IT_WAS =
  'this link was made before the reading of such a text was corrected, so it is read as it was then. Press Run to read it anew';

interface Read {
  readonly args: unknown[];
  readonly notes: readonly InputNote[];
  readonly restate?: Restate;
}

export interface Resolved extends Read {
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
  if (a.inputs?.length && (texts.length === 0 || texts.includes(null))) return { ...given, size, seed: 1 };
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
    return equal(readSome(a, texts, args, {})[i], args[i]) ? texts[i] : null;
  } catch {
    return null;
  }
}

/** Reads the texts, and takes from `base` each argument that has none. */
function readSome(a: AnyAlgorithm, texts: Given['texts'], base: readonly unknown[], call: CallReading): unknown[] {
  const args: unknown[] = [];
  texts.forEach((text, i) => {
    const note = (message: string): void => call.note?.(i, message);
    const { restate, uncorrected } = call;
    try {
      if (text === null) args.push(base[i]);
      else if (a.inputs) args.push(readArgument(a.inputs[i], text, args, { note, restate, uncorrected }));
      else {
        const alone = { note: (_: number, message: string) => note(message), uncorrected };
        args.push(readArguments({ examples: [[a.examples?.[0]?.[i]]] }, [text], alone)[0]);
      }
    } catch (error) {
      call.fault?.(i);
      throw error;
    }
  });
  return args;
}

/** Reads the texts by the rules that hold for them, and tells whether a link to them must name today's. */
function readByRules(
  reader: (call: CallReading) => unknown[],
  { texts, corrected }: Given,
  fault: (index: number) => void,
): Read & Pick<Given, 'corrected'> {
  if (texts.every((text) => text === null)) return { args: reader({ fault }), notes: [] };
  const attempt = (uncorrected: boolean): Read | undefined => {
    try {
      return { args: reader({ uncorrected }), notes: [] };
    } catch {
      return undefined;
    }
  };
  const isLong = texts.some((text) => text !== null && text.length > LONGEST_COMPARED);
  const then = corrected && isLong ? undefined : attempt(true);
  // Arguments that cannot be compared would seem to differ from themselves.
  const agrees = (args?: readonly unknown[]): boolean =>
    then !== undefined && args !== undefined && (equal(then.args, args) || !equal(then.args, attempt(true)?.args));
  if (then && !corrected) {
    const now = attempt(false)?.args;
    if (!agrees(now)) {
      const field = then.args.findIndex((arg, i) => texts[i]?.trim() && (!now || !equal(arg, now[i])));
      return { ...then, notes: [{ field: Math.max(0, field), message: AS_IT_WAS }] };
    }
  }
  const notes: InputNote[] = [];
  let restate: Restate | undefined;
  const args = reader({
    fault,
    note: (field, message) => notes.push({ field, message }),
    restate: (given) => (restate = given),
  });
  return { args, notes, restate, corrected: agrees(args) ? undefined : true };
}

/** Makes the arguments of a run. `fault` hears which one was wrong, before its error is thrown. */
export function resolve(a: AnyAlgorithm, given: Given, fault: (index: number) => void): Resolved {
  const base = madeUp(a, given) ?? [];
  const inPlace = placed(a.inputs, given.texts);
  const asked = Array.from({ length: Math.max(base.length, inPlace.length) }, (_, i) => inPlace[i] ?? null);
  // Fields left empty at the end are arguments left out.
  while (!a.inputs && asked.at(-1)?.trim() === '') asked.pop();
  const typed = asked.every((text) => text !== null);
  const reader = (call: CallReading): unknown[] =>
    typed ? readArguments(a, asked, call) : readSome(a, asked, base, call);
  const { args, corrected, ...told } = readByRules(reader, { ...given, texts: asked }, fault);
  while (args.length > 0 && args.at(-1) === undefined) args.pop();

  const texts = asked.map((text, i) => text ?? (args[i] === undefined ? '' : textOf(a, args, i)));
  while (texts.at(-1) === '' && texts.length > args.length && texts.length > base.length) texts.pop();
  const previews = texts.map((text, i) => (text === null ? format(args[i], 100) : ''));
  const rest = texts.includes(null) ? given : { seed: given.seed };
  const resolved = { args, previews, ...told, given: { ...rest, texts, corrected } };
  return given.bigints ? withBigints(a, resolved) : resolved;
}

/** The texts stay as they were typed. */
function withBigints(a: AnyAlgorithm, resolved: Resolved): Resolved {
  const given = { ...resolved.given, bigints: true };
  const args = widened(a, resolved.args);
  if (!args) return { ...resolved, given };
  const field = args.findIndex((arg, i) => arg !== resolved.args[i]);
  return { ...resolved, given, args, notes: [...resolved.notes, { field, message: USES_BIGINTS }] };
}
