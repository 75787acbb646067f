import { catalogEntries } from 'gotostep/algorithms';
import { printTable } from './report.js';
import { cells, chosen, freshAndUsed, headings, limits } from './settings.js';
import { workloads } from './workloads.js';

/** Each entry's plain call against its structured form. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const cases = chosen(catalogEntries, wanted).map(({ name }) => ({ id: name, name }));
  const settings = await freshAndUsed('forms', cases, wanted);
  printTable(
    ['entry', 'work', ...headings(settings, 'call ms', 'structured ms')],
    cases.map(({ id }) => [id, workloads[id].what, ...cells(settings, id)]),
  );
  return limits('plain call ÷ structured form', settings, { mean: 1, worst: 1.3 });
}
