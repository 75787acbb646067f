import type { Input } from 'gotostep';
import * as input from 'gotostep/inputs';

const TABLEAU = 'a list of rows of numbers';

/** Reading all of a larger tableau would cost more than an insertion does. */
const MOST_READ = 64;

function shapeFault(rows: unknown): string | undefined {
  if (!Array.isArray(rows)) return input.mustBe('tableau', TABLEAU, rows);
  let cells = 0;
  for (let i = 0, above = 0; i < rows.length; i++) {
    const row: unknown = rows[i];
    if (!Array.isArray(row)) return input.mustBe(`tableau[${i}]`, 'a list of numbers', row);
    const { length } = row;
    if (length === 0) return `tableau[${i}] is empty: leave that row out`;
    if (i > 0 && length > above) return `tableau[${i}] is longer than the row above it`;
    cells += above = length;
  }
  return cells <= MOST_READ ? orderFault(rows) : undefined;
}

function orderFault(rows: readonly (readonly number[])[]): string | undefined {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < rows[i].length; j++) {
      const x = rows[i][j];
      if (!Number.isFinite(x)) return input.mustBe(`tableau[${i}][${j}]`, 'a finite number', x);
      if (j > 0 && x < rows[i][j - 1])
        return `tableau[${i}][${j}] is ${x}, but a row must not fall: ${rows[i][j - 1]} is to its left`;
      if (i > 0 && x <= rows[i - 1][j])
        return `tableau[${i}][${j}] is ${x}, but a column must rise: ${rows[i - 1][j]} is above it`;
    }
  }
  return undefined;
}

/** The parameter. `build` makes a tableau from a list of keys. */
export function tableau(build: (keys: readonly number[]) => number[][]): Input<number[][]> {
  return input.custom<number[][]>('tableau', {
    type: 'number[][]',
    shape: 'rows',
    expects: `${TABLEAU}, or a list of numbers to build it from`,
    sizeIs: 'cells',
    check: shapeFault,
    checkTyped: orderFault,
    convert: (value) => (Array.isArray(value) && !value.some(Array.isArray) ? build(value) : value),
    // The keys are even, which leaves room for a new one anywhere.
    sample: (draw, size) => build(input.permutation(draw, size, 1).map((key) => 2 * key)),
    vary: (draw, size) => build(input.listOf(draw(0, size), () => 2 * draw(1, size))),
  });
}
