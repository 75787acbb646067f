import { describe } from '../core/describe.js';
import { refusing } from './errors.js';
import type { Mode } from './flow/plainest.js';
import { formatted } from './format.js';
import { importsOf } from './imports.js';
import type { Structured } from './report.js';
import { rewrite } from './rewrite.js';

export interface StructureOptions {
  /** For a loop with several entries: `no-flags` copies steps, `no-copies` uses flags, `auto` takes the plainer. */
  readonly mode?: Mode;
  /** What errors call the source. */
  readonly file?: string;
}

/**
 * Replaces each definition in a module by a plain function of the same name. The source is read, and never run.
 * What cannot be converted safely gets a `StructureError`.
 */
export function structure(source: string, { mode = 'auto', file = 'source' }: StructureOptions = {}): Structured {
  if (typeof source !== 'string') throw new TypeError(`the source must be a module's text, not ${describe(source)}`);
  if (!['auto', 'no-flags', 'no-copies'].includes(mode)) {
    throw new TypeError(`mode must be "auto", "no-flags" or "no-copies", not ${describe(mode)}`);
  }
  return refusing(file, 1, () => {
    const { code, report } = rewrite(source, file, mode, { imports: importsOf(file) });
    return { code: formatted(code, file), report };
  });
}
