import { refusing } from './errors.js';
import type { Mode } from './flow/plainest.js';
import { formatted } from './format.js';
import { importsOf } from './imports.js';
import { relocated } from './relocate.js';
import type { Structured } from './report.js';
import { rewrite } from './rewrite.js';
import { standalone } from './standalone.js';

export interface FileOptions {
  readonly mode: Mode;
  /** What errors call the file. */
  readonly shownAs: string;
  /** The one definition to convert, with those of its file that it calls. */
  readonly only?: string;
  readonly inCatalog: boolean;
  /** The full path at which the result will be saved. */
  readonly destination?: string;
}

/** Like `structure`, for the source of the file at `path`, with imports that work where the result is going. */
export function structureFile(source: string, path: string, options: FileOptions): Structured {
  const { mode, shownAs, only, inCatalog, destination = path } = options;
  const isOnly = (name: string, among: readonly string[]): boolean =>
    among.includes(only!) ? name === only : name.toLowerCase() === only!.toLowerCase();
  const isWanted = only === undefined ? undefined : isOnly;
  return refusing(shownAs, 1, () => {
    const { code, report } = rewrite(source, shownAs, mode, {
      isWanted,
      imports: importsOf(shownAs, path),
      isQuiet: inCatalog,
    });
    return {
      code: formatted(inCatalog ? standalone(code, path, mode) : relocated(code, path, destination), shownAs),
      report,
    };
  });
}
