import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../src/viewer/host/server.js';
import { HALVING, userFolder } from './folder.js';
import { viewBeside } from './view-command.js';

const ODD = `import { algorithm, END, phase } from 'gotostep';
const counting = (title, body) => algorithm({ title, setup: () => ({ n: 0 }), phases: {
  A: phase('Count', ['B'], (s) => { s.n++; }),
  B: phase('Try', ['A'], (s) => { body(s); return 'A'; }),
} });
export const endless = counting('Endless', () => {});
export const stuck = counting('Stuck', (s) => { while (s.n === 3); });
export const throwing = counting('Throwing', (s) => { if (s.n === 2) throw new RangeError('too far'); });
export const marked = algorithm({ title: '</script><i id=made>', setup: () => ({ '<i id=made>': '<!--' }), phases: {
  '<i id=made>': phase('<i id=made>', ['__proto__'], () => {}),
  ['__proto__']: phase('', [END], () => {}),
} });
`;

export function modulePage(reader) {
  const save = userFolder();
  const file = save('mine.ts', HALVING);
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file, start: '#v=1&alg=&step=0', ports: [0] });
    await reader().page.goto(viewer.url);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });

  test('a save keeps the input, the step and the breakpoints; a mistake is shown until it is mended', async () => {
    const { page } = reader();
    await reader().sees('.steps', 'One is as low as it goes');
    await reader().enter('n', '81');
    await reader().sees('#total', 'of 13');
    await reader().click('Breakpoint on B');
    await reader().press('c', 1);
    await reader().press('c', 3);

    save('mine.ts', HALVING.replace('s.count += 1', 's.count += '));
    await reader().sees('.fault', 'mine.ts:14:18: Unexpected ";"');
    save('mine.ts', HALVING.replace("['A'], (s)", "['Z'], (s)"));
    await reader().sees('.fault', 'DefinitionError: B declares "Z"');
    save('mine.ts', HALVING.replace('n / 2', 'n / 3'));
    await reader().sees('[data-path=n]', '27');
    await reader().isAt(3);
    expect(await page.locator('.fault').count()).toBe(0);
    await reader().press('c', 5);
  });

  test('one can write a text here too, and a save brings the module back', async () => {
    await reader().click('Write your own');
    await reader().sees('.steps', 'Sink one place');
    save('mine.ts', HALVING);
    await reader().sees('.steps', 'One is as low as it goes');
    expect(await reader().page.locator('.writer').count()).toBe(0);
  });

  test('an error comes with its label and step', async () => {
    save('mine.ts', ODD);
    await reader().sees('.notice', 'There is no algorithm “halving”');
    await reader().follow('#v=1&alg=throwing&step=99', 'Throwing', 3);
    await reader().sees('.ending', 'B fails at step 4. RangeError: too far');
  });

  test('an endless run can be stopped, and stepped from there', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=endless&step=0', 'Endless', 0);
    await page.keyboard.press('End');
    await reader().click('Stop');
    await page.locator('.story:not([data-step="0"])').waitFor();
    const step = Number(await page.getAttribute('.story', 'data-step'));
    await reader().press('ArrowLeft', step - 1);
    expect(await page.textContent('[data-path=n] .now')).toBe(String(Math.floor(step / 2)));
  });

  test('a phase that never returns is named and stopped, and the steps before it remain', async () => {
    await reader().follow('#v=1&alg=stuck&step=0', 'Stuck', 0);
    await reader().sees('.alert', 'B, at step 6, has not returned');
    await reader().click('Stop');
    await reader().sees('.ending', 'B did not return at step 6');
    await reader().sees('.failure', 'The run ends at step 5');
    await reader().press('ArrowLeft', 4);
  });

  test('labels, titles and fields stay text', async () => {
    await reader().follow('#v=1&alg=marked&step=1', '</script><i id=made>', 1);
    await reader().page.reload();
    await reader().sees('#announcement', 'Step 1: <i id=made>, <i id=made>. Went to __proto__.');
    expect(await reader().page.locator('#made').count()).toBe(0);
  });

  test('a definition that a module compiles shows its text', async () => {
    const text = JSON.stringify('Algorithm A (Compiled). Input: n. Output: n.\nA1. Set n ← 2n.');
    save('mine.ts', `import { compile } from 'gotostep/notation';\nexport const marked = compile(${text});`);
    await reader().sees('.steps li .words', 'Set n ← 2n.');
  });

  test('an exported file works from disk, and asks for nothing else', async () => {
    const { page } = reader();
    save('kept.ts', HALVING.replace('halving.structured', 'halving'));
    expect((await viewBeside(file, 'kept.ts', '1000', '--export', 'out/kept.html')).status).toBe(0);
    const address = pathToFileURL(file.replace('mine.ts', 'out/kept.html')).href;
    const requests = [];
    page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    await page.goto(address);
    await reader().isAt(0);
    await page.keyboard.press('End');
    await reader().sees('.ending', 'Result: 9');
    await page.keyboard.press('2');
    await reader().sees('[aria-labelledby=generated-title]', 'while (');
    await reader().click('Write your own');
    await reader().sees('[aria-labelledby=generated-title]', '// S4');
    expect(requests).toEqual([address]);
  });
}
