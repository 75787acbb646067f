import type { Tally } from '../analysis/tally.js';
import { type AnyAlgorithm, isAlgorithm } from '../core/definition.js';
import type { UnsafeIntegerError } from '../core/errors.js';
import type { Input } from '../core/input.js';
import { signature } from '../inputs/signature.js';
import type { Written } from '../notation/reading.js';
import { isList, isObject } from '../values/kinds.js';
import { type Behaviour, blank, type Limits, observeGoto, observeOther, type Recent } from './observe.js';
import { writtenOf } from './written.js';

export type AnyFunction = (...args: any[]) => unknown;

const isInputError = (error: unknown): boolean => (error as Error | undefined)?.name === 'InputError';

const isIterator = (value: unknown): boolean =>
  isObject(value) && Symbol.iterator in value && typeof (value as Partial<Iterator<unknown>>).next === 'function';

const inLists = (change: (value: unknown) => unknown): ((value: unknown) => unknown) =>
  function deep(value): unknown {
    return isList(value) ? Array.from(value, deep) : change(value);
  };
const asBigints = inLists((value) => (Number.isSafeInteger(value) ? BigInt(value as number) : value));
const asNumbers = inLists((value) =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value,
);

function faultOf(input: Input, args: readonly unknown[], i: number): string | undefined {
  if (args[i] === undefined && input.optional) return undefined;
  try {
    return input.check(args[i], args) ?? input.checkTyped?.(args[i]);
  } catch (error) {
    // A check was written with its own algorithm's arguments in mind.
    return String((error as Error | undefined)?.message ?? error);
  }
}

/** One of the two that are compared: a definition, or a plain function. */
export class Side {
  readonly algorithm: AnyAlgorithm | undefined;
  readonly inputs: readonly Input[] | undefined;
  readonly written: Written | undefined;
  readonly name: string;
  /** How many arguments it needs. */
  readonly least: number;

  constructor(
    private readonly call: AnyFunction,
    name: string | undefined,
  ) {
    const a = (this.algorithm = isAlgorithm(call) ? call : undefined);
    this.inputs = a?.inputs;
    this.written = a && writtenOf(a);
    this.name = name ?? (this.written ? `Algorithm ${this.written.name}` : a ? (a.title ?? a.id ?? '') : call.name);
    this.name ||= a ? 'the algorithm' : 'the function';
    this.least = this.inputs ? this.inputs.findLastIndex(({ optional }) => !optional) + 1 : (a?.setup ?? call).length;
  }

  get signature(): string {
    return this.inputs ? signature(this.name, this) : `${this.name}(${Array(this.least).fill('_').join(', ')})`;
  }

  /** The arguments if it accepts them, or else why not. With `anyIntegers`, they may change between number and bigint. */
  take(given: readonly unknown[], anyIntegers: boolean): readonly unknown[] | string {
    let args = given;
    for (const [i, input] of (this.inputs ?? []).entries()) {
      const fault = faultOf(input, args, i);
      if (fault === undefined) continue;
      const changed =
        anyIntegers && i < args.length ? [asNumbers, asBigints].map((as) => args.with(i, as(args[i]))) : [];
      const taken = changed.find((each) => faultOf(input, each, i) === undefined);
      if (!taken) return fault;
      args = taken;
    }
    return args;
  }

  /** Runs it, and notes whether it refused its arguments after all, as a topological sort does a cycle. */
  observe(seen: Behaviour, limits: Limits, recent?: Recent, tally?: Tally): void {
    if (this.algorithm) observeGoto(this.algorithm, seen, limits, recent, tally);
    else observeOther(this.call, seen, limits, isIterator);
    seen.isRefused = isInputError(seen.error) && this.means(seen, limits);
  }

  /** Whether an `InputError` is a refusal, and no slip. */
  private means(seen: Behaviour, limits: Limits): boolean {
    const { algorithm: a } = this;
    if (!a || !seen.run) return true;
    if (this.written) return false;
    if ((seen.error as Partial<UnsafeIntegerError>).needsBigints) return true;
    // A slip in a step can raise an InputError too, by comparing a key that is not there. It would not in both forms.
    if (!a.structured) return false;
    const again = blank(seen.supply);
    observeOther(a.structured, again, limits, () => a.kind === 'generator');
    return isInputError(again.error);
  }
}
