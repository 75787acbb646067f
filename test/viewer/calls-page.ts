import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../src/viewer/host/server.js';
import * as odd from './odd-states.js';
import { userFolder } from './folder.js';
import { viewBeside } from './view-command.js';

const exporting = (...paths) =>
  paths.map((path) => `export * from ${JSON.stringify(fileURLToPath(new URL(path, import.meta.url)))};\n`).join('');

export function callsPage(reader) {
  const save = userFolder();
  const examples = ['hanoi', 'merge-sort', 'same-fringe'].map((name) => `../../examples/${name}.ts`);
  const file = save('all.ts', exporting(...examples, 'odd-states.ts'));
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file, start: '#v=1&alg=hanoi&step=0', ports: [0] });
    await reader().page.goto(viewer.url);
    await reader().isAt(0);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });

  // By hand, for the keys 2, 1, with each step's depth: 1 M1(0), 2 S1(1), 3 S1(2), 4 S2(1), 5 S1(2), 6 S3(1), 7 S4(1),
  // 8 S6(1) K[0]=1, 9 S4(1), 10 S5(1) K[1]=2, 11 S4(1).
  const twoKeys = (step, more = '') =>
    reader().follow(`#v=2&alg=mergeSort&revision=1&arg1=2,1${more}&step=${step}`, 'Merge sort, top down', step);
  const stack = () => reader().page.locator('.calls .pane button').allTextContents();
  const chosen = (words) => reader().sees('.calls [aria-pressed=true]', words);
  const value = (path) => reader().page.locator(`.variables [data-path="${path}"]`);

  test('keys and buttons step into, over and out, both ways', async () => {
    await twoKeys(0);
    await reader().press('s', 1);
    await reader().sees('.story .headline', 'M1 Sort them all — calls sort(K, 0, 1); next is sort S1');
    await reader().press('n', 3);
    await reader().sees('.story .headline', 'returns 0 into a; next is sort S2');
    await reader().press('N', 1);
    await reader().press('o', 11);
    await reader().sees('.story .changes', '^inversions 0 → 1');
    await reader().press('S', 10);
    await reader().press('O', 0);
    const buttons = { over: 11, 'back into': 10, 'back over': 9, into: 10, out: 11, 'back into ': 10, 'back out': 0 };
    for (const [name, step] of Object.entries(buttons)) {
      await reader().click(`Step ${name}`.trim());
      await reader().isAt(step);
    }
  });

  test('the page follows the frame chosen, and so does the address', async () => {
    const { page } = reader();
    await twoKeys(4);
    expect((await stack()).map((row) => row.replace(/, m =.*/, ''))).toEqual([
      '0 mergeSort M1 waits inversions = 0',
      '1 sort S2 waits l = 0, r = 1',
      '2 sort S1 l = 1, r = 1',
    ]);
    expect(await page.locator('.log tbody tr').last().innerText()).toMatch(/4\s+1 sort\s+S2\s+calls sort\(K, 1, 1\)/);
    await page.keyboard.press('u');
    await reader().sees('.steps .waiting', 'Sort the right half');
    expect(await value('l').textContent()).toBe('0');
    await page.waitForURL(/#v=2&alg=mergeSort&revision=1&arg1=2,1&frame=1&step=4$/);
    await page.reload();
    await chosen('1 sort S2');
    await page.keyboard.press('2');
    await reader().sees('[aria-labelledby=generated-title]', 'function sort(');
    await page.keyboard.press('1');
    await page.locator('.calls .pane button').first().click();
    await reader().sees('.flowchart .waiting', 'M1');
    expect(await page.locator('.pictures .pointer').count()).toBe(0);
    await page.keyboard.press('d');
    await reader().sees('.pictures .pointer', 'j');
    expect(await reader().obstacles()).toEqual([]);
    await reader().press('o', 11);
  });

  test('breakpoints and last changes work inside a callee', async () => {
    await twoKeys(1);
    await reader().click('Breakpoint on S4');
    await reader().click('Stop when k changes');
    await reader().press('c', 6);
    await reader().press('c', 8);
    await reader().click('Breakpoint on S4');
    await reader().press('c', 10);
    await reader().click('Do not stop when k changes');
    await value('K[0]').click();
    await reader().isAt(8);
    await value('r').click();
    await reader().sees('.remark', 'r had that value when this frame began');
    await reader().isAt(1);
  });

  test('a coroutine is a frame while it is pulled, and nodes go by their names', async () => {
    const { page } = reader();
    await reader().follow('#v=2&alg=sameFringe&step=13', 'Do two trees have the same leaves?', 13);
    expect(await stack()).toEqual([
      expect.stringMatching(/^0 sameFringe F2 waits/),
      '1 leaves L1 pulled: second T = #5, key = 0',
    ]);
    expect(await page.textContent('.story .changes')).toBe('T ← #5 {left: #6, right: 4} ');
    expect(await page.locator('.pictures title').allTextContents()).toContain('#5 {left: #6, right: 4}');
    await page.keyboard.press('u');
    await reader().sees('[data-path=first]', 'leaves, paused at L2');
    await page.setViewportSize({ width: 400, height: 800 });
    await page.waitForFunction(() => document.documentElement.scrollWidth === document.documentElement.clientWidth);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  test('the growth tab counts the steps of calls', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=hanoi&step=0', 'The tower of Hanoi', 0);
    await page.keyboard.press('3');
    await reader().click('Steps');
    await reader().enter('Sizes', '1 2 3');
    await reader().sees('.means thead', '1*2*3*Best');
    // A tower of n disks takes 2ⁿ − 1 moves, and each move makes two calls.
    const means = async (row) => (await page.locator(`.means tr:has-text("${row}") td`).allTextContents()).slice(0, 3);
    expect([await means('H2'), await means('calls of hanoi')]).toEqual([
      ['1', '3', '7'],
      ['2', '6', '14'],
    ]);
    await page.keyboard.press('1');
  });

  test.each(Object.entries(odd))('a state with %s ends as the plain call does', async (name, a) => {
    const { page } = reader();
    await reader().follow(`#v=1&alg=${name}&step=199`, a.title, 199);
    await reader().press('ArrowRight', 200);
    expect(await page.textContent('.ending')).toBe(`Result: ${a()}`);
    const warning = await page.locator('.alert, p.aside').allTextContents();
    expect(warning).toEqual(name === 'closure' ? [expect.stringContaining('add: it is a function')] : []);
  });

  test('with --no-calls the arrows keep to the outermost frame, until calls are entered', async () => {
    const { page } = reader();
    save('tower.ts', exporting(examples[0]));
    expect((await viewBeside(file, 'tower.ts', '2', '--no-calls', '--export', 'tower.html')).status).toBe(0);
    await page.goto(pathToFileURL(file.replace('all.ts', 'tower.html')).href);
    await reader().isAt(0);
    // A tower of one disk takes five steps.
    await reader().press('ArrowRight', 6);
    await reader().press('ArrowRight', 7);
    await reader().press('ArrowLeft', 6);
    await reader().enter('Step', '2');
    await reader().isAt(2);
    await chosen('0 hanoi H1 waits');
    await page.getByLabel('Enter calls').check();
    await chosen('2 hanoi H1');
    await reader().press('ArrowRight', 3);
  });
}
