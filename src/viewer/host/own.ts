import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { catalogSource } from '../../source/files.js';

const extension = extname(import.meta.url);

/** Whether this is a clone that runs its TypeScript as it stands, and not the built package. */
export const fromSources = extension === '.ts';

/** A path in the running copy of gotostep: below the repository's root, or below dist/. */
export const ownPath = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/**
 * The file behind `gotostep` or `gotostep/inputs`, say. The catalog comes as it was written: a page steps through the
 * phases, and would only carry the compiled copies about.
 */
export const ownModule = (specifier: string): string =>
  catalogSource(specifier) ?? ownPath(`src/${specifier.slice('gotostep/'.length)}/index${extension}`);
