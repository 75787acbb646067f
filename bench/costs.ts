import { catalogEntries } from 'gotostep/algorithms';
import { apart } from './apart.js';
import { figure, limit, printTable } from './report.js';
import { chosen } from './settings.js';
import { geometricMean } from './timing.js';

/** `profile` with costs against `profile` without. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const names = chosen(catalogEntries, wanted).map(({ name }) => name);
  const job = await apart<Record<string, [on: number, off: number]>>('costs', 'sources');
  const times = job(...names);
  const ratio = (name: string): number => times[name][0] / times[name][1];
  names.sort((a, b) => ratio(b) - ratio(a));
  printTable(
    ['entry', 'on ms', 'off ms', 'ratio'],
    names.map((name) => [name, ...times[name].map(figure), figure(ratio(name))]),
  );
  return [
    limit('costs on ÷ off, geometric mean', geometricMean(names.map(ratio)), 'at most', 30),
    limit(`costs on ÷ off, worst (${names[0]})`, ratio(names[0]), 'at most', 30),
  ].every(Boolean);
}
