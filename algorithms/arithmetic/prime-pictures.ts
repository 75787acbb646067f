// Pictures of the methods that find primes and factors by dividing, by squares and by powers.
import type { LineMark, NumberLine, Picture, PlotPoint, PlotShape } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { bitLength, isEven, isOne, squareRoot } from '../shared/int.js';
import { superscript } from '../shared/superscript.js';
import { powerMod, timesMod } from './modular.js';
import { numeral } from './written.js';

const MOST_FACTORS = 6;

/** The terms of a product in `equations`: the last few items of an array, from its index `from`. */
export function factorTerms(field: string, from: number, length: number, name: string): string[] {
  const count = Math.min(MOST_FACTORS, length - from);
  const terms = Array.from({ length: count }, (_, k) => `{${field}[${length - count + k}]:${name}}`);
  return count < length - from ? [`(${length - from - count} more)`, ...terms] : terms;
}

/** The root of a long number, to as many places as a picture can show. */
function roughRoot(n: Int): bigint {
  const dropped = BigInt(Math.max(0, bitLength(n) - 128) >> 1);
  return squareRoot(BigInt(n) >> (2n * dropped)) << dropped;
}

type Trial = Record<'n' | 'q', Int> & Record<'d' | 'r' | 't', number>;

function trialSums({ n, q, d, r, t }: Trial, last: string | undefined, next: string | undefined): string[] {
  const rest = last === 'A7' || (isOne(n) && t > 0) ? [] : ['{n:left: n}'];
  const whole = `{N} = ${[...factorTerms('p', 1, t + 1, 'prime'), ...rest].join(' × ')}`;
  if (next === 'A3') return [whole, 'Does {d:divisor d} go into {n}?'];
  if (last !== 'A3' && last !== 'A4' && last !== 'A6') return [whole];
  const verdict = r === 0 ? 'so d is a factor' : q > d ? 'so d is no factor' : 'and q ≤ d, so n is prime';
  return [whole, `{n} = {q} × {d:divisor d} + {r} ${verdict}`];
}

/** The divisors that may have to be tried are dots, while they are few enough to tell apart. */
function divisorLine({ n, d }: Trial): NumberLine {
  const root = roughRoot(n);
  const dots = Array.from({ length: root < 200 ? Math.max(d, Number(root)) + 1 : 0 }, (_, k) => k)
    .filter((k) => k === 2 || k === 3 || (k > 3 && k % 2 > 0 && k % 3 > 0))
    .map((at): LineMark => ({ at, key: at, tone: at < d ? 'faded' : 'plain' }));
  const tried: LineMark = { to: d, tone: 'faded', key: 'tried', shows: [] };
  return { name: '', marks: [tried, ...dots, { at: root, label: '√n', tone: 'other', key: 'root', shows: 'n' }] };
}

export const trialPictures: Picture[] = [
  {
    kind: 'equations',
    title: 'The factors so far, and the division on trial',
    of: 'sums',
    view: (s: Trial, _, { last, next }) => ({ sums: trialSums(s, last, next) }),
  },
  {
    kind: 'line',
    title: 'Trial divisors: if none up to √n goes into n, it is prime',
    of: 'line',
    pointers: ['d'],
    view: (s: Trial) => ({ line: divisorLine(s), ...(s.d === 0 && { d: NaN }) }),
  },
];

type Table = Record<'K' | 'Q' | 'R' | 'J', number> & { PRIME: number[] };

function candidateSum({ PRIME, K, Q, R, J }: Table, last: string | undefined): string {
  const divisor = `{PRIME[${K}]:PRIME[K]}`;
  if (last === 'P6' || last === 'P7') {
    const verdict = R === 0 ? 'so N is composite' : Q <= PRIME[K] ? 'and Q ≤ PRIME[K], so N is prime' : 'so go on';
    return `{N} = {Q} × ${divisor} + {R} ${verdict}`;
  }
  if (last === 'P5' || last === 'P8') return `Does ${divisor} go into {N}?`;
  return last === undefined
    ? '{count} primes are wanted'
    : PRIME[J] > 2 && last !== 'P4'
      ? '{N} is prime number {J}'
      : 'The candidate is {N}';
}

export const primeTablePictures: Picture[] = [
  { kind: 'cells', title: 'The primes so far', lines: 3, of: 'PRIME', from: 1, pointers: ['J', 'K'] },
  {
    kind: 'equations',
    title: 'The candidate',
    of: 'sum',
    view: (s: Table, _, { last }) => ({ sum: candidateSum(s, last) }),
  },
];

type Fermat = Record<'N' | 'x' | 'y' | 'r', Int>;

/** The sides of the two squares. */
const sidesOf = ({ x, y }: Fermat): [X: bigint, Y: bigint] => [BigInt(x) >> 1n, BigInt(y) >> 1n];

/** ⌊√N⌋, by Newton's method from a number a little above it. From there even a long one takes few divisions. */
function rootBelow(N: Int, above: bigint): bigint {
  let root = above;
  while (root * root > N) root = (root + BigInt(N) / root) >> 1n;
  return root;
}

