import type { Picture, PlotPoint, PlotShape } from 'gotostep';
import type { Int } from 'gotostep/inputs';
import { isOne } from '../shared/int.js';
import { weight } from './limits.js';
import { factorTerms } from './prime-pictures.js';

type Walk = Record<'n' | 'g', Int> & Record<'c' | 'k' | 'l', number> & Record<'primes' | 'composites', Int[]>;

/** The picture knows a factor that the method is still looking for. It tries this far, and less for a long number. */
const FARTHEST = 300_000;
/** The tail climbs to the circle, so as to keep clear of it. */
const SLOPE = 0.12;
const MOST_DOTS = 120;
const MOST_LABELS = 24;

function leastFactor(n: Int): number | undefined {
  const most = typeof n === 'bigint' && n >= 2n ** 128n ? FARTHEST / (4 * weight(n)) : FARTHEST;
  for (let p = 2; p <= most; p += p === 2 ? 1 : 2) {
    if (p * p > n) return n > 1 && n <= FARTHEST ? Number(n) : undefined;
    if (typeof n === 'number' ? n % p === 0 : n % BigInt(p) === 0n) return p;
  }
  return undefined;
}

/** The walk from 2 until it meets itself, and how many of those values lie before the cycle. */
function walkModulo(p: number, c: number): { values: number[]; tail: number } {
  const seen = new Map<number, number>();
  let x = 2 % p;
  for (; !seen.has(x); x = (x * x + c) % p) seen.set(x, seen.size);
  return { values: [...seen.keys()], tail: seen.get(x)! };
}

/** x′ and x as points, from where the walk is after so many moves. */
function walkers({ k, l }: Walk, placeAfter: (moves: number) => PlotPoint): PlotShape[] {
  const [[x0, y0], [x1, y1]] = [l - 1, 2 * l - k].map(placeAfter);
  const isMet = x0 === x1 && y0 === y1;
  return [
    { x: x0, y: y0, label: isMet ? '' : 'x′', tone: 'other', key: 'x′', shows: 'l' },
    { x: x1, y: y1, label: isMet ? 'x = x′' : 'x', tone: isMet ? 'good' : 'plain', key: 'x', shows: 'x' },
  ];
}

/** The tail runs in from the left, to the foot of a circle of radius 1. */
function rho(s: Walk, last: string | undefined, next: string | undefined): { shapes: PlotShape[]; note: string } {
  const isWalking = last !== undefined && !(last === 'B2' && next !== 'B3') && !isOne(s.n);
  // A divisor that has just shown is gone from n, but it is the one to look at.
  const hasShown = last === 'B3' && !isOne(s.g);
  const p = leastFactor(hasShown ? s.g : s.n);
  if (p === undefined) {
    const moves = Math.max(1, 2 * s.l);
    const placeAfter = (count: number): PlotPoint => [(6 * count) / moves - 4.5, -0.3];
    const road: PlotShape = { curve: [placeAfter(0), placeAfter(moves)], tone: 'faded', arrow: true, dashed: true };
    const note = isOne(s.n) ? '1 has no factor' : 'p is too large to draw its cycle';
    return { shapes: [road, ...(isWalking ? walkers(s, placeAfter) : [])], note };
  }

  const { values, tail } = walkModulo(p, hasShown && next === 'B1' ? s.c - 1 : s.c);
  const cycle = values.length - tail;
  const pace = Math.min(0.8, (2 * Math.PI) / cycle, 4.4 / tail);
  const onCircle = (turns: number, radius: number = 1): PlotPoint => [
    radius * Math.sin(2 * Math.PI * turns),
    -radius * Math.cos(2 * Math.PI * turns),
  ];
  const placeAfter = (moves: number): PlotPoint =>
    moves < tail
      ? [(moves - tail) * pace, -1 - SLOPE * (tail - moves) * pace]
      : onCircle(((moves - tail) % cycle) / cycle);
  const round = (from: number, to: number): PlotPoint[] =>
    Array.from({ length: 41 }, (_, i) => onCircle(from + ((to - from) * i) / 40));
  const shapes: PlotShape[] = [
    { curve: [placeAfter(0), ...round(0, 0.45)], tone: 'faded', arrow: true },
    { curve: round(0.45, 0.95), tone: 'faded', arrow: true },
    { curve: round(0.95, 1), tone: 'faded' },
  ];
  if (values.length <= MOST_DOTS) {
    values.forEach((value, i) => {
      const [x, y] = placeAfter(i);
      shapes.push({ x, y, tone: 'faded' });
      const at: PlotPoint = i <= tail ? [x, Number(y) - 0.22] : onCircle((i - tail) / cycle, 0.76);
      if (values.length <= MOST_LABELS) shapes.push({ text: `${value}`, at, tone: 'faded' });
    });
  }
  const note = `p = ${p}: a tail of ${tail}, then a cycle of ${cycle}`;
  return { shapes: [...shapes, ...(isWalking ? walkers(s, placeAfter) : [])], note };
}

function rhoSums({ primes, composites, g, n }: Walk, last: string | undefined, next: string | undefined): string[] {
  const factors = [
    ...factorTerms('primes', 0, primes.length, 'factor'),
    ...factorTerms('composites', 0, composites.length, 'composite'),
    ...(next === undefined && !isOne(n) ? [] : ['{n:left: n}']),
  ];
  const whole = `{N} = ${factors.join(' × ')}`;
  const gcd = 'gcd({xPrime:x′} − {x}, {n}) =';
  if (next === 'B3') return [whole, `${gcd} ?`];
  if (last !== 'B3') return [whole];
  if (next === 'B2') return [whole, 'x′ − x and n had the divisor {g} in common'];
  return [whole, `${gcd} {g}${isOne(g) ? '' : ' which is all of n'}`];
}

export const rhoPictures: Picture[] = [
  {
    kind: 'plot',
    title: 'The walk x → x² + c, modulo a prime factor p',
    of: 'shapes',
    note: 'note',
    x: [-4.9, 1.9],
    y: [-1.9, 1.3],
    axes: false,
    equal: true,
    height: 220,
    view: (s: Walk, _, { last, next }) => rho(s, last, next),
  },
  {
    kind: 'equations',
    title: 'When x meets x′ modulo p, their difference is a multiple of p',
    of: 'sums',
    view: (s: Walk, _, { last, next }) => ({ sums: rhoSums(s, last, next) }),
  },
];
