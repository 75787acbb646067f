import { algorithm, END, phase } from 'gotostep';
import { addedOptions, choice, type OrIndex, settingOf, withOptions } from '../shared/added-options.js';
import { productInWords, taggingPictures } from './cycle-pictures.js';
import { BOOK_PRODUCT, type Cycles, cycles, parseCycles } from './cycles.js';

export interface MultiplyCyclesOptions {
  /** `true` keeps the left parentheses in the formula, as the book does. Each is `undefined`, which no element is. */
  readonly parentheses?: boolean;
}

/**
 * Multiplies cycles as one does by hand: it follows an element through the whole formula to see what it becomes, then
 * follows that one, and ticks off each place that it has used. TAOCP 1.3.3, Algorithm A.
 *
 * @see https://github.com/vadymshturkhal/stm32-taocp/blob/149b2d6ca6cfb65a99a863829c3886220b9a9298/multiply_permutations_a/py_multiply_permutations_a.py
 */
export const multiplyCycles = algorithm({
  id: '1.3.3A',
  title: 'Multiply cycles, by tagging',
  aliases: ['product of permutations', 'cycle form'],
  returns: 'the product, left to right, as disjoint cycles; fixed elements are left out',
  inWords: productInWords,
  cost: 'O(different elements × total length)',
  departs: ['The formula has no left parentheses for A2 and A4 to pass over; `{ parentheses: true }` keeps them.'],
  inputs: [cycles(), addedOptions(choice('parentheses', [false, true]))],
  examples: () => [[parseCycles(BOOK_PRODUCT)]],
  pictures: taggingPictures(),
  setup: (given: Cycles<unknown>, options?: OrIndex<MultiplyCyclesOptions>) => ({
    cycles: given,
    formula: new Array<unknown>(),
    tagged: new Array<boolean>(),
    at: 0, // a place in the formula
    START: given.at(0)?.at(0), // the element that opened the cycle
    CURRENT: given.at(0)?.at(0), // what the element being followed has become so far
    cycle: new Array<unknown>(), // the cycle being written
    output: new Array<unknown[]>(),
    options: { parentheses: settingOf(options, 'parentheses') ?? false },
  }),
  phases: {
    A1: phase('End each cycle with a tagged copy of its start', ['A2'], (s) => {
      for (const cycle of s.cycles) {
        if (s.options.parentheses) {
          s.formula.push(undefined);
          s.tagged.push(true);
        }
        for (let i = 0; i <= cycle.length && cycle.length > 0; i++) {
          s.formula.push(cycle[i % cycle.length]);
          s.tagged.push(i === cycle.length);
        }
      }
    }),
    A2: phase('Begin a cycle at the first untagged element', ['A3', END], (s) => {
      s.at = s.tagged.indexOf(false);
      if (s.at < 0) return END;
      s.START = s.formula[s.at];
      s.cycle = [s.START];
      s.tagged[s.at] = true;
    }),
    A3: phase('Take its right neighbour', ['A4'], (s) => {
      s.CURRENT = s.formula[s.at + 1];
      s.at += 2;
    }),
    A4: phase('Look for it further right', ['A3', 'A5'], (s) => {
      s.at = s.formula.indexOf(s.CURRENT, s.at);
      if (s.at >= 0) {
        s.tagged[s.at] = true;
        return 'A3';
      }
    }),
    A5: phase('Has the cycle come round?', ['A4', 'A6'], (s) => {
      if (s.CURRENT !== s.START) {
        s.cycle.push(s.CURRENT);
        s.at = 0;
        return 'A4';
      }
    }),
    A6: phase('Finish the cycle', ['A2'], (s) => {
      // A cycle of one element moves nothing.
      if (s.cycle.length > 1) s.output.push(s.cycle);
      return 'A2';
    }),
  },
  result: (s) => s.output,

  free: ['options'],

  revision: 2,
  migrations: { 1: withOptions({ parentheses: false }) },

  structured<T>(given: Cycles<T>, _options?: OrIndex<MultiplyCyclesOptions>): T[][] {
    const formula: T[] = [];
    const used: boolean[] = [];
    for (const cycle of given) {
      if (cycle.length === 0) continue;
      for (const element of cycle) {
        formula.push(element);
        used.push(false);
      }
      formula.push(cycle[0]);
      used.push(true);
    }
    const imageOf = (element: T, from: number): T => {
      for (let at = formula.indexOf(element, from); at >= 0; at = formula.indexOf(element, at + 2)) {
        used[at] = true;
        element = formula[at + 1];
      }
      return element;
    };
    const product: T[][] = [];
    for (let first = 0; first < formula.length; first++) {
      if (used[first]) continue;
      const cycle = [formula[first]];
      for (let next = imageOf(cycle[0], first); next !== cycle[0]; next = imageOf(next, 0)) cycle.push(next);
      if (cycle.length > 1) product.push(cycle);
    }
    return product;
  },
});
