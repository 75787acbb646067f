// The inputs that the book assumes when it analyzes Euclid's method.
import type { Distribution, Draw } from 'gotostep';

/** A number from 1 to n that is prime to it, each equally likely. No draw is thrown away, so all can be tried. */
function primeTo(draw: Draw, n: number): number {
  let m = 0;
  // For each prime power q in n, take away n/q times a number prime to q. Modulo n, each m comes just once.
  for (let p = 2, rest = n; rest > 1; p++) {
    if (p * p > rest) p = rest;
    let q = 1;
    for (; rest % p === 0; rest /= p) q *= p;
    if (q > 1) m -= (n / q) * (p * draw(0, q / p - 1) + draw(1, p - 1));
    if (m < 0) m += n;
  }
  return m || n;
}

const withDivisor = (says: string, first: (draw: Draw, n: number) => number): Distribution<[number, number]> => ({
  says,
  sizeIs: 'second number',
  sizes: [5, 100, 1000, 1e6, 1e9],
  sample: (draw, n) => [first(draw, n), n],
});

export const euclidDistributions = {
  fixed: withDivisor('a first number from 1 to n', (draw, n) => draw(1, n)),
  coprime: withDivisor('a first number from 1 to n that is prime to n', primeTo),
};
