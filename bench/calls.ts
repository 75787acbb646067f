import { figure, printTable } from './report.js';
import { cells, chosen, freshAndUsed, headings, limits, ratio } from './settings.js';
import { smallCalls } from './small-calls.js';

/** Small calls, where the argument checks and the set-up count, against two kinds of loops that check nothing. */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const all = Object.keys(smallCalls).map((name) => ({ id: name, name }));
  const cases = chosen(all, wanted);
  const settings = await freshAndUsed('calls', cases, wanted);
  printTable(
    [
      'entry',
      'each call',
      ...headings(settings, 'call ns', 'loops ns'),
      ...settings.map(({ setting }) => `÷ unchecked structured, ${setting}`),
    ],
    cases.map(({ id }) => [
      id,
      smallCalls[id][1],
      ...cells(settings, id),
      ...settings.map(({ times }) => figure(ratio(times[id].slice(2)))),
    ]),
  );
  const second = settings.map(({ setting, times }) => ({
    setting,
    times: Object.fromEntries(Object.entries(times).map(([id, all]) => [id, all.slice(2)])),
  }));
  return [
    limits('small calls ÷ plain loops', settings, { mean: 1.5 }),
    limits('small calls ÷ the structured form without its checks', second, { mean: 1.5 }),
  ].every(Boolean);
}
