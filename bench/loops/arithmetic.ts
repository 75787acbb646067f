export function euclid(m: number, n: number): number {
  while (n !== 0) {
    const r = m % n;
    m = n;
    n = r;
  }
  return Math.abs(m);
}

export function euclidOfBigints(m: bigint, n: bigint): bigint {
  while (n !== 0n) {
    const r = m % n;
    m = n;
    n = r;
  }
  return m < 0n ? -m : m;
}

/** For integers below 2^31 in magnitude. */
export function binaryGcd(u: number, v: number): number {
  u = Math.abs(u);
  v = Math.abs(v);
  if (u === 0 || v === 0) return u + v;
  let twos = 0;
  for (; ((u | v) & 1) === 0; twos++) {
    u >>= 1;
    v >>= 1;
  }
  while ((u & 1) === 0) u >>= 1;
  while ((v & 1) === 0) v >>= 1;
  while (u !== v) {
    if (u > v) for (u -= v; (u & 1) === 0;) u >>= 1;
    else for (v -= u; (v & 1) === 0;) v >>= 1;
  }
  return u << twos;
}

export function firstPrimes(count: number): number[] {
  const primes = [2, 3].slice(0, count);
  for (let n = 5; primes.length < count; n += 2) {
    for (let k = 1; ; k++) {
      const p = primes[k];
      if (p * p > n) {
        primes.push(n);
        break;
      }
      if (n % p === 0) break;
    }
  }
  return primes;
}

/** Six hexadecimal digits. */
const RADIX = 0x1000000;

export function longMultiplication(x: bigint, y: bigint): bigint {
  const u = digitsOf(x);
  const v = digitsOf(y);
  const m = u.length;
  const w = new Int32Array(m + v.length);
  for (let j = 0; j < v.length; j++) {
    const multiplier = v[j];
    if (multiplier === 0) continue;
    let carry = 0;
    for (let i = 0; i < m; i++) {
      const t = u[i] * multiplier + w[i + j] + carry;
      w[i + j] = t & (RADIX - 1);
      carry = (t / RADIX) | 0;
    }
    w[j + m] = carry;
  }
  let hex = '0x';
  for (let i = w.length - 1; i >= 0; i--) hex += w[i].toString(16).padStart(6, '0');
  return x < 0n === y < 0n ? BigInt(hex) : -BigInt(hex);
}

/** The digits of the magnitude, lowest first. */
function digitsOf(x: bigint): Int32Array {
  const hex = (x < 0n ? -x : x).toString(16);
  const digits = new Int32Array(Math.ceil(hex.length / 6));
  for (let i = 0, end = hex.length; end > 0; end -= 6) digits[i++] = parseInt(hex.substring(end - 6, end), 16);
  return digits;
}
