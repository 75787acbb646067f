import { profile } from 'gotostep';
import { heapsort } from 'gotostep/algorithms';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sampleArguments, seededDraw } from '../../../src/inputs/made-up.js';
import { serve } from '../../../src/viewer/host/server.js';
import { HALVING, userFolder } from '../folder.js';
import { onCatalog } from '../looking.js';

export const title = "the reader's work is kept";

const EUCLID = "Greatest common divisor, by Euclid's method";
const QUEENS = 'Basic backtracking, on n queens';
const COVER = 'Exact cover by dancing links';

function inCatalog(reader) {
  onCatalog(reader);
  const sorting = (step) => reader().follow(`#v=1&alg=heapsort&arg1=1,2,3&step=${step}`, 'Heapsort', step);
  const pressed = (name) => reader().page.getByRole('button', { name, exact: true }).getAttribute('aria-pressed');
  const boxes = () =>
    reader()
      .page.locator('.controls button, .controls input, .inputs button')
      .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));

  test('Back and Forward cross inputs, with their steps and what was typed but not run', async () => {
    const { page } = reader();
    await sorting(2);
    await reader().enter('keys', '9 8 7');
    await reader().isAt(0);
    await reader().enter('Step', '7');
    await reader().isAt(7);
    await reader().press('r', 0);
    await reader().press('ArrowRight', 1);
    const random = await reader().field('keys').inputValue();
    await reader().field('keys').fill('not run');
    await reader().click('Example 1');
    await reader().isAt(0);

    for (const [move, keys, step] of [
      ['goBack', 'not run', 1],
      ['goBack', '9 8 7', 7],
      ['goBack', '1,2,3', 2],
      ['goForward', '9 8 7', 7],
      ['goForward', 'not run', 1],
    ]) {
      await page[move]();
      await reader().finds('keys', keys);
      await reader().isAt(step);
    }
    expect(page.url()).toContain(`arg1=${random}&`);
  });

  test('after a click on a button or a label, Space plays; after Tab, it presses', async () => {
    const { page } = reader();
    await sorting(0);
    await reader().click('Breakpoint on H4');
    await reader().press('ArrowRight', 1);
    await reader().press('Space', 3);
    await reader().sees('.remark', 'At a breakpoint');
    expect(await pressed('Breakpoint on H4')).toBe('true');
    await reader().field('Speed').focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    expect(await pressed('Costs')).toBe('true');
    await page.keyboard.press('m');
  });

  test('Enter starts a new line in a problem, and no letter that follows a run is a shortcut', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=exactCover&step=1', COVER, 1);
    await reader().field('problem').fill('');
    await page.keyboard.type('r w\nr\nw');
    await reader().isAt(1);
    await reader().press('Control+Enter', 0);
    await page.keyboard.type('\nr w');
    await reader().finds('problem', 'r w\nr\nw\nr w');
    await page.keyboard.press('Control+Enter');
    await page.waitForURL(/arg1=r%20w%0Ar%0Aw%0Ar%20w&/);
    await page.keyboard.press('End');
    await reader().sees('.ending', '2 visits');

    await sorting(1);
    await reader().field('keys').fill('b, a');
    await reader().press('Enter', 0);
    await page.keyboard.type(', r2w');
    await reader().finds('keys', 'b, a, r2w');
    expect(await pressed('Trace')).toBe('true');
    await page.keyboard.press('Escape');
  });

  test('no control moves when a field opens, an input is refused or noted, or the run grows', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=satWatched&step=0', 'Satisfiability with watch lists', 0);
    const before = await boxes();
    await reader().field('clauses').click();
    await reader().sees('.sheet.open', 'Ctrl+Enter runs');
    expect(await boxes()).toEqual(before);
    await reader().click('Step forward');
    await reader().isAt(1);
    for (const [text, where] of [
      ['1 2 0\n1 x 0', '.refusal'],
      ['p cnf 2 4\n1 2 0\n1 -2 0', '.input-notes p'],
    ]) {
      await reader().field('clauses').fill(text);
      await reader().click('Run');
      await page.waitForSelector(where);
      expect(await boxes()).toEqual(before);
    }
  });

  test('the timeline comes to cover a long run that is dragged at once, and holds still meanwhile', async () => {
    const { page } = reader();
    await sorting(0);
    const before = await boxes();
    await reader().follow('#v=1&alg=heapsort&size=20000&seed=1&step=1', 'Heapsort', 1);
    const { x, y, width, height } = await reader().field('Timeline').boundingBox();
    await page.mouse.move(x + 8, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 8 });
    expect(await boxes()).toEqual(before);
    await page.mouse.up();
    const { steps } = profile(heapsort, sampleArguments(heapsort.inputs, seededDraw(1), 20_000));
    await page.waitForFunction((all) => total.textContent === `of ${all.toLocaleString('en-US')}`, steps);
    expect(await boxes()).toEqual(before);
  });

  test('a random input that is refused leaves the fields and the run', async () => {
    await reader().follow(
      '#v=1&alg=optimumTree&arg1=1,2,3&arg2=1,1,1,1&step=2',
      'Best search tree for given weights',
      2,
    );
    await reader().enter('of size', '100000');
    await reader().page.waitForSelector('.refusal');
    expect(await reader().page.inputValue('#argument-0')).toBe('1,2,3');
    await reader().press('ArrowRight', 3);
  });

  test('breakpoints, tab and theme outlast a reload, and a link carries the first two', async () => {
    const { page } = reader();
    await sorting(0);
    await reader().click('Breakpoint on H7');
    await reader().click('Stop when l changes');
    await reader().click('Switch between light and dark');
    await reader().click('Structured form');
    await page.waitForURL(/arg1=1,2,3&view=1&tab=loops&break1=H7&watch1=l&step=0$/);
    await page.reload();
    await reader().sees('[aria-labelledby=written-title]', 'function heapsort');
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
    await reader().click('Switch between light and dark');
    await page.keyboard.press('1');
    // H1 and H2 set l, and H7 is the seventh step.
    for (const step of [1, 2, 6]) await reader().press('c', step);

    await page.keyboard.press('/');
    await page.keyboard.type('1.1E\n');
    await reader().sees('h1', EUCLID);
    await page.waitForURL(/alg=euclid/);
    await page.goBack();
    await reader().isAt(6);
    expect([await pressed('Breakpoint on H7'), await page.locator('.watch').count()]).toEqual(['true', 1]);
  });

  test.each([
    ['#v=1&alg=heapsort&arg1=1,2', 'its end is missing'],
    ['#v=1&alg=heapsart&step=0', 'There is no algorithm “heapsart” here. Nearest: heapsort'],
    ['#v=1&alg=heapsort&ag1=1,2&step=0', 'passed over: “ag1”'],
  ])('%s gets a notice, and the address follows the next step', async (link, words) => {
    const { page } = reader();
    await sorting(0);
    await page.evaluate((hash) => (location.hash = hash), link);
    await reader().sees('.notice', words);
    await reader().sees('#total', 'of');
    await reader().isAt(0);
    await expect
      .poll(async () => (await page.keyboard.press('ArrowRight'), page.url()), { timeout: 60_000, interval: 400 })
      .toMatch(/alg=heapsort&arg1=[\d,]+&step=[1-9]\d*$/);
  });

  test('a reload keeps what was typed beside a refused link, and for a next operation', async () => {
    const { page } = reader();
    const reloads = async (label, text) => {
      await reader().field(label).fill(text);
      await page.waitForFunction((typed) => history.state?.drafts?.includes(typed), text);
      await page.reload();
      await reader().finds(label, text);
    };
    await sorting(0);
    await page.evaluate(() => (location.hash = '#v=1&alg=euclid&arg1=abc&arg2=4&step=2'));
    await reader().sees('.refusal', 'abc');
    await reloads('n', '55');
    await page.keyboard.press('/');
    await page.keyboard.type('5.2.3H\n');
    await page.waitForURL(/alg=heapsort/);
    await page.goBack();
    await reader().finds('m', 'abc');
    await reader().follow('#v=1&alg=treeInsert&step=1', 'Search and insertion in a binary search tree', 1);
    await reader().field('Next operation').selectOption('treeDelete');
    await reloads('key', '503');
    await reader().finds('Next operation', 'treeDelete');
  });

  test('a link to a step past the end says so', async () => {
    await reader().follow('#v=1&alg=euclid&arg1=6&arg2=3&step=999', EUCLID, 2);
    await reader().sees('.notice', 'This link is to step 999, but the run has no step after 2.');
  });

  test('a number typed during Play is the step, and a double click goes two visits on', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=queens&arg1=6&step=0', QUEENS, 0);
    await reader().field('Speed').selectOption('20');
    await reader().click('Play');
    await page.waitForSelector('.story:not([data-step="0"])');
    const pager = page.locator('.log .pager input');
    await pager.selectText();
    await page.keyboard.type('12', { delay: 120 });
    expect(await pager.inputValue()).toBe('12');
    await pager.blur();
    await page.keyboard.type('g50', { delay: 120 });
    await reader().press('Enter', 50);
    await reader().field('Speed').selectOption('2');
    await page.getByRole('button', { name: 'Next visit' }).evaluate((button) => (button.click(), button.click()));
    await reader().sees('.log', 'Visited: 2');
  });
}

