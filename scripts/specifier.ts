import { relative, sep } from 'node:path';

/** The specifier by which a module in `folder` imports a file's JavaScript. */
export const specifierFor = (folder: string, file: string): string =>
  relative(folder, file)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.)/, './')
    .replace(/\.ts$/, '.js');
