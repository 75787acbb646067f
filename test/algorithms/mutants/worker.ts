// The process that runs mutants. It is built together with the mutated catalog.
import { table } from '../table.js';
import { collected } from './collect.js';
import { EntryTrials } from './entry-trials.js';
import { FileTrials } from './file-trials.js';

/** A judge is an entry's name, or a test file's path without its ending. */
async function trialsOf(judge: string): Promise<EntryTrials | FileTrials> {
  const entry = table.find(({ name }) => name === judge);
  if (entry) return new EntryTrials(entry.a, entry.standard);
  await import(`./../${judge}.test.ts`);
  return new FileTrials(collected.splice(0));
}

let trials;

process.on('message', async ({ judge, mutant }) => {
  try {
    if (judge) trials = await trialsOf(judge);
    process.send({ verdict: mutant && trials.try(mutant) });
  } catch (error) {
    process.send({ fault: error.stack });
  }
});