function inModule(reader) {
  const save = userFolder();
  const SLOW = HALVING.replace('({ n, count: 0 })', '{ while (n === 13); return { n, count: 0 }; }');
  const file = save('mine.ts', SLOW);
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ file, start: '#v=1&alg=&arg1=81&view=1&break1=B&step=5', ports: [0] });
    await reader().visit(viewer.url);
    await reader().isAt(5);
  });
  afterAll(async () => {
    await reader().page.goto('about:blank');
    await viewer.close();
  });

  test('Esc during a setup that does not end brings back the run, and leaves what was typed', async () => {
    await reader().enter('n', '13');
    await reader().sees('.alert', 'The input is still being made');
    await reader().page.keyboard.press('Escape');
    await reader().sees('.refusal', 'This is the run from before');
    await reader().finds('n', '13');
    await reader().sees('[data-path=n]', '20');
  });

  test('a new name, a fault and its repair leave the input, the step, the breakpoints and what was typed', async () => {
    const { page } = reader();
    await reader().field('n').fill('7');
    await reader().field('n').blur();
    const renamed = HALVING.replaceAll('halving', 'halves');
    save('mine.ts', renamed);
    await page.waitForURL(/#v=1&alg=halves&arg1=81&view=1&break1=B&step=5$/);
    save('mine.ts', renamed.replace('s.count += 1', 'throw new Error("oops")'));
    await reader().isAt(1);
    save('mine.ts', renamed.replace('({ n, count: 0 })', 'n.no.such'));
    await reader().sees('.refusal', 'TypeError');
    save('mine.ts', renamed);
    await reader().isAt(5);
    await reader().finds('n', '7');
    await reader().press('c', 7);
  });
}

export function tests(reader) {
  describe('in the catalog', () => inCatalog(reader));
  describe('in a module', () => inModule(reader));
}
