// Node takes most of a millisecond for each file that it imports, so it gets each topic as one, beside one file of what
// the topics share. Bundlers and browsers keep the separate files.
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

/** What `gotostep` and the catalog may not each have a copy of: errors, the default order, phases' bodies, a count. */
const ONCE = ['errors', 'order', 'phase', 'generated'];

const SETTINGS = { bundle: true, format: 'esm', target: 'node20', logLevel: 'warning' } satisfies BuildOptions;

const specifier = (folder: string, file: string): string =>
  relative(folder, file)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.)/, './');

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
    ...['core/index.js', 'inputs/index.js'].map((file) => `../src/${file}`),
    ...readdirSync(join(catalog, 'shared')).flatMap((file) => (file.endsWith('.js') ? `./shared/${file}` : [])),
  ];

  const layout: Plugin = {
    name: 'layout',
    setup(bundler) {
      bundler.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'entry' }));
      // The bundler makes a file for each set of entries that share something. So every entry asks for all of it.
      bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: `${shared.map((file) => `import '${file}';`).join('')}export * from '${path}';`,
        resolveDir: catalog,
      }));
      bundler.onResolve({ filter: /^\./, namespace: 'file' }, ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path);
        if (file === once) return { path: specifier(outdir, once), external: true };
        const isTopic = resolveDir === catalog && /^\.\/[^/]+\/index\.js$/.test(path);
        return isTopic ? { path: `./${basename(dirname(file))}.topic.js`, external: true } : undefined;
      });
    },
  };

  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...SETTINGS,
    entryPoints: [
      { in: 'entry:./index.js', out: 'algorithms' },
      ...topics.map((topic) => ({ in: `entry:./${topic}/index.js`, out: `${topic}.topic` })),
    ],
    outdir,
    splitting: true,
    chunkNames: 'shared-[hash]',
    ignoreAnnotations: true,
    // Names stay: stack traces show them, and the counting of costs reads them.
    minifyWhitespace: true,
    lineLimit: 120,
    plugins: [layout],
  });
}
