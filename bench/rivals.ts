import { apart } from './apart.js';
import { figure, printTable } from './report.js';
import type { Rival } from './rival.js';

/** The catalog against what a user would pick instead, each in a process of its own. There is no limit to hold. */
export async function main(): Promise<boolean> {
  const job = await apart<unknown>('rivals', 'uncompiled');
  const rows = Array.from({ length: job() as number }, (_, i) => {
    const { what, ours, theirs, times } = job(String(i)) as Rival & { times: number[] };
    return [what, ours, theirs, ...times.map(figure), figure(times[0] / times[1])];
  });
  printTable(['work', 'ours', 'theirs', 'our ms', 'their ms', 'ours ÷ theirs'], rows);
  return true;
}
