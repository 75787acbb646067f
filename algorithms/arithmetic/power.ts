import { algorithm, END, InputError, phase, UnsafeIntegerError } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int, IntResult } from 'gotostep/inputs';
import { abs, alike, bitLength, half, isEven, isZero, mod, times } from '../shared/int.js';
import { residue, timesMod } from './modular.js';
import { powerPictures } from './power-pictures.js';

export interface PowerOptions<M extends Int = Int> {
  /** At least 1. With it, the answer is the remainder, from 0 to modulus − 1. */
  readonly modulus?: M;
}

const MOST_BITS = 2 ** 26;

/** Reads the exponent's bits from the right, and squares x once for each. TAOCP 4.6.3, Algorithm A. */
export const power = algorithm({
  id: '4.6.3A',
  title: 'Powers, by squaring',
  aliases: ['exponentiation by squaring', 'square and multiply', 'binary method', 'pow', 'fast exponentiation'],
  returns: 'x to the power of n, or its remainder if there is a modulus',
  cost: 'O(log n) multiplications',
  inputs: [
    input.int('x', { checkUpTo: 20 }),
    input.int('n', {
      min: 0,
      // A power of a number soon outgrows a safe integer, and would be refused.
      vary(draw, size, [x]) {
        const n = draw(0, size <= 6 ? size : 4 * size);
        return typeof x === 'number' && !Number.isSafeInteger(x ** n) ? BigInt(n) : n;
      },
    }),
    input.options(input.optional(input.int('modulus', { min: 1, sizeIs: undefined, sample: () => 1009 }))),
  ],
  examples: [
    [3, 23],
    [2, 1000, { modulus: 1009 }],
    [2n, 100],
  ],
  pictures: powerPictures,
  setup(base: Int, n: Int, options: PowerOptions = {}) {
    const { x, one, modulus } = prepare(base, n, options);
    return {
      x, // the base
      n, // the exponent
      one,
      modulus,
      N: n, // the bits of n that are still to be read
      Y: one, // the answer so far: xⁿ is always Y times Z to the power of N
      Z: x, // x to a power of 2
    };
  },
  phases: {
    A1: phase('Start with the whole exponent', ['A2', END], (s) => {
      s.N = s.n;
      s.Y = s.one;
      s.Z = s.x;
      // The book takes a positive n.
      if (isZero(s.N)) return END;
    }),
    A2: phase('Take off the lowest bit', ['A3', 'A5'], (s) => {
      const even = isEven(s.N);
      s.N = half(s.N);
      if (even) return 'A5';
    }),
    A3: phase('Bring Z into the answer', ['A4'], (s) => {
      s.Y = multiply(s.Z, s.Y, s.modulus);
    }),
    A4: phase('Any bits left?', ['A5', END], (s) => {
      if (isZero(s.N)) return END;
    }),
    A5: phase('Go to the next square', ['A2'], (s) => {
      s.Z = multiply(s.Z, s.Z, s.modulus);
      return 'A2';
    }),
  },
  result: (s) => s.Y,

  distributions: {
    bits: {
      says: 'an exponent of just n bits, and a modulus',
      sizeIs: 'number of bits',
      sizes: [4, 16, 64, 256],
      sample: (draw, n) =>
        [3, input.bits(draw, Math.max(0, n - 1)) + (1n << BigInt(n - 1)), { modulus: 1009 }] as const,
    },
  },
  analyses: [
    { formula: 'A5 = n - 1', says: 'squarings', on: 'bits', where: 'n >= 1' },
    { formula: 'A3 = (n + 1)/2', says: 'other multiplications', on: 'bits', where: 'n >= 1' },
  ],

  structured<X extends Int, N extends Int, M extends Int = number>(
    base: X,
    n: N,
    options: PowerOptions<M> = {},
  ): IntResult<IntResult<X, N>, M> {
    const { x, one, modulus } = prepare(base, n, options);
    let square = x;
    let result = isEven(n) ? one : x;
    for (let bits = half(n); !isZero(bits); bits = half(bits)) {
      square = multiply(square, square, modulus);
      if (!isEven(bits)) result = multiply(result, square, modulus);
    }
    return result as IntResult<IntResult<X, N>, M>;
  },
});

/** The base, the number 1 and the modulus, all of the answer's kind, and reduced if there is a modulus. */
function prepare(base: Int, n: Int, { modulus }: PowerOptions): { x: Int; one: Int; modulus: Int | undefined } {
  const x = alike(alike(base, n), modulus ?? 0);
  if (modulus !== undefined) {
    const m = alike(modulus, x);
    return { x: residue(x, m), one: mod(alike(1, x), m), modulus: m };
  }
  if (typeof x === 'bigint' && abs(x) > 1 && (bitLength(x) - 1) * Number(n) > MOST_BITS) {
    throw new InputError(`the power would have more than ${MOST_BITS} bits, which is the limit: give a modulus`);
  }
  return { x, one: alike(1, x), modulus };
}

/** No square is made unless it is needed, so a product that is too large means that the answer is too. */
function multiply(a: Int, b: Int, modulus: Int | undefined): Int {
  if (modulus !== undefined) return timesMod(a, b, modulus);
  const product = times(a, b);
  if (typeof product === 'number' && Math.abs(product) > Number.MAX_SAFE_INTEGER) {
    throw new UnsafeIntegerError(
      'the power is too large for a number to hold exactly: pass bigints, or give a modulus',
    );
  }
  return product;
}
