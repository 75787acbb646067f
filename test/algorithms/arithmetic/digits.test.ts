import { profile, start } from 'gotostep';
import { bits } from 'gotostep/inputs';
import { describe, expect, test } from 'vitest';
import {
  longAddition,
  longDivision,
  longMultiplication,
  longSubtraction,
} from '../../../algorithms/arithmetic/index.js';
import { seededDraw } from '../../../src/inputs/made-up.js';
import { both } from './both.js';
import { addBackCases } from './standards.js';

const native = [
  [longAddition, (u, v) => u + v],
  [longSubtraction, (u, v) => u - v],
  [longMultiplication, (u, v) => u * v],
  [longDivision, (u, v) => ({ quotient: u / v, remainder: u % v })],
];

describe.each([{ radix: 2 }, { radix: 10 }, {}, { radix: 10 ** 7 }, { radix: 2 ** 26 }])('with %j', (options) => {
  const b = options.radix ?? 2 ** 24;

  function expectNative(u, v) {
    for (const [a, operation] of native) {
      for (const form of both(a)) expect(form(u, v, options), `${a.id} of ${u}, ${v}`).toEqual(operation(u, v));
    }
  }

  test('long numbers agree with native bigints', () => {
    const draw = seededDraw(b);
    for (let i = 0; i < 3; i++) expectNative(bits(draw, 1000), bits(draw, draw(1, 1200)) + 1n);
  });

  test('so do numbers made of extreme digits, which strain the guess in D3', () => {
    const draw = seededDraw(b);
    const extremes = [0, 1, b / 2 - 1, b / 2, b - 2, b - 1];
    const number = (length) => (length === 0 ? 0n : number(length - 1) * BigInt(b) + BigInt(extremes[draw(0, 5)]));
    for (let i = 0; i < 250; i++) expectNative(number(draw(1, 7)), number(draw(1, 4)) || 1n);
  });

  test('each input built for adding back reaches D6', () => {
    for (const args of addBackCases(options)) expect(profile(longDivision, args).labels.D6).toBeGreaterThan(0);
  });

  test('the steps go by digits of this radix', () => {
    const fullDigits = (n) => BigInt(b) ** BigInt(n) - 1n;
    const args = [fullDigits(7), fullDigits(3), options];
    expect(profile(longAddition, args).labels.A2).toBe(7);
    expect(profile(longSubtraction, args).labels.S2).toBe(7);
    expect(profile(longMultiplication, args).labels.M4).toBe(7 * 3);
    expect(profile(longDivision, args).labels.D3).toBe(7 - 3 + 1);
  });
});

test('4100 by 588 guesses 7, and adds back', () => {
  const run = start(longDivision, [4100n, 588n, { radix: 10 }]);
  while (run.label !== 'D6') run.step();
  // 4100 − 7 × 588 is −16, which four digits hold as 9984.
  expect(run.state).toMatchObject({ qHat: 7, j: 0, u: [4, 8, 9, 9, 0] });
});

test('work that would take minutes is refused', () => {
  const long = 1n << 1_200_000n;
  for (const form of both(longMultiplication)) expect(() => form(long, long)).toThrow('50001 × 50001 products');
  for (const form of both(longDivision)) expect(() => form(long * long, long)).toThrow('50001 × 50001 products');
  for (const form of both(longAddition)) expect(() => form(1n << 5_000_000n, 1n)).toThrow('the limit is 4194304');
});

test.each([3, 4])('in radix %d, D3 guesses a digit that is right or one too large, and knows what it leaves', (b) => {
  const value = (digits) => digits.reduceRight((high, digit) => high * b + digit, 0);
  for (let v = b * b; v < b ** 3; v += 3) {
    for (let u = v; u < b ** 4; u += 5) {
      const run = start(longDivision, [BigInt(u), BigInt(v), { radix: b }]);
      while (!run.done) {
        if (run.step().label !== 'D3') continue;
        const { state: s } = run;
        const digit = Math.floor(value(s.u.slice(s.j, s.j + s.n + 1)) / value(s.v));
        expect([digit, Math.min(digit + 1, b - 1)]).toContain(s.qHat);
        expect(s.qHat * s.v[s.n - 1] + s.rHat).toBe(value(s.u.slice(s.j + s.n - 1, s.j + s.n + 1)));
      }
    }
  }
});
