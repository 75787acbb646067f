import { translate } from 'gotostep/notation';
import { structure } from 'gotostep/structure';
import { beforeAll, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/viewer/page/examples.js';
import { userFolder } from './folder.js';
import { linkTo, siteOnDisk, TRIANGLE } from './texts.js';

const TWO = `Algorithm Q (Four times). Input: x. Output: x.
Q1. [First.] Perform Algorithm D. Then set z ← x.
Q2. [Second.] Set x ← z and perform Algorithm D.

Algorithm D (Twice). Input: x. Output: x.
D1. [Double it.] Set x ← 2x.
`;

/** All of this is in the static site, opened from disk. */
export function editorPage(reader) {
  const save = userFolder();
  let site;
  beforeAll(async () => void (site = await siteOnDisk(save)));

  const triangle = async (step) => {
    await reader().visit(site + linkTo(TRIANGLE, `arg1=4&step=${step}`));
    await reader().isAt(step);
  };
  const field = (name) => reader().page.getByLabel(name, { exact: true }).inputValue();
  const all = (selector) => reader().page.locator(selector).allTextContents();

  test('"Write your own" opens a running example in colours, and the catalog is one choice away', async () => {
    const { page } = reader();
    const requests = [];
    const hear = (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url());
    page.on('request', hear);
    await page.goto(site);
    await reader().sees('dialog h3', 'sorting');
    expect(await page.evaluate(() => 'gotostepEditor' in window)).toBe(false);
    await page.locator('dialog').getByRole('button', { name: 'Write your own' }).click();
    await reader().sees('h1', 'Sort by sinking');
    expect(await reader().text()).toBe(EXAMPLES[0].text);
    expect(await page.evaluate(() => document.activeElement.className)).toContain('cm-content');
    const colour = (selector) => page.$eval(selector, (element) => getComputedStyle(element).color);
    const colours = await Promise.all(['', ' .as-label', ' .as-keyword'].map((part) => colour(`.cm-content${part}`)));
    expect(new Set(colours).size).toBe(3);
    await reader().sees('.pictures', '63');

    await reader().click('Algorithms');
    await page.getByRole('button', { name: '5.2.3H Heapsort' }).click();
    await reader().sees('h1', 'Heapsort');
    expect(await page.locator('.writer').count()).toBe(0);
    await page.keyboard.press('w');
    await reader().sees('h1', 'Sort by sinking');
    page.off('request', hear);
    expect(requests).toEqual([site]);
  });

  test.each(EXAMPLES)('the example "$title" runs to its end, and becomes loops', async ({ title, text, input }) => {
    const { page } = reader();
    await reader().click('Examples and drafts');
    await page.locator('dialog').getByRole('button', { name: title }).click();
    await expect.poll(() => reader().text()).toBe(text);
    await reader().isAt(0);
    expect(await page.locator('.inputs textarea').first().inputValue()).toBe(input[0]);
    await reader().click('To the end');
    await page.locator('.ending:not(.failed)').waitFor();
    expect((await reader().download('Loops'))[1]).toBe(structure(translate(text)).code);
  });

  test('signs appear as one types, undo gives the keys back, and pasting changes nothing', async () => {
    const { page } = reader();
    const typed = async (keys) => {
      await reader().paste('> ');
      await page.keyboard.type(keys);
      return (await reader().text()).slice(2);
    };
    await triangle(0);
    expect(await typed('a<-b, c <-> d, e<-->f, g <-- h, i>=j, k!=l')).toBe('a←b, c ↔ d, e↔f, g ← h, i≥j, k≠l');
    for (const same of ['x<--1', 'P <= AVAIL', 'x << -1, x<<-1', '"a<-b"']) expect(await typed(same)).toBe(same);
    for (const keys of ['x<-', 'x<->', 'x>=']) {
      await typed(keys);
      await page.keyboard.press('ControlOrMeta+z');
      await page.keyboard.type('1');
      expect(await reader().text()).toBe(`> ${keys}1`);
    }
    await reader().paste('x <- 1, y >= 2, z<');
    await reader().click('⌊⌋, floor');
    await page.keyboard.type('n');
    expect(await reader().text()).toBe('x <- 1, y >= 2, z<⌊n⌋');
  });

  test("the page's keys rest while one types, and Escape and Tab lead out", async () => {
    const { page } = reader();
    await triangle(3);
    await page.locator('.cm-content').press('ControlOrMeta+End');
    await page.keyboard.type('(snopbc /? 2 3 g i r w)');
    for (const key of ['ArrowLeft', 'Home', 'End']) await page.keyboard.press(key);
    await page.waitForURL((url) => url.hash.includes('text=') && !url.hash.includes('alg=&'));
    expect(await reader().text()).toBe(`${TRIANGLE}(snopbc /? 2 3 g i r w)`);
    await reader().isAt(3);
    expect(await page.locator('dialog, .breakpoint[aria-pressed=true]').count()).toBe(0);
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.isContentEditable)).toBe(false);
    await page.locator('.cm-content').press('Escape');
    await reader().press('ArrowRight', 4);
  });

  test('the run follows the text, and keeps the input, the breakpoints and the place', async () => {
    await triangle(0);
    await reader().enter('n', '5');
    await reader().sees('#total', 'of 12');
    await reader().click('Breakpoint on T3');
    await reader().press('c', 2);
    await reader().press('c', 4);
    await reader().paste(TRIANGLE.replace('s + k', 's + k²'));
    await reader().sees('[data-path=s]', '25');
    await reader().isAt(4);

    // On the way to another text: a run too short for the place, and a parameter less.
    await reader().paste('Algorithm T (Short). Output: s.\nT1. Set s ← 0.');
    await reader().sees('#total', 'of 1');
    await reader().paste(TRIANGLE.replace('Input: n', 'Input: d, n').replace('s ← 0', 's ← d'));
    await reader().sees('#total', 'of 12');
    await reader().isAt(4);
    expect([await field('d'), await field('n')]).toEqual([expect.stringMatching(/^-?\d+$/), '5']);
    await reader().paste(TRIANGLE.replace('Input: n', 'Input: d, m').replace('0, k ← n', 'd, k ← m'));
    await reader().sees('.steps', '← m');
    await expect.poll(() => field('m')).toBe('5');
    await reader().click('Continue to a breakpoint');
    await reader().isAt(6);
  });

  test('a run at its end stays at its end, under a new letter too', async () => {
    await triangle(10);
    await reader().sees('.ending', 'Result: 10');
    await reader().paste(TRIANGLE.replace('k ← n', 'k ← 2n').replace(/\bT(?=\d| \()/g, 'U'));
    await reader().sees('.ending', 'Result: 36');
    await reader().sees('.steps', 'U3');
    expect(await all('.notice')).toEqual([]);
  });

  test('errors and notes show in place and in a list, above the last run that had none', async () => {
    const { page } = reader();
    await triangle(3);
    await reader().paste(TRIANGLE.replace('return to T2', 'return to T9'));
    await reader().sees('.remarks .error', 'the steps are T1 to T3');
    expect(await all('.remarks .error b')).toEqual(['Error, line 5']);
    expect((await all('.cm-lintRange-error')).join('')).toContain('T9');
    await reader().sees('header', 'Last good run');
    await reader().sees('.steps', 'return to T2');
    await reader().click('Step forward');
    await reader().isAt(4);
    await reader().click('Download the Loops');
    await reader().sees('.downloads', 'Mend the errors first');
    await reader().click('Hide the editor');
    await reader().sees('.alert', 'line 5');
    await reader().click('Show the errors');
    await page.click('.remarks .error button');
    expect(await page.evaluate(() => String(getSelection()))).toContain('T9');

    await reader().paste(TRIANGLE.replace('k ← n.', 'k ← n, w ← 1.'));
    await reader().sees('.remarks .note', 'never read');
    expect((await all('.cm-lintRange-warning')).join('')).toContain('w');
    await reader().sees('.steps', 'w ← 1');
    expect(await all('.outdated, .remarks .error')).toEqual([]);
  });

  test('the Steps pane has the words as written, the step that is next and the way taken', async () => {
    await triangle(3);
    expect(await all('.steps .words')).toEqual([
      'Algorithm T (Triangle). Adds the numbers up to n.\nInput: n. Output: s.',
      'Set s ← 0, k ← n.',
      'If k ≤ 0, the algorithm terminates.',
      'Set s ← s + k, k ← k − 1, and return to T2. (So far so good.)',
    ]);
    expect([await all('.steps .ran mark'), await all('.steps .next .breakpoint')]).toEqual([['return to T2'], ['T2']]);
    await reader().press('ArrowRight', 4);
    expect(await all('.steps mark')).toEqual([]);
    await reader().press('End', 10);
    expect(await all('.steps mark')).toEqual(['the algorithm terminates']);

    // Words that lead to the next step are marked only where the step cannot also run on.
    await reader().enter('Step', '2');
    await reader().paste(TRIANGLE.replace('terminates.', 'terminates; otherwise go to T3.'));
    await reader().sees('.steps mark', 'go to T3');
    await reader().paste(TRIANGLE.replace('terminates.', 'terminates. If k = 99, go to T3.'));
    await reader().sees('.steps .ran', '99');
    expect(await all('.steps mark')).toEqual([]);
  });

  test('a text of a thousand steps runs, without its flowchart', async () => {
    const steps = Array.from({ length: 1000 }, (_, i) => `A${i + 1}. Increase n by ${i + 1}.`);
    await reader().visit(site + linkTo(`Input: n. Output: n.\n${steps.join('\n')}`, 'arg1=0&step=1000'));
    await reader().sees('.ending', 'Result: 500500');
    await reader().sees('.flowchart', 'too large to draw');
  });

  test('a performed algorithm shows its own words, and can be chosen to run alone', async () => {
    const { page } = reader();
    await reader().visit(site + linkTo(TWO, 'arg1=5&step=0'));
    await reader().isAt(0);
    expect(await all('.steps li .words')).toHaveLength(2);
    await reader().press('s', 1);
    expect(await all('.steps li .words')).toEqual(['Set x ← 2x.']);
    await reader().click('Breakpoint on D1');
    await page.keyboard.press('u');
    await reader().sees('.steps .waiting', 'Perform Algorithm D');
    await page.keyboard.press('c');
    await reader().sees('.remark', 'At a breakpoint');
    await reader().sees('[data-path=x]', '10');
    await page.keyboard.press('End');
    await reader().sees('.ending', 'Result: 20');

    await page.getByLabel('Algorithm to run').selectOption('D');
    await reader().sees('h1', 'Twice');
    await reader().enter('x', '7');
    await reader().sees('[data-path=x]', '7');
    await reader().click('To the end');
    await reader().sees('.ending', 'Result: 14');
    await reader().paste(TWO.replace('2x', '3x'));
    await reader().sees('.ending', 'Result: 21');
    expect((await reader().download('TypeScript'))[1]).toBe(translate(TWO.replace('2x', '3x'), { name: 'D' }));
  });

  test('the text, its TypeScript and its loops can be downloaded, and the converter starts only then', async () => {
    const { page } = reader();
    await triangle(0);
    expect(await reader().download('Text')).toEqual(['triangle.steps', TRIANGLE]);
    expect(page.workers()).toHaveLength(1);
    expect(await reader().download('TypeScript')).toEqual(['triangle.ts', translate(TRIANGLE)]);
    const [name, loops] = await reader().download('Loops');
    expect([name, loops]).toEqual(['triangle-loops.ts', structure(translate(TRIANGLE)).code]);
    expect(page.workers()).toHaveLength(2);

    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=generated-title]', loops);
    await reader().paste(TRIANGLE.replace('s ← 0', 's ← 777'));
    await reader().sees('[aria-labelledby=generated-title]', '777');
    await reader().sees('[aria-labelledby=translated-title]', '777');
    await reader().click('Growth');
    await reader().sees('.means', 'T3');
  });

  test('the costs of a text follow its edits', async () => {
    const text = 'Algorithm T (Order two). Input: K[1..N], where N ≥ 2.\nT1. [Copy.] If K[1] > K[2], set K[1] ← K[2].';
    await reader().visit(site + linkTo(text, 'arg1=2,1&step=1'));
    await reader().isAt(1);
    await reader().click('Costs');
    await reader().sees('.costs dl', 'Comparisons1+1Reads3+3Writes1+1');
    await reader().paste(text.replace('set K[1] ← K[2]', 'interchange K[1] ↔ K[2]'));
    await reader().sees('.costs dl', 'Comparisons1+1Reads4+4Writes2+2');
  });

  test('a text that never ends, or never leaves a step, is mended by editing it', async () => {
    const { page } = reader();
    await triangle(10);
    await reader().paste(TRIANGLE.replace('k − 1', 'k + 0'));
    await reader().sees('#total', '+');
    await reader().click('To the end');
    await page.getByRole('button', { name: 'Stop', exact: true }).waitFor();
    await reader().paste(TRIANGLE.replace('s ← 0', 's ← 100'));
    await reader().sees('.ending', 'Result: 110');

    await reader().paste(TRIANGLE.replace('Set s ← s + k,', 'While k > 0, set s ← 0. Set'));
    await reader().sees('.alert', 'T3, at step 3, has not returned');
    expect(await all('.ending')).toEqual([]);
    await reader().paste(TRIANGLE.replace('s ← 0', 's ← 200'));
    await reader().sees('.ending', 'Result: 210');
    expect(await all('.alert')).toEqual([]);
  });

  test('markup and the names of JavaScript stay text, and the policy forbids eval and other scripts', async () => {
    const { page } = reader();
    const markup = '</script><i id=made>';
    const text = `Algorithm A (${markup}). ${markup}\nInput: n.
A1. [${markup}] Set constructor ← n, toString ← 2. (${markup})
A2. Terminate with the answer constructor + toString.`;
    await reader().visit(site + linkTo(text, 'arg1=40&step=2'));
    await reader().sees('.ending', 'Result: 42');
    await reader().sees('h1', markup);
    await reader().sees('.steps li .words', markup);
    await reader().click('Structured form');
    await reader().sees('[aria-labelledby=generated-title]', 'function');
    await reader().paste(`${text}\nA3. ${markup}`);
    await reader().sees('.verdict', 'error');
    await reader().click('Examples and drafts');
    await reader().sees('dialog', markup);
    expect(await page.locator('#made').count()).toBe(0);

    const policy = await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content');
    expect(policy).toMatch(/^default-src 'none'; script-src( 'sha256-[^']+'){2};.*; connect-src 'none';/);
    expect(policy).not.toContain('unsafe');
  });

  test('axe-core finds nothing serious, in light and dark; at 400 px nothing sticks out', async () => {
    const { page } = reader();
    await triangle(3);
    for (const text of [TRIANGLE.replace('k ← n.', 'k ← n, w ← 1.'), TRIANGLE.replace('to T2', 'to T9')]) {
      await reader().paste(text);
      await reader().sees('.verdict', text.includes('T9') ? '1 error' : '1 note');
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme });
        expect(await reader().obstacles()).toEqual([]);
      }
    }
    for (const name of ['Examples and drafts', 'Phrases']) {
      await reader().click(name);
      await reader().sees('dialog h2', name);
      expect(await reader().obstacles()).toEqual([]);
      await page.keyboard.press('Escape');
    }
    const bottoms = await page.$$eval('.downloads, .controls, .steps', (parts) =>
      parts.map((part) => part.getBoundingClientRect().bottom <= 800),
    );
    expect(bottoms).toEqual([true, true, true]);
    await page.setViewportSize({ width: 400, height: 800 });
    await page.waitForFunction(() => document.documentElement.scrollWidth === document.documentElement.clientWidth);
    expect(await reader().obstacles()).toEqual([]);
    await page.setViewportSize({ width: 1280, height: 800 });
  });
}
