export type Growth =
  | '1'
  | 'log n'
  | 'log² n'
  | '√n'
  | 'n'
  | 'n log n'
  | 'n log² n'
  | 'n√n'
  | 'n²'
  | 'n² log n'
  | 'n³'
  | 'n⁴'
  | 'exponential'
  | 'none';

export interface Point {
  readonly size: number;
  readonly mean: number;
  /** The standard error of the mean; 0 if it is exact. */
  readonly error: number;
}

type Term = (n: number) => number;

const term =
  (power: number, logs: number = 0): Term =>
  (n) =>
    n ** power * Math.log(n) ** logs;

const ONE = term(0);

/** Each shape, the lower terms that usually come with it, and how much better than a common one it has to fit. */
const SHAPES: [Growth, leading: Term, lower: Term[], handicap: number][] = [
  ['log n', term(0, 1), [], 0],
  ['log² n', term(0, 2), [term(0, 1)], 3],
  ['√n', term(0.5), [], 1],
  ['n', term(1), [], 0],
  ['n log n', term(1, 1), [term(1)], 0.5],
  ['n log² n', term(1, 2), [term(1, 1)], 4],
  ['n√n', term(1.5), [term(1)], 4],
  ['n²', term(2), [term(1)], 0.5],
  ['n² log n', term(2, 1), [term(2)], 4],
  ['n³', term(3), [term(2)], 1],
  ['n⁴', term(4), [term(3)], 3],
];

/** A fit may miss each mean by this share, as one with a floor or a ceiling in it does, and by `SMALL / n` more. */
const SLACK = 0.04;
const SMALL = 1.5;
/** The most that the squared misses may come to, in those allowances, for each point beyond those that a fit needs. */
const WORST = 4;

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** What is left of a vector once its parts along some others are taken out. Those are at right angles to each other. */
const residue = (vector: number[], along: readonly number[][]): number[] =>
  along.reduce((rest, axis) => {
    const share = dot(rest, axis) / dot(axis, axis);
    return rest.map((x, i) => x - share * axis[i]);
  }, vector);

/** Least squares, with each miss measured in its allowance. Gives the sum of squares, and the first term's factor. */
function leastSquares(
  terms: readonly Term[],
  points: readonly { size: number; value: number; allowance: number }[],
): { misfit: number; factor: number } {
  const axes: number[][] = [];
  for (const one of terms.toReversed()) {
    const column = points.map(({ size, allowance }) => one(size) / allowance);
    axes.push(residue(column, axes));
  }
  const values = points.map(({ value, allowance }) => value / allowance);
  const [rest, leading] = [residue(values, axes), axes.at(-1)!];
  return { misfit: dot(rest, rest), factor: dot(values, leading) / dot(leading, leading) };
}

/** A measure may be negative, and then it is its magnitude that grows. */
function usable(measured: readonly Point[]): Point[] | undefined {
  const points = measured
    .filter(({ size }) => size > 0)
    .map((point) => ({ ...point, mean: Math.abs(point.mean) }))
    .sort((a, b) => a.size - b.size);
  return new Set(points.map(({ size }) => size)).size < 3 ? undefined : points;
}

/** Whether the means rise by no more than a lower-order term, or than chance, and settle. */
function isBounded(points: readonly Point[]): boolean {
  const [before, last] = points.slice(-2);
  const rises = (from: Point, to: Point): boolean =>
    to.mean - from.mean >
    Math.min(0.2, 0.05 * Math.log(to.size / from.size)) * from.mean + 2.5 * Math.hypot(from.error, to.error);
  // A chance may rise, but not for long.
  if (points.every(({ mean }) => mean <= 1) && !(exponentOf(points)! > 0.7 && rises(before, last))) return true;
  // A count may differ at small sizes, and then stay just as it is.
  const settled = points[points.findLastIndex(({ mean }) => mean !== last.mean) + 1];
  if (last.size >= 4 * settled.size && points.every(({ mean }) => mean <= last.mean)) return true;
  if (points.slice(1, -1).some((point) => point.mean > 2 * Math.max(points[0].mean, last.mean) + 1)) return false;
  if (last.mean > 1.5 * before.mean + 1 && before.mean > points[0].mean) return false;
  const slope = (from: Point, to: Point): number => (to.mean - from.mean) / Math.log(to.size / from.size);
  const slows =
    slope(before, last) <= 0.6 * slope(points[0], before) ||
    last.mean - before.mean <= 2.5 * Math.hypot(before.error, last.error);
  const hasLevelled = last.size >= 4 * before.size && last.mean <= 1.2 * before.mean && slows;
  return !rises(before, last) && (!rises(points[0], last) || hasLevelled);
}

/** The standard error that an exponent may have, if the sizes allow. */
const STEADY = 0.05;

