import { readFileSync } from 'node:fs';
import type { ResolveHook } from 'node:module';
import { topicFault } from '../source/files.js';
import { isEsModule } from './module-kind.js';

/**
 * Lets a lone file work in any folder. Where gotostep is not installed, this copy serves. Where package.json has no
 * "type", a file written as an ES module is loaded as one, so its imports come through here and it may use `await`.
 */
export const resolve: ResolveHook = async (specifier, context, next) => {
  let found;
  try {
    found = await next(specifier, context);
  } catch (error) {
    if (!/^gotostep(\/|$)/.test(specifier)) throw error;
    const fault = topicFault(specifier);
    if (fault) throw new Error(fault);
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
  const url = new URL(found.url);
  const own = url.protocol === 'file:' && /\.[jt]sx?$/.test(url.pathname) && !url.pathname.includes('/node_modules/');
  if (!own || found.format === 'module') return found;
  return (await isEsModule(readFileSync(url, 'utf8'), url.pathname)) ? { ...found, format: 'module' } : found;
};
