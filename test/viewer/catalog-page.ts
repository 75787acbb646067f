import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { profile, start } from 'gotostep';
import { binarySearch, catalogEntries, heapsort, looplessGrayCode } from 'gotostep/algorithms';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildViewer } from '../../scripts/build-viewer.js';
import { sampleArguments, seededDraw } from '../../src/inputs/made-up.js';
import { clone } from '../../src/values/clone.js';
import { format } from '../../src/values/format.js';
import { serve } from '../../src/viewer/host/server.js';

/** Runs in the page, as one call, since a call from outside costs more than a step does. */
async function thereAndBack({ name, title, revision, steps, ends }) {
  const reach = (step) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (document.title === `${title} – gotostep` && document.querySelector(`.story[data-step="${step}"]`))
          resolve(observer.disconnect());
      });
      observer.observe(document, { subtree: true, childList: true, attributeFilter: ['data-step'] });
    });
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const text = (selector) => document.querySelector(selector)?.textContent;
  location.hash = `#v=2&alg=${name}&revision=${revision}&step=${ends ? 0 : steps}`;
  if (ends) await reach(0).then(() => press('End'));
  await reach(steps);
  const [ending, complaint] = [text('.ending .as-value') ?? text('.ending'), text('.refusal, .alert, .said-fault')];
  press('Home');
  await reach(0);
  return { ending, complaint };
}

