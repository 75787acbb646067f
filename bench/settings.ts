// What the sections share that time the package as users get it: each case fresh, and again in a used process.
import { catalogEntries } from 'gotostep/algorithms';
import { apart } from './apart.js';
import { figure, limit } from './report.js';
import { geometricMean } from './timing.js';

export interface Case {
  /** What the job knows it by. */
  readonly id: string;
  /** The name of its entry. */
  readonly name: string;
}

/** A job's times for each case, by id. The first is ours, and the second what it is measured against. */
export type Times = Record<string, number[]>;

export interface Setting {
  readonly setting: string;
  readonly times: Times;
}

const SETTINGS = ['fresh', 'used'];

/** The cases of the named entries and topics, or all if none is named. */
export function chosen<T extends Pick<Case, 'name'>>(cases: readonly T[], wanted: readonly string[]): T[] {
  const topics = new Map(catalogEntries.map(({ name, topic }) => [name, topic]));
  const words = wanted.filter((word) => !SETTINGS.includes(word));
  const fits = ({ name }: T, word: string): boolean => word === name || word === topics.get(name);
  const unknown = words.filter((word) => !cases.some((each) => fits(each, word)));
  if (unknown.length > 0) throw new Error(`this section has no entry or topic ${unknown.join(', ')}`);
  return cases.filter((each) => words.length === 0 || words.some((word) => fits(each, word)));
}

/**
 * Runs a job on the compiled catalog. Fresh, each case has a process of its own; used, those of a group share one. The
 * word `fresh` or `used` among the wanted ones leaves the other setting out.
 */
export async function freshAndUsed<T extends Case>(
  jobName: string,
  cases: readonly T[],
  wanted: readonly string[],
  groupOf: (each: T) => unknown = () => 0,
): Promise<Setting[]> {
  const job = await apart<Times>(jobName, 'built');
  const groups = [...new Set(cases.map(groupOf))].map((group) => cases.filter((each) => groupOf(each) === group));
  const named = SETTINGS.filter((setting) => wanted.includes(setting));
  return (named.length > 0 ? named : SETTINGS).map((setting) => {
    const processes = setting === 'fresh' ? cases.map((each) => [each]) : groups;
    return { setting, times: Object.assign({}, ...processes.map((some) => job(setting, ...some.map(({ id }) => id)))) };
  });
}

export const ratio = ([ours, theirs]: readonly number[]): number => ours / theirs;

/** For each setting, the columns of both times and their ratio. */
export const headings = (settings: readonly Setting[], ours: string, theirs: string): string[] =>
  settings.flatMap(({ setting }) => [ours, theirs, setting]);

export const cells = (settings: readonly Setting[], id: string): string[] =>
  settings.flatMap(({ times }) => [times[id][0], times[id][1], ratio(times[id])].map(figure));

/** Prints each setting's mean and worst ratio beside their limits, and says whether all held. */
export function limits(what: string, settings: readonly Setting[], most: { mean?: number; worst?: number }): boolean {
  const held: boolean[] = [];
  for (const { setting, times } of settings) {
    const ids = Object.keys(times).sort((a, b) => ratio(times[b]) - ratio(times[a]));
    const ratios = ids.map((id) => ratio(times[id]));
    if (most.mean) held.push(limit(`${what}, ${setting}, geometric mean`, geometricMean(ratios), 'at most', most.mean));
    if (most.worst) {
      const over = ratios.filter((each) => each > most.worst!).length;
      const others = over > 1 ? `; ${over} of ${ids.length} miss` : '';
      held.push(limit(`${what}, ${setting}, worst (${ids[0]}${others})`, ratios[0], 'at most', most.worst));
    }
  }
  return held.every(Boolean);
}
