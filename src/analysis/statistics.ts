/** Of one count, over the runs at one size. */
export interface Statistics {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
  readonly deviation: number;
  /** The mean in lowest terms, `223/140` or `7`, if every input was tried and every value is an integer. */
  readonly exactMean?: string;
  /** Only with the option `histograms`: each value that came up, in ascending order, and its share of the runs. */
  readonly histogram?: readonly (readonly [value: number, share: number])[];
}

function gcd(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

/** Of a random sample, so the deviation has the usual correction for its size. */
export function sampled(counts: readonly number[]): Statistics {
  const mean = counts.reduce((sum, count) => sum + count, 0) / counts.length;
  const squares = counts.reduce((sum, count) => sum + (count - mean) ** 2, 0);
  return summary(counts, mean, squares / Math.max(1, counts.length - 1));
}

/** Of all inputs, where the one that gave `counts[i]` comes up once in `oneIn[i]` times. */
export function exact(counts: readonly number[], oneIn: readonly number[]): Statistics {
  const around = (mean: number): Statistics =>
    summary(
      counts,
      mean,
      counts.reduce((sum, count, i) => sum + (count - mean) ** 2 / oneIn[i], 0),
    );
  if (!counts.every(Number.isInteger)) return around(counts.reduce((sum, count, i) => sum + count / oneIn[i], 0));
  const totals = new Map<number, bigint>();
  counts.forEach((count, i) => totals.set(oneIn[i], (totals.get(oneIn[i]) ?? 0n) + BigInt(count)));
  const common = [...totals.keys()].map(BigInt).reduce((multiple, each) => (multiple / gcd(multiple, each)) * each);
  const total = [...totals].reduce((sum, [once, part]) => sum + (part * common) / BigInt(once), 0n);
  const divisor = gcd(total < 0n ? -total : total, common);
  const [above, below] = [total / divisor, common / divisor];
  // Either part alone may be too large for a number.
  const cut = BigInt(Math.max(0, below.toString(2).length - 500));
  const mean = Number(above >> cut) / Number(below >> cut);
  return { ...around(mean), exactMean: below === 1n ? `${above}` : `${above}/${below}` };
}

function summary(counts: readonly number[], mean: number, variance: number): Statistics {
  const min = counts.reduce((a, b) => Math.min(a, b));
  const max = counts.reduce((a, b) => Math.max(a, b));
  return { min, mean, max, deviation: Math.sqrt(variance) };
}

export function histogramOf(
  counts: readonly number[],
  oneIn?: readonly number[],
): NonNullable<Statistics['histogram']> {
  const shares = new Map<number, number>();
  counts.forEach((count, i) => shares.set(count, (shares.get(count) ?? 0) + 1 / (oneIn?.[i] ?? counts.length)));
  return [...shares].sort(([a], [b]) => a - b);
}
