import { algorithm, END, InputError, phase, UnsafeIntegerError } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { IntResult } from 'gotostep/inputs';
import { alike, minus, times } from '../shared/int.js';
import { oneBased } from '../shared/one-based.js';
import { checked } from './limits.js';
import { reversionPictures, seriesText } from './polynomial-pictures.js';

type Coefficient = number | bigint;

const MOST_TERMS = 1000;

/**
 * Given z = t + V₂t² + V₃t³ + …, finds t = z + W₂z² + W₃z³ + …. By Lagrange's formula, n times Wₙ is the coefficient of
 * tⁿ⁻¹ in (t/z)ⁿ, and each of those powers is made from the one before. TAOCP 4.7, Algorithm L.
 * @see https://github.com/USNavalResearchLaboratory/TrackerComponentLibrary/blob/1ab8fecb420783532c1031938d9b269ff80f2577/Mathematical_Functions/Polynomials/powerSeriesReversion.m
 */
export const revertSeries = algorithm({
  id: '4.7L',
  title: 'Reversion of a power series',
  aliases: ['Lagrange inversion', 'inverse series'],
  returns: 'as many coefficients of the inverse series, from degree 1',
  cost: 'O(n³) multiplications',
  inputs: [
    checked(
      input.list<Coefficient>('coefficients', {
        type: '(number | bigint)[]',
        shape: 'list',
        item: 'a finite number or a bigint',
        accepts: (item) => typeof item === 'bigint' || Number.isFinite(item),
        needsBigints: (list) =>
          input.isList(list) && Array.from(list).some(input.isUnsafe) && Array.from(list).every(isWhole),
        checkUpTo: 14,
        // The answers to a long series of integers have hundreds of digits, so long samples are of small fractions.
        sample: (draw, size) =>
          input.listOf(Math.min(size, MOST_TERMS), (i) =>
            i === 0 ? 1 : size <= 14 ? draw(-2, 2) : (2 * draw(-2, 1) + 1) / 64,
          ),
        vary(draw, size) {
          const kind = input.pick<(value: number) => Coefficient>(draw, [Number, BigInt, (value) => value / 2]);
          return input.listOf(draw(0, size), (i) => (i === 0 ? 1 : kind(draw(-2, 2))));
        },
      }),
      'a list of numbers or of bigints that starts with 1',
      seriesFault,
    ),
  ],
  examples: [[[1, -1, 0, 0, 0, 0]], [[1, 0.5, 0.25, 0.125]]],
  pictures: reversionPictures,
  fromOne: ['V', 'W'],
  setup(coefficients: ArrayLike<Coefficient>) {
    const { series, bigints } = prepare(coefficients);
    return {
      N: series.length, // how many terms there are
      n: 0, // the degree in hand
      V: oneBased(series), // the given series
      U: new Array<Coefficient>(), // the coefficients of (t/z)ⁿ, from degree 0
      W: new Array<Coefficient>(1), // the inverse series
      bigints, // whether the caller gave bigints
    };
  },
  phases: {
    L1: phase('Start with the first term', ['L2', END], (s) => {
      // The book takes one term or more.
      if (s.N === 0) return END;
      s.n = 1;
      s.U[0] = s.V[1];
      s.W[1] = deliver(s.V[1], 1, s.bigints);
    }),
    L2: phase('Take the next degree', ['L3', END], (s) => {
      s.n += 1;
      if (s.n > s.N) return END;
    }),
    L3: phase('Make the next power of t/z', ['L4'], (s) => {
      const { U, V, n } = s;
      for (let k = 1; k <= n - 2; k++) {
        let t = U[k];
        for (let j = 1; j <= k; j++) t = minus(t, times(U[k - j], V[j + 1]));
        U[k] = t;
      }
      let t = alike(0, U[0]);
      for (let j = 2; j <= n; j++) t = minus(t, times(alike(j, t), times(U[n - j], V[j])));
      U[n - 1] = t;
    }),
    L4: phase('Read off a coefficient', ['L2'], (s) => {
      s.W[s.n] = deliver(s.U[s.n - 1], s.n, s.bigints);
      return 'L2';
    }),
  },
  result: (s) => s.W.slice(1),
  inWords: (terms) => `t = ${seriesText(terms, 1, 'z')}`,

  structured<T extends Coefficient>(coefficients: ArrayLike<T>): IntResult<T>[] {
    const { series, bigints } = prepare(coefficients);
    const power: Coefficient[] = [];
    return series.map((_, known) => {
      divideSeries(power, series);
      power.push(known === 0 ? series[0] : nextTerm(power, series));
      return deliver(power[known], known + 1, bigints) as IntResult<T>;
    });
  },
});

/** Divides in place by a series whose constant term is 1. */
function divideSeries(dividend: Coefficient[], divisor: readonly Coefficient[]): void {
  for (let degree = 1; degree < dividend.length; degree++) {
    let term = dividend[degree];
    for (let i = 1; i <= degree; i++) term = minus(term, times(divisor[i], dividend[degree - i]));
    dividend[degree] = term;
  }
}

/** The last term that is needed of a power: the one that cancels that degree in its product with dz/dt. */
function nextTerm(power: readonly Coefficient[], series: readonly Coefficient[]): Coefficient {
  return power.reduce(
    (term, _, i) => minus(term, times(alike(i + 2, term), times(series[i + 1], power[power.length - 1 - i]))),
    alike(0, series[0]),
  );
}

function isWhole(item: unknown): boolean {
  return typeof item === 'bigint' || Number.isInteger(item);
}

function seriesFault(coefficients: ArrayLike<Coefficient>): string | undefined {
  if (coefficients.length > MOST_TERMS)
    return `there are ${coefficients.length} coefficients, but the limit is ${MOST_TERMS}`;
  const list = Array.from(coefficients);
  if (list.length > 0 && Number(list[0]) !== 1) return input.mustBe('coefficients[0], that of degree 1,', '1', list[0]);
  const fraction = list.find((item) => typeof item === 'number' && !Number.isInteger(item));
  if (fraction !== undefined) {
    const mixed = list.some((item) => typeof item === 'bigint');
    return mixed ? `coefficients mixes bigints with the fraction ${fraction}: pass numbers only` : undefined;
  }
  const at = list.findIndex(input.isUnsafe);
  return at < 0
    ? undefined
    : `coefficients[${at}] is ${list[at]}, too large for a number to hold exactly: pass bigints`;
}

/** Integers are worked as bigints, because the powers outgrow a safe integer sooner than the answers do. */
function prepare(coefficients: ArrayLike<Coefficient>): { series: Coefficient[]; bigints: boolean } {
  const list = Array.from(coefficients);
  const whole = list.every(isWhole);
  return {
    series: whole ? list.map((item) => BigInt(item)) : list,
    bigints: list.some((item) => typeof item === 'bigint'),
  };
}

/** The coefficient of degree n, from n times it, in the kind that the caller gave. */
function deliver(multiple: Coefficient, n: number, bigints: boolean): Coefficient {
  if (typeof multiple === 'number') {
    if (Number.isFinite(multiple)) return multiple / n + 0;
    throw new InputError(`the coefficient of degree ${n} overflows: pass fewer terms, or scale the series`);
  }
  const exact = multiple / BigInt(n);
  if (bigints) return exact;
  if (Number.isSafeInteger(Number(exact))) return Number(exact);
  throw new UnsafeIntegerError(
    `the coefficient of degree ${n} is too large for a number to hold exactly: pass bigints`,
  );
}
