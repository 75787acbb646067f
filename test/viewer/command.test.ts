import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HALVING, userFolder } from './folder.js';
import { viewBeside } from './view-command.js';

const save = userFolder();
const file = save('mine.ts', HALVING);
const withAttribute = (text) => HALVING.replace('examples: [[40]]', text);
save('whole.ts', `import { integer } from 'gotostep/inputs';\n${withAttribute("inputs: [integer('n')]")}`);
save('even.ts', HALVING.replace('({ n, count: 0 })', "{ throw new Error('odd'); }"));
save('drawn.ts', withAttribute('pictures: {}'));
save('sum.steps', 'Algorithm A. Input: n.\nA1. Set n ← n + 1.');

test.each([
  [['mine.ts', '--export', 'mine.ts'], /--export needs the name of an \.html file/],
  [['absent.ts'], /there is no file absent\.ts/],
  [['heapsrot'], /Nearest: heapsort/],
  [['euclid', '1', 'x'], /n must be an integer/],
  [['--port', '70000'], /at most 65535/],
  [['broken.ts', '--export', 'broken.html'], /cannot load broken\.ts/],
  [['broken.steps', '--export', 'broken.html'], /broken\.steps has 1 error/],
  [['whole.ts', 'abc', '--export', 'broken.html'], /halving cannot start on this input: n must be an integer/],
  [['even.ts', '3', '--export', 'broken.html'], /cannot start on this input: odd/],
  [['sum.steps', 'abc', '--export', 'broken.html'], /cannot start on this input: n must be/],
  [['drawn.ts', '--export', 'broken.html'], /"pictures" must be a list/],
])('view %j is refused', async (words, message) => {
  save('broken.ts', 'export const = 1;');
  save('broken.steps', 'A1. Go to A9.');
  expect(await viewBeside(file, ...words)).toEqual({ status: 2, said: expect.stringMatching(message) });
  expect(readFileSync(file, 'utf8')).toBe(HALVING);
  expect(existsSync(file.replace('mine.ts', 'broken.html'))).toBe(false);
});
