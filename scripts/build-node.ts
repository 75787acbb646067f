// Node takes most of a millisecond for each file that it imports, so it gets each topic as one, beside one file of what
// the topics share. The entries wait in files of their own: see build-entries.ts. Bundlers and browsers keep the separate files.
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { EntryFiles, READER } from './build-entries.js';
import { specifierFor } from './specifier.js';

/** What `gotostep` and the catalog may not each have a copy of: errors, the default order, phases' bodies, a count. */
const ONCE = ['errors', 'order', 'phase', 'generated'];

const SETTINGS = { bundle: true, format: 'esm', target: 'node20', logLevel: 'warning' } satisfies BuildOptions;

/** Moves the code that must exist once into src/core/once.js. Its files stay, and hand it on. */
export async function gatherOnce(dist: string): Promise<void> {
  const core = resolve(dist, 'src/core');
  const files = ONCE.map((name) => join(core, `${name}.js`));
  const { metafile } = await build({ ...SETTINGS, entryPoints: files, outdir: core, write: false, metafile: true });
  await build({
    ...SETTINGS,
    stdin: { contents: ONCE.map((name) => `export * from './${name}.js';`).join(''), resolveDir: core },
    outfile: join(core, 'once.js'),
  });
  for (const [file, { exports }] of Object.entries(metafile.outputs))
    writeFileSync(file, `export { ${exports.join(', ')} } from './once.js';\n`);
}

/** Writes dist/node/ from dist/algorithms/. */
export async function buildForNode(dist: string): Promise<void> {
  const catalog = resolve(dist, 'algorithms');
  const outdir = resolve(dist, 'node');
  const once = resolve(dist, 'src/core/once.js');
  const topics = readdirSync(catalog).filter((name) => existsSync(join(catalog, name, 'index.js')));
  const shared = [
    ...['core/index.js', 'core/compiled.js', 'inputs/index.js'].map((file) => `../src/${file}`),
    ...readdirSync(join(catalog, 'shared')).flatMap((file) => (file.endsWith('.js') ? `./shared/${file}` : [])),
  ];

  const layout: Plugin = {
    name: 'layout',
    setup(bundler) {
      // The bundler makes a file for each set of indexes that share something. So every index asks for all of it.
      bundler.onLoad({ filter: /[\\/]index\.js$/ }, ({ path }) => {
        if (!path.startsWith(catalog + sep)) return undefined;
        const asked = shared.map((file) => `import '${specifierFor(dirname(path), resolve(catalog, file))}';`);
        return { contents: asked.join('') + readFileSync(path, 'utf8') };
      });
      bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path);
        if (file === once) return { path: specifierFor(outdir, once), external: true };
        const isTopic = resolveDir === catalog && /^\.\/[^/]+\/index\.js$/.test(path);
        return isTopic ? { path: `./${basename(dirname(file))}.topic.js`, external: true } : undefined;
      });
    },
  };

  const { outputFiles } = await build({
    ...SETTINGS,
    entryPoints: [
      { in: join(catalog, 'index.js'), out: 'algorithms' },
      ...topics.map((topic) => ({ in: join(catalog, topic, 'index.js'), out: `${topic}.topic` })),
    ],
    outdir,
    splitting: true,
    chunkNames: 'shared-[hash]',
    ignoreAnnotations: true,
    // Names stay: stack traces show them, and the counting of costs reads them.
    minifyWhitespace: true,
    lineLimit: 120,
    plugins: [layout],
    write: false,
  });

  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(join(outdir, 'entries'), { recursive: true });
  const entries = new EntryFiles();
  for (const { path, text } of outputFiles) writeFileSync(path, entries.takeFrom(text, path));
  for (const [name, text] of [...entries.files, ['list.cjs', entries.list()]])
    writeFileSync(join(outdir, 'entries', name), text);
  // Node is slow to scan a CommonJS file that is imported, so this one is kept short, and the list apart from it.
  const contents = `import { deferred } from '../src/core/deferred.js';
    exports.deferred = deferred;
    exports.read = (number) => require('./entries/list.cjs')[number]();`;
  await build({
    ...SETTINGS,
    stdin: { contents, resolveDir: outdir },
    outfile: join(outdir, READER),
    external: ['./entries/list.cjs'],
    format: 'cjs',
    minify: true,
  });
}
