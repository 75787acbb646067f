import { build, type Plugin } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileCatalog } from '../scripts/compile/catalog.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A folder from which the project's dependencies can be imported. It is removed at exit. */
export function scratchFolder(): string {
  const parent = join(root, 'node_modules', '.cache');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

let compiled: Map<string, string> | undefined;

/** Loads the files of algorithms/ as the build writes them. They are compiled once, however many jobs are bundled. */
const compiledCatalog: Plugin = {
  name: 'compiled catalog',
  setup({ onLoad }) {
    const files = (compiled ??= compileCatalog());
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = files.get(path);
      return contents === undefined ? undefined : { contents, loader: 'js' };
    });
  },
};

/**
 * Returns a function that runs one of bench/jobs/ in a new process, and gives back the JSON that it prints. The job is
 * bundled as the package's catalog is: tsx would add code to every function that it compiles.
 */
export async function apart<T>(job: string, catalog: 'compiled' | 'uncompiled'): Promise<(...args: string[]) => T> {
  const outfile = join(scratchFolder(), 'job.mjs');
  const entryPoints = [join(root, 'bench', 'jobs', `${job}.ts`)];
  const external = ['xstate', 'js-combinatorics', 'obliterator', 'dancing-links', 'logic-solver'];
  await build({
    entryPoints,
    outfile,
    external,
    plugins: catalog === 'compiled' ? [compiledCatalog] : [],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'error',
  });
  return (...args) => {
    const printed = execFileSync(process.execPath, [outfile, ...args], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    return JSON.parse(printed.trim().split('\n').at(-1) ?? '');
  };
}
