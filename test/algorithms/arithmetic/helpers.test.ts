// What the answers of the entries cannot show: a part that serves rarely, or serves only speed.
import { InputError, start } from 'gotostep';
import { fermatFactor, isProbablePrime, lehmerGcd, pollardRho, toomCook } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { limitProducts, weight } from '../../../algorithms/arithmetic/limits.js';
import { isPrime, passesLucasTest } from '../../../algorithms/arithmetic/primality.js';
import { sieve } from './oracles.js';

test('the Lucas test passes the small primes, refuses squares, and errs on the published pseudoprimes', () => {
  const odd = Array.from({ length: 700 }, (_, i) => 2 * i + 3);
  expect(odd.filter((n) => passesLucasTest(BigInt(n)))).toEqual(sieve(1402).slice(1));
  const pseudoprimes = [5459n, 5777n, 10877n, 16109n, 18971n, 22499n, 24569n, 25199n, 40309n, 58519n];
  expect(pseudoprimes.filter(passesLucasTest)).toEqual(pseudoprimes);
});

test('the least composites with no small factor are not taken for primes', () => {
  expect([43 * 43, 43 * 47, 47 * 47, 1847, 1861].filter(isPrime)).toEqual([1847, 1861]);
});

test('limits count products, and weigh a number by its length', () => {
  limitProducts(40_000, 50_000, 'digits');
  expect(() => limitProducts(3, 666_666_667, 'digits')).toThrow(InputError);
  expect([2 ** 53 - 1, 5n, 2n ** 127n, 2n ** 1023n].map(weight)).toEqual([1, 1, 1, 8]);
});

test.each([
  [3n ** 200n, 7n ** 110n],
  [2n ** 400n + 1n, 5n ** 60n],
  [10n ** 90n + 7n, 10n ** 90n - 11n ** 40n],
  [11n ** 150n, 13n ** 30n],
])("lehmerGcd takes 50 leading bits, and all of Euclid's quotients that they settle", (u, v) => {
  /** The quotients of Euclid's algorithm. */
  const quotients = (x, y) => (y === 0n ? [] : [x / y, ...quotients(y, x % y)]);
  for (const run = start(lehmerGcd, [u, v]); run.step().next === 'L2'; run.step()) {
    const { state } = run;
    const dropped = BigInt(state.u.toString(2).length - 50);
    const [x, y] = [state.u >> dropped, state.v >> dropped];
    expect([state.uHat, state.vHat]).toEqual([Number(x), Number(y)]);
    const [above, below] = [quotients(x + 1n, y), quotients(x, y + 1n)];
    const taken = [];
    for (; run.step().next === 'L3'; run.step()) taken.push(BigInt(state.q));
    const parting = above.findIndex((q, i) => q !== below[i]);
    expect(taken).toEqual(parting < 0 ? above : above.slice(0, parting));
  }
});

test('pollardRho compares each point of x → x² + 1 with the one at the last power of 2, as Brent does', () => {
  const n = 1_000_003n * 1_000_033n;
  const walk = [2n];
  for (let i = 0; i < 70; i++) walk.push((walk[i] ** 2n + 1n) % n);
  const run = start(pollardRho, [n]);
  for (let move = 1; move < 70; move++) {
    do run.step();
    while (run.label !== 'B3');
    const mark = 2 ** Math.floor(Math.log2(move)) - 1;
    expect([run.state.x, run.state.xPrime].map(BigInt)).toEqual([walk[move], walk[mark]]);
  }
});

test("toomCook's p is the length of the numbers one level down", () => {
  // The table q begins 16, 16, 64, 256, and p is the sum of two neighbours.
  const lengths = { 1: 32, 2: 80, 3: 320 };
  const levels = new Set();
  for (const run = start(toomCook, [3n ** 300n, 5n ** 200n]); !run.done;) {
    const { label, next } = run.step();
    if (next !== 'T4' && label !== 'T7') continue;
    expect(run.state.p).toBe(lengths[run.state.k]);
    levels.add(run.state.k);
  }
  expect([...levels]).toEqual([3, 2, 1]);
});

test('no small prime is missing from the divisors that isPrime tries first', () => {
  const primes = sieve(60);
  expect([...primes, ...primes.map((p) => p * p)].filter(isPrime)).toEqual(primes);
});

test.each([
  [15, 2 ** 30],
  [2n ** 100n - 1n, 2 ** 30],
  [2n ** 100n + 1n, 2 ** 26],
  [2n ** 512n - 1n, 2 ** 24],
])('fermatFactor looks for factors of %s no more than %d apart', (n, limit) => {
  const run = start(fermatFactor, [n]);
  expect(Number(run.state.limit)).toBe(limit);
});

test('isProbablePrime tries 25 bases, the same ones for a number and for a bigint', () => {
  const bases = (n) => {
    const drawn = [];
    for (const run = start(isProbablePrime, [n, { seed: 3 }]); !run.done;)
      if (run.step().label === 'P1') drawn.push(Number(run.state.x));
    return drawn;
  };
  expect(bases(101)).toHaveLength(25);
  expect(bases(101n)).toEqual(bases(101));
});
