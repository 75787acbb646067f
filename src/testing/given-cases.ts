import type { Arbitrary, Parameters, Value } from 'fast-check';
import * as fc from 'fast-check';
import { describe } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import { isObject, isSealedOff, isTypedArray } from '../values/kinds.js';
import { walk } from '../values/walk.js';
import { type Case, nearerZero, shorter } from './case.js';

/** Argument lists, or a function that makes them anew each time, so that each form can have its own. */
export type Listed<A extends readonly unknown[] = unknown[]> = Iterable<Readonly<A>> | (() => Iterable<Readonly<A>>);

export type Inputs<A extends readonly unknown[]> = Listed<A> | Arbitrary<Readonly<A>>;

const DEEPEST = 20;

function* smallerValues(value: unknown, depth: number): Generator<unknown> {
  if (typeof value === 'bigint') yield* nearerZero(value);
  else if (typeof value === 'number' && Number.isFinite(value)) {
    if (!Number.isInteger(value)) yield Math.trunc(value) + 0;
    else for (const nearer of nearerZero(BigInt(value))) yield Number(nearer);
  } else if (typeof value === 'string') {
    for (const letters of shorter([...value])) yield letters.join('');
  } else if (isTypedArray(value)) {
    const Kind = value.constructor as new (items: unknown) => unknown;
    for (const items of smallerValues(Array.from(value), depth)) yield new Kind(items);
  } else if (Array.isArray(value) && depth < DEEPEST) {
    yield* shorter(value);
    yield* smallerItems(value, depth + 1);
  } else if (isObject(value) && Object.getPrototypeOf(value) === Object.prototype && depth < DEEPEST) {
    for (const [key, part] of Object.entries(value)) {
      for (const less of smallerValues(part, depth + 1)) yield { ...value, [key]: less };
    }
  }
}

function* smallerItems(list: readonly unknown[], depth: number): Generator<unknown[]> {
  for (let i = 0; i < list.length; i++) for (const less of smallerValues(list[i], depth)) yield list.with(i, less);
}

function checked(args: unknown): unknown[] {
  if (Array.isArray(args)) return args;
  throw new InputError(`each input must be a list of arguments, as in [[544, 119], [6, 4]], not ${describe(args)}`);
}

function nth<T>(items: Iterable<T>, index: number): T {
  for (const item of items) if (index-- === 0) return item;
  throw new InputError('the cases must come out the same each time that they are made');
}

/** Where cases come from: how to get the arguments out of one of its things, and smaller things. */
interface Source<T> {
  argsOf(made: T): readonly unknown[];
  shrink(made: T): Iterable<T>;
}

const VALUES: Source<readonly unknown[]> = { argsOf: (args) => args, shrink: (args) => smallerItems(args, 0) };

function isCopyable(args: readonly unknown[]): boolean {
  let is = true;
  walk(args, (value) => (is &&= typeof value !== 'function' && !(isObject(value) && isSealedOff(value))));
  return is;
}

/** To make a shrunk case anew is to shrink all the way again, so that goes on for only so many steps. */
const LONGEST_WAY = 300;

function caseOf<T>(source: Source<T>, made: T, remake?: () => T, way: number = 0): Case {
  const args = checked(source.argsOf(made));
  return {
    args,
    again: remake && (() => source.argsOf(remake())),
    *smaller() {
      const root = remake && !isCopyable(args) ? remake : undefined;
      let count = 0;
      for (const less of source.shrink(made)) {
        const index = count++;
        if (root && way + count > LONGEST_WAY) return;
        yield caseOf(source, less, root && (() => nth(source.shrink(root()), index)), way + count);
      }
    },
  };
}

/** A case that shrinks by its values alone: shorter lists and texts, numbers nearer zero. */
export const plainCase = (args: readonly unknown[]): Case => caseOf(VALUES, args);

/** A case asks for so many sets of arguments in the usual course, and for more only when it is shrunk. */
const USUAL_SETS = 8;

export function* listedCases(inputs: Listed): Generator<Case> {
  const isList = (value: unknown): value is Iterable<readonly unknown[]> => isObject(value) && Symbol.iterator in value;
  const make = (): Iterable<readonly unknown[]> => {
    const lists = typeof inputs === 'function' ? inputs() : inputs;
    if (isList(lists)) return lists;
    const wanted = 'argument lists, a function that returns them, or a fast-check arbitrary';
    throw new InputError(`inputs must be ${wanted}, not ${describe(lists)}`);
  };
  // One call makes every case, so its other cases are kept for their turn.
  const batches: (readonly unknown[])[][] = [];
  let count = 0;
  for (const args of make()) {
    const index = count++;
    let asked = 0;
    const again = (): readonly unknown[] =>
      nth(asked < USUAL_SETS ? (batches[asked++] ??= [...make()]) : make(), index);
    yield caseOf(VALUES, args, typeof inputs === 'function' ? again : undefined);
  }
}

/** The cases of a list or of a fast-check arbitrary. An arbitrary does its own shrinking, within its own bounds. */
export function* givenCases(
  inputs: Inputs<readonly unknown[]>,
  { seed, numRuns }: Pick<Parameters, 'seed' | 'numRuns'>,
): Generator<Case> {
  if (!isArbitrary(inputs)) return yield* listedCases(inputs);
  const arbitrary: Arbitrary<readonly unknown[]> = inputs;
  const source: Source<Value<readonly unknown[]>> = {
    argsOf: (made) => made.value,
    shrink: (made) => arbitrary.shrink(made.value_, made.context),
  };
  // `sample` gives bare values. Wrapping the arbitrary keeps the context that each needs in order to shrink.
  class WithContext extends fc.Arbitrary<Case> {
    generate = (random: fc.Random, bias: number | undefined): Value<Case> => {
      const start = random.clone();
      const made = arbitrary.generate(random, bias);
      return new fc.Value(
        caseOf(source, made, () => arbitrary.generate(start.clone(), bias)),
        undefined,
      );
    };
    canShrinkWithoutContext = (_value: unknown): _value is Case => false;
    shrink = (): fc.Stream<Value<Case>> => fc.Stream.nil();
  }
  yield* fc.sample(new WithContext(), { seed, numRuns });
}

const isArbitrary = (inputs: unknown): inputs is Arbitrary<readonly unknown[]> =>
  typeof (inputs as Partial<Arbitrary<unknown>> | undefined)?.generate === 'function';
