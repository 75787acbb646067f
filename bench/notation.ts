import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { translate } from 'gotostep/notation';
import { apart, root, scratchFolder } from './apart.js';
import { figure, limit, printTable } from './report.js';
import { geometricMean } from './timing.js';
import { workloads } from './workloads.js';

/** Texts of examples/steps/ that take the same steps as their entries, so that both sides do the same work. */
const TEXTS = [
  'euclid',
  'binaryGcd',
  'firstPrimes',
  'insertionSort',
  'heapsort',
  'naturalMergeSort',
  'findMaximum',
  'sequentialSearch',
  'plainChanges',
  'combinations',
  'partitions',
  'langfordPairs',
];

type Times = [text: number, entry: number];

/** The processes that `run` starts may not generate code, as in a page with a strict security policy. */
function withoutGeneratedCode<T>(run: () => T): T {
  const before = process.env.NODE_OPTIONS ?? '';
  process.env.NODE_OPTIONS = `${before} --disallow-code-generation-from-strings`;
  try {
    return run();
  } finally {
    process.env.NODE_OPTIONS = before;
  }
}

/**
 * The book's notation against the catalog's phases, each pair in a process of its own; and the time to read a text.
 * The catalog stands in for the phases that a user would write instead, so it is not compiled.
 */
export async function main(wanted: readonly string[] = []): Promise<boolean> {
  const unknown = wanted.filter((name) => !TEXTS.includes(name));
  if (unknown.length > 0) throw new Error(`there is no text ${unknown.join(', ')}: choose from ${TEXTS.join(', ')}`);

  const [job, folder] = [await apart<Times>('notation', 'sources'), scratchFolder()];
  const ratio = ([text, entry]: Times): number => text / entry;
  const rows = (wanted.length > 0 ? wanted : TEXTS).map((name) => {
    const file = join(root, 'examples', 'steps', `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}.steps`);
    const module = join(folder, `${name}.cjs`);
    const source = translate(readFileSync(file, 'utf8'));
    writeFileSync(module, transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20' }).code);
    const times = job(name, module);
    return {
      name,
      entry: times[1],
      translated: ratio(times),
      compiled: ratio(job(name, file)),
      interpreted: ratio(withoutGeneratedCode(() => job(name, file))),
    };
  });
  printTable(
    ['text', 'work', 'entry ms', 'translated', 'compiled', 'no generated code'],
    rows.map(({ name, entry, translated, compiled, interpreted }) => [
      name,
      workloads[name].what,
      ...[entry, translated, compiled, interpreted].map(figure),
    ]),
  );

  const [long, short] = job('reading', '3000', '300');
  const mean = (form: 'translated' | 'compiled' | 'interpreted'): number => geometricMean(rows.map((row) => row[form]));
  console.log(
    `Where neither side may generate code, compiled ÷ entry has a geometric mean of ${figure(mean('interpreted'))}.`,
  );
  console.log(`Reading 300 steps takes ${figure(short)} ms, and 3,000 steps ${figure(long)} ms.\n`);
  const held = (form: 'translated' | 'compiled', bound: number): boolean[] => {
    const worst = rows.reduce((a, b) => (a[form] >= b[form] ? a : b));
    return [
      limit(`${form} ÷ entry, geometric mean`, mean(form), 'at most', bound),
      limit(`${form} ÷ entry, worst (${worst.name})`, worst[form], 'at most', bound),
    ];
  };
  return [
    ...held('translated', 1.5),
    ...held('compiled', 10),
    limit('reading time for ten times the text', long / short, 'at most', 15),
  ].every(Boolean);
}
