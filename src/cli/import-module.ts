import Module, { createRequire, register } from 'node:module';
import { basename, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { register as registerCommonJs } from 'tsx/cjs/api';
import { register as registerModules } from 'tsx/esm/api';
import { topicFault } from '../source/files.js';
import { remindIfSlow } from './remind.js';
import { printable } from './table.js';

const PATIENCE_MS = 10_000;

let registered = false;

/** Does for `require` what the import hooks do: where gotostep is not installed, this copy serves. */
function serveRequire(): void {
  // Node 20 has no public hook for `require`. tsx wraps this same function.
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolve = loader._resolveFilename.bind(loader);
  const here = Object.assign(new Module(import.meta.filename), { filename: import.meta.filename });
  loader._resolveFilename = (request, parent, ...rest) => {
    try {
      return resolve(request, parent, ...rest);
    } catch (error) {
      if (!/^gotostep(\/|$)/.test(request)) throw error;
      const fault = topicFault(request);
      if (fault) throw new Error(fault);
      return resolve(request, here, ...rest);
    }
  };
}

async function load(file: string): Promise<Record<string, unknown>> {
  if (extname(file) !== '.cts') return import(pathToFileURL(file).href);
  // If it were imported, Node 20 would give it a `require` that cannot load an ES module, such as gotostep.
  const exported = createRequire(file)(file);
  return exported?.__esModule ? { ...exported } : { default: exported };
}

/** Runs a user's module with tsx. */
export async function importModule(file: string): Promise<Record<string, unknown>> {
  if (!registered) {
    registered = true;
    registerModules();
    registerCommonJs();
    serveRequire();
    register(`./import-hooks${extname(import.meta.url)}`, import.meta.url);
  }
  const hint = 'If it calls an algorithm at its top level, that call may never end: take it out. Ctrl-C stops.';
  const line = `gotostep: ${printable(basename(file))} is still loading. ${hint}`;
  return remindIfSlow(line, PATIENCE_MS, () => load(file));
}
