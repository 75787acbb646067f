import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { userFolder } from './folder.js';
import { viewBeside } from './view-command.js';

const MODULE = `import { algorithm, END, naturalOrder, phase } from 'gotostep';
export { bubbleSort, insertionSort, radixListSort, selectionSort } from 'gotostep/algorithms';
const upTo = (n) => Array.from({ length: n }, (_, i) => i);
export const scan = algorithm({
  title: 'Scan',
  examples: [[[4, 7, 9], 9]],
  setup: (K, x) => ({ K, x, i: 0 }),
  phases: {
    S1: phase('Found?', ['S2', END], (s) => { if (s.K[s.i] === s.x) return END; }),
    S2: phase('Next', ['S1'], (s) => { s.i++; return 'S1'; }),
  },
  distributions: {
    found: { says: 'any key <i id=made>', sizes: [2, 4, 8], sample: (draw, n) => [upTo(n), draw(0, n - 1)] },
    early: { says: 'one of the first m', sizes: [8], parameters: { m: 3 }, sample: (draw, n, { m }) => [upTo(n), draw(0, m - 1)] },
    missing: { says: 'a key that is not there', sample: (draw, n) => [upTo(n), -1] },
  },
  measures: { '=hump<i id=made>': (s) => (s.K.length === 4 ? 1000 : 1) },
  analyses: [
    { says: 'keys <i id=made>', formula: 'S1 = (n + 1)/2', on: 'found' },
    { says: 'keys', formula: 'S1 = (m + 1)/2', on: 'early' },
  ],
});
let runs = 0;
export const forgetful = algorithm({
  title: 'Forgetful',
  setup: () => ({ first: ++runs <= 2 }),
  phases: { A: phase('', ['B', 'C'], () => (runs > 2 ? 'B' : 'C')), B: phase('', [END], () => END), C: phase('', [END], () => END) },
});
`;