export function catalogPage(reader) {
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ ports: [0] });
    await reader().page.goto(viewer.url);
  });
  afterAll(() => viewer.close());

  const EUCLID = "Greatest common divisor, by Euclid's method";
  // By hand: H1 l=2 r=3; H2 l=1 R=1; H3 j=1; H4 i=1 j=2; H5 j=3; H6; H7 K[1]=3; H4 i=3 j=6; H8 K[3]=1; H2 …
  const threeKeys = (step) => reader().follow(`#v=1&alg=heapsort&arg1=1,2,3&step=${step}`, 'Heapsort', step);
  const value = (path) => reader().page.locator(`.variables [data-path="${path}"]`);

  test('with no link it offers the catalog, by topic, and a search picks an entry', async () => {
    const { page } = reader();
    await reader().sees('dialog h3', 'sorting');
    expect(await page.locator('dialog .topics button').count()).toBe(catalogEntries.length);
    await page.keyboard.type('toom-cook');
    expect(await page.locator('dialog [role=option] .id').allTextContents()).toEqual(['4.3.3T']);
    await page.keyboard.press('Enter');
    await reader().sees('h1', 'Toom–Cook');
  });

  describe('every entry', () => {
    // Hidden, the page is still built. Only layout and painting are saved, which are slow with no graphics card.
    const hide = (hidden) => reader().page.evaluate((wanted) => (document.body.hidden = wanted), hidden);
    beforeAll(() => hide(!process.env.GOTOSTEP_LONG));
    afterAll(() => hide(false));

    test.each(catalogEntries)('$name runs its example to the end and back', async ({ name, algorithm: a }) => {
      const run = start(a, clone(a.examples[0]));
      let visits = 0;
      while (!run.done && run.total < 100_000) visits += (run.stepInto(), run.visits.length);
      const { ending, complaint } = await reader().page.evaluate(thereAndBack, {
        name,
        title: a.title,
        revision: a.revision ?? 1,
        steps: run.total,
        ends: run.done,
      });
      const result = a.result ? `Result: ${format(run.result, 20_000)}` : 'Finished.';
      const counted = `Finished, after ${visits.toLocaleString('en-US')} visit${visits === 1 ? '' : 's'}.`;
      const finish = !a.yields ? result : visits > 0 ? counted : 'Finished with no visit: nothing was found.';
      // Engines differ in the last digits of a logarithm.
      const rounded = (text) => text?.replace(/(\.\d{12})\d+/g, '$1');
      expect(rounded(ending)).toBe(run.done ? rounded(finish) : undefined);
      expect(complaint).toBeUndefined();
    });
  });

  test('a test of a variable that holds an answer also says what was asked', async () => {
    const { page } = reader();
    // By hand: B1 l=1 u=3; B2 i=2; B3 finds 10 below 20.
    await reader().follow('#v=1&alg=binarySearch&arg1=10,20,30&arg2=10&step=3', binarySearch.title, 3);
    const why =
      'because order === 0 was false and order < 0 was true, where order = searchOrder(compare, K, nth(keys, i))';
    expect(await page.textContent('.story .why')).toBe(`${why}; it read K = 10, i = 2, keys[2] = 20`);
    expect(await page.textContent('#announcement')).toContain(`Went to B4 ${why}.`);
  });

  test('a step shows where it went and why, in the list, the flowchart and the state', async () => {
    const { page } = reader();
    await threeKeys(5);
    await reader().press('ArrowRight', 6);
    expect(await page.textContent('.story .why')).toBe(
      'because sortOrder(compare, R, K[j]) >= 0 was false; it read R = 1, j = 3, K[3] = 3',
    );
    await reader().press('ArrowRight', 7);
    expect(await page.textContent('#announcement')).toBe('Step 7: H7, Lift the child. K[1] is 3, was 1. Went to H4.');
    expect(await page.textContent('.steps [aria-current] .step-head')).toMatch(/^H4Go down a level.*next1×$/);
    expect(await page.textContent('.flowchart .taken title')).toBe('H7 to H4: 1 time');
    expect(await page.locator('.variables .changed').allTextContents()).toEqual(['11 → 3']);
    expect(await page.locator('.log tbody tr').last().innerText()).toMatch(/7\s+H7\s+K\[1\] 1 → 3/);
    await reader().press('ArrowLeft', 6);
    expect(await value('K[1]').locator('.now').textContent()).toBe('1');
  });

  test('breakpoints stop a run in both directions, and so does play', async () => {
    const { page } = reader();
    await threeKeys(0);
    await reader().click('Breakpoint on H4');
    await reader().press('c', 3);
    await reader().press('c', 7);
    await reader().press('C', 3);
    await page.getByLabel('Speed').selectOption('1000');
    await reader().click('Play');
    await reader().sees('.remark', 'At a breakpoint');
    await reader().isAt(7);
    await page.keyboard.press('b');
    await reader().click('Stop when r changes');
    await reader().press('c', 10);
    await reader().press('C', 1);
    await reader().click('Do not stop when r changes');
    await page.keyboard.press('p');
    await reader().sees('.ending', 'Result: [1, 2, 3]');
  });

  test('a click on a value goes to the step that last changed it', async () => {
    await threeKeys(9);
    await value('K[1]').click();
    await reader().isAt(7);
    await value('K[2]').click();
    await reader().sees('.remark', 'K[2] had that value from the start');
  });

  test('visits can be sought, and are listed', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=queens&arg1=4&step=0', 'Basic backtracking, on n queens', 0);
    await page.keyboard.press('v');
    await reader().sees('.story .visit', '[1, 3, 0, 2]');
    await page.keyboard.press('v');
    await reader().sees('.story .visit', '[2, 0, 3, 1]');
    await reader().click('Visited: 2');
    await reader().sees('.log th', 'Item');
    expect(await page.locator('.log td:last-child code').allTextContents()).toEqual(['[1, 3, 0, 2]', '[2, 0, 3, 1]']);
  });

  test('a wrong input is refused beside its field, and the run goes on', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=euclid&step=2', EUCLID, 2);
    await reader().enter('n', '1.5');
    await reader().sees('.inputs:has([aria-invalid=true]) > .refusal', 'n must be an integer');
    await reader().press('ArrowRight', 3);
    expect(await page.getByLabel('n', { exact: true }).inputValue()).toBe('1.5');
    await reader().enter('n', '24');
    await reader().isAt(0);
    await page.keyboard.press('End');
    await reader().sees('.ending', 'Result: 8');
  });

  test('the address restores a random input and the step', async () => {
    const { page } = reader();
    await threeKeys(1);
    await reader().enter('of size', '3000');
    await reader().isAt(0);
    await reader().enter('Step', '50,000');
    await page.waitForURL(/#v=1&alg=heapsort&size=3000&seed=\d+&step=50000$/);
    const before = await page.textContent('.variables');
    await page.reload();
    await reader().isAt(50_000);
    expect(await page.textContent('.variables')).toBe(before);
    const args = sampleArguments(heapsort.inputs, seededDraw(Number(/seed=(\d+)/.exec(page.url())[1])), 3000);
    await reader().sees('#total', `of ${profile(heapsort, args).steps.toLocaleString('en-US')}`);
    await page.getByLabel('Timeline').fill('1234');
    await reader().isAt(1234);
  });

  test('a doubtful input gets a warning, and an answer has the names of its input', async () => {
    const { page } = reader();
    const title = catalogEntries.find(({ name }) => name === 'satWatched').algorithm.title;
    await reader().follow('#v=1&alg=satWatched&step=0', title, 0);
    const run = (text) =>
      page
        .locator('#argument-0')
        .fill(text)
        .then(() => reader().click('Run'));
    await run('p cnf 2 4\n1 2 0\n1 -2 0');
    await reader().sees('.input-notes', 'clauses: line 1: the header counts 4 clauses, but the text has 2');
    await run('c1\nc2 ~c1');
    await reader().sees('.input-notes', "Knuth's SAT format");
    await page.waitForURL(/#v=4&alg=satWatched/);
    await page.keyboard.press('End');
    await reader().sees('.ending', 'Result: ["c1", "c2"]');
    await reader().click('Example 1');
    await page.locator('.input-notes').waitFor({ state: 'hidden' });
  });

  test('a damaged link gets a message, and text in a link stays text', async () => {
    const { page } = reader();
    const follow = (hash) => page.evaluate((link) => (location.hash = link), hash);
    const markup = '<b id=made>x</b>';
    await follow('#v=1&alg=heapsort&arg1=1,2');
    await reader().sees('.notice', 'This link is damaged: its end is missing.');
    await follow(`#v=1&alg=${encodeURIComponent(markup)}&step=0`);
    await reader().sees('.notice', `There is no algorithm “${markup}”`);
    await follow(`#v=1&alg=heapsort&arg1=${encodeURIComponent(JSON.stringify([markup, 'a']))}&step=1`);
    await reader().sees('.variables', markup);
    expect(await page.locator('#made').count()).toBe(0);
  });

  test('an old link to a corrected entry is carried over, and the address becomes one of version 2', async () => {
    const { page } = reader();
    const { title } = looplessGrayCode;
    // Revision 1 went L1, L2, L3, L4, L5; its L3 and L4 are one step now.
    await reader().follow('#v=1&alg=looplessGrayCode&arg1=3&step=5', title, 4);
    await page.waitForURL(/#v=2&alg=looplessGrayCode&revision=2&arg1=3&step=4$/);
    expect(await page.locator('.notice, .calls').count()).toBe(0);
    await reader().follow('#v=1&alg=looplessGrayCode&arg1=3&step=3', title, 3);
    await reader().sees('.notice', 'This is the next one');
    await reader().follow('#v=2&alg=looplessGrayCode&revision=99&arg1=3&step=3', title, 0);
    await reader().sees('.notice', 'from revision 99 of 7.2.1.1L');
    await reader().press('ArrowRight', 1);
    expect(await page.locator('.notice').count()).toBe(0);
  });

  test('the other tabs show both structured forms, and the counts against n', async () => {
    const { page } = reader();
    await reader().follow(
      '#v=1&alg=insertionSort&step=0',
      catalogEntries.find(({ name }) => name === 'insertionSort').algorithm.title,
      0,
    );
    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=written-title]', 'function insertionSort');
    await reader().sees('[aria-labelledby=generated-title]', '// S4');
    expect(await reader().obstacles()).toEqual([]);
    await page.keyboard.press('3');
    await reader().click('Steps');
    await reader().enter('Sizes', '3 4 5');
    await reader().sees('.means thead', '3*4*5*');
    // The mean number of moves is n(n − 1)/4.
    expect((await page.locator('.means tr:has-text("S4") td').allTextContents()).slice(0, 3)).toEqual([
      '1.5',
      '3',
      '5',
    ]);
    expect(await page.locator('.plot polyline').count()).toBe(6);
    expect(await reader().obstacles()).toEqual([]);
    await page.keyboard.press('1');
  });

  test('axe-core finds nothing serious, in light and dark and in the dialogs', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=queens&step=7', 'Basic backtracking, on n queens', 7);
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      expect(await reader().obstacles()).toEqual([]);
    }
    for (const [key, words] of [
      ['?', 'Play or pause'],
      ['/', 'Heapsort'],
    ]) {
      await page.keyboard.press(key);
      await reader().sees('dialog', words);
      expect(await reader().obstacles()).toEqual([]);
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
    }
  });

  test('at 1280×800 the controls, the step and the pictures show together; at 400 px nothing sticks out', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=heapsort&step=62', 'Heapsort', 62);
    const within = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) =>
          all.map((element) => element.getBoundingClientRect()).map(({ top, bottom }) => top >= 0 && bottom <= 800),
        );
    expect(await within('.controls, .steps .next, .pictures svg')).toEqual([true, true, true, true]);
    expect(await page.locator('.pictures').evaluate((pane) => pane.scrollHeight - pane.clientHeight)).toBe(0);
    await page.setViewportSize({ width: 400, height: 800 });
    await page.waitForFunction(() => document.documentElement.scrollWidth === document.documentElement.clientWidth);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  test.runIf(process.env.GOTOSTEP_LONG)(
    'the static site works from any folder, with every generated form',
    async () => {
      const folder = mkdtempSync(join(tmpdir(), 'gotostep site '));
      await buildViewer(folder);
      await reader().page.goto(`${pathToFileURL(join(folder, 'site', 'index.html'))}#v=1&alg=euclid&step=4`);
      await reader().isAt(4);
      const { bundle } = JSON.parse(await reader().page.textContent('#data'));
      expect(bundle.sources.filter(({ loops }) => !loops.code).map(({ name }) => name)).toEqual([]);
      await reader().click('Write your own');
      await reader().sees('.steps', 'Sink one place');
      rmSync(folder, { recursive: true });
    },
  );
}
