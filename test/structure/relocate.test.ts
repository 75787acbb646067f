import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { relocated } from '../../src/structure/relocate.js';

test.each([
  ['D:\\work\\out\\loops.ts', '../my steps/lib/a.js'],
  ['d:\\work\\loops.ts', './my steps/lib/a.js'],
  ['C:\\out\\loops.ts', 'file:///D:/work/my%20steps/lib/a.js'],
  ['\\\\server\\share\\loops.ts', 'file:///D:/work/my%20steps/lib/a.js'],
])('on Windows, an import from %s', (to, specifier) => {
  const code = relocated(`import { a } from './lib/a.js';`, 'D:\\work\\my steps\\mine.ts', to, win32);
  expect(code).toBe(`import { a } from "${specifier}";`);
});

test('on Windows, an import from a share', () => {
  const code = relocated(`import './a.js';`, '\\\\server\\share\\mine.ts', 'C:\\loops.ts', win32);
  expect(code).toBe('import "file://server/share/a.js";');
});

test.each([
  [`export * from './a.js';`, `export * from "../a.js";`],
  ['await import(`./a.js`);', `await import("../a.js");`],
  [`type T = import('./a.js').T;`, `type T = import("../a.js").T;`],
  [`const a = require('./a.cjs');`, `const a = require("../a.cjs");`],
  [`new URL('words.txt', import.meta.url);`, `new URL("../words.txt", import.meta.url);`],
  [`new URL('./data/', import.meta.url);`, `new URL("../data/", import.meta.url);`],
  [`new URL('./a', base); import 'a'; f('./a');`, `new URL('./a', base); import 'a'; f('./a');`],
])('%s', (before, after) => {
  expect(relocated(before, '/work/mine.ts', '/work/out/loops.ts', posix)).toBe(after);
});
