import { start } from 'gotostep';
import { catalogEntries } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { clone } from '../../../src/values/clone.js';
import { faultsOnShow, onCatalog, show } from '../looking.js';
import { overlapsInPage, overlapsInPictures } from '../overlaps.js';

export const title = 'nothing overlaps or is cut off at 1280×800';

const SHARES = process.env.GOTOSTEP_LONG ? [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1] : [0.5];

/** Runs in the page. Spoils it in one way, and leaves a function that mends it. */
function spoil([selector, style]) {
  const elements = [...document.querySelectorAll(selector)];
  const before = elements.map((element) => element.style.cssText);
  for (const element of elements) Object.assign(element.style, style);
  window.mend = () => elements.forEach((element, i) => (element.style.cssText = before[i]));
}

export function tests(reader) {
  onCatalog(reader);

  test.each(catalogEntries)('in $name', async ({ name, algorithm }) => {
    const run = start(algorithm, clone(algorithm.examples[0]));
    while (!run.done && run.total < 20_000) run.stepInto();
    const faults = [];
    for (const step of new Set(SHARES.map((share) => Math.round(share * run.total)))) {
      await show(reader(), `v=2&alg=${name}&revision=${algorithm.revision ?? 1}`, step);
      faults.push(...(await faultsOnShow(reader())).map((fault) => `step ${step}: ${fault}`));
    }
    expect(faults, faults.join('\n')).toEqual([]);
  });

  test('the check finds each kind of fault, when one is made', async () => {
    const { page } = reader();
    // H7 has just copied a key.
    await show(reader(), 'v=1&alg=heapsort&arg1=1,2,3', 7);
    expect(await faultsOnShow(reader())).toEqual([]);
    const aside = { translate: '2000px 0' };
    for (const [check, selector, style, fault] of [
      [overlapsInPictures, '.pictures svg g', { transform: 'none' }, /" lies on "/],
      [overlapsInPictures, '.pictures svg text', aside, /"3" is outside it/],
      [overlapsInPictures, '.pictures svg rect', aside, /a rect .* is outside it/],
      [overlapsInPictures, '.pictures svg > g', { scale: '0.2' }, /too small to read/],
      [overlapsInPictures, '.pictures figure', { translate: '0 300px' }, /it is outside the pane/],
      [overlapsInPictures, '.pictures .caption', aside, /its caption is cut off/],
      [overlapsInPage, '.controls button', aside, /is outside the window/],
      [overlapsInPage, '.controls button', { marginRight: '-20px' }, /" lies on "/],
      [overlapsInPage, '.log', { translate: '-50px 0' }, /"History" lies on /],
      [overlapsInPage, '.story .change', { translate: '0 200px' }, /"K\[1\] 1 → 3" is cut off/],
      [overlapsInPage, '.variables .changed', aside, /no change in the state is in view/],
      [overlapsInPage, '.steps .ran', aside, /no sign of the step that ran is in view/],
    ]) {
      await page.evaluate(spoil, [selector, style]);
      expect((await page.evaluate(check)).join('\n')).toMatch(fault);
      await page.evaluate(() => window.mend());
    }
  });
}
