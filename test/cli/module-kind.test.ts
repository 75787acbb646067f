// The package's test loads these same files for real.
import { expect, test } from 'vitest';
import { isEsModule } from '../../src/cli/module-kind.js';
import { MODULES } from './modules.js';

const COMMONJS = ['mixed.ts', 'template.js'];

test.each(Object.keys(MODULES).filter((name) => /\.[jt]s$/.test(name)))(
  '%s is told by its code alone',
  async (name) => {
    expect(await isEsModule(MODULES[name], name)).toBe(!COMMONJS.includes(name));
  },
);

test.each(["import a = require('a'); export const b = a;", 'export = 6;', 'export const here = __dirname;'])(
  '%s needs CommonJS',
  async (source) => expect(await isEsModule(source, 'mine.ts')).toBe(false),
);
