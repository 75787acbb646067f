import { expect, test } from 'vitest';
import { faultsOnShow, onCatalog, settled, show } from '../looking.js';
import { overlapsInPage } from '../overlaps.js';

export const title = 'the panes';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

export function tests(reader) {
  onCatalog(reader);
  const box = (selector) => reader().page.locator(selector).first().boundingBox();
  const separator = (name) => reader().page.getByRole('separator', { name, exact: true });
  const cells = () => reader().page.locator('.variables [data-path^="K["] .index').allTextContents();
  const boundaries = () =>
    reader().page.$$eval('.trace section', (all) => all.map((pane) => JSON.stringify(pane.getBoundingClientRect())));
  async function drag(name, dx, dy) {
    const { mouse } = reader().page;
    const { x, y, width, height } = await separator(name).boundingBox();
    await mouse.move(x + width / 2, y + height / 2);
    await mouse.down();
    await mouse.move(x + width / 2 + dx, y + height / 2 + dy);
    await mouse.up();
  }

  test.each([
    ['v=1&alg=quicksort&example=1', 7],
    ['v=1&alg=satCdcl', 4],
    ['v=1&alg=lehmerGcd', 1],
    ['v=1&alg=addPolynomials', 6],
    ['v=1&alg=queens&arg1=4', 155],
    ['v=1&alg=queens&arg1=8', 20_000],
  ])('what changed, the steps and the pagers are in view in %s at step %i', async (link, step) => {
    await show(reader(), link, step);
    expect(await reader().page.evaluate(overlapsInPage)).toEqual([]);
  });

  test('what the account of a step has no room for is counted, and can be shown without moving a pane', async () => {
    const { page } = reader();
    await show(reader(), 'v=1&alg=satCdcl', 4);
    await separator('Height of the last step').press('Home');
    await settled(reader());
    const changes = () => page.locator('.story .change').count();
    const [all, pictures] = [await page.locator('.log tr[aria-current] .change').count(), await box('.pictures')];
    expect(await page.textContent('.story .more')).toBe(`and ${all - (await changes())} more `);
    expect(await page.evaluate(overlapsInPage)).toEqual([]);
    await reader().click('Show all');
    expect([await changes(), await box('.pictures')]).toEqual([all, pictures]);
    await reader().click('Show less');
    await separator('Height of the last step').press('Enter');
    await page.evaluate(() => document.activeElement.blur());
  });

  test('a long array stays at the stretch where the steps work, and a short one shows whole after paging', async () => {
    // By hand: H1; H2 l=100; H3; H4 i=100 j=200; H6; H7 K[100]=200; H4 changes only i and j.
    await show(reader(), `v=1&alg=heapsort&arg1=${upTo(200)}`, 6);
    const worked = await cells();
    expect(worked).toContain('100');
    await reader().press('ArrowRight', 7);
    expect(await cells()).toEqual(worked);
    await reader().enter('First item shown of K', '150');
    await reader().sees('.variables .index', '181');
    await reader().press('ArrowLeft', 6);
    expect(await cells()).toEqual([...upTo(32).map((i) => `${149 + i}`), '100']);
    await show(reader(), `v=1&alg=heapsort&arg1=${upTo(16)}`, 1);
    expect(await cells()).toEqual(upTo(16).map(String));
  });

  test.each([
    ['v=1&alg=heapsort&arg1=1,2,3', 10],
    ['v=2&alg=lehmerGcd&revision=1&arg1=12&arg2=18', 4],
  ])('no boundary moves from step to step in %s', async (link, steps) => {
    await show(reader(), link, 0);
    const first = await boundaries();
    for (const step of upTo(steps)) {
      await reader().press('ArrowRight', step);
      expect(await boundaries()).toEqual(first);
    }
    await reader().page.keyboard.press('End');
    await reader().sees('.ending', 'Result');
    expect(await boundaries()).toEqual(first);
  });

  test('a boundary follows the pointer and the keys, stops at a least size, is kept, and can be reset', async () => {
    const { page } = reader();
    await show(reader(), 'v=1&alg=heapsort', 62);
    const [pictures, story] = [await box('.pictures'), await box('.story')];
    const [upright, level] = ['Width of the steps and the flowchart', 'Height of the pictures'];
    await drag(upright, -100, 0);
    expect((await box('.pictures')).width).toBeCloseTo(pictures.width + 100, 0);
    // The drag took no focus, so the arrows still step.
    await reader().press('ArrowRight', 63);
    await separator(level).press('ArrowUp');
    expect((await box('.pictures')).height).toBeCloseTo(pictures.height - 21, 0);
    expect((await box('.story')).height).toBe(story.height);
    await drag('Width of the state', -600, 0);
    expect((await box('.variables')).width).toBeCloseTo(11 * 14, 0);
    await separator(upright).press('ArrowLeft');
    await reader().isAt(63);
    await settled(reader());
    expect(await faultsOnShow(reader(), { allowsTabs: true })).toEqual([]);
    expect(await reader().obstacles()).toEqual([]);

    const chosen = await boundaries();
    await page.waitForFunction(() => location.hash.endsWith('step=63'));
    await page.reload();
    await reader().isAt(63);
    expect(await boundaries()).toEqual(chosen);
    for (const name of [upright, level, 'Width of the state']) await separator(name).dblclick();
    expect(await box('.pictures')).toEqual(pictures);
  });

  test('so it is with calls, in a narrow window, beside the editor, and after the stored sizes were damaged', async () => {
    const { page } = reader();
    const grows = async (selector, name, side) => {
      await separator(name).evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const before = (await box(selector))[side];
      await drag(name, ...(side === 'width' ? [40, 0] : [0, 40]));
      expect((await box(selector))[side]).toBeCloseTo(before + 40, 0);
    };
    await page.evaluate(() => localStorage.setItem('gotostep.panes.1', '{"row steps story":[-1,"x"],"editor":7}'));
    await show(reader(), 'v=2&alg=lehmerGcd&revision=1', 3);
    await grows('.calls', 'Height of the call stack', 'height');
    await show(reader(), 'v=1&alg=heapsort', 62);
    for (const width of [900, 400]) {
      await page.setViewportSize({ width, height: 800 });
      await settled(reader());
      await grows('.pictures', 'Height of the pictures', 'height');
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
    await page.setViewportSize({ width: 1280, height: 800 });
    await reader().click('Write your own');
    await page.locator('.cm-content').waitFor();
    await reader().sees('.steps', 'Sink one place');
    await grows('.writer', 'Width of the editor', 'width');
    await grows('.steps', 'Width of the steps', 'width');
  });
}
