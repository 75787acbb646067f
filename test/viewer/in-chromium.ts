import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, launch } from './chromium.js';
import { skipWithout } from './on-path.js';
import { Reader } from './reader.js';

/** Starting Chromium costs more than most tests do, so the suites of a file, given by their titles, share one page. */
export function inChromium(suites) {
  test.runIf(!chromiumPath)('the browser tests need Chromium', ({ skip }) => skipWithout('chromium', skip));

  describe.runIf(chromiumPath)('in a browser', () => {
    let browser;
    let reader;
    const errors = [];
    beforeAll(async () => {
      browser = await launch();
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
      const page = await context.newPage();
      page.setDefaultTimeout(60_000);
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(String(error)));
      reader = new Reader(page);
    });
    afterEach(() => expect(errors.splice(0)).toEqual([]));
    afterAll(() => browser.close());

    for (const [title, tests] of Object.entries(suites)) describe(title, () => tests(() => reader));
  });
}
