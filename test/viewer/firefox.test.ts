// The main ways through the viewer, in Firefox. The details are tested in Chromium, by browser.test.ts.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { translate } from 'gotostep/notation';
import { structure } from 'gotostep/structure';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../src/viewer/host/server.js';
import { firefoxPath, FirefoxReader, launchFirefox } from './firefox.js';
import { HALVING, userFolder } from './folder.js';
import { skipWithout } from './on-path.js';
import { overlapsInPictures } from './overlaps.js';
import { linkTo, siteOnDisk, TRIANGLE } from './texts.js';
import { viewBeside } from './view-command.js';

test.runIf(!firefoxPath)('the tests in Firefox need it', ({ skip }) => skipWithout('firefox-esr', skip));

describe.runIf(firefoxPath)('in Firefox', () => {
  const save = userFolder();
  const file = save('mine.ts', HALVING);
  const folder = dirname(file);
  const errors = [];
  let browser, page, reader, site;

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchFirefox(folder), siteOnDisk(save)]);
    page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(String(error)));
    reader = new FirefoxReader(page);
  });
  // The runner tries to generate code, and does without. Firefox reports the refusal even though it is caught.
  afterEach(() => expect(errors.splice(0).filter((error) => !error.includes('blocked a JavaScript eval'))).toEqual([]));
  afterAll(() => browser?.close());

  const box = (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());
  const middle = ({ x, y, width, height }) => [Math.round(x + width / 2), Math.round(y + height / 2)];
  const drag = async ([x, y], right, down) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + right, y + down, { steps: 3 });
    await page.mouse.up();
  };
  const downloaded = (name) => reader.soon(() => readFileSync(join(folder, name), 'utf8'));

  describe('the catalog, from disk', () => {
    beforeAll(() => reader.visit(`${site}#v=1&alg=euclid&arg1=119&arg2=51&step=0`, 0));

    test('keys, buttons and Play step there and back', async () => {
      // 119 = 2 × 51 + 17 and 51 = 3 × 17: E1, E2, E3, E1, E2.
      await reader.press('ArrowRight');
      await reader.sees('[data-path=r] .now', '17');
      await reader.click('To the end');
      await reader.sees('.ending', 'Result: 17');
      await reader.press('ArrowLeft');
      await reader.isAt(4);
      await reader.press('Home');
      await reader.isAt(0);
      await reader.click('Breakpoint on E3');
      await reader.press(' ');
      await reader.sees('.remark', 'At a breakpoint');
      await reader.isAt(2);
    });

    test('the address follows the run, and a reload and Back restore it', async () => {
      await reader.follow('#v=1&alg=heapsort&arg1=1,2,3&step=6', 'Heapsort', 6);
      await reader.press('ArrowRight');
      await reader.soon(() => page.evaluate(() => location.hash)).toBe('#v=1&alg=heapsort&arg1=1,2,3&step=7');
      await page.reload();
      await reader.isAt(7);
      await reader.sees('[data-path="K[1]"] .now', '3');
      await reader.type('#argument-0', '9 8\n');
      await reader.isAt(0);
      await reader.press('Escape');
      await page.evaluate(() => history.back());
      await reader.isAt(7);
      expect(await reader.values('#argument-0')).toEqual(['1,2,3']);
    });

    test('the search marks what Enter opens, and the arrows move the mark', async () => {
      await reader.press('/');
      await reader.sees('dialog h3', 'sorting');
      await page.keyboard.type('dancing links');
      await reader.sees('[aria-selected=true]', '7.2.2.1X');
      await reader.press('ArrowDown');
      await reader.sees('[aria-selected=true]', '7.2.2.1C');
      await reader.press('Enter');
      await reader.sees('h1', 'Exact cover with colours');
    });

    test('a problem is typed line by line, in a field that shows them all and moves no button', async () => {
      await reader.follow('#v=1&alg=exactCover&step=1', 'dancing links', 1);
      const before = await box('.inputs [type=submit]');
      await reader.type('#argument-0', 'r w\nr\nw\nr w');
      expect(await reader.values('#argument-0')).toEqual(['r w\nr\nw\nr w']);
      expect(await page.$eval('#argument-0', (field) => field.scrollHeight - field.clientHeight)).toBe(0);
      expect(await box('.inputs [type=submit]')).toEqual(before);
      await reader.isAt(1);
      await reader.press('Control', 'Enter');
      await reader.isAt(0);
      await reader.click('To the end');
      // The first two options together, or the third alone.
      await reader.sees('.ending', '2 visits');
    });

    test('keys go into one tree, one after another', async () => {
      await reader.follow('#v=1&alg=balancedInsert&step=1', 'AVL', 1);
      await reader.type('#argument-0', '1');
      await reader.type('#argument-1', '2 3 4\n');
      await reader.sees('.session [aria-current] b', '2');
      await reader.press('Escape');
      for (const key of ['3', '4']) {
        await reader.press(']');
        await reader.sees('.session [aria-current] b', key);
      }
      // 1, 2, 3 rotate to 2 (1, 3).
      await reader.soon(() => reader.values('#argument-0')).toEqual(['[2,1,3]']);
    });

    test('a guess at the next step is scored', async () => {
      await reader.follow('#v=1&alg=euclid&arg1=119&arg2=51&step=1', 'Euclid', 1);
      await reader.press('q');
      await reader.sees('#question', 'Where does E2 go?');
      await reader.press('1');
      await reader.sees('.score', 'Right: E2 went to E3. Score: 1 of 1');
      await reader.press('q');
    });

    test.each([
      ['quicksort', 'Quicksort', 20],
      ['treeInsert', 'binary search tree', 3],
      ['topologicalSort', 'Topological sort', 30],
      ['firstFit', 'First-fit', 2],
      ['queens', 'n queens', 12],
    ])('the pictures of %s fit, and no text lies on another', async (name, title, step) => {
      await reader.follow(`#v=2&alg=${name}&revision=1&step=${step}`, title, step);
      await reader.soon(() => page.$$eval('.pictures svg text', (all) => all.length)).toBeGreaterThan(3);
      await reader.soon(() => page.evaluate(overlapsInPictures, { allowsTabs: true })).toEqual([]);
    });

    test('a picture zooms, pans and is saved, and its pane is resized', async () => {
      await reader.follow('#v=1&alg=treeInsert&arg1=50,30,80&arg2=40&step=1', 'binary search tree', 1);
      const place = () => box('.pictures svg > g');
      const [fitted, centre] = [await place(), middle(await box('.pictures svg'))];
      await page.mouse.move(...centre);
      await page.mouse.wheel({ deltaY: -400 });
      await reader.soon(async () => (await place()).width).toBeGreaterThan(1.2 * fitted.width);
      const zoomed = await place();
      await drag(centre, 30, 0);
      await reader.soon(async () => Math.round((await place()).x - zoomed.x)).toBe(30);

      await page.click('[aria-label^="Save as SVG"]');
      const name = `treeInsert-step-1${(await page.$$('figure')).length > 1 ? '-picture-1' : ''}.svg`;
      await downloaded(name).toMatch(/<svg [^]*>80<[^]*<\/svg>/);
      // A saved picture has no style sheet, so it must bring its colours, in a form that other programs read.
      await downloaded(name).not.toMatch(/var\(|light-dark\(/);

      const { height } = await box('.pictures');
      await drag(middle(await box('[role=separator][aria-label^="Height of"][aria-label*="ictures"]')), 0, -60);
      await reader.soon(async () => Math.round(height - (await box('.pictures')).height)).toBe(60);
    });

    test('the editor takes typed signs, shows an error in place, and gives the loops', async () => {
      await reader.follow(linkTo(TRIANGLE, 'arg1=4&step=10'), 'Triangle', 10);
      await reader.sees('.ending', 'Result: 10');
      await page.click('.cm-line');
      await reader.press('Control', 'End');
      await reader.press('ArrowUp');
      await reader.press('Home');
      for (const _ of 'T3. [Add one.] ') await reader.press('ArrowRight');
      await page.keyboard.type('Set s <- s + 1');
      await reader.sees('.remarks .error', 'line 5');
      await page.keyboard.type('. ');
      // One more in each of the four rounds.
      await reader.sees('.ending', 'Result: 14');
      await reader.click('Download the Loops');
      const typed = TRIANGLE.replace('one.] ', 'one.] Set s ← s + 1. ');
      await downloaded('triangle-loops.ts').toBe(structure(translate(typed)).code);
    });
  });

  describe("a user's module", () => {
    let viewer;
    beforeAll(async () => void (viewer = await serve({ file, start: '#v=1&alg=&arg1=81&step=3', ports: [0] })));
    afterAll(async () => {
      await page.goto('about:blank');
      await viewer.close();
    });

    test('a save keeps the input and the step, and a syntax error has its place', async () => {
      await reader.visit(viewer.url, 3);
      await reader.sees('[data-path=n]', '40');
      save('mine.ts', HALVING.replace('s.count += 1', 's.count += '));
      await reader.sees('.fault', 'mine.ts:14:18');
      save('mine.ts', HALVING.replace('n / 2', 'n / 3'));
      await reader.sees('[data-path=n]', '27');
      await reader.isAt(3);
    });

    // Firefox writes a stack trace in a form of its own.
    test('a throw in an imported helper is told at once, with its file, line and step', async () => {
      save('helper.ts', 'export function check(n: number) {\n  if (n < 20) throw new RangeError("small");\n}\n');
      const checking = HALVING.replace('s.count += 1', 'check(s.n)');
      save('mine.ts', `import { check } from './helper.js';\n${checking}`);
      // From 81, B makes 40, 20 and 10, at steps 2, 4 and 6.
      await reader.sees('.failure', 'The run fails at step 6, in B. RangeError: small');
      const places = await page.$$eval('.spots b', (all) => all.map((place) => place.textContent));
      expect(places).toEqual(['helper.ts:2', 'mine.ts:15']);
      await reader.click('Go there');
      await reader.isAt(5);
    });

    test('its exported file works from disk', async () => {
      save('kept.ts', HALVING);
      expect((await viewBeside(file, 'kept.ts', '1000', '--export', 'kept.html')).status).toBe(0);
      await reader.visit(pathToFileURL(join(folder, 'kept.html')).href, 0);
      await reader.click('To the end');
      await reader.sees('.ending', 'Result: 9');
      await reader.click('Structured form');
      await reader.sees('[aria-labelledby=generated-title]', 'while (');
    });
  });
});
