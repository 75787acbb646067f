import type { Input } from '../core/input.js';
import { counted } from '../values/counted.js';
import { isList } from '../values/kinds.js';
import { mustBe, type Tuning } from './custom.js';
import { listOf } from './draws.js';
import { real } from './reals.js';

/** A fixed number, or one that follows from the arguments before. */
type Extent = number | ((earlier: readonly any[]) => number);

export interface MatrixSettings<T> extends Tuning<T[][]> {
  readonly rows?: Extent;
  readonly columns?: Extent;
  readonly square?: boolean;
  /** What an entry is. By default any finite number is accepted, and small integers are made up. */
  readonly entry?: Input<T>;
}

/** Integers keep sums and products exact, so that the order of the additions makes no difference. */
const smallIntegers = (): Input<any> =>
  real('entry', {
    sample: (draw, size) => draw(-size, size),
    vary(draw, size) {
      const k = draw(0, size <= 6 ? 2 : 2 * size);
      return k % 2 === 1 ? (k + 1) / 2 : 0 - k / 2;
    },
  });

/** A list of rows of one length, at least 1 by 1 unless told otherwise. A sample is n by n, its entries drawn apart. */
export function matrix<T = number>(
  name: string,
  { rows, columns, square, entry = smallIntegers(), ...tuning }: MatrixSettings<T> = {},
): Input<T[][]> {
  const expects = `a ${square ? 'square ' : ''}matrix, as a list of rows, each entry ${entry.expects}`;
  const fixed = (earlier: readonly any[]): (number | undefined)[] => {
    const [m, n] = [rows, columns].map((extent) => (typeof extent === 'function' ? extent(earlier) : extent));
    return square ? [m ?? n, m ?? n] : [m, n];
  };
  const extents = (earlier: readonly any[], free: () => number): [number, number] => {
    const [m = free(), n = square ? m : free()] = fixed(earlier);
    return [m, n];
  };
  const any = entry.vary ?? entry.sample;
  return {
    name,
    type: `${entry.type}[][]`,
    expects,
    reads: 'json',
    shape: 'rows',
    sizeIs: 'rows',
    check(value, args) {
      if (!Array.isArray(value)) return mustBe(name, expects, value);
      const [m, n = square ? value.length : undefined] = fixed(args);
      if (m === undefined ? value.length === 0 : value.length !== m)
        return `${name} has ${counted(value.length, 'row')}, but needs ${m ?? 'at least 1'}`;
      for (let i = 0; i < value.length; i++) {
        const row: unknown = value[i];
        if (!isList(row)) return mustBe(`${name}[${i}]`, 'a row', row);
        const wanted = n ?? (i > 0 ? value[0].length : undefined);
        if (wanted === undefined ? row.length === 0 : row.length !== wanted)
          return `${name}[${i}] has length ${row.length}, but needs ${wanted ?? 'at least 1'}${square ? `, since ${name} is square` : ''}`;
        for (let j = 0; j < row.length; j++)
          if (entry.check(row[j], args) !== undefined) return mustBe(`${name}[${i}][${j}]`, entry.expects, row[j]);
      }
      return undefined;
    },
    convert: (value, earlier) =>
      Array.isArray(value) && entry.convert
        ? value.map((row) => (Array.isArray(row) ? row.map((item) => entry.convert!(item, earlier)) : row))
        : value,
    sample(draw, size, earlier) {
      const [m, n] = extents(earlier, () => Math.max(size, 1));
      return listOf(m, () => listOf(n, () => entry.sample(draw, size, earlier)));
    },
    vary(draw, size, earlier) {
      // The work on a matrix grows as the cube of its side, so the side grows more slowly than the size.
      const [m, n] = extents(earlier, () => draw(1, Math.max(1, Math.min(size, Math.ceil(2 * Math.sqrt(size))))));
      const style = size <= 6 ? 0 : draw(0, 6);
      const plainest = (): T => any((min) => min, size, earlier);
      const made = listOf(m, (i) =>
        listOf(n, (j) => {
          const isBlank = (style === 3 && draw(0, 2) < 2) || (style === 4 && j < i);
          return isBlank ? plainest() : any(draw, size, earlier);
        }),
      );
      // Beside sparse and triangular ones, symmetric ones, and singular ones with a row repeated.
      if (style === 5 && m === n) return made.map((row, i) => row.map((item, j) => (j < i ? made[j][i] : item)));
      if (style === 6 && m > 1) made[m - 1] = [...made[draw(0, m - 2)]];
      return made;
    },
    ...tuning,
  };
}
