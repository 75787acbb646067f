import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultsOnShow, onCatalog, settled, show } from '../looking.js';

export const title = 'the pane of pictures';

const HEAP = 'v=1&alg=heapsort';

/** Runs in the page. Notes, after each step, the glides that have begun, and whether each is between its ends halfway. */
function watchGlides() {
  window.glides = [];
  window.watcher?.disconnect();
  window.watcher = new MutationObserver(() => {
    for (const animation of document.getAnimations()) {
      const { target } = animation.effect;
      if (!target.matches('.pictures g')) continue;
      const { duration } = animation.effect.getTiming();
      const places = [0, 0.5, 1].map((share) => {
        animation.currentTime = share * duration;
        return getComputedStyle(target).transform;
      });
      window.glides.push({ words: target.textContent, moves: new Set(places).size === 3 });
    }
  });
  window.watcher.observe(document.querySelector('.story'), { attributeFilter: ['data-step'] });
}

/** Runs in the page. Reads an SVG file as a document, and draws it as an image. */
async function opened(file) {
  const parsed = new DOMParser().parseFromString(file, 'image/svg+xml');
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(file)}` });
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const pixels = new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer);
  // Red is the lowest byte.
  const hex = (pixel) => `#${[0, 8, 16].map((bit) => ((pixel >> bit) & 255).toString(16).padStart(2, '0')).join('')}`;
  return {
    tags: [...new Set([...parsed.querySelectorAll('*')].map(({ localName }) => localName))],
    texts: [...parsed.querySelectorAll('text')].map(({ textContent }) => textContent),
    corner: hex(pixels[0]),
    colours: [...new Set(pixels)].map(hex),
  };
}

