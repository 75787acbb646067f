import { loopCases } from './loop-cases.js';
import { printTable } from './report.js';
import { cells, chosen, freshAndUsed, headings, limits } from './settings.js';
import { workloads } from './workloads.js';

/** Plain calls against the same methods in plain loops. A baseline meets one kind of key, even in a used process. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const cases = chosen(loopCases, wanted);
  const settings = await freshAndUsed('loops', cases, wanted, ({ keys }) => keys);
  printTable(
    ['entry', 'work', ...headings(settings, 'call ms', 'loops ms')],
    cases.map(({ id, name }) => [id, workloads[name].what, ...cells(settings, id)]),
  );
  return limits('plain call ÷ plain loops', settings, { mean: 1.1, worst: 1.5 });
}
