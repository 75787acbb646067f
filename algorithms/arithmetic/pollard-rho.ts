import { algorithm, END, InputError, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int, IntResult } from 'gotostep/inputs';
import { addedOptions, choice, type OrIndex, settingOf, settled, withOptions } from '../shared/added-options.js';
import { abs, alike, isOne, minus, mod, narrow, plus, quotient } from '../shared/int.js';
import { upToBits, weight } from './limits.js';
import { timesMod } from './modular.js';
import { isPrime } from './primality.js';
import { rhoPictures } from './rho-pictures.js';
import { factorsInWords } from './written.js';

export interface RhoOptions {
  /** `false` gives the book's steps alone: a walk that fails is an `InputError`, and a factor may be composite. */
  readonly retry?: boolean;
}

const DEFAULTS: Required<RhoOptions> = { retry: true };

/**
 * Walks x → x² + c modulo n. Modulo an unknown prime factor p the walk comes round after about √p moves, and a greatest
 * common divisor then reveals p. TAOCP 4.5.4, Algorithm B.
 *
 * The book's steps can fail in two ways, and both are mended here. If the divisor is n itself, the walk starts again with
 * the next c. That cannot go on for ever, because the first difference is c + 2, which in time shares a proper factor
 * with n. If the divisor is composite, it is put aside and factored in its turn.
 */
export const pollardRho = algorithm({
  id: '4.5.4B',
  title: 'Prime factors, by the rho method',
  aliases: ["Pollard's rho", 'factoring', 'factorization'],
  returns: 'the prime factors in ascending order, with repeats',
  cost: 'about √p moves, where p is the second largest factor',
  departs: [
    'A walk that fails starts again with another constant, and a composite factor is factored too. { retry: false } does neither.',
  ],
  inputs: [
    upToBits(input.int('n', { min: 1, checkUpTo: 15 }), 2048),
    addedOptions({ ...choice('retry', [true, false]), vary: () => true }),
  ],
  examples: [[25852], [4294967297], [18446744073709551617n]],
  pictures: rhoPictures,
  free: ['options'],
  setup: (N: Int, options?: OrIndex<RhoOptions>) => ({
    N, // the number to factor
    n: narrow(N), // the part in hand; a number as soon as it fits one, for speed
    c: 1, // the constant of the walk, which the book leaves at 1
    x: alike(0, narrow(N)), // where the walk is
    xPrime: alike(0, narrow(N)), // the book's x′: where it was at the end of the last lap
    k: 0, // moves left in this lap
    l: 0, // the length of this lap
    g: alike(0, narrow(N)), // the greatest common divisor of x′ − x and n
    primes: new Array<Int>(),
    composites: new Array<Int>(),
    options: settled(DEFAULTS, options),
  }),
  phases: {
    B1: phase('Start a walk', ['B2', END], (s) => {
      // The book takes N ≥ 2. One has no factors.
      if (isOne(s.n)) return END;
      s.x = alike(4 + s.c, s.n);
      s.xPrime = alike(2, s.n);
      s.k = 1;
      s.l = 1;
    }),
    B2: phase('Is the rest a prime?', ['B1', 'B3', END], (s) => {
      if (!isPrime(s.n)) return 'B3';
      s.primes.push(s.n);
      const next = s.composites.pop();
      if (next === undefined) return END;
      s.n = next;
      return 'B1';
    }),
    B3: phase('Look for a common divisor', ['B1', 'B2', 'B4'], (s) => {
      s.g = gcd(minus(s.xPrime, s.x), s.n);
      if (isOne(s.g)) return 'B4';
      if (s.g === s.n) {
        if (!s.options.retry) throw failure(s.n);
        s.c += 1;
        return 'B1';
      }
      (s.options.retry && !isPrime(s.g) ? s.composites : s.primes).push(narrow(s.g));
      s.n = narrow(quotient(s.n, s.g));
      s.x = reduce(s.x, s.n);
      s.xPrime = reduce(s.xPrime, s.n);
      return 'B2';
    }),
    B4: phase('Make a move', ['B3'], (s) => {
      s.k -= 1;
      if (s.k === 0) {
        s.xPrime = s.x;
        s.l *= 2;
        s.k = s.l;
        limitLap(s.l, s.n);
      }
      s.x = move(s.x, s.c, s.n);
      return 'B3';
    }),
  },
  result: (s) => ascending(s.primes, s.N),
  inWords: (factors, s) => factorsInWords(factors, s.N),

  revision: 2,
  migrations: { 1: withOptions(DEFAULTS) },

  structured<N extends Int>(number: N, options?: OrIndex<RhoOptions>): IntResult<N>[] {
    const retries = settingOf(options, 'retry') !== false;
    const primes: Int[] = [];
    const parts = isOne(number) ? [] : [narrow(number)];
    let c = 1;
    for (let n = parts.pop(); n !== undefined; n = parts.pop()) {
      let walk = startWalk(c, n);
      while (!isPrime(n)) {
        const divisor = findDivisor(walk, n);
        if (divisor === n) {
          if (!retries) throw failure(n);
          walk = startWalk(++c, n);
          continue;
        }
        (!retries || isPrime(divisor) ? primes : parts).push(narrow(divisor));
        n = narrow(quotient(n, divisor));
        for (const place of ['here', 'mark'] as const) {
          const rest = BigInt(walk[place]) % BigInt(n);
          walk[place] = typeof n === 'bigint' ? rest : Number(rest);
        }
      }
      primes.push(n);
    }
    return ascending(primes, number) as IntResult<N>[];
  },
});

