import { existsSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import {
  build,
  type BuildFailure,
  type BuildOptions,
  type BuildResult,
  context,
  type Message,
  type Plugin,
} from 'esbuild';
import { onDisk, topicFault } from '../../source/files.js';
import type { Bundle, Loops } from '../protocol.js';
import { digest } from './digest.js';
import { ownModule } from './own.js';
import { placesOf } from './places.js';
import { findSources, type Found, generateLoops } from './sources.js';

/** A bundle, and the means to make the generated forms, which take too long to make before they are wanted. */
export interface Bundled {
  readonly bundle: Bundle;
  loops(name: string): Promise<Loops | undefined>;
}

/** A user's module gets the copy of gotostep that is running, whether or not its own folder has one. */
const imports: Plugin = {
  name: 'imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^gotostep(\/\w+|\/algorithms\/.*)?$/ }, ({ path }) => {
      const text = topicFault(path);
      if (text) return { errors: [{ text }] };
      return existsSync(ownModule(path)) ? { path: ownModule(path), sideEffects: false } : undefined;
    });
    bundler.onResolve({ filter: /^[^./]/ }, ({ path }) => {
      if (!isBuiltin(path)) return undefined;
      return {
        errors: [
          {
            text: `"${path}" belongs to Node, and the viewer runs in a browser. Keep the algorithm in a module that does not import it`,
          },
        ],
      };
    });
  },
};

function settings(file: string, handOver: string): BuildOptions {
  const folder = dirname(file);
  return {
    stdin: {
      contents: `import * as exported from ${JSON.stringify(`./${basename(file)}`)};\n${handOver}`,
      resolveDir: folder,
    },
    absWorkingDir: folder,
    bundle: true,
    write: false,
    metafile: true,
    // With no export of its own, the result is plain statements, among which `await` may stand.
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    define: { 'import.meta': '{}' },
    logLevel: 'silent',
    plugins: [imports],
  };
}

function describeFault({ text, location }: Message): string {
  if (!location || location.file === '<stdin>') return text;
  const { file, line, column, lineText } = location;
  const indent = Buffer.from(lineText).subarray(0, column).toString().replace(/[^\t]/g, ' ');
  return `${file}:${line}:${indent.length + 1}: ${text}\n\n${lineText}\n${indent}^`;
}

/**
 * The bundler heads each file with its path, and names by its path one that is loaded on demand. An exported page
 * should give neither away. Every line stays where it is, for the source map.
 */
function withoutPaths(code: string, inputs: object): string {
  const isPath = (path: string): boolean => Object.hasOwn(inputs, path);
  return code
    .replace(/^\/\/ (.*)$/gm, (line, path) => (isPath(path) ? '' : line))
    .replace(/^( +(?:async )?)"(.*)"(?=\()/gm, (key, margin, path) => (isPath(path) ? `${margin}load` : key));
}

/** Apart from `finished`, so that a version which is kept for its loops holds on to nothing else. */
function loopsAmong(all: readonly Found[]): Bundled['loops'] {
  const made = new Map<string, Promise<Loops>>();
  return async (name) => {
    const found = all.find(({ source }) => source.name === name);
    if (found && !made.has(name)) made.set(name, generateLoops(found));
    return made.get(name);
  };
}

function finished(file: string, title: string, { errors, outputFiles, metafile }: Partial<BuildResult>): Bundled {
  if (errors?.length || !outputFiles || !metafile) {
    const fault = (errors ?? []).slice(0, 3).map(describeFault).join('\n\n');
    return { bundle: { title, code: '', sources: [], fault }, loops: async () => undefined };
  }
  const folder = dirname(file);
  const inputs = new Map(Object.entries(metafile.inputs).map(([path, input]) => [resolve(folder, path), input]));
  const written = findSources(file, (from, specifier) => {
    const found = inputs.get(from)?.imports.find(({ original }) => original === specifier);
    return found ? resolve(folder, found.path) : onDisk(from, specifier);
  });
  const sourceMap = outputFiles.find(({ path }) => path.endsWith('.js.map'));
  const code = withoutPaths(outputFiles.find((output) => !/\.(map|css)$/.test(output.path))!.text, metafile.inputs);
  const sources = written.found.map(({ source }) => source);
  const own = sourceMap && {
    places: placesOf(file, sourceMap.text, written),
    version: digest(sourceMap.text),
  };
  return { bundle: { title, code, sources, ...own }, loops: loopsAmong(written.found) };
}

async function once(file: string, title: string, options: BuildOptions): Promise<Bundled> {
  return finished(
    file,
    title,
    await build(options).catch((failure: BuildFailure) => (failure.errors ? failure : Promise.reject(failure))),
  );
}

export function bundleCatalog(): Promise<Bundled> {
  const file = ownModule('gotostep/algorithms');
  return once(file, 'Catalog', settings(file, 'gotostepViewer.serve(exported.catalogEntries);'));
}

const moduleSettings = (file: string): BuildOptions => ({
  ...settings(file, `gotostepViewer.serveExports(exported, ${JSON.stringify(basename(file))});`),
  sourcemap: 'external',
  // Nothing is written. The map's paths begin in this file's folder.
  outfile: `${file}.js`,
});

/** Bundles a user's module without running it. A module that cannot be bundled gives a bundle with a `fault`. */
export function bundleModule(file: string): Promise<Bundled> {
  file = realpathSync(file);
  return once(file, basename(file), moduleSettings(file));
}

/** Bundles a module now, and again whenever it or a file that it imports is saved. Gives the means to stop. */
export async function watchModule(file: string, hear: (bundled: Bundled) => void): Promise<() => Promise<void>> {
  file = realpathSync(file);
  let begun: () => void;
  const first = new Promise<void>((resolve) => (begun = resolve));
  const tell: Plugin = {
    name: 'tell',
    setup: (bundler) => bundler.onEnd((result) => (hear(finished(file, basename(file), result)), begun())),
  };
  const watcher = await context({ ...moduleSettings(file), plugins: [imports, tell] });
  await watcher.watch();
  await first;
  return () => watcher.dispose();
}

/** The same bundle with every generated form in it, for a page that has no server to ask. */
export async function withLoops({ bundle, loops }: Bundled): Promise<Bundle> {
  const sources = [];
  for (const source of bundle.sources) sources.push({ ...source, loops: await loops(source.name) });
  return { ...bundle, sources };
}