/**
 * The slope of log mean against log size: 2 for n², and a little over 1 for n log n. It is taken between the two largest
 * sizes, or from a smaller one if those are so close that chance would decide it.
 */
export function exponentOf(measured: readonly Point[]): number | null {
  const points = usable(measured);
  if (!points) return null;
  const last = points.pop()!;
  const isSteady = ({ size, mean, error }: Point): boolean =>
    Math.hypot(error / mean, last.error / last.mean) <= STEADY * Math.log(last.size / size);
  const before = points.findLast((point) => point.mean === 0 || isSteady(point)) ?? points[0];
  if (!(before.mean > 0 && last.mean > 0)) return null;
  return Math.log(last.mean / before.mean) / Math.log(last.size / before.size);
}

/**
 * The growth that fits the means best, or `none` if no shape comes near them. A shape is `a·f(n)` and one lower term,
 * or two if there are five sizes. It is a fit, not a proof. Any shape passes through two points, so it takes three sizes.
 */
export function fitGrowth(measured: readonly Point[]): Growth | undefined {
  const points = usable(measured);
  if (!points) return undefined;
  if (isBounded(points)) return '1';
  if (isOddPower(points)) return 'none';
  if (points.some(({ mean, error }, i) => i > 0 && 1.5 * mean + 3 * error + 1 < points[i - 1].mean)) return 'none';
  const last = points.at(-1)!;
  const share = (size: number): number => Math.hypot(SLACK, SMALL / size);
  const plain = points.map(({ size, mean, error }) => ({
    size,
    value: mean,
    // A count that is small may be off by one, whatever its shape.
    allowance: Math.hypot(share(size) * mean, error, Math.min(1, last.mean / 50)),
  }));
  // A fit that is closer than chance allows is no better for it.
  const noise = 0.03 + Math.max(...plain.map(({ allowance }, i) => (points[i].error / allowance) ** 2));
  const fits: [Growth, number][] = [];
  const consider = (growth: Growth, misfit: number, terms: number, handicap: number): void => {
    if (misfit <= WORST * (points.length - terms + 1))
      fits.push([growth, 2 * Math.log(misfit + noise) + handicap + terms]);
  };
  for (const [growth, leading, lower, handicap] of SHAPES) {
    const others = [[ONE], ...lower.map((one) => [one]), ...(points.length >= 5 ? lower.map((one) => [one, ONE]) : [])];
    for (const rest of others) {
      const { misfit, factor } = leastSquares([leading, ...rest], plain);
      // A term that is not the greater part, or that another nearly cancels, does not lead.
      const part = (factor * leading(last.size)) / last.mean;
      const [least, most] =
        growth === 'log n' ? [0, 3] : growth.includes('log') || last.size < 50 ? [0.5, 3] : [0.8, 1.12];
      if (part > least && part < most && risesLike(leading, points))
        consider(growth, misfit, 1 + rest.length, handicap);
    }
  }
  if (exponentOf(points)! > 2) {
    const logarithms = points.map(({ size, mean, error }) => ({
      size,
      value: Math.log(mean + 1),
      allowance: Math.hypot(share(size), error / (mean + 1)),
    }));
    // The second is for n! and its like.
    for (const leading of [term(1), term(1, 1)])
      consider('exponential', leastSquares([leading, ONE], logarithms).misfit, 2, 1);
  }
  if (fits.length > 0) return fits.reduce((best, each) => (each[1] < best[1] ? each : best))[0];
  return outgrowsPowers(points) ? 'exponential' : 'none';
}

/** Whether exact means follow one power of n all the way, which no shape has. Over a narrow range some shape would fit. */
function isOddPower(points: readonly Point[]): boolean {
  const slopes = slopesOf(points);
  const isSteady =
    slopes.every((slope) => Math.abs(slope - slopes[0]) < 0.004) && points.every(({ error }) => error === 0);
  return isSteady && slopes.length > 2 && [0.5, 1, 1.5, 2, 3, 4].every((power) => Math.abs(slopes[0] - power) > 0.15);
}

const slopesOf = (points: readonly Point[]): number[] =>
  points.slice(1).map((to, i) => Math.log(to.mean / points[i].mean) / Math.log(to.size / points[i].size));

/** Whether the measured exponent is near a shape's own. Otherwise its fit rests on the last point alone. */
function risesLike(shape: Term, points: readonly Point[]): boolean {
  const own = exponentOf(points.map(({ size }) => ({ size, mean: shape(size), error: 0 })));
  return Math.abs((exponentOf(points) ?? own!) - own!) < 0.8;
}

/** Whether the means rise ever faster, and in the end faster than any of the shapes. */
function outgrowsPowers(points: readonly Point[]): boolean {
  const slopes = slopesOf(points);
  return slopes.at(-1)! > 5 && slopes.at(-1)! > 1.3 * slopes[0];
}
