import { races } from './races.js';
import { printTable } from './report.js';
import { cells, chosen, freshAndUsed, headings, limits } from './settings.js';

/** The catalog against what a user would pick instead. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const all = races.map((race) => ({ ...race, id: race.what, name: race.ours }));
  const cases = chosen(all, wanted);
  const settings = await freshAndUsed('rivals', cases, wanted);
  printTable(
    ['work', 'ours', 'theirs', ...headings(settings, 'our ms', 'their ms')],
    cases.map(({ id, ours, reuses, theirs }) => [
      id,
      reuses ? `reusing(${ours})` : ours,
      theirs,
      ...cells(settings, id),
    ]),
  );
  return limits('ours ÷ theirs', settings, { worst: 1 });
}
