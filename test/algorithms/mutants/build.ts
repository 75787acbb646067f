import { build, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { instrument } from './instrument.js';
import type { Site } from './sites.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function mutating(sites: readonly Site[]): Plugin {
  const textOf = (file: string): string => {
    const own = sites.filter(({ module }) => module.file === file);
    if (own.length === 0)
      return readFileSync(file, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file)));
    return `import { $m } from ${JSON.stringify(here('switchboard.ts'))};\n${instrument(own[0].module, own)}`;
  };
  const collect = here('collect.ts');
  return {
    name: 'mutants',
    setup(plugin) {
      plugin.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: textOf(path), loader: 'ts' }));
      plugin.onResolve({ filter: /^vitest$/ }, ({ importer }) =>
        importer === collect ? undefined : { path: collect },
      );
    },
  };
}

/** Bundles the worker with the catalog's tests, and the catalog with every mutant in it. */
export async function buildWorker(sites: readonly Site[], outfile: string): Promise<void> {
  await build({
    entryPoints: [here('worker.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    tsconfig: here('../../../tsconfig.json'),
    plugins: [mutating(sites)],
    logLevel: 'error',
  });
}
