import { catalogEntries } from 'gotostep/algorithms';
import { apart } from './apart.js';
import { figure, limit, printTable } from './report.js';
import { geometricMean } from './timing.js';

/** `profile` with costs against `profile` without. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const names = catalogEntries
    .filter(({ name, topic }) => wanted.length === 0 || wanted.includes(name) || wanted.includes(topic))
    .map(({ name }) => name);
  const times = apart<Record<string, [on: number, off: number]>>('costs')(...names);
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
