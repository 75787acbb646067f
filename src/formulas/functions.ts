// The numbers of formulas, and the functions that they may name.
import { Decimal } from 'decimal.js';

/** Sixty digits, and no overflow to speak of: n! and 2ⁿ stand in formulas for a thousand keys. */
export const Real = Decimal.clone({ precision: 60 });
export type Real = Decimal;

/** The digits that are trusted. A value is cut to these before it is rounded or compared. */
export const trusted = (x: Real): Real => x.toSignificantDigits(45);

const UNDEFINED = new Real(NaN);
const EULER = new Real('0.577215664901532860606512090082402431042159335939923598805767');
const PI = new Real('3.14159265358979323846264338327950288419716939937510582097494');

/** The longest product or sum that a function will work out. */
const MOST_TERMS = 200_000;
const MOST_PARTITIONED = 10_000;

/** The value as a whole number from 0 to `most`, if it is one. */
export function whole(x: Real, most: number): number | undefined {
  const value = trusted(x);
  return value.isInteger() && value.gte(0) && value.lte(most) ? value.toNumber() : undefined;
}

/** A sequence that is worked out term by term, and kept. */
function sequence(first: Real, next: (last: Real, n: number) => Real): (n: number) => Real {
  const terms = [first];
  return (n) => {
    while (terms.length <= n) terms.push(next(terms.at(-1)!, terms.length));
    return terms[n];
  };
}

const factorials = sequence(new Real(1), (last, n) => last.times(n));
const harmonics = sequence(new Real(0), (last, n) => last.plus(Real.div(1, n)));

export function factorial(x: Real): Real {
  const n = whole(x, MOST_TERMS);
  return n === undefined ? UNDEFINED : factorials(n);
}

/** The divisors of n⁻², n⁻⁴, … in Euler's series for H(n), which past 10,000 leaves an error below 10⁻⁴⁹. */
const EULER_DIVISORS = [-12, 120, -252, 240, -132];

function harmonic(x: Real): Real {
  const n = whole(x, Number.MAX_SAFE_INTEGER);
  if (n === undefined) return UNDEFINED;
  if (n <= 10_000) return harmonics(n);
  const terms = EULER_DIVISORS.map((divisor, k) => Real.pow(n, -2 * k - 2).div(divisor));
  return Real.sum(Real.ln(n), EULER, Real.div(0.5, n), ...terms);
}

function binomial(top: Real, bottom: Real): Real {
  if (trusted(bottom).isInteger() && bottom.isNegative()) return new Real(0);
  const k = whole(bottom, MOST_TERMS);
  const n = whole(top, 20_000);
  if (k === undefined) return UNDEFINED;
  if (n !== undefined) return k > n ? new Real(0) : factorials(n).div(factorials(k).times(factorials(n - k)));
  let product = new Real(1);
  for (let j = 0; j < k; j++) product = product.times(top.minus(j));
  return product.div(factorials(k));
}

const partitionCounts = [1n];

/** By Euler's pentagonal numbers. */
function partitions(x: Real): Real {
  if (trusted(x).isInteger() && x.isNegative()) return new Real(0);
  const n = whole(x, MOST_PARTITIONED);
  if (n === undefined) return UNDEFINED;
  for (let m = partitionCounts.length; m <= n; m++) {
    let count = 0n;
    for (let k = 1, less = m - 1; less >= 0; less -= 3 * k++ + 1)
      count += (k % 2 === 1 ? 1n : -1n) * (partitionCounts[less] + (partitionCounts[less - k] ?? 0n));
    partitionCounts.push(count);
  }
  return new Real(partitionCounts[n].toString());
}

/** The sum over k of C(r + k, k) N(N − 1)…(N − k + 1)/Mᵏ, which the analysis of linear probing leads to. */
function ramanujan(r: number, M: Real, N: Real): Real {
  const n = whole(N, Number.MAX_SAFE_INTEGER);
  if (n === undefined) return UNDEFINED;
  let [sum, term] = [new Real(1), new Real(1)];
  for (let k = 1; k <= n && term.e > sum.e - 70; k++) {
    if (k > MOST_TERMS) return UNDEFINED;
    term = term.times((r + k) * (n - k + 1)).div(M.times(k));
    sum = sum.plus(term);
  }
  return sum;
}

export const floor = (x: Real): Real => trusted(x).floor();
export const modulo = (x: Real, y: Real): Real => trusted(x.minus(y.times(floor(x.div(y)))));

export interface Callable {
  /** How many arguments it takes. */
  readonly arity: number;
  readonly apply: (...args: Real[]) => Real;
}

let ln2: Real | undefined;

/** Each function, by each of its names. */
export const FUNCTIONS: ReadonlyMap<string, Callable> = new Map(
  Object.entries<Callable['apply']>({
    H: harmonic,
    'lg log2 log_2 log₂': (x) => x.ln().div((ln2 ??= Real.ln(2))),
    ln: (x) => x.ln(),
    'log10 log_10': (x) => x.log(10),
    // Past this the library would work for minutes.
    exp: (x) => (x.abs().gt(1e9) ? UNDEFINED : x.exp()),
    'sqrt √': (x) => x.sqrt(),
    floor,
    'ceil ceiling': (x) => trusted(x).ceil(),
    abs: (x) => x.abs(),
    factorial,
    p: partitions,
    min: (x, y) => Real.min(x, y),
    max: (x, y) => Real.max(x, y),
    'C binomial binom choose': binomial,
    Q0: (M, N) => ramanujan(0, M, N),
    Q1: (M, N) => ramanujan(1, M, N),
  }).flatMap(([names, apply]) => names.split(' ').map((name) => [name, { arity: apply.length, apply }] as const)),
);

export const CONSTANTS: ReadonlyMap<string, () => Real> = new Map(
  Object.entries<() => Real>({
    'π pi': () => PI,
    'γ gamma': () => EULER,
    'φ phi': () => Real.sqrt(5).plus(1).div(2),
    e: () => Real.exp(1),
  }).flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)),
);