/** All of it is tried in an exported page, which has no server to help it. */
export function growthPage(reader) {
  const save = userFolder();
  const [file, exported] = [save('counted.ts', MODULE), save('counted.html', '')];
  beforeAll(async () => {
    expect((await viewBeside(file, 'counted.ts#scan', '--export', 'counted.html')).status).toBe(0);
    await reader().visit(pathToFileURL(exported).href);
    await reader().isAt(0);
  });
  afterAll(() => reader().page.goto('about:blank'));

  const all = (selector) => reader().page.locator(selector).allTextContents();
  const row = (name) => all(`.means tr:has(th:has-text("${name}")) td`);
  const counted = (heading) => reader().sees('.growth:has([role=status].unseen):not(:has(.stop)) thead', heading);
  async function costsAt(step) {
    await reader().page.waitForSelector(`.costs[data-step="${step}"]`);
    return all('.costs dd');
  }

  test('costs follow the steps, both ways, and what is not counted says why', async () => {
    const { page } = reader();
    const workers = page.workers().length;
    await page.keyboard.press('m');
    await reader().press('End', 5);
    expect(await costsAt(5)).toEqual(['not counted', '3', '+1', '0', '+0', '3', '+1']);
    await reader().sees('.costs', 'a bare < or === cannot be seen');
    await reader().press('ArrowLeft', 4);
    expect(await costsAt(4)).toEqual(['not counted', '2', '+0', '0', '+0', '2', '+0']);
    expect(await all('.phase-costs')).toEqual(['2 mems', '']);
    expect(await reader().obstacles()).toEqual([]);

    await reader().follow('#v=1&alg=insertionSort&arg1=3,2,1&step=0', 'Straight insertion sort', 0);
    await page.keyboard.press('End');
    await reader().sees('.story', 'Result');
    expect((await costsAt(await page.getAttribute('.story', 'data-step')))[0]).toBe('3');
    await reader().follow('#v=1&alg=forgetful&step=2', 'Forgetful', 2);
    await reader().sees('.costs', 'took other steps');
    await reader().click('Costs');
    await expect.poll(() => page.workers().length).toBe(workers);
  });

  test('a formula has its curve and its verdict, be it the entry’s or the reader’s', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=scan&step=0', 'Scan', 0);
    await page.keyboard.press('3');
    await reader().sees('.verdicts', 'Agrees. Exactly, over every input, at n = 2, 4 and 8.');
    expect(await row('S1')).toEqual(['1.5', '2.5', '4.5', 'n', '0.85']);
    const missed = await page.evaluate(() =>
      [...document.querySelectorAll('.plot title + .marker')].map((marker) => {
        const { e: x, f: y } = marker.transform.baseVal[0].matrix;
        return !document.querySelector('.curve').isPointInStroke({ x, y });
      }),
    );
    expect(missed).toEqual([false, false, false]);
    expect(await all('.histogram .bar')).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((k) => `${k}: 12.5%`));
    await page.getByLabel('at n =').selectOption('2');
    expect(await all('.histogram .bar')).toEqual(['1: 50%', '2: 50%']);

    await reader().enter('Your formula', 'S9 = <i id=made>');
    await reader().sees('#misread', 'cannot read the formula "S9 = <i id=made>"');
    await reader().enter('Your formula', 'reads = n/2');
    await reader().sees('.disagrees', 'At n = 8 the mean is 4.5, but the formula gives 4.');
    expect(await page.locator('#made').count()).toBe(0);
    await page.setViewportSize({ width: 400, height: 800 });
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      expect(await reader().obstacles()).toEqual([]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  test('jumps, costs and measures are plotted, on any distribution, and a link restores the plot', async () => {
    const { page } = reader();
    await reader().click('Jumps');
    await reader().sees('.means tr', 'S1→S20.51.53.5');
    await reader().click('Costs');
    await reader().sees('.means tr', 'reads1.52.54.5');
    expect(await row('comparisons')).toEqual(['not counted']);
    await reader().sees('.note', 'Comparisons were not counted');
    await reader().click('Measures');
    await reader().sees('.means .fit', 'no shape fits');
    expect((await reader().download('CSV'))[1]).toContain('scan,4,"\'=hump<i id=made>",1000,1000,1000,0,4,true');
    expect(await page.locator('#made').count()).toBe(0);

    await reader().click('Formulas');
    await reader().click('on one of the first m');
    await reader().enter('m', '7');
    await reader().sees('.means .parameter', 'm7');
    await page.waitForURL(/growth=1&plot=formulas&on=early&set\.m=7/);
    await reader().visit(page.url());
    await reader().sees('.agrees', 'S1 = (m + 1)/2');
    expect(await row('S1')).toEqual(['4', '–', '–']);
  });

  test('counting that does not end shows its progress, and can be stopped', async () => {
    await reader().page.getByLabel('Inputs').selectOption('missing');
    await reader().sees('.progress', 'Counting at size 10');
    await reader().click('Stop');
    await reader().sees('.growth [role=status]', 'Stopped.');
    expect(await reader().page.evaluate(() => document.activeElement.textContent)).toBe('Count');
  });

  test('the sorts race by comparisons, and the table can be downloaded', async () => {
    const { page } = reader();
    await page.evaluate(
      () => (location.hash = '#v=1&alg=insertionSort&growth=1&plot=steps&on=gone&sizes=2,3,4&step=0'),
    );
    await reader().sees('.growth .alert', 'There are no inputs named “gone” here');
    await reader().sees('.means', 'S4');
    await reader().click('Race');
    await reader().sees('.means', 'selectionSort');
    await counted('2*3*4*');
    expect((await all('.means tbody th')).at(-1)).toBe('radixListSort');
    expect(await row('radixListSort')).toEqual(['not counted']);
    expect(await page.locator('.plot .name').count()).toBe(3);
    expect(await reader().obstacles()).toEqual([]);

    await page.getByLabel('Plot every row').uncheck();
    for (const name of ['insertionSort', 'selectionSort']) await page.getByRole('checkbox', { name }).press('Space');
    const [name, csv] = await reader().download('CSV');
    expect(name).toBe('insertionSort-race-by-comparisons.csv');
    // Insertion takes n(n − 1)/4 + n − Hₙ comparisons, and selection n(n − 1)/2.
    const cells = csv
      .trim()
      .split('\n')
      .map((line) => line.split(',').slice(0, 4).join(' '));
    expect(cells).toEqual([
      'algorithm n count mean',
      ...[1, 8 / 3, 59 / 12].map((mean, i) => `insertionSort ${i + 2} comparisons ${mean}`),
      ...[1, 3, 6].map((mean, i) => `selectionSort ${i + 2} comparisons ${mean}`),
    ]);
    await reader().enter('Your formula', 'comparisons = n(n-1)/2');
    await reader().sees('.verdicts', 'Disagrees with insertionSort.Agrees with selectionSort.');
    expect(await page.locator('.plot .curve').count()).toBe(1);
  });
}
