import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { magnitude } from '../shared/int.js';
import { divisionPictures } from './digit-pictures.js';
import { DEFAULT_RADIX, fromDigits, operand, radixOption, type RadixOptions, toDigits, zeros } from './digits.js';
import { checked, limitProducts } from './limits.js';

/**
 * Divides as on paper. Each digit of the quotient is guessed from the leading digits; the guess is never too small, and
 * is seldom one too large. TAOCP 4.3.1, Algorithm D.
 *
 * @see https://github.com/llvm/llvm-project/blob/0027e0bca154a72ccb8852a0efcef77672f56c30/llvm/lib/Support/APInt.cpp
 */
export const longDivision = algorithm({
  id: '4.3.1D',
  title: 'Division, digit by digit',
  aliases: ['long division', 'multiple-precision division', 'bignum', 'big integers'],
  returns: '{ quotient, remainder }, as / and % give them',
  cost: 'O(mn) for a quotient of m digits and a divisor of n',
  inputs: [
    operand('u'),
    checked(
      operand('v', {
        sample: (draw, size) => (1n << BigInt(size >> 1)) | input.bits(draw, size >> 1),
        vary: (draw, size) =>
          (size <= 8 ? BigInt(draw(1, size + 1)) : input.bits(draw, draw(1, 4 * size)) + 1n) *
          input.pick(draw, [1n, -1n]),
      }),
      'a bigint other than 0',
      (v) => (v === 0n ? 'v is 0, and nothing can be divided by 0' : undefined),
    ),
    radixOption(),
  ],
  examples: [
    [4100n, 588n, { radix: 10 }],
    [31415926n, 271n, { radix: 10 }],
  ],
  pictures: divisionPictures,
  setup(dividend: bigint, divisor: bigint, { radix = DEFAULT_RADIX }: RadixOptions = {}) {
    // The book takes no negative numbers, so the signs are set aside. A short dividend gets zeros in front.
    const v = toDigits(magnitude(divisor), radix);
    const u = toDigits(magnitude(dividend), radix, v.length);
    const m = u.length - v.length;
    limitProducts(m + 1, v.length, 'digits');
    return {
      b: radix, // the radix
      m, // how many digits u has more than v
      n: v.length, // digits in v
      u, // the digits of the dividend, which become those of the remainder
      v, // the digits of the divisor
      q: zeros(m + 1), // the digits of the quotient
      d: 0, // what both numbers are scaled by
      j: 0, // the place of the quotient's next digit
      qHat: 0, // the book's q̂: the guess at that digit
      rHat: 0, // what the guess leaves of the two leading digits
      borrow: false, // whether the subtraction went below zero
      uNegative: dividend < 0n,
      vNegative: divisor < 0n,
    };
  },
  phases: {
    D1: phase('Scale until the divisor starts with a large digit', ['D2'], (s) => {
      s.d = Math.floor(s.b / (s.v[s.n - 1] + 1));
      s.u[s.m + s.n] = multiplyByDigit(s.u, s.d, s.b);
      multiplyByDigit(s.v, s.d, s.b);
    }),
    D2: phase('Start at the left', ['D3'], (s) => {
      s.j = s.m;
    }),
    D3: phase('Guess a digit', ['D4'], (s) => {
      const leading = s.u[s.j + s.n] * s.b + s.u[s.j + s.n - 1];
      s.qHat = Math.floor(leading / s.v[s.n - 1]);
      s.rHat = leading - s.qHat * s.v[s.n - 1];
      // The book asks for a divisor of two digits or more. With one, the guess is already right.
      while (s.n > 1 && s.rHat < s.b && (s.qHat >= s.b || s.qHat * s.v[s.n - 2] > s.b * s.rHat + s.u[s.j + s.n - 2])) {
        s.qHat -= 1;
        s.rHat += s.v[s.n - 1];
      }
    }),
    D4: phase('Take away that multiple of the divisor', ['D5'], (s) => {
      const { u, v, b, j, n, qHat } = s;
      let k = 0;
      for (let i = 0; i <= n; i++) {
        const t = u[j + i] - (i < n ? qHat * v[i] : 0) + k;
        k = Math.floor(t / b);
        u[j + i] = t - k * b;
      }
      s.borrow = k < 0;
    }),
    D5: phase('Write the digit; was it too large?', ['D6', 'D7'], (s) => {
      s.q[s.j] = s.qHat;
      if (!s.borrow) return 'D7';
    }),
    D6: phase('Lower the digit and give one divisor back', ['D7'], (s) => {
      s.q[s.j] -= 1;
      // The carry out of the last place is dropped: it pays off the borrow.
      let k = 0;
      for (let i = 0; i <= s.n; i++) {
        const t = s.u[s.j + i] + (i < s.n ? s.v[i] : 0) + k;
        s.u[s.j + i] = t % s.b;
        k = Math.floor(t / s.b);
      }
    }),
    D7: phase('Move right', ['D3', 'D8'], (s) => {
      s.j -= 1;
      if (s.j >= 0) return 'D3';
    }),
    D8: phase('Scale the remainder back', [END], (s) => {
      divideByDigit(s.u, s.d, s.b);
    }),
  },
  result: (s) => signed(fromDigits(s.q, s.b), fromDigits(s.u.slice(0, s.n), s.b), s.uNegative, s.vNegative),

  structured(
    u: bigint,
    v: bigint,
    { radix = DEFAULT_RADIX }: RadixOptions = {},
  ): { quotient: bigint; remainder: bigint } {
    const divisor = toDigits(magnitude(v), radix);
    const rest = toDigits(magnitude(u), radix, divisor.length);
    const digits = zeros(rest.length - divisor.length + 1);
    limitProducts(digits.length, divisor.length, 'digits');
    const scale = Math.floor(radix / (divisor[divisor.length - 1] + 1));
    addMultiple(divisor, 0, divisor, scale - 1, radix);
    rest.push(addMultiple(rest, 0, rest, scale - 1, radix));
    for (let place = digits.length - 1; place >= 0; place--) {
      let digit = guess(rest, divisor, radix);
      const overflow = addMultiple(rest, place, divisor, -digit, radix);
      if (rest[rest.length - 1] + overflow < 0) {
        addMultiple(rest, place, divisor, 1, radix);
        digit--;
      }
      rest.pop();
      digits[place] = digit;
    }
    for (let place = rest.length - 1, left = 0; place >= 0; place--) {
      left = left * radix + rest[place];
      rest[place] = (left / scale) | 0;
      left -= rest[place] * scale;
    }
    return signed(fromDigits(digits, radix), fromDigits(rest, radix), u < 0n, v < 0n);
  },
});

