// `gotostep/algorithms/TOPIC` in the tools, run from the sources. install.ts tries the built package.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { catalogEntries } from 'gotostep/algorithms';
import { structure } from 'gotostep/structure';
import { expect, test } from 'vitest';
import { catalogTopics } from '../../src/source/files.js';
import { bundleModule } from '../../src/viewer/host/bundle.js';
import { folderWith } from '../cli/harness.js';
import { GCD_OF_LIST, STRAY_MODULES, TOPICS_LISTED } from './topic-modules.js';

const cwd = folderWith({ 'package.json': '{}', 'gcd.ts': GCD_OF_LIST, ...STRAY_MODULES });

function gotostep(...words) {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const env = { ...process.env, TSX_TSCONFIG_PATH: resolve('tsconfig.json') };
  return spawnSync(process.execPath, ['--import', tsx, resolve('src/cli/main.ts'), ...words], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

test('the folders with an index are the topics of the catalog, so no other can be imported', () => {
  const indexed = readdirSync('algorithms', { recursive: true })
    .filter((file) => file.endsWith(`${sep}index.ts`))
    .map((file) => file.slice(0, -'/index.ts'.length));
  const topics = [...new Set(catalogEntries.map(({ topic }) => topic))].sort();
  expect([indexed.sort(), catalogTopics()]).toEqual([topics, topics]);
});

test('the command line runs a module that imports a topic', () => {
  expect(gotostep('run', 'gcd.ts', '12,18,27')).toMatchObject({ stdout: '3\n', stderr: '' });
});

test('the viewer shows the source of a callee from a topic, and bundles no other entry', async () => {
  const { sources, code } = (await bundleModule(join(cwd, 'gcd.ts'))).bundle;
  expect(sources.map(({ name, phases }) => [name, phases[0].label])).toEqual([
    ['gcdOfList', 'C1'],
    ['gcdOfList/euclid', 'E1'],
  ]);
  expect(code.match(/\bid: "[^"]*"/g)).toEqual(['id: "1.1E"']);
});

test('`structure` knows an algorithm from a generator in a topic', () => {
  const { code } = structure(`import { algorithm, call, END, phase } from 'gotostep';
    import { euclid } from 'gotostep/algorithms/arithmetic';
    import { partitions } from 'gotostep/algorithms/generating';
    export const f = algorithm({
      calls: () => ({ euclid, partitions }),
      setup: (n: number) => ({ n, all: [] as number[][] }),
      phases: {
        A: phase('Reduce', ['B'], (s) => call(euclid, [s.n, 12], { into: 'n', next: 'B' })),
        B: phase('List', [END], (s) => call(partitions, [s.n], { into: 'all', next: END })),
      },
      result: (s) => s.all,
    });`);
  expect(code).toMatch(/from 'gotostep\/algorithms\/arithmetic'[^]*n = euclid\(n, 12\)[^]*\[\.\.\.partitions\(n\)\]/);
});

test.each(Object.keys(STRAY_MODULES))('%s is told which topics there are', async (name) => {
  expect(gotostep('run', name)).toMatchObject({ status: 2, stderr: expect.stringMatching(TOPICS_LISTED) });
  expect((await bundleModule(join(cwd, name))).bundle.fault).toMatch(TOPICS_LISTED);
});