/** The way so far, and the curve that it keeps close to. Across, it counts from √N, which may be very long. */
function staircase(s: Fermat, hasBegun: boolean): object {
  const [X, Y] = sidesOf(s);
  const root = hasBegun ? rootBelow(s.N, X) : squareRoot(BigInt(s.N));
  const [across, up] = hasBegun ? [Number(X - root), Number(Y)] : [0, 0];
  const [twice, start] = [Number(2n * root), Number(root * root - BigInt(s.N))];
  const height = (step: number): number => Math.sqrt(step * step + twice * step + start);
  const end = across + 1;
  const first = Math.max(0, -start / (twice / 2 + Math.sqrt((twice * twice) / 4 - start)));
  const curve = Array.from({ length: 81 }, (_, k): PlotPoint => {
    const step = first + (end - first) * (k / 80) ** 2;
    return [step, k === 0 ? 0 : height(step)];
  });
  const way: PlotPoint[] = [];
  // Earlier stairs are too small to tell from the curve.
  for (let step = Math.max(0, across - 200); step < across; step++) {
    const top = step === 0 ? 0 : Math.ceil(height(step));
    way.push([step, top], [step + 1, top]);
  }
  const shapes: PlotShape[] = [
    { curve, tone: 'good', label: 'X² − Y² = N' },
    { curve: [...way, [across, up]], label: 'the way so far' },
    { x: across, y: up, label: `X = ${numeral(X)}, Y = ${Y}`.replace(/^X = \(.*\), /, ''), shows: ['x', 'y'] },
  ];
  return { shapes: hasBegun ? shapes : shapes.slice(0, 1) };
}

export const fermatPictures: Picture[] = [
  {
    kind: 'plot',
    title: 'Whole numbers, in steps along the curve, until one pair lies on it',
    of: 'shapes',
    axes: ['X − ⌊√N⌋', 'Y'],
    height: 210,
    view: (s: Fermat, _, { last }) => staircase(s, last !== undefined),
  },
  {
    kind: 'equations',
    title: 'Two squares, where x = 2X + 1 and y = 2Y + 1',
    of: 'sums',
    view(s: Fermat, _, { last }) {
      const [X, Y] = last === undefined ? [NaN, NaN] : sidesOf(s);
      if (typeof X === 'number' || typeof Y === 'number') return { X, Y, sums: '{X}² − {Y}² = {N}' };
      const factors = Number(s.r) === 0 ? ['{N} = {a:X − Y} × {b:X + Y}'] : [];
      return { X, Y, a: X - Y, b: X + Y, sums: ['{X}² − {Y}² = {N} + {r}', ...factors] };
    },
  },
];

type Round = Record<'n' | 'last' | 'q' | 'x' | 'y', Int> & Record<'k' | 'j', number>;

/** Of a longer number, earlier powers would take too long to work out again. */
const MOST_BITS = 256;

const isTestable = ({ n }: Round): boolean => n > 2 && !isEven(n);
const hasPower = (s: Round, last: string | undefined): boolean => isTestable(s) && last !== undefined && last !== 'P1';

/** The last few of the powers x^q, x^2q, x^4q, … that have been made, and the next few. */
function squarings(s: Round, step: string | undefined): { powers: Int[]; sums: string[] } {
  if (!isTestable(s)) {
    return {
      powers: [],
      sums: [s.n < 2 ? '{n} is below 2, so it is no prime' : '{n} is even, and 2 is the only even prime'],
    };
  }
  const now = hasPower(s, step) ? Math.min(s.j, s.k - 1) : -1;
  const isShort = bitLength(s.n) <= MOST_BITS;
  const powers = now > 0 && isShort ? [powerMod(s.x, s.q, s.n)] : [];
  while (powers.length > 0 && powers.length < now) powers.push(timesMod(powers.at(-1)!, powers.at(-1)!, s.n));

  const from = Math.max(0, isShort ? now - 3 : now);
  const to = Math.min(s.k, from + 6);
  const chain = Array.from({ length: to - from }, (_, i) => {
    const j = from + i;
    const name = j === 0 ? 'x^q' : j < 7 ? `x^${2 ** j}q` : `x^(2${superscript(j)}q)`;
    return j === now ? `{y:y = ${name}}` : `{powers[${j}]:${name}}`;
  });
  const line = [...(from > 0 ? ['…'] : []), ...chain, ...(to < s.k ? ['…'] : [])].join(' → ');
  const base = step === undefined ? '{powers[0]:base x}' : '{x:base x}';
  return { powers, sums: ['{n} = 1 + 2^{k} × {q}', `${base} gives ${line}`, now < 0 ? PRIME_RULE : verdictOf(s)] };
}

const PRIME_RULE = 'Modulo a prime, these begin with 1 or come to n − 1.';

function verdictOf({ y, last, j, k }: Round): string {
  if (y === last) return 'This is n − 1, so the base finds no fault with n.';
  if (isOne(y))
    return j === 0
      ? 'They begin with 1, so the base finds no fault with n.'
      : '1 came without n − 1 before it, so n is composite.';
  return j >= k - 1 ? 'n − 1 never came, so n is composite.' : PRIME_RULE;
}

export const probablePrimePictures: Picture[] = [
  {
    kind: 'equations',
    title: 'Each power is the square of the one before, modulo n',
    of: 'sums',
    view: (s: Round, _, { last }) => squarings(s, last),
  },
  {
    kind: 'line',
    title: 'The remainders modulo n',
    of: 'line',
    pointers: ['x', 'y'],
    view(s: Round, _, { last }) {
      const marks: LineMark[] = [
        { at: 1, label: '1', tone: 'good' },
        { at: s.last, label: 'n − 1', tone: 'good' },
      ];
      const hasBase = isTestable(s) && last !== undefined;
      return {
        line: { marks: isTestable(s) ? marks : [] },
        ...(!hasBase && { x: NaN }),
        ...(!hasPower(s, last) && { y: NaN }),
      };
    },
  },
];

export function primalityInWords(isPrime: boolean, { n, x }: Round): string {
  if (n < 2) return `${numeral(n)} is not prime, since it is below 2`;
  if (isPrime) return `${numeral(n)} is ${n < 4 ? 'prime' : 'probably prime'}`;
  return `${numeral(n)} is composite, ${isEven(n) ? 'since it is even' : `as the base ${numeral(x)} proves`}`;
}
