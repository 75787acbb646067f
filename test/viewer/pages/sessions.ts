import { describe, expect, test } from 'vitest';
import { serve } from '../../../src/viewer/host/server.js';
import { userFolder } from '../folder.js';
import { onCatalog } from '../looking.js';

export const title = 'sessions on one structure';

const AVL = 'Search and insertion in an AVL tree';
const BST = 'Search and insertion in a binary search tree';

const STACK = `import { algorithm, END, phase } from 'gotostep';
export const push = algorithm({ title: 'Push', inPlace: true, examples: [[[], 1]], setup: (stack, x) => ({ stack, x }), phases: {
  A: phase('Push', [END], (s) => { s.stack.push(s.x); }),
} });
export const pop = algorithm({ title: 'Pop', inPlace: true, setup: (stack) => ({ stack, x: 0 }), phases: {
  B: phase('Pop', [END], (s) => { s.x = s.stack.pop(); }),
}, result: (s) => s.x });
`;

function inModule(reader) {
  const save = userFolder();
  const file = save('mine.ts', STACK);

  test('a save that renames or breaks an earlier operation leaves the session, and shows what fails', async () => {
    const viewer = await serve({ file, ports: [0] });
    await reader().visit(`${viewer.url}#v=5&alg=push&arg1=[]&arg2=8&op2=push&op2.arg2=9&op3=pop&op=3&step=1`);
    await reader().sees('.ending', 'Result: 9');
    const renamed = STACK.replace('const push', 'const shove');
    save('mine.ts', renamed);
    await reader().sees('.session li', 'shove');
    await reader().sees('.ending', 'Result: 9');
    save(
      'mine.ts',
      renamed.replace('s.stack.push(s.x);', 'if (s.x === 9) throw new Error("nine"); s.stack.push(s.x);'),
    );
    await reader().sees('.refusal', 'Operation 2 fails');
    await reader().sees('.session [aria-current]', '9');
    await reader().sees('.ending', 'nine');
    expect(await reader().page.locator('.session li').count()).toBe(3);
    save('mine.ts', renamed);
    await reader().page.locator('.refusal').waitFor({ state: 'detached' });
    await reader().page.goto('about:blank');
    await viewer.close();
  });
}

export function tests(reader) {
  describe('in the catalog', () => inCatalog(reader));
  describe('in a module', () => inModule(reader));
}

function inCatalog(reader) {
  onCatalog(reader);
  const chips = () => reader().page.locator('.session li b').allTextContents();
  const shows = (key) => reader().sees('.session [aria-current] b', key);

  test('a second key goes into the tree that holds the first, and the example’s key gives way', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=balancedInsert&step=0', AVL, 0);
    await reader().field('key').fill('35');
    await page.keyboard.press('Enter');
    await shows('35');
    await page.keyboard.type('45\n');
    await shows('45');
    expect(await chips()).toEqual(['35', '45']);
    const tree = JSON.parse(await reader().field('tree').inputValue());
    expect([35, 45, 612].map((key) => tree.includes(key))).toEqual([true, false, false]);
    await page.keyboard.press('Escape');
  });

  test('keys that are entered faster than they are taken all go in, and the one being typed stays', async () => {
    await reader()
      .field('key')
      .evaluate(async (field) => {
        for (const key of ['1', '2', '3', '4']) {
          field.value = key;
          field.dispatchEvent(new Event('input'));
          await Promise.resolve();
          if (key !== '4') field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
        }
      });
    await shows('3');
    expect(await chips()).toEqual(['35', '45', '1', '2', '3']);
    await reader().finds('key', '4');
  });

  test('several keys go in one after another, under Play too, and a link restores them', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=balancedInsert&step=1', AVL, 1);
    await reader().field('tree').fill('1');
    await reader().enter('key', '2, 3 4;5');
    await shows('2');
    expect(await chips()).toEqual(['2', '3', '4', '5']);
    await reader().field('Speed').selectOption('1000');
    await reader().click('Play');
    await shows('5');
    await page.waitForSelector('.ending');
    await reader().field('Speed').selectOption('2');
    // 1, 2, 3 rotate to 2 (1, 3), and 4 hangs under 3. The field lists a tree level by level.
    await reader().finds('tree', '[2,1,3,4]');

    await reader().press('Home', 0);
    await page.keyboard.press('ArrowLeft');
    await shows('4');
    await page.waitForSelector('.ending');
    await page.waitForURL(/#v=5&alg=balancedInsert&.*&op=3&step=[1-9]\d*$/);
    const state = await page.textContent('.variables');
    await reader().visit(page.url());
    await page.waitForSelector('.ending');
    expect([await chips(), await page.textContent('.variables')]).toEqual([['2', '3', '4', '5'], state]);
    await reader().press('ArrowRight', 0);
    await shows('5');
    expect(await reader().obstacles()).toEqual([]);
  });

  test('a size that is typed again reserves another block, and Enter alone adds none', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=buddyReserve&step=1', 'Buddy system: reserve a block', 1);
    await reader().field('k').fill('1');
    await reader().press('Enter', 0);
    await page.keyboard.type('1\n');
    await reader().sees('.session li', '→ 0');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await expect.poll(async () => (await page.keyboard.press('End'), page.textContent('.session ol'))).toContain('→ 2');
    expect(await chips()).toEqual(['1', '1']);
  });

  test('another operation goes on from the result, a refused one adds nothing, and one can be removed', async () => {
    const { page } = reader();
    await reader().follow('#v=1&alg=treeInsert&arg1=5,3,8&arg2=4&step=1', BST, 1);
    await reader().field('Next operation').selectOption('treeDelete');
    await reader().enter('key', 'x');
    await page.waitForSelector('.refusal');
    expect([await chips(), await page.title()]).toEqual([['4'], `${BST} – gotostep`]);
    await reader().enter('key', '3, 4');
    await reader().sees('h1', 'Deletion');
    await reader().finds('tree', '[5,3,8,4]');
    await page.keyboard.press(']');
    await reader().finds('tree', '[5,4,8]');
    await page.keyboard.press('m');
    await page.keyboard.press('End');
    await reader().sees('.session [aria-current]', '→ true');
    // 4 is compared with 5, and then with 4.
    await reader().sees('.costs dl div', 'Comparisons2');
    await page.keyboard.press('m');

    await reader().click('Remove operation 1');
    await reader().finds('tree', '5,3,8');
    await page.keyboard.press(']');
    await reader().finds('tree', '[5,8]');
    await page.keyboard.press('End');
    await reader().sees('.session [aria-current]', '→ false');
    await page.goBack();
    await reader().finds('tree', '[5,4,8]');
  });
}
