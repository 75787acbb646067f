import { afterAll, beforeAll, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import { overlapsInPictures } from '../overlaps.js';

export const title = 'pictures of arrays';

export function tests(reader) {
  let viewer;
  beforeAll(async () => {
    viewer = await serve({ ports: [0] });
    await reader().visit(`${viewer.url}#v=1&alg=euclid`);
  });
  afterAll(() => viewer.close());

  const texts = (selector) => reader().page.locator(`.pictures ${selector}`).allTextContents();

  test('radix exchange marks the bit that it splits by', async () => {
    await reader().follow('#v=1&alg=radixExchangeSort&arg1=5,2,7,1&step=2', 'Radix exchange sort', 2);
    expect(await texts('text.tested')).toEqual(['1', '0', '1', '0']);
    expect(await reader().page.evaluate(overlapsInPictures)).toEqual([]);
  });

  test('a key glides from the list to the pile of its digit', async () => {
    const { page } = reader();
    const link = '#v=2&alg=radixListSort&revision=2&arg1=31,52,47&step=3';
    await reader().follow(link, 'Radix list sort: distribution by digits', 3);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    // A glide is over too soon to be caught under way, so each is noted as it begins.
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      window.glides = [];
      SVGGElement.prototype.animate = function (frames, timing) {
        window.glides.push([this.querySelector('text')?.textContent, frames[0].transform]);
        return animate.call(this, frames, timing);
      };
    });
    try {
      const card = page.locator('.pictures .piles g:has(> title):has(> text:text-is("47"))');
      const from = await card.evaluate((element) => element.style.transform);
      // Steps that follow each other at once do not glide.
      await page.waitForTimeout(120);
      await reader().press('ArrowRight', 4);
      expect(await page.evaluate(() => window.glides)).toContainEqual(['47', from]);
      expect(await texts('.piles .chosen text')).toEqual(['47']);
    } finally {
      await page.evaluate(() => delete SVGGElement.prototype.animate);
      await page.emulateMedia({ reducedMotion: 'reduce' });
    }
  });

  test('a merge shows its values, its runs and the line between its areas', async () => {
    const link = '#v=2&alg=naturalMergeSort&revision=2&arg1=3,8,1,9,4&step=2';
    await reader().follow(link, 'Natural merge sort: merging the runs found', 2);
    expect((await texts('text.over')).join('')).toBe('38194');
    expect(await texts('g:has(> .bracket) title')).toEqual(['► 1 to 2', '◄ 4 to 5', '► 3 to 3']);
    expect(await reader().page.locator('.pictures .divider').count()).toBe(1);
  });

  test('a hash table shows the key, its own slot and each probe', async () => {
    await reader().follow('#v=1&alg=linearProbeInsert&example=0&step=5', 'Hashing with linear probing', 5);
    expect(await texts('.held text')).toEqual(['73']);
    expect(await texts('.pointer text')).toEqual(['h(K)', 'i']);
    expect(await reader().page.locator('.pictures .hop').count()).toBe(2);
  });
}