/** x² + c modulo n. Taking n away first keeps the sum a safe integer. */
function move(x: Int, c: number, n: Int): Int {
  const below = plus(minus(timesMod(x, x, n), n), alike(c, n));
  return below < 0 ? plus(below, n) : mod(below, n);
}

/** x modulo n and of its kind, where n may have just become a number. */
function reduce(x: Int, n: Int): Int {
  return typeof n === 'number' ? Number(mod(x, alike(n, x))) : mod(x, n);
}

/** Of the same kind as its arguments. Nearly all the time goes here, so it turns to numbers as soon as it can. */
function gcd(difference: Int, n: Int): Int {
  if (typeof n === 'number') return gcdOfNumbers(n, Math.abs(Number(difference)));
  let u = n;
  let v = BigInt(abs(difference));
  while (v > 0x1f_ffff_ffff_ffffn) {
    const rest = u % v;
    u = v;
    v = rest;
  }
  return v === 0n ? u : BigInt(gcdOfNumbers(Number(v), Number(u % v)));
}

function gcdOfNumbers(u: number, v: number): number {
  while (v > 0) {
    const rest = u - Math.floor(u / v) * v;
    u = v;
    v = rest;
  }
  return u;
}

interface Walk {
  readonly c: number;
  here: Int;
  /** Where the walk was when the number of moves, counted from 1, was last a power of 2. */
  mark: Int;
  moves: number;
}

function startWalk(c: number, n: Int): Walk {
  return { c, here: alike(2 * 2 + c, n), mark: alike(2, n), moves: 1 };
}

/** Walks on until a divisor other than 1 shows. It may be n. */
function findDivisor(walk: Walk, n: Int): Int {
  for (;;) {
    const divisor = commonFactor(n, abs(minus(walk.here, walk.mark)));
    if (!isOne(divisor)) return divisor;
    walk.moves++;
    if ((walk.moves & (walk.moves - 1)) === 0) {
      limitLap(walk.moves, n);
      walk.mark = walk.here;
    }
    const square = timesMod(walk.here, walk.here, n);
    const room = minus(n, square);
    const c = alike(walk.c, n);
    walk.here = c < room ? plus(square, c) : mod(minus(c, room), n);
  }
}

/** Euclid's method, of the same kind as n. The two take turns as the divisor, and become numbers once they fit. */
function commonFactor(n: Int, distance: Int): Int {
  let a = n;
  let b = distance;
  if (typeof a === 'bigint' && typeof b === 'bigint') {
    while (b > 0n && a > 0x1f_ffff_ffff_ffffn) {
      a %= b;
      if (a === 0n) return b;
      b %= a;
    }
    if (b === 0n) return a;
  }
  let x = Number(a);
  let y = Number(b);
  while (y > 0) {
    x -= Math.floor(x / y) * y;
    if (x === 0) return alike(y, n);
    y -= Math.floor(y / x) * x;
  }
  return alike(x, n);
}

function failure(n: Int): InputError {
  return new InputError(`the rho method fails on ${n}, whose factors all show at once: leave out { retry: false }`);
}

/** The book has no limit, but two large prime factors would then take years. */
function limitLap(lap: number, n: Int): void {
  if (lap * weight(n) ** 2 > 2 ** 23) {
    throw new InputError(`n has factors too large for the rho method: ${lap} moves, the limit, did not find them`);
  }
}

function ascending(primes: readonly Int[], like: Int): Int[] {
  return primes.map((prime) => alike(prime, like)).sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
}
