import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildForNode } from '../scripts/build-node.js';
import { BUNDLE_LIMIT, euclidBundleSize } from '../scripts/bundle-size.js';
import { catalogTopics } from '../src/source/files.js';
import { buildPackage, root, scratchFolder } from './apart.js';
import { figure, limit, printTable } from './report.js';

const ROUNDS = 20;

type Program = readonly [cwd: string, code: string];

const node = (cwd: string, code: string): string =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' });

/** A copy of the built package in which each topic has all its files twice, and exports each name again with a 2. */
export async function doubledPackage(folder: string): Promise<string> {
  for (const part of ['package.json', 'dist/src', 'dist/algorithms'])
    cpSync(join(root, part), join(folder, part), { recursive: true });
  for (const topic of catalogTopics()) {
    const home = join(folder, 'dist/algorithms', topic);
    const index = join(home, 'index.js');
    const names = Object.keys(await import(pathToFileURL(index).href));
    // The copy has no index of its own, or it would be a topic.
    cpSync(home, `${home}-2`, { recursive: true, filter: (file) => file !== index });
    cpSync(index, `${home}-2/all.js`);
    appendFileSync(index, `export { ${names.map((name) => `${name} as ${name}2`)} } from '../${topic}-2/all.js';\n`);
  }
  await buildForNode(join(folder, 'dist'));
  return folder;
}

/** The least milliseconds that a process takes on each program. They take turns, so that a busy moment falls on all. */
function leastTimes(programs: readonly Program[]): number[] {
  const least = programs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    programs.forEach(([cwd, code], i) => {
      const start = performance.now();
      node(cwd, code);
      least[i] = Math.min(least[i], performance.now() - start);
    });
  }
  return least;
}

/** What it costs to import the built package, as it is and with twice the entries. */
export async function main(): Promise<boolean> {
  buildPackage();
  const doubled = await doubledPackage(scratchFolder());
  const paths = ['', ...catalogTopics().map((topic) => `/${topic}`)].map((path) => `gotostep/algorithms${path}`);
  const entries = (path: string): string =>
    `import * as all from '${path}'; const entries = Object.values(all).filter((a) => 'nodes' in Object(a));`;
  const [bare, oneFile, everyEntry, ...times] = leastTimes([
    [root, ''],
    [root, "import './dist/src/core/request.js'"],
    [doubled, `${entries(paths[0])} for (const a of entries) a.title;`],
    ...paths.flatMap((path): Program[] => [
      [root, `import '${path}'`],
      [doubled, `import '${path}'`],
      // Node reads an entry's own file when it is first called, or an attribute is read.
      [doubled, `${entries(path)} entries[0].title;`],
    ]),
  ]);
  const added = paths.map((_, i) => times.slice(3 * i, 3 * i + 3).map((ms) => ms - bare));
  const counts = (path: string): string[] =>
    [root, doubled].map((cwd) => node(cwd, `${entries(path)} console.log(entries.length)`).trim());
  printTable(
    ['Import', 'Entries', 'Doubled', 'ms added', 'Doubled', 'Doubled, and one entry used'],
    paths.map((path, i) => [path, ...counts(path), ...added[i].map(figure)]),
  );
  console.log(`A bare node takes ${figure(bare)} ms, and importing one small file adds ${figure(oneFile - bare)}.`);
  console.log(`Importing the doubled catalog and using every entry adds ${figure(everyEntry - bare)}.\n`);
  const [whole, ...topics] = added.map(([, ms]) => ms);
  return [
    limit('ms added by importing the doubled catalog', whole, 'at most', 80),
    limit('ms added by importing its slowest topic', Math.max(...topics), 'at most', 20),
    ...['gotostep/algorithms', 'gotostep/algorithms/arithmetic'].map((from) =>
      limit(`bytes of a bundle of euclid from ${from}, gzipped`, euclidBundleSize(root, from), 'at most', BUNDLE_LIMIT),
    ),
  ].every(Boolean);
}
