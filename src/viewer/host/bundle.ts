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
import { ownModule } from './own.js';
import { findSources, generateLoops } from './sources.js';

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
  // The bundler heads each file with its path, which an exported page should not give away.
  const lines = outputFiles[0].text
    .split('\n')
    .filter((line) => !(line.startsWith('// ') && Object.hasOwn(metafile.inputs, line.slice(3))));
  const made = new Map(
    written.map((each) => [each.source.name, { each, loops: undefined as Promise<Loops> | undefined }]),
  );
  return {
    bundle: { title, code: lines.join('\n'), sources: written.map(({ source }) => source) },
    async loops(name) {
      const found = made.get(name);
      return found && (found.loops ??= generateLoops(found.each));
    },
  };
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

const moduleSettings = (file: string): BuildOptions =>
  settings(file, `gotostepViewer.serveExports(exported, ${JSON.stringify(basename(file))});`);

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
