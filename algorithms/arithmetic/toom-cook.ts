import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { bitLength, magnitude } from '../shared/int.js';
import { upToBits } from './limits.js';
import { toomCookPictures } from './toom-cook-pictures.js';

/** All that seven levels hold. An eighth would make 33 times the work. */
const MOST_BITS = 2 ** 16 + 2 ** 20;

/** Stack C holds numbers to multiply. Under each pair lies a code that says what to do with its product. */
type Control = bigint | 'code-1' | 'code-2' | 'code-3';

/**
 * Cuts each number into r + 1 parts and reads them as the coefficients of a polynomial. The product of the two
 * polynomials is fixed by its values at 0, 1, …, 2r, and each value is a product of far shorter numbers, found in the
 * same way. The goto form keeps that recursion on stacks. TAOCP 4.3.3, Algorithm T.
 *
 * @see https://github.com/mmurshed/biginteger/blob/305617e505979250d4c30ceaf433dbf9c57db924/algorithms/toomcook/ToomCookMultiplication.h
 */
export const toomCook = algorithm({
  id: '4.3.3T',
  title: 'Toom–Cook multiplication',
  aliases: ['fast multiplication', 'high-precision multiplication'],
  returns: 'the product',
  cost: 'O(n 2^√(2 lg n) log n) for n bits',
  inputs: [upToBits(input.bigint('u'), MOST_BITS), upToBits(input.bigint('v'), MOST_BITS)],
  examples: [
    [314159265358979323846264338327n, 271828182845904523536028747135n],
    [1234567890123n, 9876543210987n],
    [3n ** 210n, 7n ** 120n],
  ],
  pictures: toomCookPictures,
  setup: (u: bigint, v: bigint) => ({
    // The book takes no negative numbers, so the sign is set aside.
    u: magnitude(u), // the first factor
    v: magnitude(v), // the second factor
    negative: u < 0n !== v < 0n,
    n: Math.max(bitLength(u), bitLength(v)), // bits in the longer factor
    k: 0, // the level
    qs: new Array<number>(), // the table q: qs[k] is the book's q with subscript k
    rs: new Array<number>(), // the table r, likewise
    Q: 0, // lg of the last entry of the table q
    R: 0, // lg of the last entry of the table r
    r: 0, // the degree of the polynomials at this level
    q: 0, // bits in a part
    p: 0, // bits that hold any value of those polynomials
    w: 0n, // the latest product
    C: new Array<Control>(), // numbers to multiply, and control codes
    U: new Array<bigint>(), // values of the first polynomial
    V: new Array<bigint>(), // values of the second
    W: new Array<bigint>(), // finished products, of every level that is under way
  }),
  phases: {
    T1: phase('Plan the levels', ['T2'], (s) => {
      s.k = 1;
      s.qs = [16, 16];
      s.rs = [4, 4];
      s.Q = 4;
      s.R = 2;
      while (s.qs[s.k - 1] + s.qs[s.k] < s.n) {
        s.k += 1;
        s.Q += s.R;
        s.R = Math.floor(Math.sqrt(s.Q));
        s.qs[s.k] = 2 ** s.Q;
        s.rs[s.k] = 2 ** s.R;
      }
    }),
    T2: phase('Stack the whole problem', ['T3'], (s) => {
      s.C.push('code-1', s.v, s.u);
    }),
    T3: phase('Go down a level; multiply at the bottom', ['T4', 'T10'], (s) => {
      s.k -= 1;
      if (s.k === 0) {
        s.w = multiplyWords(popNumber(s.C), popNumber(s.C));
        return 'T10';
      }
      s.r = s.rs[s.k];
      s.q = s.qs[s.k];
      s.p = s.qs[s.k - 1] + s.qs[s.k];
    }),
    T4: phase('Evaluate both polynomials at 0, 1, …, 2r', ['T5'], (s) => {
      pushValues(s.U, popNumber(s.C), s.r, s.q);
      pushValues(s.V, popNumber(s.C), s.r, s.q);
    }),
    T5: phase('Stack 2r + 1 smaller problems', ['T3'], (s) => {
      s.C.push('code-2', popNumber(s.V), popNumber(s.U));
      while (s.U.length > 0) s.C.push('code-3', popNumber(s.V), popNumber(s.U));
      return 'T3';
    }),
    T6: phase('Keep this product and start the next', ['T3'], (s) => {
      s.W.push(s.w);
      return 'T3';
    }),
    T7: phase('Turn the values into divided differences', ['T8'], (s) => {
      s.r = s.rs[s.k];
      s.q = s.qs[s.k];
      s.p = s.qs[s.k - 1] + s.qs[s.k];
      // The book's W(t) is W[base + t]. Every division is exact.
      const base = s.W.length - 1 - 2 * s.r;
      for (let j = 1; j <= 2 * s.r; j++) {
        const divisor = BigInt(j);
        for (let t = 2 * s.r; t >= j; t--) s.W[base + t] = (s.W[base + t] - s.W[base + t - 1]) / divisor;
      }
    }),
    T8: phase('Turn the differences into coefficients', ['T9'], (s) => {
      const base = s.W.length - 1 - 2 * s.r;
      for (let j = 2 * s.r - 1; j >= 1; j--) {
        const multiplier = BigInt(j);
        for (let t = j; t < 2 * s.r; t++) s.W[base + t] -= multiplier * s.W[base + t + 1];
      }
    }),
    T9: phase('Join the coefficients into one number', ['T10'], (s) => {
      const q = BigInt(s.q);
      s.w = popNumber(s.W);
      for (let t = 2 * s.r - 1; t >= 0; t--) s.w = (s.w << q) + popNumber(s.W);
    }),
    T10: phase('Go up a level and obey the code', ['T6', 'T7', END], (s) => {
      s.k += 1;
      const code = s.C.pop();
      if (code === 'code-3') return 'T6';
      if (code === 'code-2') {
        s.W.push(s.w);
        return 'T7';
      }
      return END;
    }),
  },
  result: (s) => (s.negative ? -s.w : s.w),

  structured(u: bigint, v: bigint): bigint {
    const bits = Math.max(bitLength(u), bitLength(v));
    let plan: Plan | undefined;
    for (let lgWidth = 4, holds = 32; holds < bits;) {
      const lgDegree = Math.floor(Math.sqrt(lgWidth));
      const width = 1 << lgWidth;
      const degree = 1 << lgDegree;
      const points = Array.from({ length: 2 * degree + 1 }, (_, x) => BigInt(x));
      plan = { degree, width: BigInt(width), points, below: plan };
      holds = (degree + 1) * width;
      lgWidth += lgDegree;
    }
    const product = multiply(magnitude(u), magnitude(v), plan);
    return u < 0n === v < 0n ? product : -product;
  },
});

