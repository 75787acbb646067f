import { buildSync } from 'esbuild';
import { gzipSync } from 'node:zlib';

export const BUNDLE_LIMIT = 4500;

/** The bytes, minified and gzipped, of a bundle that imports only `euclid` from the package as `folder` sees it. */
export function euclidBundleSize(folder: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { euclid } from '${from}'; console.log(euclid(544, 119));`,
      resolveDir: folder,
    },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
