// The pictures of the solvers that backtrack, of the one that walks, and of the Horn core.
import type { Picture, Restate } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import { searchPath } from '../shared/search-path.js';
import { clausePicture, clausesOf, type Value, variablePicture, type Writer } from './clause-picture.js';
import type { Formula } from './formula.js';
import { speller } from './words.js';

interface Moves {
  readonly names: Float64Array;
  readonly m: Uint8Array;
  readonly depth: number;
  readonly variable: (d: number) => number;
}

/** The path in the search tree, read off the book's move codes. `only` says why a level has but one choice. */
function pathPicture<S>(movesOf: (state: S) => Moves, only: string = ''): Picture {
  return searchPath((state: S, restate) => {
    const { names, m, depth, variable } = movesOf(state);
    const level = (d: number): number[] => {
      const l = 2 * variable(d) + (m[d] & 1);
      return m[d] < 2 ? [l, l ^ 1] : m[d] < 4 ? [l ^ 1, l] : [l];
    };
    return {
      levels: listOf(depth, (i) => level(i + 1)),
      taken: listOf(depth, (i) => Number(m[i + 1] >> 1 === 1)),
      headings: listOf(depth, (i) => (m[i + 1] < 4 ? `d=${i + 1}` : only)),
      label: speller(names, restate),
    };
  });
}

/** The state of a solver that sets the variables in order. */
interface InOrder extends Readonly<Record<'d' | 'l', number>> {
  readonly m: Uint8Array;
}

/** Variable d is not yet set while l still belongs to the one before. */
const depthOf = ({ d, l }: InOrder): number => Math.min(d, l >> 1);

/** A variable that is free at the end is given as false. */
const valueInOrder =
  (s: InOrder & { readonly satisfied?: boolean }): Value =>
  (k) =>
    k <= depthOf(s) ? 1 - (s.m[k] & 1) : s.satisfied ? 0 : -1;

function inOrderPictures<S extends InOrder>(formulaOf: (state: S) => Cells, underlined?: number): Picture[] {
  return [
    clausePicture((s: S) => ({ ...clausesOf(formulaOf(s)), value: valueInOrder(s), variable: s.l >> 1 }), {
      underlined,
    }),
    pathPicture((s: S) => ({ names: formulaOf(s).names, m: s.m, depth: depthOf(s), variable: (d) => d }), 'pure'),
    variablePicture(
      (s: S) => ({ names: formulaOf(s).names, value: valueInOrder(s), variable: s.d }),
      ['literals', 'value'],
      ['d'],
    ),
  ];
}

type Cells = Parameters<typeof clausesOf>[0];

export const backtrackPictures = (): Picture[] => inOrderPictures((s: InOrder & { formula: Formula }) => s.formula);

export const watchedPictures = (): Picture[] => inOrderPictures((s: InOrder & Cells) => s, 1);

interface Dpll extends Cells, Readonly<Record<'d' | 'k' | 't', number>>, Readonly<Record<'H' | 'NEXT', Int32Array>> {
  readonly x: Int8Array;
  readonly m: Uint8Array;
  readonly satisfied: boolean;
}

/** The successor of each variable in the ring. The others keep links that mean nothing. */
function ringOf({ t, NEXT }: Dpll): (k: number) => unknown {
  const members = new Uint8Array(NEXT.length);
  for (let k = t; k !== 0 && members[k] === 0; k = NEXT[k]) members[k] = 1;
  return (k) => (members[k] ? `→${NEXT[k]}` : '');
}

export function dpllPictures(): Picture[] {
  const valueOf =
    (s: Dpll): Value =>
    (k) =>
      s.satisfied ? Math.max(0, s.x[k]) : s.x[k];
  return [
    clausePicture((s: Dpll) => ({ ...clausesOf(s), value: valueOf(s), variable: s.k }), { underlined: 1 }),
    pathPicture((s: Dpll) => ({ names: s.names, m: s.m, depth: s.d, variable: (d) => s.H[d] }), 'forced'),
    variablePicture(
      (s: Dpll) => ({ names: s.names, value: valueOf(s), variable: s.k, rows: { ring: ringOf(s) } }),
      ['value', 'ring'],
      ['h', 't', 'k'],
    ),
  ];
}

interface Walk extends Readonly<Record<'j' | 'l' | 'r', number>>, Readonly<Record<'c' | 'k', Int32Array>> {
  readonly x: Uint8Array;
  readonly formula: Formula;
}

export function walkPictures(): Picture[] {
  // Until the first step has counted, the values are only the zeros of a new array.
  const valueOf = (s: Walk): Value => (s.r === 0 && s.k[1] === 0 ? () => -1 : (i) => s.x[i]);
  return [
    clausePicture(
      (s: Walk) => ({ ...clausesOf(s.formula, s.j), value: valueOf(s), variable: s.l >> 1, pointers: { j: s.j } }),
      { pointers: ['j'] },
    ),
    variablePicture(
      (s: Walk) => ({ names: s.formula.names, value: valueOf(s), variable: s.l >> 1, rows: { cost: (i) => s.c[i] } }),
      ['literals', 'value', 'cost'],
    ),
  ];
}

interface Horn extends Readonly<Record<'c' | 'p', number>>, Readonly<Record<'COUNT' | 'CONCLUSION', Int32Array>> {
  readonly S: readonly number[];
  readonly TRUTH: Uint8Array;
  readonly formula: Formula;
}

const MOST_SHOWN = 100;

/** A clause as its hypotheses and then its conclusion, headed by how many it still waits for. */
const asRule =
  ({ COUNT, CONCLUSION }: Horn): Writer =>
  ({ number, literals }, value, spell) => {
    const hypotheses = Array.from(literals.filter((l) => l & 1).subarray(0, MOST_SHOWN));
    const all = hypotheses.length < literals.length - 1 ? hypotheses : [...hypotheses, literals.find((l) => !(l & 1))!];
    const [isCounted, waits] = [CONCLUSION[number] > 0, COUNT[number]];
    return {
      heading: isCounted ? number + (waits > 0 ? `: needs ${waits}` : ' ✓') : `${number}`,
      mark: isCounted && waits === 0 ? 'faded' : '',
      items: Object.assign(
        all.map((l) => (l & 1 ? spell(l ^ 1) : `⇒ ${spell(l)}`)),
        { length: literals.length },
      ),
      marks: all.map((l) => (value(l >> 1) === 1 ? 'chosen' : '')),
    };
  };

export function hornPictures(): Picture[] {
  const valueOf =
    (s: Horn): Value =>
    (p) =>
      s.TRUTH[p] || -1;
  const agenda = ({ S, formula }: Horn, restate: Restate): object => {
    const spell = speller(formula.names, restate);
    const top = S.slice(-MOST_SHOWN).reverse();
    return {
      stack: [
        Object.assign(
          top.map((p) => spell(2 * p)),
          { length: S.length },
        ),
      ],
      heading: ['top first'],
    };
  };
  return [
    clausePicture(
      (s: Horn) => ({ ...clausesOf(s.formula, s.c), value: valueOf(s), variable: s.p, pointers: { c: s.c } }),
      { title: 'The clauses, as rules', pointers: ['c'], legend: { chosen: 'known to be true' } },
      asRule,
    ),
    { kind: 'lists', title: 'True, and still to follow up', view: agenda, of: 'stack', rows: 'heading' },
    variablePicture((s: Horn) => ({ names: s.formula.names, value: valueOf(s), variable: s.p }), ['value'], ['p']),
  ];
}
