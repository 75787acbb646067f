// Holds a formula for a mean to what the runs gave.
import { InputError } from '../core/errors.js';
import { Real, trusted } from '../formulas/functions.js';
import { type Equation, parseEquation, Values } from '../formulas/parse.js';
import type { Column, Figures } from './figures.js';
import type { Source } from './source.js';
import { exact, sampled } from './statistics.js';

/** A formula at one size. */
export interface SizeVerdict {
  readonly size: number;
  /** The mean of what the formula counts, and the standard error of that mean: 0 if every input was tried. */
  readonly mean: number | null;
  readonly error: number | null;
  readonly exactMean?: string;
  /** What the formula gives. */
  readonly expected: number | null;
  /** `null` if the size does not count, for the `reason` given. */
  readonly agrees: boolean | null;
  readonly reason?: string;
}

export interface Verdict {
  readonly formula: string;
  /** What is counted, for one of the definition's `analyses`. */
  readonly says?: string;
  /** Whether it agrees at every size that counts; `null` if none does. */
  readonly agrees: boolean | null;
  readonly sizes: readonly SizeVerdict[];
}

/** A mean that lies more standard errors than this from a right formula comes up about once in 15,000 times. */
const ERRORS = 4;
/** What `≈` allows beyond chance. */
const ROUGHLY = 0.05;
/** With fewer random runs the standard error is itself a guess. */
const FEWEST_RUNS = 5;

/** Student's t that is as rare as `ERRORS` is for a normal deviate, by Fisher's expansion. */
function allowedErrors(runs: number): number {
  const [z, free] = [ERRORS, runs - 1];
  return z + (z ** 3 + z) / (4 * free) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * free ** 2);
}

export class Expectation {
  readonly equation: Equation;
  /** The counts that it names. */
  readonly columns: readonly Column[];

  constructor(
    readonly formula: string,
    columns: readonly Column[],
    private readonly source: Source,
  ) {
    if (typeof formula !== 'string') throw new InputError('a formula must be a string, such as "M4 = H(n) - 1"');
    const variables = [...new Set(['n', 'N', ...source.parameterNames])];
    this.equation = parseEquation(formula, { variables, counts: columns.map(({ name }) => name) });
    this.columns = this.equation.measured.counts.map((name) => columns.find((column) => column.name === name)!);
  }

  /** What the formula gives at a size, if it holds there and has a value. */
  at(size: number): Real | undefined {
    const { expected, where } = this.equation;
    const value = where?.holds(this.valuesAt(size)) === false ? undefined : expected.value(this.valuesAt(size));
    return value?.isFinite() ? value : undefined;
  }

  /** `oneIn` is given if the runs are all that the source makes. */
  judge(size: number, runs: readonly Figures<number>[], oneIn?: readonly number[]): SizeVerdict {
    const { where, isApproximate } = this.equation;
    const wanted = this.at(size);
    const expected = wanted ? trusted(wanted).toNumber() : null;
    const unmeasured = (reason: string): SizeVerdict => ({
      size,
      mean: null,
      error: null,
      expected,
      agrees: null,
      reason,
    });
    if (runs.length === 0) return unmeasured('there are no runs');
    const blind = this.columns.find((column) => runs.some((run) => column.of(run) === null));
    if (blind) return unmeasured(`${blind.name} could not be counted`);
    const values = this.measure(size, runs);
    if (!values.every((value) => value.isFinite())) return unmeasured('what it counts has no value here');

    const numbers = values.map((value) => trusted(value).toNumber());
    const { mean, deviation, exactMean } = oneIn ? exact(numbers, oneIn) : sampled(numbers);
    const error = oneIn ? 0 : deviation / Math.sqrt(runs.length);
    const found = { size, mean, error, ...(exactMean && { exactMean }), expected };
    const passed = (reason: string): SizeVerdict => ({ ...found, agrees: null, reason });
    if (!wanted)
      return passed(where?.holds(this.valuesAt(size)) === false ? `it needs ${where.text}` : 'it has no value here');
    if (!oneIn && runs.length < FEWEST_RUNS) return passed('there are too few runs to tell');
    if (oneIn && !isApproximate && this.isExact(values, oneIn, wanted)) return { ...found, agrees: true };

    // A measure's float may be rounded. And a count that is rarely other than it was in these runs may be so in none.
    const areWhole = runs.every((run) => this.columns.every((column) => Number.isInteger(column.of(run))));
    const rounding = areWhole ? 0 : 1e-9 * Math.abs(mean);
    const chance = oneIn
      ? 0
      : allowedErrors(runs.length) * error +
        (areWhole ? Math.min(0.9, 8 / runs.length) * this.unitAt(size, runs[0]) : 0);
    const allowed = rounding + chance + (isApproximate ? ROUGHLY * Math.abs(expected!) : 0);
    return {
      ...found,
      agrees: Math.abs(mean - expected!) < allowed || ((isApproximate || !oneIn) && mean === expected),
    };
  }

  /** A rough formula leaves out lower terms, so only the largest size counts. */
  verdict(judged: readonly SizeVerdict[]): Verdict {
    const last = judged.findLast(({ agrees }) => agrees !== null);
    const sizes = judged.map((each) =>
      this.equation.isApproximate && each.agrees === false && each !== last
        ? { ...each, agrees: null, reason: 'it is for large sizes' }
        : each,
    );
    return { formula: this.formula, agrees: last ? sizes.every(({ agrees }) => agrees !== false) : null, sizes };
  }

  /** The least by which the measured side moves if one of its counts is one more. */
  private unitAt(size: number, run: Figures<number>): number {
    const { measured } = this.equation;
    const valueWith = (more?: Column): Real => {
      const values = this.valuesAt(size);
      for (const column of this.columns) values.set(column.name, new Real(column.of(run)! + (column === more ? 1 : 0)));
      return measured.value(values);
    };
    return Math.min(...this.columns.map((column) => valueWith(column).minus(valueWith()).abs().toNumber() || 0));
  }

  private isExact(values: readonly Real[], oneIn: readonly number[], wanted: Real): boolean {
    const mean = values.reduce((sum, value, i) => sum.plus(value.div(oneIn[i])), new Real(0));
    return mean.minus(wanted).abs().lte(Real.max(1, wanted.abs()).times(1e-35));
  }

  private valuesAt(size: number): Values {
    const known = Object.entries({ n: size, N: size, ...this.source.parametersAt(size) });
    return new Values(known.map(([name, value]) => [name, new Real(value)]));
  }

  private measure(size: number, runs: readonly Figures<number>[]): Real[] {
    const values = this.valuesAt(size);
    const known = new Map<string, Real>();
    return runs.map((run) => {
      const counts = this.columns.map((column) => column.of(run)!);
      const key = counts.join();
      if (!known.has(key)) {
        this.columns.forEach(({ name }, i) => values.set(name, new Real(counts[i])));
        known.set(key, this.equation.measured.value(values));
      }
      return known.get(key)!;
    });
  }
}
