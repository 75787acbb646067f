// The shape that the counts of a run, their statistics and their fits all have.
import { calleesOf } from '../core/callees.js';
import type { AnyAlgorithm } from '../core/definition.js';
import { COSTS, type Costs, memsOf } from './costs/costs.js';
import type { Counted } from './count.js';
import type { Statistics } from './statistics.js';

interface Own<T> {
  readonly steps: T;
  readonly labels: Record<string, T>;
  readonly jumps: Record<string, Record<string, T>>;
}

/** A callee's counts, each summed up as a `T`. */
export interface CalleeAnalysis<T = Statistics> extends Own<T> {
  readonly calls: T;
}

export interface Figures<T> extends Own<T> {
  /** Only with the option `calls`. */
  readonly calls?: Record<string, CalleeAnalysis<T>>;
  /** These three only with the option `costs`. Mems are reads and writes together. */
  readonly costs?: Costs<T>;
  readonly mems?: T | null;
  readonly stepCosts?: Record<string, Costs<T>>;
  /** Only with the option `measure`. */
  readonly measures?: Record<string, T>;
}

const KEYS = ['steps', 'labels', 'jumps', 'calls', 'costs', 'mems', 'stepCosts', 'measures'] as const;

/** The figures among the fields of a larger record. */
export const figuresIn = <T>(record: Partial<Figures<T>>): Figures<T> =>
  Object.fromEntries(KEYS.flatMap((key) => (record[key] === undefined ? [] : [[key, record[key]]]))) as never;

/**
 * The figures of some runs. A run that compared nothing could not tell that its comparisons would have been seen. If
 * another's were, it has 0 of them.
 */
export function figuresOfRuns(runs: readonly Counted[]): Figures<number>[] {
  const compares = runs.some(({ costs }) => typeof costs?.comparisons === 'number');
  const known = (costs: Costs): Costs =>
    compares && costs.comparisons === null ? { ...costs, comparisons: 0 } : costs;
  return runs.map(({ costs, stepCosts = {}, ...run }) =>
    figuresIn({
      ...run,
      ...(costs && {
        costs: known(costs),
        mems: memsOf(costs),
        stepCosts: Object.fromEntries(Object.entries(stepCosts).map(([label, its]) => [label, known(its)])),
      }),
    }),
  );
}

/** Many records of one shape as one of that shape, in which each leaf sums up those in its place. A `null` spreads. */
export function combine<T, U>(
  records: readonly Figures<T>[],
  isLeaf: (value: any) => boolean,
  sumUp: (leaves: T[]) => U,
): Figures<U> {
  const of = (parts: any[]): unknown => {
    if (parts.includes(null)) return null;
    if (isLeaf(parts[0])) return sumUp(parts);
    return Object.fromEntries(Object.keys(parts[0]).map((key) => [key, of(parts.map((part) => part[key]))]));
  };
  return of([...records]) as Figures<U>;
}

/** One count, by the name that formulas and tables give it. */
export interface Column {
  readonly name: string;
  readonly kind: 'steps' | 'label' | 'jump' | 'calls' | 'cost' | 'stepCost' | 'measure';
  /** The callee that it belongs to. */
  readonly callee?: string;
  /** A step's title, or a few words on the count. */
  readonly title: string;
  /** Finds it among some figures. It is `null` if it could not be counted, and missing if it was not asked for. */
  of<T>(figures: Partial<Figures<T>>): T | null | undefined;
}

const COST_TITLES = { comparisons: 'Comparisons', reads: 'Reads', writes: 'Writes' };

function ownColumns(
  { nodes, phases }: AnyAlgorithm,
  callee: string | undefined,
  within: <T>(figures: Partial<Figures<T>>) => Partial<Own<T>> | undefined,
): Column[] {
  const prefix = callee === undefined ? '' : `${callee} `;
  return nodes.flatMap(({ label, exits }): Column[] => {
    const name = prefix + label;
    return [
      { name, kind: 'label', callee, title: phases[label].title, of: (figures) => within(figures)?.labels?.[label] },
      ...exits.map(({ jump: { next } }): Column => ({
        name: `${name}→${next}`,
        kind: 'jump',
        callee,
        title: `${label} goes to ${next}`,
        of: (figures) => within(figures)?.jumps?.[label][next],
      })),
      ...COSTS.map((cost): Column => ({
        name: `${cost}(${name})`,
        kind: 'stepCost',
        callee,
        title: `${COST_TITLES[cost]} in ${name}`,
        of: (figures) => figures.stepCosts?.[name]?.[cost],
      })),
    ];
  });
}

/** All that can be counted of a definition. Of two columns with one name, a formula means the first. */
export function columnsOf(a: AnyAlgorithm, measures: readonly string[] = []): Column[] {
  const inCallees = [...calleesOf(a)].flatMap(([other, callee]): Column[] => [
    {
      name: `calls(${callee})`,
      kind: 'calls',
      callee,
      title: `Calls of ${other === a ? 'itself' : callee}`,
      of: (figures) => figures.calls?.[callee].calls,
    },
    ...(other === a ? [] : ownColumns(other, callee, (figures) => figures.calls?.[callee])),
  ]);
  return [
    ...ownColumns(a, undefined, (figures) => figures),
    ...inCallees,
    ...measures.map((name): Column => ({ name, kind: 'measure', title: name, of: (each) => each.measures?.[name] })),
    { name: 'steps', kind: 'steps', title: 'All steps', of: (figures) => figures.steps },
    ...COSTS.map((name): Column => ({
      name,
      kind: 'cost',
      title: COST_TITLES[name],
      of: (each) => each.costs?.[name],
    })),
    { name: 'mems', kind: 'cost', title: 'Mems: reads and writes', of: (figures) => figures.mems },
  ];
}
