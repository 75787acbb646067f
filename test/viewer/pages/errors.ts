import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import { FAULTY, saveFaulty } from '../faulty.js';
import { HALVING, userFolder } from '../folder.js';
import { Reader } from '../reader.js';

export const title = 'errors and their places';

export function tests(reader) {
  const save = userFolder();
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file: saveFaulty(save), start: '#v=1&alg=walk&step=0', ports: [0] });
    await reader().visit(viewer.url);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });
  const open = (name) => reader().follow(`#v=1&alg=${name}&step=0`, name, 0);
  const lines = () => reader().page.locator('.spots li').allTextContents();

  test('a run that will fail says so at its start and on any tab, with its lines and a way there', async () => {
    await reader().isAt(0);
    await reader().sees('.failure', 'The run fails at step 15, in A. TypeError');
    expect(await lines()).toEqual([
      'lib/my nodes.ts:5 in Chain.after return hops === 0 ? this.key : this.next!.after(hops - 1);',
      'faulty.ts:9 in A s.first.after(Math.floor(s.k / 7));',
    ]);
    await reader().click('Structured form');
    await reader().click('Go there');
    await reader().isAt(14);
    await reader().sees('.ending', 'A fails at step 15');
  });

  test('a definition that cannot be shown or converted leaves its neighbours alone', async () => {
    const { page } = reader();
    await page.evaluate(() => (location.hash = '#v=1&alg=badPictures&step=0'));
    await reader().sees('.refusal', '"pictures" must be a list');
    await open('hop');
    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=generated-title]', 'phase H is async');
    await page.evaluate(() => (location.hash = '#v=1&alg=large&step=0'));
    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=generated-title]', 'function large');
    await expect.poll(() => page.locator('.alert').count()).toBe(0);
  });

  test('Growth names the run on which it fails, marks its figures as old, and hands the input to the trace', async () => {
    await reader().click('Growth');
    await reader().enter('Sizes', '100, 1,000');
    await reader().sees('.failure', 'Counting fails at size 1,000, in A at step 151. RangeError: too far');
    await reader().sees('.failure', 'The input was 1000');
    await reader().sees('.age', 'stop at size 100');
    await reader().click('Trace this input');
    await reader().isAt(150);
    await reader().sees('.failure', 'The run fails at step 151');
  });

  test('with a syntax error on disk, the structured form is that of the last version that worked', async () => {
    await open('walk');
    save('faulty.ts', FAULTY.replace('s.k++;', 's.k++ +;'));
    await reader().sees('.fault', 'faulty.ts:12:');
    await reader().sees('.fault', 'the last version that worked');
    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=generated-title]', 'function walk');
    await reader().click('Trace');
  });

  test('seven tabs follow saves, hear that the server has stopped, and catch up when it is back', async () => {
    const file = save('mine.ts', HALVING);
    let own = await serve({ file, ports: [0] });
    const tabs = [];
    const allSee = (selector, words) => Promise.all(tabs.map((tab) => tab.sees(selector, words)));
    try {
      // These are new pages, since a browser reports each attempt to reach the server as an error.
      while (tabs.length < 7) {
        tabs.push(new Reader(await reader().page.context().newPage()));
        await tabs.at(-1).page.goto(own.url);
      }
      save('mine.ts', HALVING.replace('Halve', 'Second'));
      await allSee('.steps', 'Second');
      await tabs.shift().page.close();
      await own.close();
      await allSee('.alert', 'The server has stopped');
      save('mine.ts', HALVING.replace('Halve', 'Third'));
      own = await serve({ file, ports: [Number(new URL(own.url).port)] });
      await allSee('.steps', 'Third');
      for (const { page } of tabs) expect(await page.locator('.alert').count()).toBe(0);
    } finally {
      await Promise.all([own.close(), ...tabs.map(({ page }) => page.close())]);
    }
  });
}
