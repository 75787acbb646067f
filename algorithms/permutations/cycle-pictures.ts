// How the two ways to multiply cycles are shown.
import type { Picture } from 'gotostep';
import { computed } from '../shared/computed.js';
import { listed, plain } from '../shared/words.js';
import type { Cycles } from './cycles.js';

/** Of a longer product, the picture has only the last so many cycles, and of each its end. */
const MOST_WRITTEN = 12;

export const productInWords = (product: Cycles<unknown>): string =>
  listed(product, (cycle) => `(${listed(cycle, plain)})`, '') || 'the identity: nothing moves';

interface Tagging {
  readonly cycles: Cycles<unknown>;
  readonly formula: readonly unknown[];
  readonly tagged: readonly boolean[];
  readonly cycle: readonly unknown[];
  readonly output: Cycles<unknown>;
  readonly options: { readonly parentheses: boolean };
}

/** The index of the last of some rising numbers that is at most `place`. */
function lastUpTo(rising: Int32Array, place: number): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (rising[middle] <= place) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The formula with its parentheses. Before A1 has made it, the places that it will have. */
function formulaView({ cycles, formula, tagged, options }: Tagging, isMade: boolean): object {
  const own = Number(options.parentheses);
  const starts = new Int32Array(cycles.length + 1);
  for (let c = 0; c < cycles.length; c++) starts[c + 1] = starts[c] + own + (cycles[c].length && cycles[c].length + 1);
  const symbol = (place: number): string => {
    const c = lastUpTo(starts, place);
    const [cycle, k] = [cycles[c], place - starts[c] - own];
    if (k < 0) return cycle.length > 0 ? '(' : '()';
    if (k === cycle.length) return `${isMade ? plain(formula[place]) : ''})`;
    return `${k + own === 0 ? '(' : ''}${plain(cycle[k])}`;
  };
  return {
    formula: computed(starts[cycles.length], symbol),
    tagged: (place: number): string => (tagged[place] ? '✓' : ''),
    starts: starts.subarray(0, 1000),
    ...(!isMade && { at: undefined, START: undefined, CURRENT: undefined }),
  };
}

function outputView({ output, cycle }: Tagging, isWriting: boolean): object {
  const cycles = [...output.slice(-MOST_WRITTEN), ...(isWriting ? [cycle] : [])];
  const written = cycles.map((each, c) => {
    const cut = each.length > MOST_WRITTEN ? '… ' : '';
    return `(${cut}${each.slice(-MOST_WRITTEN).map(plain).join(' ')}${isWriting && c === cycles.length - 1 ? '' : ')'}`;
  });
  const line = `${output.length > MOST_WRITTEN ? '… ' : ''}${written.join('')}`;
  // In a line of equations, braces would name a field.
  return { lines: [line.replaceAll('{', '❴').replaceAll('}', '❵') || '()'] };
}

export const taggingPictures = (): Picture[] => [
  {
    kind: 'cells',
    title: 'The formula: each ) holds a copy of the start of its cycle',
    of: ['formula', 'tagged'],
    held: ['START', 'CURRENT'],
    pointers: ['at'],
    dividers: ['starts'],
    wrap: 13,
    view: (s: Tagging, _, { next }) => formulaView(s, next !== 'A1'),
  },
  {
    kind: 'equations',
    title: 'The product, as far as it is written',
    of: 'lines',
    view: (s: Tagging, _, { next = '' }) => outputView(s, /A[3-6]/.test(next)),
  },
];

interface Tabling {
  readonly x: readonly unknown[];
  readonly T: Int32Array;
  readonly formula: Int32Array;
  readonly at: number;
}

/** `parentheses` gives the sign for each number of the formula that is no element. */
export const tablePictures = (parentheses: Readonly<Record<number, string>>): Picture[] => [
  {
    kind: 'cells',
    title: 'The formula, read from the right',
    of: 'symbols',
    pointers: ['at'],
    marks: 'marks',
    wrap: 15,
    lines: 2,
    view: ({ x, formula, at }: Tabling, _, { next }) => ({
      symbols: computed(formula.length, (k) => parentheses[formula[k]] ?? plain(x[formula[k]])),
      marks: (place: number): string => (place > at && next !== 'B1' ? 'faded' : ''),
      at: next === 'B1' ? undefined : at,
    }),
  },
  {
    kind: 'cells',
    title: 'What the part read so far makes of each element',
    of: ['x', 'T', 'image'],
    names: { image: 'becomes' },
    held: ['Z'],
    lines: 1,
    from: 1,
    pointers: ['i', 'j'],
    view: ({ x, T }: Tabling) => ({ image: (i: number): unknown => (T[i] > 0 ? x[T[i]] : '?') }),
  },
];
