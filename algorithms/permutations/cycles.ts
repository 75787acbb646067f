import { type Draw, type Input, InputError } from 'gotostep';
import * as input from 'gotostep/inputs';
import { narrow } from '../shared/int.js';
import { MOST_OBJECTS } from '../shared/numbering.js';

/** A product of cycles, applied from left to right. */
export type Cycles<T> = readonly (readonly T[])[];

/** The product with which the book's section 1.3.3 explains both methods. */
export const BOOK_PRODUCT = '(acfg)(bcd)(aed)(fade)(bgfae)';

/** Reads `(a c f)(b 10)`. If no cycle has a space or a comma between its elements, as in `(acf)(bd)`, each character is one. */
export function parseCycles(text: string): Cycles<unknown> {
  const cycle = /\s*\(([^()]*)\)[\s,;*·]*/y;
  const insides: string[] = [];
  for (let at = 0, end = text.trimEnd().length; at < end; at = cycle.lastIndex) {
    const found = cycle.exec(text);
    if (!found) {
      const rest = input.describe(text.slice(at).trim().slice(0, 20));
      throw new InputError(`cannot read a cycle at ${rest}: write cycles like (a c f)(b c), or give JSON`);
    }
    insides.push(found[1].trim());
  }
  const packed = !insides.some((inside) => /[\s,;]/.test(inside));
  return insides.map((inside) =>
    (packed ? [...inside.normalize()] : (inside.match(/[^\s,;]+/g) ?? [])).map((word) =>
      /^-?\d+$/.test(word) ? narrow(BigInt(word)) : word,
    ),
  );
}

function cycleFault(name: string, index: number, cycle: unknown): string | undefined {
  if (!Array.isArray(cycle)) return input.mustBe(`${name}[${index}]`, 'a list of elements', cycle);
  if (cycle.length > MOST_OBJECTS) return `${name}[${index}] has more than ${MOST_OBJECTS} elements, the limit`;
  // A short cycle is searched more quickly than a set is made.
  const seen = cycle.length > 16 ? new Set<unknown>() : undefined;
  for (let i = 0; i < cycle.length; i++) {
    const element: unknown = cycle[i];
    if (element === undefined || Number.isNaN(element)) {
      return input.mustBe(`${name}[${index}][${i}]`, 'any value but undefined or NaN', element);
    }
    if (seen ? seen.add(element).size === i : cycle.indexOf(element) < i) {
      return `${name}[${index}] holds ${input.describe(element)} twice, but a cycle's elements must differ`;
    }
  }
  return undefined;
}

/** Cycles of up to `longest` of the numbers 1 to `range`, with `total` elements in all. */
function anyCycles(draw: Draw, total: number, range: number, longest: number): number[][] {
  const pool = input.listOf(range, (i) => i + 1);
  const list: number[][] = [];
  for (let left = total; left > 0; left -= list[list.length - 1].length) {
    list.push(
      input.listOf(draw(1, Math.min(left, range, longest)), (i) => {
        const j = draw(i, range - 1);
        [pool[i], pool[j]] = [pool[j], pool[i]];
        return pool[i];
      }),
    );
  }
  return list;
}

export function cycles(): Input<Cycles<unknown>> {
  return input.custom<Cycles<unknown>>('cycles', {
    type: 'T[][]',
    shape: 'rows',
    expects: 'a list of cycles, each a list of different elements, or text such as (a c f)(b c)',
    sizeIs: 'total length',
    check(value) {
      if (!Array.isArray(value)) return input.mustBe('cycles', 'a list of cycles', value);
      for (let i = 0; i < value.length; i++) {
        const fault = cycleFault('cycles', i, value[i]);
        if (fault !== undefined) return fault;
      }
      return undefined;
    },
    parse: parseCycles,
    sample: (draw, size) => anyCycles(draw, size, Math.ceil(size / 2) + 1, 6),
    vary(draw, size) {
      if (size <= 6) return anyCycles(draw, draw(0, size), Math.min(size, 3), size);
      const list = anyCycles(draw, draw(0, size), draw(1, size), size);
      if (draw(0, 3) === 3) list.splice(draw(0, list.length), 0, []);
      return draw(0, 1) === 0 ? list : list.map((cycle) => cycle.map((element) => element.toString(36)));
    },
  });
}
