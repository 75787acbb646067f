import { exactCover, satDpll } from 'gotostep/algorithms';
import { expect, test } from 'vitest';
import { onCatalog } from '../looking.js';
import { overlapsInPictures } from '../overlaps.js';

export const title = 'answers in the reader’s words';

export function tests(reader) {
  onCatalog(reader);

  async function runToEnd(name, a, text, ending) {
    const link = `#v=4&alg=${name}&revision=${a.revision ?? 1}&arg1=${encodeURIComponent(text)}&step=1`;
    await reader().follow(link, a.title, 1);
    await reader().page.keyboard.press('End');
    await reader().sees('.ending', ending);
  }

  test('an unsatisfiable formula says so, with the value beside the words', async () => {
    await runToEnd('satDpll', satDpll, '1 0\n-1 0', 'The formula is unsatisfiable.');
    expect(await reader().page.textContent('.ending .as-value')).toBe('Result: null');
  });

  test('a solution and its picture have the reader’s variables, and no line hides a minus sign', async () => {
    const { page } = reader();
    await runToEnd('satDpll', satDpll, '2 3 0\n-2 5 0\n-3 -5 0\n2 0', 'True: 2, 5. False: 3.');
    const falseOnes = await page
      .locator('.pictures .lists .crossed text:not(:empty)')
      .evaluateAll((texts) => texts.map((text) => `${text.textContent} ${getComputedStyle(text).textDecorationLine}`));
    expect(falseOnes.sort()).toEqual(['3 none', '−2 none', '−5 none']);
    expect(await page.evaluate(overlapsInPictures)).toEqual([]);
  });

  test('a solution of an exact cover problem names its options, and a search without one says so', async () => {
    const { page } = reader();
    await runToEnd('exactCover', exactCover, 'tea cake\ntea\ncake', 'Finished, after 1 visit.');
    await reader().click('Visited: 1');
    await reader().sees('.log .in-words', '{tea} {cake}');
    expect(await page.textContent('.log .as-value')).toBe('[0, 1]');
    expect(await page.evaluate(overlapsInPictures)).toEqual([]);
    await reader().click('History');
    await runToEnd('exactCover', exactCover, 'tea cake\ntea', 'Finished with no visit: nothing was found.');
  });
}