/** Multiplies in place, and returns the carry. */
function multiplyByDigit(digits: number[], factor: number, radix: number): number {
  let carry = 0;
  for (let i = 0; i < digits.length; i++) {
    const total = digits[i] * factor + carry;
    digits[i] = total % radix;
    carry = Math.floor(total / radix);
  }
  return carry;
}

/** Divides in place. */
function divideByDigit(digits: number[], divisor: number, radix: number): void {
  for (let i = digits.length - 1, rest = 0; i >= 0; i--) {
    const total = rest * radix + digits[i];
    digits[i] = Math.floor(total / divisor);
    rest = total - digits[i] * divisor;
  }
}

/** As with `/` and `%`, the quotient is rounded toward zero and the remainder has the sign of the dividend. */
function signed(q: bigint, r: bigint, uNegative: boolean, vNegative: boolean): { quotient: bigint; remainder: bigint } {
  return { quotient: uNegative === vNegative ? q : -q, remainder: uNegative ? -r : r };
}

/** The next digit of the quotient, or one more, from three leading digits of `rest` and two of the divisor. */
function guess(rest: readonly number[], divisor: readonly number[], radix: number): number {
  const top = rest[rest.length - 1] * radix + rest[rest.length - 2];
  const first = divisor[divisor.length - 1];
  let digit = Math.min(radix - 1, Math.floor(top / first));
  if (divisor.length === 1) return digit;
  while (digit * divisor[divisor.length - 2] - rest[rest.length - 3] > (top - digit * first) * radix) digit--;
  return digit;
}

/** Adds `multiple` times `addend` to the digits from `place` up, and returns the carry. Both may be negative. */
function addMultiple(
  digits: number[],
  place: number,
  addend: readonly number[],
  multiple: number,
  radix: number,
): number {
  let carry = 0;
  for (let i = 0; i < addend.length; i++) {
    const total = digits[place + i] + multiple * addend[i] + carry;
    carry = Math.floor(total / radix);
    digits[place + i] = (total - carry * radix) | 0;
  }
  return carry;
}
