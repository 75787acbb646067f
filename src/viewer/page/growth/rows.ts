// The rows of the table, each of which is also a series of the plot.
import { rowsCsv } from '../../../analysis/csv.js';
import type { Checked, Count, Findings, SizeFacts } from '../../counts.js';
import type { Outcome } from './laboratory.js';
import type { Plan, Topic } from './plan.js';

/** Each algorithm on show, with what has been found of it. The entry itself is the first. */
export type Field = readonly (readonly [name: string, outcome: Outcome])[];

export interface Row {
  /** What tells it from all other rows, in any topic. */
  readonly key: string;
  readonly name: string;
  readonly algorithm: string;
  /** Its place among all the rows, which decides its colour and its marker. */
  readonly place: number;
  readonly isShown: boolean;
  /** In a race, whether all sizes are done. */
  readonly isFinished?: boolean;
  readonly sizes: readonly SizeFacts[];
  /** Missing until something has been counted. */
  readonly count?: Count;
  readonly formula?: Checked;
}

const KINDS: Partial<Record<Topic, readonly Count['kind'][]>> = {
  steps: ['steps', 'label', 'calls'],
  jumps: ['jump'],
  costs: ['cost', 'stepCost'],
  measures: ['measure'],
};

export const isShown = ({ flipped }: Plan, key: string, usually: boolean = true): boolean =>
  usually !== flipped.includes(key);

export const raceKey = (name: string): string => `race ${name}`;

const nameOf = ({ kind, name }: Count): string =>
  kind === 'steps' ? 'all steps' : kind === 'calls' ? `calls of ${name.slice('calls('.length, -1)}` : name;

/** One algorithm's counts of the kind that the reader has asked for. */
export function ownRows(algorithm: string, { sizes, counts, formulas }: Findings, plan: Plan): Row[] {
  const row = (key: string, count: Count, place: number): Row => ({
    key,
    name: nameOf(count),
    algorithm,
    place,
    isShown: isShown(plan, key, count.kind !== 'stepCost' || plan.topic !== 'costs'),
    sizes,
    count,
  });
  if (plan.topic === 'formulas')
    return formulas.map((formula, i) => ({
      ...row(`${formula.isTyped ? 'yours' : 'formula'} ${formula.formula}`, formula.measured, i + 1),
      formula,
    }));
  const kinds = KINDS[plan.topic]!;
  // Most steps have no cost of most kinds.
  const matters = ({ kind, figures }: Count): boolean => kind !== 'stepCost' || figures.some((each) => each?.max);
  const isTotal = ({ kind }: Count): number => Number(kind === kinds[0]);
  return counts
    .filter((count) => kinds.includes(count.kind) && matters(count))
    .sort((a, b) => isTotal(b) - isTotal(a))
    .map((count, i) => row(`${count.kind} ${count.name}`, count, plan.topic === 'steps' ? i : i + 1));
}

/** The counts that some formulas are made of. Only these have distributions. */
export function partsOf(rows: readonly Row[], { counts }: Findings): Row[] {
  const parts = rows.flatMap((row) =>
    row.formula!.parts.map((part) => ({
      ...row,
      key: part,
      name: part,
      count: counts.find(({ name }) => name === part),
    })),
  );
  return parts.filter(({ key }, i) => parts.findIndex((part) => part.key === key) === i);
}

/** Who got further comes first, and then who needed less. Those that are still running keep their order, at the end. */
function byStanding(...both: Row[]): number {
  const [a, b] = both.map(({ count, isFinished }) => (isFinished ? (count?.figures ?? []) : []));
  const [reached, other] = [a, b].map((figures) => figures.findLastIndex(Boolean));
  return other - reached || (reached < 0 ? 0 : a[reached]!.mean - b[reached]!.mean);
}

/** One count of each algorithm. The first on show has the reader's formula, if that is for the same count. */
export function raceRows(field: Field, plan: Plan): Row[] {
  const rows = field.map(([name, { findings }], place) => ({
    key: raceKey(name),
    name,
    algorithm: name,
    place,
    isShown: isShown(plan, raceKey(name)),
    isFinished: findings?.isFinished,
    sizes: findings?.sizes ?? [],
    // A step may be labelled "steps" too, and the totals come last.
    count: findings?.counts.findLast((count) => count.name === plan.by),
    formula: findings?.formulas.find(({ measured }) => measured.name === plan.by),
  }));
  const first = rows.sort(byStanding).find((row) => row.isShown && row.formula);
  return rows.map((row) => (row === first ? row : { ...row, formula: undefined }));
}

/** Rows as `gotostep analyze --csv` has them. A formula's values follow the means that it is for. */
export function csvOf(rows: readonly Row[]): string {
  return rowsCsv(
    rows.flatMap(({ algorithm, sizes, count, formula }) =>
      sizes.flatMap((size, i) => {
        if (!count || size.runs === 0) return [];
        const measured = { ...size, algorithm, count: count.name, figure: count.figures[i] };
        const mean = formula?.sizes[i].expected ?? undefined;
        return formula ? [measured, { ...measured, count: `formula: ${formula.formula}`, figure: { mean } }] : measured;
      }),
    ),
  );
}