/** The base case. Like a machine's instruction it takes 32 bits and no more, so a skipped level cannot go unseen. */
function multiplyWords(u: bigint, v: bigint): bigint {
  if (u > 0xffff_ffffn || v > 0xffff_ffffn) throw new RangeError('the base case takes numbers of at most 32 bits');
  return u * v;
}

function popNumber(stack: Control[]): bigint {
  const top = stack.pop();
  if (typeof top !== 'bigint') throw new TypeError(`a number should be on top of the stack, not ${top}`);
  return top;
}

/** Reads `x` as a polynomial with r + 1 coefficients of q bits, and pushes its values at 0, 1, …, 2r. */
function pushValues(stack: bigint[], x: bigint, r: number, q: number): void {
  const parts: bigint[] = [];
  for (let i = 0; i <= r; i++) parts.push(BigInt.asUintN(q, x >> BigInt(i * q)));
  for (let j = 0; j <= 2 * r; j++) {
    const point = BigInt(j);
    let value = parts[r];
    for (let i = r - 1; i >= 0; i--) value = value * point + parts[i];
    stack.push(value);
  }
}

/** How the structured form cuts numbers at one level. */
interface Plan {
  readonly degree: number;
  /** Bits in a part. */
  readonly width: bigint;
  readonly points: readonly bigint[];
  /** How to multiply the values. With no plan they have at most 32 bits. */
  readonly below: Plan | undefined;
}

function multiply(u: bigint, v: bigint, plan: Plan | undefined): bigint {
  if (!plan) return multiplyWords(u, v);
  const first = cut(u, plan);
  const second = cut(v, plan);
  const values = plan.points.map((x) => multiply(evaluate(first, x), evaluate(second, x), plan.below));
  return interpolate(values, plan.points).reduceRight((high, coefficient) => (high << plan.width) + coefficient);
}

/** The parts of a number, lowest first. */
function cut(number: bigint, { degree, width }: Plan): bigint[] {
  const mask = (1n << width) - 1n;
  const parts: bigint[] = [];
  for (let rest = number; parts.length <= degree; rest >>= width) parts.push(rest & mask);
  return parts;
}

function evaluate(coefficients: readonly bigint[], x: bigint): bigint {
  return coefficients.reduceRight((value, coefficient) => value * x + coefficient);
}

/** Replaces the values of a polynomial at 0, 1, 2, … by its coefficients, by way of Newton's form. */
function interpolate(values: bigint[], points: readonly bigint[]): bigint[] {
  const last = values.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) values[i] = (values[i] - values[i - 1]) / points[order];
  }
  for (let root = last - 1; root > 0; root--) {
    for (let i = root; i < last; i++) values[i] -= points[root] * values[i + 1];
  }
  return values;
}
