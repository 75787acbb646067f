import { algorithm, call, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { bitLength, magnitude } from '../shared/int.js';
import { lehmerPictures } from './gcd-pictures.js';
import { modernEuclid } from './modern-euclid.js';

/** The book's single precision, in bits. A number holds the sum of two such values exactly. */
const PRECISION = 50;
const SINGLE = 0x4_0000_0000_0000n;

/**
 * Euclid's quotients depend almost wholly on the leading digits. This finds as many as it can from those alone, and
 * then applies them all to the long numbers at once. TAOCP 4.5.2, Algorithm L.
 */
export const lehmerGcd = algorithm({
  id: '4.5.2L',
  title: "Greatest common divisor of large numbers, by Lehmer's method",
  aliases: ["Lehmer's algorithm", 'multiple-precision gcd'],
  returns: 'the greatest common divisor, never negative',
  cost: 'O(n) operations on numbers of n bits, so time O(n²)',
  departs: ['The book leaves the size of a word open. Here single precision is 50 bits.'],
  inputs: [input.bigint('u'), input.bigint('v')],
  examples: [
    [27182818284590452353602874713526n, 10000000000000000000000000000000n],
    [40902n, 24140n],
  ],
  pictures: lehmerPictures,
  calls: () => ({ modernEuclid }),
  setup(first: bigint, second: bigint) {
    // The book asks for u ≥ v ≥ 0.
    const [x, y] = [magnitude(first), magnitude(second)];
    const u = x < y ? y : x;
    return {
      u, // the larger number
      v: x < y ? x : y, // the smaller
      shift: bitLength(u), // how many low bits are left out of uHat and vHat
      uHat: 0, // the book's û: the leading bits of u
      vHat: 0, // the bits of v in the same places
      A: 0, // the divisions so far would turn u into Au + Bv
      B: 0, // see A
      C: 0, // and they would turn v into Cu + Dv
      D: 0, // see C
      q: 0, // the next quotient, if the leading bits settle it
    };
  },
  phases: {
    L1: phase('Take the leading bits, or finish if v is short', ['L2', END], (s) => {
      if (s.v < SINGLE) return call(modernEuclid, [s.u, s.v], { into: 'u', next: END });
      s.shift = lowBits(s.u, s.shift);
      s.uHat = Number(s.u >> BigInt(s.shift));
      s.vHat = Number(s.v >> BigInt(s.shift));
      s.A = s.D = 1;
      s.B = s.C = 0;
    }),
    L2: phase('Do both bounds give the same quotient?', ['L3', 'L4'], (s) => {
      if (s.vHat + s.C === 0 || s.vHat + s.D === 0) return 'L4';
      s.q = Math.floor((s.uHat + s.A) / (s.vHat + s.C));
      if (s.q !== Math.floor((s.uHat + s.B) / (s.vHat + s.D))) return 'L4';
    }),
    L3: phase('Divide the leading bits only', ['L2'], (s) => {
      let T = s.A - s.q * s.C;
      s.A = s.C;
      s.C = T;
      T = s.B - s.q * s.D;
      s.B = s.D;
      s.D = T;
      T = s.uHat - s.q * s.vHat;
      s.uHat = s.vHat;
      s.vHat = T;
      return 'L2';
    }),
    L4: phase('Bring the long numbers up to date', ['L1'], (s) => {
      if (s.B === 0) {
        const t = s.u % s.v;
        s.u = s.v;
        s.v = t;
      } else {
        const t = BigInt(s.A) * s.u + BigInt(s.B) * s.v;
        s.v = BigInt(s.C) * s.u + BigInt(s.D) * s.v;
        s.u = t;
      }
      return 'L1';
    }),
  },
  result: (s) => s.u,

  revision: 2,
  migrations: { 1: { newCalls: ['modernEuclid'] } },

  structured(first: bigint, second: bigint): bigint {
    let u = magnitude(first);
    let v = magnitude(second);
    if (u < v) [u, v] = [v, u];
    for (let dropped = bitLength(u); v >= SINGLE;) {
      let leading = Number(u >> BigInt(dropped));
      while (leading < 2 ** (PRECISION - 1)) {
        dropped -= Math.max(1, PRECISION - 1 - Math.floor(Math.log2(leading || 1)));
        leading = Number(u >> BigInt(dropped));
      }
      const [a, b, c, d] = certainDivisions(leading, Number(v >> BigInt(dropped)));
      [u, v] = b === 0 ? [v, u % v] : [BigInt(a) * u + BigInt(b) * v, BigInt(c) * u + BigInt(d) * v];
    }
    return v === 0n ? u : BigInt(modernEuclid.structured(Number(v), Number(u % v)));
  },
});

/** The matrix, by rows, of the divisions that all pairs of numbers with these leading bits begin with. */
function certainDivisions(x: number, y: number): number[] {
  let [a, b, c, d] = [1, 0, 0, 1];
  while (y + c !== 0 && y + d !== 0) {
    const q = Math.floor((x + a) / (y + c));
    if (q !== Math.floor((x + b) / (y + d))) break;
    const nextY = x - q * y;
    const nextC = a - q * c;
    const nextD = b - q * d;
    x = y;
    a = c;
    b = d;
    y = nextY;
    c = nextC;
    d = nextD;
  }
  return [a, b, c, d];
}

/** How many bits of a long `u` lie below its leading ones. Starting from a bound saves reading all of `u`. */
function lowBits(u: bigint, atMost: number): number {
  let shift = atMost;
  while (u >> BigInt(shift) === 0n) shift = Math.max(0, shift - PRECISION);
  const top = Number(u >> BigInt(shift));
  const high = Math.floor(top / 2 ** 32);
  return shift + (high > 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(top)) - PRECISION;
}
