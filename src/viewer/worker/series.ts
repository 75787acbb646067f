// Several operations on one structure, which is the first argument of each. Only the one on show is stepped through:
// those before it are plain calls, made again whenever a run is opened.
import type { AnyAlgorithm } from '../../core/definition.js';
import { InputError } from '../../core/errors.js';
import { keys } from '../../inputs/keys.js';
import { readArgument } from '../../readers/arguments.js';
import { writeArgument } from '../../readers/write-argument.js';
import { Luck } from '../../trace/seek/cursor.js';
import type { Counting } from '../../trace/seek/earlier.js';
import { Copier } from '../../values/copier.js';
import { counted } from '../../values/counted.js';
import { format } from '../../values/format.js';
import { isList, isObject } from '../../values/kinds.js';
import { type Given, MOST_OPERATIONS, type Operation, type Sequel } from '../protocol.js';
import { complaint } from '../text.js';
import { resolve, type Resolved } from './arguments.js';
import { carriedOver } from './earlier-arguments.js';
import { type Named, parametersOf, summarize } from './entry.js';

type Fault = (index: number) => void;

export function find(entries: readonly Named[], name: string): Named {
  const found = entries.find((entry) => entry.name === name);
  if (found) return found;
  throw new InputError(`there is no algorithm “${name}” here`);
}

/** A structure after some operations. */
export interface Sofar {
  readonly structure: unknown;
  readonly outcomes: readonly string[];
  /** The arguments with which each algorithm was last called, for those that cannot be typed. */
  readonly latest: ReadonlyMap<AnyAlgorithm, readonly unknown[]>;
  /** That of the first operation. Each of the others has the next, so that no two draw the same numbers. */
  readonly seed: number;
}

/** Makes the arguments of an operation that comes after others, or else of a first one. `link` tells how a link counts. */
export function resolveAfter(
  sofar: Sofar | undefined,
  a: AnyAlgorithm,
  given: Given,
  fault: Fault = () => {},
  link?: { readonly counting?: Counting },
): Resolved {
  if (!sofar) return resolve(a, link ? carriedOver(a, given, link.counting, fault) : given, fault);
  const { structure, outcomes, latest, seed } = sofar;
  const refusal = a.inputs?.[0]?.check(structure, [structure]);
  if (refusal !== undefined) throw new InputError(refusal);
  // An argument with no text comes from an example, so the structure stands in as one.
  const continued = Object.create(a, { examples: { value: [[structure, ...(latest.get(a) ?? []).slice(1)]] } });
  const { bigints } = given;
  const texts = [null, ...given.texts.slice(1)];
  const read = resolveAfter(undefined, continued, { texts, example: 0, corrected: true, bigints }, fault, link);
  return { ...read, given: { texts: read.given.texts, seed: seed + outcomes.length, corrected: true, bigints } };
}

export class EarlierFailure extends InputError {
  constructor(
    readonly index: number,
    error: unknown,
  ) {
    super(`Operation ${index + 1} fails, so none can follow it: ${complaint(error)}`);
  }
}

export function carryOut(entries: readonly Named[], operations: readonly Operation[] = []): Sofar | undefined {
  const outcomes: string[] = [];
  const latest = new Map<AnyAlgorithm, readonly unknown[]>();
  let sofar: Sofar | undefined;
  for (const { name, given } of operations) {
    try {
      const a = find(entries, name).algorithm;
      const read = resolveAfter(sofar, a, given);
      // An example belongs to its definition.
      const args = sofar ? read.args : new Copier(a).arguments(read.args);
      const { seed = 0 } = read.given;
      const result = new Luck(seed).during(() => a(...args));
      outcomes.push(a.result ? format(read.restate ? read.restate(result) : result, 200) : '');
      latest.set(a, args);
      sofar ??= { structure: args[0], outcomes, latest, seed };
    } catch (error) {
      throw new EarlierFailure(outcomes.length, error);
    }
  }
  return sofar;
}

/** The keys in the text of a parameter that takes one. */
function keysIn(a: AnyAlgorithm, index: number, text: string | null): (string | null)[] {
  const input = a.inputs?.[index];
  const takesOne = input ? input.reads === 'value' : !isObject(a.examples?.[0]?.[index] ?? {});
  if (index === 0 || !takesOne || !text || !/^\[|[\s,;]/.test(text.trim())) return [text];
  const all = readArgument(keys(input?.name ?? 'keys'), text, []) as unknown[];
  return all.length > 0 ? all.map((key) => writeArgument(input, key)) : [text];
}

/** An operation for each key that was typed. Where several fields hold lists, those go side by side. */
export function split(a: AnyAlgorithm, given: Given, earlier: number, fault: Fault): Given[] {
  if (!a.inPlace || a.kind === 'generator') return [given];
  let count = 1;
  const columns = given.texts.map((text, index) => {
    try {
      const column = keysIn(a, index, text);
      if (column.length > 1 && count > 1 && column.length !== count)
        throw new InputError(
          `this field has ${column.length} values, and an earlier one ${count}: give as many, or one`,
        );
      count = Math.max(count, column.length);
      if (earlier + count > MOST_OPERATIONS)
        throw new InputError(`a session holds ${counted(MOST_OPERATIONS, 'operation')} at most`);
      return column;
    } catch (error) {
      fault(index);
      throw error;
    }
  });
  return Array.from({ length: count }, (_, k) => ({
    ...given,
    texts: columns.map((column) => column[k] ?? column[0]),
  }));
}

/** The algorithms that take this structure, if the one on show changes it or it comes from an earlier operation. */
export function sequelsOf(entries: readonly Named[], own: Named, structure: unknown, isLater: boolean): Sequel[] {
  if (!isObject(structure) || own.algorithm.kind === 'generator' || !(isLater || own.algorithm.inPlace)) return [];
  const takes = ({ topic, algorithm: { kind, inPlace, inputs } }: Named): boolean => {
    if (topic !== own.topic || kind === 'generator') return false;
    // Too many take a list for that to mean anything, and without `inputs` nothing tells what is taken.
    if (!inPlace && (!inputs || isList(structure))) return false;
    try {
      return !inputs || inputs[0].check(structure, [structure]) === undefined;
    } catch {
      return false;
    }
  };
  return entries.filter(takes).map((named) => ({ ...summarize(named), parameters: parametersOf(named.algorithm) }));
}
