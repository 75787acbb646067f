import { readFileSync, renameSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { decode } from '../../src/cli/decode.js';
import { serve } from '../../src/viewer/host/server.js';
import { userFolder } from './folder.js';
import { TRIANGLE } from './texts.js';
import { viewBeside } from './view-command.js';

export function textFilePage(reader) {
  const save = userFolder();
  const file = save('mine.steps', Buffer.from(`\uFEFF${TRIANGLE.replaceAll('\n', '\r\n')}`, 'utf16le'));
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file, decode, start: '#v=1&alg=&arg1=4&step=0', ports: [0] });
    await reader().page.goto(viewer.url);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });

  test('a save keeps the input, the step and the breakpoints, however the file is written', async () => {
    const { page } = reader();
    await reader().sees('#total', 'of 10');
    expect(await reader().text()).toBe(TRIANGLE);
    await reader().click('Breakpoint on T3');
    await reader().press('c', 2);
    await reader().press('c', 4);
    await page.waitForURL(/#v=1&alg=T&arg1=4&view=1&break1=T3&step=4$/);

    save('mine.steps', TRIANGLE.replace('to T2', 'to T9'));
    await reader().sees('.remarks .error', 'the steps are T1 to T3');
    rmSync(file);
    await reader().sees('.fault', 'cannot read mine.steps: it is gone');
    renameSync(save('new', TRIANGLE.replace('s + k', 's + k²')), file);
    await reader().sees('[data-path=s]', '16');
    await reader().isAt(4);
    expect(await page.locator('.fault, .outdated').count()).toBe(0);
    await reader().press('c', 6);
  });

  test('a run that fails names the line of the file', async () => {
    save('mine.steps', TRIANGLE.replace('s + k', 's + n mod (k - 2)'));
    await reader().sees('.failure', 'The run fails at step 7, in T3.');
    await reader().sees('.spots', 'mine.steps:5');
    expect(await reader().obstacles()).toEqual([]);
  });

  test('a change in the page is a draft, which neither touches the file nor is lost to a save', async () => {
    const before = readFileSync(file, 'utf8');
    await reader().paste(TRIANGLE.replace('Triangle', 'In the page'));
    await reader().sees('.caution', 'mine.steps is unchanged');
    await reader().page.waitForURL(/#v=3&/);
    expect(readFileSync(file, 'utf8')).toBe(before);
    save('mine.steps', TRIANGLE.replace('Triangle', 'On disk'));
    await reader().sees('h1', 'On disk');
    await reader().click('Examples and drafts');
    await reader().sees('dialog', 'In the page');
  });

  test('an exported text works from disk, with the algorithm and the input that were named', async () => {
    const { page } = reader();
    const text = `Algorithm A. Input: n.\nA1. Terminate with the answer n. (</script><!--)\n\n${TRIANGLE}`;
    save('two.steps', text);
    expect((await viewBeside(file, 'two.steps#T', '100', '--export', 'two.html')).status).toBe(0);
    const address = pathToFileURL(file.replace('mine.steps', 'two.html')).href;
    const requests = [];
    page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    await page.goto(address);
    await reader().isAt(0);
    await page.keyboard.press('End');
    await reader().sees('.ending', 'Result: 5050');
    expect(await reader().download('Text')).toEqual(['two.steps', text]);
    await reader().paste(text.replace('s ← 0', 's ← 1'));
    await reader().sees('.ending', 'Result: 5051');
    expect(await reader().download('Loops')).toEqual(['two-loops.ts', expect.stringContaining('function')]);
    expect(requests).toEqual([address]);
  });
}
