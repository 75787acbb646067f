import { algorithm, END, phase } from 'gotostep';
import { numberItems } from '../shared/numbering.js';
import { productInWords, tablePictures } from './cycle-pictures.js';
import { BOOK_PRODUCT, type Cycles, cycles, parseCycles } from './cycles.js';

// In the formula an element is its number, from 1, so the parentheses are these.
const OPEN = -1;
const CLOSE = -2;

/**
 * Reads the formula once, from right to left, and keeps a table of what the part read so far makes of each element.
 * TAOCP 1.3.3, Algorithm B.
 *
 * @see https://github.com/vadymshturkhal/stm32-taocp/blob/149b2d6ca6cfb65a99a863829c3886220b9a9298/multiply_permutations_b/parallel_arrays_as_a_table/py_multiply_permutations_b_arrays.py
 */
export const multiplyCyclesByTable = algorithm({
  id: '1.3.3B',
  title: 'Multiply cycles, in one pass',
  aliases: ['product of permutations', 'cycle form'],
  returns: 'the product, left to right, as disjoint cycles; fixed elements are left out',
  inWords: productInWords,
  cost: 'O(total length)',
  inputs: [cycles()],
  examples: () => [[parseCycles(BOOK_PRODUCT)]],
  pictures: tablePictures({ [OPEN]: '(', [CLOSE]: ')' }),
  fromOne: ['x', 'T'],
  setup(given: Cycles<unknown>) {
    const { names, numbers } = numberItems(given);
    return {
      x: names, // the elements
      n: names.length - 1, // how many there are
      formula: formulaOf(given, numbers),
      at: 0, // the place in the formula that was read last
      T: new Int32Array(names.length), // x[i] goes to x[T[i]]
      i: 0, // the element just read
      j: 0, // the last element of its cycle
      Z: 0, // what the element to its left is to become; 0 if that is not known yet
    };
  },
  phases: {
    B1: phase('Start with nothing moved', ['B2'], (s) => {
      for (let k = 1; k <= s.n; k++) s.T[k] = k;
      s.at = s.formula.length;
    }),
    B2: phase('Read one symbol leftward', ['B2', 'B3', 'B4', END], (s) => {
      if (s.at === 0) return END;
      s.at -= 1;
      const symbol = s.formula[s.at];
      if (symbol === CLOSE) {
        s.Z = 0;
        return 'B2';
      }
      if (symbol === OPEN) return 'B4';
      s.i = symbol;
    }),
    B3: phase('Trade with the table', ['B2'], (s) => {
      const image = s.T[s.i];
      s.T[s.i] = s.Z;
      s.Z = image;
      if (s.T[s.i] === 0) s.j = s.i;
      return 'B2';
    }),
    B4: phase('Settle the last element of the cycle', ['B2'], (s) => {
      s.T[s.j] = s.Z;
      return 'B2';
    }),
  },
  result: (s) => cyclesOf(s.x, s.T),

  structured<T>(given: Cycles<T>): T[][] {
    const { names, numbers } = numberItems(given);
    const image = new Int32Array(names.length);
    for (let k = 1; k < image.length; k++) image[k] = k;
    let end = numbers.length;
    for (let c = given.length - 1; c >= 0; c--) {
      const start = end - given[c].length;
      if (start === end) continue;
      let carried = image[numbers[start]];
      while (end > start) {
        const element = numbers[--end];
        const old = image[element];
        image[element] = carried;
        carried = old;
      }
    }
    return cyclesOf(names, image);
  },
});

/** An empty cycle has no last element for B4 to settle, so it is left out. */
function formulaOf(given: Cycles<unknown>, numbers: Int32Array): Int32Array {
  const formula = new Int32Array(given.reduce((total, { length }) => (length > 0 ? total + length + 2 : total), 0));
  let read = 0;
  let written = 0;
  for (const { length } of given) {
    if (length === 0) continue;
    formula[written++] = OPEN;
    for (let i = 0; i < length; i++) formula[written++] = numbers[read++];
    formula[written++] = CLOSE;
  }
  return formula;
}

/** The book stops at the table. This writes it as cycles. */
function cyclesOf<T>(names: readonly T[], image: Int32Array): T[][] {
  const written = new Uint8Array(image.length);
  const product: T[][] = [];
  for (let first = 1; first < image.length; first++) {
    if (written[first] === 1 || image[first] === first) continue;
    const cycle: T[] = [];
    for (let k = first; written[k] === 0; k = image[k]) {
      written[k] = 1;
      cycle.push(names[k]);
    }
    product.push(cycle);
  }
  return product;
}
