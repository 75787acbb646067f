// Each quickened expression against the same expression as it was written.
import { expect, test } from 'vitest';
import { quickenArithmetic } from '../../scripts/compile/arithmetic.js';
import { print, programOf } from '../../scripts/compile/syntax.js';

const NEAR = [0, 1, 2, 3, 7, 30, 31, 32, 0.5, 2.5, 2 ** 24, 2 ** 30, 2 ** 31, 2 ** 32, 2 ** 48, 2 ** 53, 1e300];
const VALUES = [...NEAR.flatMap((x) => [x - 1, x, x + 1]), Infinity, NaN].flatMap((x) => [x, -x]);

test.each([
  'return Math.floor(x / 2);',
  'return Math.ceil(x / 2);',
  'return Math.ceil((x + b) / 8);',
  'return Math.floor(Math.floor(x++ / 4) / 2) + x;',
  'return 2 ** x;',
  'return 2 ** Math.floor(x / 2);',
  'let q, r; r = x % b; q = Math.floor(x / b); return [q, r];',
  'let q; q = Math.floor(x / b); x = x % b; return [q, x];',
  'let q; x = x % b; q = Math.floor(x / b); return [q, 2 ** x];',
])('%s keeps its every value, -0 too', (body) => {
  const source = `function f(x, b) { ${body} }`;
  const program = programOf(source);
  const before = print(program.node);
  quickenArithmetic(program);
  expect(print(program.node)).not.toBe(before);
  const [ours, right] = [print(program.node), source].map((text) => new Function(`${text}; return f`)());
  const row = (f, x) => VALUES.map((b) => f(x, b));
  for (const x of VALUES) expect(row(ours, x), `x = ${x}`).toEqual(row(right, x));
});
