import { algorithm, END, InputError, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import type { Int, IntResult } from 'gotostep/inputs';
import { alike, isOne, isZero, mod, narrow, quotient } from '../shared/int.js';
import { upToBits, weight } from './limits.js';
import { trialPictures } from './prime-pictures.js';
import { factorsInWords } from './written.js';

/**
 * Tries 2, 3 and then every number that is a multiple of neither, until what is left must be prime. TAOCP 4.5.4,
 * Algorithm A.
 */
export const trialDivision = algorithm({
  id: '4.5.4A',
  title: 'Prime factors, by division',
  aliases: ['factoring by division', 'factorization'],
  returns: 'the prime factors in ascending order, with repeats',
  cost: 'O(√n) divisions',
  inputs: [upToBits(input.int('n', { min: 1, checkUpTo: 10 }), 2 ** 16)],
  examples: [[25852], [4294967297]],
  pictures: trialPictures,
  fromOne: ['p'],
  setup: (N: Int) => ({
    N, // the number to factor
    n: narrow(N), // what is left of it; a number as soon as it fits one, for speed
    p: new Array<Int>(1), // the factors, from p[1]
    t: 0, // how many there are
    k: 0, // which trial divisor is in use
    d: 0, // that divisor: the book's d with subscript k
    q: narrow(N), // the quotient
    r: 0, // the remainder
    limit: lastDivisor(N),
  }),
  phases: {
    A1: phase('Start with the divisor 2', ['A2'], (s) => {
      s.t = 0;
      s.k = 0;
      s.d = 2;
      s.n = narrow(s.N);
    }),
    A2: phase('Anything left?', ['A3', END], (s) => {
      if (isOne(s.n)) return END;
    }),
    A3: phase('Try the divisor', ['A4'], (s) => {
      const { n, d } = s;
      if (typeof n === 'number') {
        s.q = Math.floor(n / d);
        s.r = n % d;
      } else {
        s.q = n / BigInt(d);
        s.r = Number(n % BigInt(d));
      }
    }),
    A4: phase('Did it go evenly?', ['A5', 'A6'], (s) => {
      if (s.r !== 0) return 'A6';
    }),
    A5: phase('Record it and divide it out', ['A2'], (s) => {
      s.t += 1;
      s.p[s.t] = s.d;
      s.n = narrow(s.q);
      s.limit = lastDivisor(s.n);
      return 'A2';
    }),
    A6: phase('Next divisor, unless past the square root', ['A3', 'A7'], (s) => {
      if (s.q > s.d) {
        s.k += 1;
        s.d = s.k === 1 ? 3 : (3 * s.k - 2) | 1;
        if (s.d > s.limit) giveUp(s.limit);
        return 'A3';
      }
    }),
    A7: phase('Record what is left', [END], (s) => {
      s.t += 1;
      s.p[s.t] = s.n;
    }),
  },
  result: (s) => s.p.slice(1).map((prime) => alike(prime, s.N)),
  inWords: (factors, s) => factorsInWords(factors, s.N),

  structured<N extends Int>(n: N): IntResult<N>[] {
    let limit = lastDivisor(n);
    const primes: Int[] = [];
    let rest = narrow(n);
    // After 2, 3 and 5 the gaps are 2 and 4 in turn.
    for (let d = 2, gap = 4; !isOne(rest); d += d < 5 ? d - 1 : (gap = 6 - gap)) {
      if (d > limit) giveUp(limit);
      while (divides(d, rest)) {
        primes.push(d);
        rest = narrow(quotient(rest, alike(d, rest)));
        limit = lastDivisor(rest);
      }
      if (rest < d * (d + 1)) break;
    }
    if (!isOne(rest)) primes.push(rest);
    return primes.map((prime) => alike(prime, n) as IntResult<N>);
  },
});

function divides(d: number, n: Int): boolean {
  return typeof n === 'number' ? Math.floor(n / d) * d === n : isZero(mod(n, BigInt(d)));
}

/** Far enough for every safe integer. The book has no limit, but a large prime would then take years. */
function lastDivisor(n: Int): number {
  return Math.floor(100_000_000 / weight(n));
}

function giveUp(limit: number): never {
  throw new InputError(`n needs trial divisors above the limit of ${limit}: try pollardRho`);
}
