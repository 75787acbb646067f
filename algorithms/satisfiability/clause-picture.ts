// The pictures that all the solvers share: the clauses, and the variables.
import type { Picture, Restate } from 'gotostep';
import { listOf } from 'gotostep/inputs';
import type { Formula } from './formula.js';
import { type Spell, speller } from './words.js';

/** 1 for a true variable, 0 for a false one, and -1 for one that is unset. */
export type Value = (k: number) => number;

export interface Clause {
  /** The number by which the steps know it. */
  readonly number: number;
  readonly literals: Int32Array;
  /** Its heading, if that is not just its number. */
  readonly heading?: string;
}

/** What a solver's state says of its clauses. */
export interface Scene {
  readonly names: Float64Array;
  readonly value: Value;
  readonly clauses: readonly Clause[];
  /** How many there are, if `clauses` has only some. */
  readonly total: number;
  /** Which clauses are not among them. */
  readonly note?: string;
  /** The variable in hand. */
  readonly variable?: number;
  /** For each pointer, the number of its clause. */
  readonly pointers?: Readonly<Record<string, number>>;
}

/** So many clauses are searched for those that matter most, and so many are handed to the picture. */
export const MOST_SEARCHED = 10_000;
const MOST_CLAUSES = 60;
const MOST_LITERALS = 100;
const MOST_VARIABLES = 12;

export const EMPTY = 'one more is empty';

/** The first clauses of a formula, and clause j if it lies beyond them. */
export function clausesOf(
  { L, START, names, hasEmptyClause }: Pick<Formula, 'L' | 'START' | 'names' | 'hasEmptyClause'>,
  j: number = 0,
): Omit<Scene, 'value'> {
  const total = START.length - 2;
  const numbers = listOf(Math.min(total, MOST_SEARCHED), (i) => i + 1).concat(j > MOST_SEARCHED ? j : []);
  const clauses = numbers.map((number) => ({ number, literals: L.subarray(START[number], START[number + 1]) }));
  return { names, clauses, total, note: hasEmptyClause ? EMPTY : undefined };
}

/** From the most pressing to the least. */
const STATUSES = ['false', 'unit', 'open', 'true'] as const;
type Status = (typeof STATUSES)[number];

export function statusOf(literals: Int32Array, value: Value): Status {
  let open = 0;
  for (const l of literals) {
    const x = value(l >> 1);
    if (x < 0) open++;
    else if (x !== (l & 1)) return 'true';
  }
  return STATUSES[Math.min(open, 2)];
}

/** All the clauses of a small formula, in order. Of a large one, those that matter most now come first. */
function chosenClauses({ clauses, value, variable, pointers = {} }: Scene): readonly Clause[] {
  if (clauses.length <= MOST_CLAUSES) return clauses;
  const pointed = Object.values(pointers);
  const rankOf = ({ number, literals }: Clause): number =>
    pointed.includes(number)
      ? -1
      : 2 * STATUSES.indexOf(statusOf(literals, value)) + (literals.some((l) => l >> 1 === variable) ? 0 : 1);
  const ranked = clauses.map((clause) => ({ clause, rank: rankOf(clause) })).sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MOST_CLAUSES).map(({ clause }) => clause);
}

/** How a clause is drawn. Its items need words and marks only as far as a line can hold them. */
export interface Written {
  readonly heading: string;
  readonly mark: string;
  readonly items: string[];
  readonly marks: readonly string[];
}

export type Writer = (clause: Clause, value: Value, spell: Spell) => Written;

const LOOKS = { false: [': false', 'crossed'], unit: [': unit', 'chosen'], open: ['', ''], true: [' ✓', 'faded'] };

const asClause: Writer = ({ number, literals, heading = `${number}` }, value, spell) => {
  const [word, mark] = LOOKS[statusOf(literals, value)];
  const first = Array.from(literals.subarray(0, MOST_LITERALS));
  return {
    heading: heading + word,
    mark,
    items: Object.assign(first.map(spell), { length: literals.length }),
    marks: first.map((l) => (value(l >> 1) < 0 ? '' : value(l >> 1) === (l & 1) ? 'crossed' : 'chosen')),
  };
};

type Lists = Extract<Picture, { kind: 'lists' }>;

/** The clauses in the reader's numbers or names, with their true and false literals. The `underlined` are watched. */
export function clausePicture<S>(
  sceneOf: (state: S) => Scene,
  settings: Partial<Lists> = {},
  writerOf: (state: S) => Writer = () => asClause,
): Picture {
  function view(state: S, restate: Restate): object {
    const scene = sceneOf(state);
    const { total, value, pointers = {} } = scene;
    const [clauses, write, spell] = [chosenClauses(scene), writerOf(state), speller(scene.names, restate)];
    const written = clauses.map((clause) => write(clause, value, spell));
    const placeOf = (wanted: number): number => clauses.findIndex(({ number }) => number === wanted);
    const among = scene.clauses.length < total ? ` of ${scene.clauses.length} searched` : '';
    const notes = [scene.note, total > MOST_CLAUSES && `the most pressing${among}`];
    return {
      clause: written.map(({ items }) => items),
      marks: written.map(({ marks }) => marks),
      headings: written.map(({ heading }) => heading),
      verdicts: written.map(({ mark }) => mark),
      total,
      lines: total > MOST_CLAUSES ? 2 : 3,
      note: notes.filter(Boolean).join('; '),
      ...Object.fromEntries(Object.entries(pointers).map(([name, number]) => [name, placeOf(number)])),
    };
  }
  return {
    kind: 'lists',
    title: 'The clauses',
    view,
    of: 'clause',
    rows: 'headings',
    marks: 'marks',
    rowMarks: 'verdicts',
    total: 'total',
    note: 'note',
    lines: 'lines',
    legend: { chosen: 'true', crossed: 'false', ...(settings.underlined ? { underlined: 'watched' } : {}) },
    ...settings,
  };
}

export interface Variables {
  readonly names: Float64Array;
  readonly value: Value;
  /** The variable in hand. */
  readonly variable: number;
  /** More rows, by name. */
  readonly rows?: Readonly<Record<string, (k: number) => unknown>>;
}

/** The key from the reader's variables to those of the steps, which have no gaps, and to the steps' literals. */
export function variablePicture<S>(
  variablesOf: (state: S) => Variables,
  rows: readonly string[],
  pointers: readonly string[] = [],
): Picture {
  function view(state: S, restate: Restate): object {
    const { names, value, variable, rows: more } = variablesOf(state);
    const [n, spell] = [names.length - 1, speller(names, restate)];
    // The table turns a page at a time, so that it holds still.
    const last = Math.min(n, Math.ceil(Math.max(1, variable) / MOST_VARIABLES) * MOST_VARIABLES);
    const first = Math.max(1, last - MOST_VARIABLES + 1);
    const yours: string[] = [];
    for (let k = first; k <= last; k++) yours[k - 1] = spell(2 * k);
    return {
      first,
      yours,
      literals: (k: number) => `${2 * k}, ${2 * k + 1}`,
      value: (k: number) => ['', 'F', 'T'][value(k) + 1],
      note: n > MOST_VARIABLES ? `${first} to ${last} of ${n}` : '',
      ...more,
    };
  }
  return {
    kind: 'cells',
    title: 'The steps’ variables, and yours',
    view,
    of: ['yours', ...rows],
    base: 1,
    from: 'first',
    pointers,
    note: 'note',
  };
}
