import type { Measure } from '../core/analyses.js';
import type { AnyAlgorithm } from '../core/definition.js';
import { describe, quoteAll } from '../core/describe.js';
import { InputError } from '../core/errors.js';
import type { CallsOptions } from '../core/limit.js';
import { refuseMisspelt } from '../values/distance.js';
import { isObject } from '../values/kinds.js';
import type { CostsOptions } from './costs/meter.js';
import type { Progress } from './runs.js';
import type { SourceOptions } from './source.js';

export interface AnalyzeOptions<A extends unknown[] = any, S = any, R = any>
  extends CallsOptions, CostsOptions, SourceOptions<A> {
  /** 10, 100 and 1000 by default; for an algorithm that is slow on large inputs, a few small sizes. */
  readonly sizes?: readonly number[];
  /** 1 by default. */
  readonly seed?: number;
  /** How many random inputs of each size. 100 by default. */
  readonly runs?: number;
  /** The milliseconds that one size may take. 5,000 by default. */
  readonly timeLimit?: number;
  /** Called between runs, and now and then during a long one. */
  readonly onProgress?: (progress: Progress) => void;
  /** Numbers of your own to take from each run. A generator's result is the list of its items. */
  readonly measure?: Readonly<Record<string, Measure<S, R>>>;
  /** Formulas to hold the means to: `'M4 = H(n) - 1'`. */
  readonly expect?: string | readonly string[];
  /** Give each count's `histogram` too. */
  readonly histograms?: boolean;
}

const LARGEST_SIZE = 10_000_000;

const isWhole = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;

const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isRecord = (value: unknown): boolean => isObject(value) && !Array.isArray(value);

/** For each option, what it must be. */
const RULES: Record<keyof AnalyzeOptions, [expects: string, holds: (value: any) => boolean]> = {
  sizes: ['a list of at least one size', (value) => Array.isArray(value) && value.length > 0],
  seed: ['an integer', Number.isSafeInteger],
  runs: ['an integer from 1 to 1000000', (value) => isWhole(value, 1, 1e6)],
  timeLimit: ['more than 0', (value) => value > 0],
  onProgress: ['a function', isFunction],
  calls: ['true or false', isFlag],
  costs: ['true or false', isFlag],
  histograms: ['true or false', isFlag],
  sample: ['a function, (draw, n) => args', isFunction],
  distribution: ['the name of a distribution', (value) => typeof value === 'string'],
  parameters: ['an object of numbers, such as { M: 9 }', isRecord],
  measure: ['an object of functions, such as { depth: (state, result) => state.depth }', isRecord],
  expect: ['a formula or a list of them', (value) => typeof value === 'string' || Array.isArray(value)],
};

function refuse(what: string, value: unknown): never {
  throw new InputError(`${what}, not ${describe(value)}`);
}

export function checkOptions({ phases }: AnyAlgorithm, options: AnalyzeOptions): void {
  if (!isRecord(options)) refuse('the options must be an object', options);
  const names = Object.keys(RULES);
  refuseMisspelt('analyze', options, names);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      throw new InputError(`analyze has no option ${describe(name)}: the options are ${quoteAll(names)}`);
    }
    const [expects, holds] = RULES[name as keyof AnalyzeOptions];
    if (value !== undefined && !holds(value)) refuse(`${name} must be ${expects}`, value);
  }
  for (const size of options.sizes ?? [])
    if (!isWhole(size, 0, LARGEST_SIZE)) refuse(`a size must be an integer from 0 to ${LARGEST_SIZE}`, size);
  for (const [name, measure] of Object.entries(options.measure ?? {})) {
    if (typeof measure === 'function') continue;
    if (!isFunction(measure?.add)) refuse(`the measure ${describe(name)} must be a function or { at, add }`, measure);
    if (!Object.hasOwn(phases, measure.at))
      throw new InputError(
        `the measure ${describe(name)} is taken at ${describe(measure.at)}, but there is no such step`,
      );
  }
}
