import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildWorker } from './build.js';
import { Child } from './child.js';
import { isNoticed, type Row } from './report.js';
import type { Site } from './sites.js';

/** Mutants, and the entry or test file that is to judge those of them that nothing has noticed yet. */
export interface Job {
  readonly judge: string;
  readonly rows: readonly Row[];
}

async function work(child: Child, { judge, rows }: Job): Promise<void> {
  for (const row of rows) {
    if (isNoticed(row)) continue;
    const verdict = await child.try(judge, row.mutant);
    // Another worker may have noticed it meanwhile.
    if (!isNoticed(row) && verdict !== 'unreached') row.verdict = verdict;
  }
}

/** Starts a worker for each core, and lets a task share jobs out among them. Gives the faults of the judges. */
export async function withPool(
  sites: readonly Site[],
  task: (share: (jobs: readonly Job[]) => Promise<unknown>) => Promise<void>,
): Promise<string[]> {
  // Inside the project, where the bundle's packages can be found.
  const cache = fileURLToPath(new URL('../../../node_modules/.cache', import.meta.url));
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'mutants-'));
  const worker = join(folder, 'worker.mjs');
  const children = Array.from({ length: Math.min(availableParallelism(), 8) }, () => new Child(worker));
  const faults: string[] = [];

  const serve = async (child: Child, waiting: Iterable<Job>): Promise<void> => {
    for (const job of waiting) {
      await work(child, job).catch(({ message }) => {
        faults.push(`FAILED: ${job.judge} fails with no mutant on, so its score means nothing: ${message}`);
        child.end();
      });
    }
  };
  try {
    await buildWorker(sites, worker);
    await task((jobs) => {
      const waiting = jobs.values();
      return Promise.all(children.map((child) => serve(child, waiting)));
    });
  } finally {
    for (const child of children) child.end();
    rmSync(folder, { recursive: true, maxRetries: 5 });
  }
  return faults;
}
