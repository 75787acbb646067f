import { extname } from 'node:path';
import { build, type Loader } from 'esbuild';

const COMMONJS = ['require', 'module', 'exports', '__dirname', '__filename'];
const MARK = '__gotostep_commonjs__';

/**
 * Whether a source is written as an ES module, and uses nothing that only CommonJS has. esbuild replaces only those
 * names that are free in the code, so a comment, a string or a `require` of the file's own does not count.
 */
export async function isEsModule(source: string, path: string): Promise<boolean> {
  const built = await build({
    stdin: { contents: source, loader: extname(path).slice(1) as Loader },
    define: Object.fromEntries(COMMONJS.map((name) => [name, MARK])),
    write: false,
    metafile: true,
    logLevel: 'silent',
    // A syntax error is left for the loader to place.
  }).catch(() => undefined);
  if (!built) return false;
  return Object.values(built.metafile.inputs)[0].format === 'esm' && !built.outputFiles[0].text.includes(MARK);
}
