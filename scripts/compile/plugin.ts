import { resolve, sep } from 'node:path';
import { catalogFolder } from '../../src/source/files.js';
import { compileCatalog } from './catalog.js';

interface Plugin {
  readonly name: string;
  readonly enforce: 'pre';
  load(id: string): string | undefined;
  watchChange(): void;
}

/** For Vitest: loads the files of algorithms/ compiled. */
export function compiledCatalog(): Plugin {
  let compiled: Map<string, string> | undefined;
  return {
    name: 'compiled-catalog',
    enforce: 'pre',
    load: (id) =>
      resolve(id).startsWith(catalogFolder + sep) ? (compiled ??= compileCatalog()).get(resolve(id)) : undefined,
    watchChange: () => (compiled = undefined),
  };
}
