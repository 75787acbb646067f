import type { Int } from 'gotostep/inputs';
import { alike, isOne, isZero, minus, mod, narrow, squareRoot } from '../shared/int.js';
import { powerMod, timesMod, withoutTwos } from './modular.js';

const BASES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/** The least composite number that passes the strong test to all those bases. */
const FIRST_IMPOSTOR = 3317044064679887385961981n;

/**
 * Whether n is prime, with no chance involved. The answer is certain below 3.3 × 10^24. From there on, adding the Lucas
 * test makes this the Baillie–PSW test, which no composite number is known to pass.
 */
export function isPrime(candidate: Int): boolean {
  const n = narrow(candidate);
  if (n < 2) return false;
  for (const base of BASES) if (isZero(mod(n, alike(base, n)))) return n <= base;
  if (n < 43 * 43) return true;
  const [odd, twos] = withoutTwos(minus(n, alike(1, n)));
  if (!BASES.every((base) => passesStrongTest(n, alike(base, n), odd, twos))) return false;
  return n < FIRST_IMPOSTOR || passesLucasTest(BigInt(n));
}

/** Whether the powers of `base` behave as they must if n, which is 1 + odd × 2^twos, is prime. */
export function passesStrongTest(n: Int, base: Int, odd: Int, twos: number): boolean {
  const minusOne = minus(n, alike(1, n));
  let y = powerMod(base, odd, n);
  if (isOne(y)) return true;
  for (let squarings = 1; squarings < twos && y !== minusOne && !isOne(y); squarings++) y = timesMod(y, y, n);
  return y === minusOne;
}

/** The strong Lucas test with Selfridge's parameters, for an odd n > 1. */
export function passesLucasTest(n: bigint): boolean {
  // For a square, the search for D would find nothing.
  if (squareRoot(n) ** 2n === n) return false;
  let D = 5n;
  while (jacobi(D, n) !== -1) D = D > 0n ? -D - 2n : 2n - D;
  const Q = (1n - D) / 4n;
  const halve = (x: bigint): bigint => ((x & 1n ? x + n : x) / 2n) % n;

  // U and V are the terms of the Lucas sequences whose index k is given by the bits read so far; Qk is Q^k.
  const [odd, twos] = withoutTwos(n + 1n);
  let [U, V, Qk] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    [U, V, Qk] = [(U * V) % n, (V * V - 2n * Qk) % n, (Qk * Qk) % n];
    if (bit === '1') [U, V, Qk] = [halve(U + V), halve(D * U + V), (Qk * Q) % n];
  }
  for (let i = 1; i < twos && V !== 0n; i++) [V, Qk] = [(V * V - 2n * Qk) % n, (Qk * Qk) % n];
  return U === 0n || V === 0n;
}

/** The Jacobi symbol of a over an odd n > 0. */
function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = ((a % n) + n) % n; a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}