export function tests(reader) {
  onCatalog(reader);
  const first = () => reader().page.locator('.pictures figure').first();
  const drawn = () => first().locator('svg > g').boundingBox();
  const tool = (name) => first().getByRole('button', { name: new RegExp(`^${name}:`) });
  const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

  test('a small picture grows, also after a larger one', async () => {
    const letters = () =>
      first()
        .locator('svg text')
        .first()
        .evaluate((text) => text.getScreenCTM().a);
    await show(reader(), 'v=1&alg=queens&arg1=16', 2);
    const before = await letters();
    await show(reader(), 'v=1&alg=queens&arg1=3', 3);
    expect(await letters()).toBeGreaterThan(Math.max(1.1, before));
  });

  test('pictures that do not fit together are under tabs', async () => {
    const { page } = reader();
    await show(reader(), HEAP, 62);
    const captions = () => page.locator('.pictures .caption').allTextContents();
    const count = (await captions()).length;
    const boundary = page.getByRole('separator', { name: 'Height of the pictures' });
    await boundary.press('Home');
    for (let i = 0; i < 4; i++) await boundary.press('ArrowDown');
    await reader().sees('.pictures .tabs', `${count} pictures`);
    const before = await captions();
    expect(await reader().obstacles()).toEqual([]);
    expect(await faultsOnShow(reader())).toContainEqual(expect.stringContaining('on another tab'));
    expect(await captions()).not.toEqual(before);
    await boundary.press('Enter');
    await boundary.blur();
    await page.locator('.pictures .tabs').waitFor({ state: 'detached' });
  });

  test('the wheel, the buttons and the keys zoom, a drag pans, and only a click goes to a change', async () => {
    const { page } = reader();
    const { mouse, keyboard } = page;
    await show(reader(), HEAP, 7);
    await settled(reader());
    const fit = await drawn();
    await tool('Zoom in').click();
    expect((await drawn()).width / fit.width).toBeCloseTo(1.5, 1);
    await tool('Zoom out').click();
    expect(await drawn()).toEqual(fit);

    const value = first().locator('.known').first();
    await mouse.move(...middle(await value.boundingBox()));
    await mouse.wheel(0, -500);
    await page.waitForSelector('figure[data-zoomed]');
    const [zoomed, [x, y]] = [await drawn(), middle(await value.boundingBox())];
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x - 30, y);
    await mouse.up();
    expect((await drawn()).x).toBeCloseTo(zoomed.x - 30, 0);
    await settled(reader());
    expect(await page.locator('.story[data-step="7"]:not(:has(.remark))').count()).toBe(1);

    await keyboard.press('Shift+ArrowRight');
    expect((await drawn()).x).toBeCloseTo(zoomed.x - 90, 0);
    await keyboard.press('f');
    expect(await drawn()).toEqual(fit);
    await keyboard.press('z');
    await reader().press('ArrowRight', 8);
    expect(await first().getAttribute('data-zoomed')).toBe('');
    await tool('Fit').click();
    await tool('Zoom in').click();
    await first().locator('.known').nth(1).click();
    await reader().sees('.story .remark', 'K[');
  });

  test('a zoomed picture follows what changes', async () => {
    await show(reader(), HEAP, 0);
    for (let i = 0; i < 3; i++) await first().locator('svg').press('z');
    let seen = 0;
    for (let step = 1; step <= 24; step++) {
      await reader().press('ArrowRight', step);
      const shown = await first().evaluate((figure) => {
        const frame = figure.querySelector('svg').getBoundingClientRect();
        const box = figure.querySelector('.known.changed')?.getBoundingClientRect();
        return (
          box &&
          box.left >= frame.left &&
          box.right <= frame.right &&
          box.top >= frame.top - 1 &&
          box.bottom <= frame.bottom + 1
        );
      });
      expect(shown, `step ${step}`).not.toBe(false);
      seen += Number(shown ?? 0);
    }
    expect(seen).toBeGreaterThan(2);
    expect(await first().getAttribute('data-zoomed')).toBe('');
  });

  test('items glide at a step and in Play, also those that change their order, unless motion is reduced', async () => {
    const { page } = reader();
    const glidesOf = async (link, step, key) => {
      await show(reader(), link, step);
      await page.evaluate(watchGlides);
      // Steps that come hard on each other do not glide.
      await page.waitForTimeout(150);
      await reader().press(key, step + 1);
      if (key === 'p') await page.keyboard.press('Escape');
      return page.evaluate(() => window.glides);
    };
    // Step 7 is the first exchange: of 34, the first key above the pivot 13, and 1, the last one below it.
    const swap = ['v=1&alg=quicksort&example=1', 6];
    expect(await glidesOf(...swap, 'ArrowRight')).toEqual([]);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    for (const key of ['ArrowRight', 'p'])
      expect(await glidesOf(...swap, key)).toContainEqual({ words: expect.stringContaining('= 34'), moves: true });
    await page.emulateMedia({ reducedMotion: 'reduce' });
  });

  test.each([
    ['light', '#ffffff', '#1d4ed8'],
    ['dark', '#16191f', '#8db4ff'],
  ])('a picture is saved as an SVG file that stands alone, in the %s theme', async (colorScheme, paper, blue) => {
    const { page } = reader();
    await page.emulateMedia({ colorScheme });
    await show(reader(), `${HEAP}&arg1=${encodeURIComponent(JSON.stringify(['<b>&"', 'a', '\u0001']))}`, 4);
    await tool('Zoom in').click();
    const [download] = await Promise.all([page.waitForEvent('download'), tool('Save as SVG').click()]);
    const file = readFileSync(await download.path(), 'utf8');
    const { tags, texts, corner, colours } = await page.evaluate(opened, file);
    expect(download.suggestedFilename()).toBe('heapsort-step-4-picture-1.svg');
    expect(file).not.toMatch(/ (class|style)=|var\(|light-dark/);
    expect(['svg', 'title', 'g', 'rect', 'circle', 'path', 'text']).toEqual(expect.arrayContaining(tags));
    expect(texts).toContainEqual(expect.stringContaining('<b>&'));
    expect(corner).toBe(paper);
    expect(colours).toContain(blue);
  });
}
