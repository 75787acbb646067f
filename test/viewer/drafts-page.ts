import { gunzipSync } from 'node:zlib';
import { LIMITS } from 'gotostep/notation';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { userFolder } from './folder.js';
import { Reader } from './reader.js';
import { linkTo, siteOnDisk, TRIANGLE } from './texts.js';

const MINE = TRIANGLE.replace('Triangle', 'Mine');
const BROKEN = MINE.replace('to T2', 'to T9');

const textIn = ({ hash }) => {
  const packed = /&text=([\w-]+)/.exec(hash)?.[1];
  return packed && gunzipSync(Buffer.from(packed, 'base64url')).toString();
};

export function draftsPage(reader) {
  const save = userFolder();
  let site;
  beforeAll(async () => void (site = await siteOnDisk(save)));
  beforeEach(async () => {
    await reader().visit(`${site}#v=1&alg=euclid&step=1`);
    await reader().page.evaluate(() => localStorage.clear());
  });

  const holds = (text, who = reader()) => expect.poll(() => who.text(), { timeout: 30_000 }).toBe(text);
  const stored = () => reader().page.evaluate(() => Object.values(localStorage).map((each) => JSON.parse(each).text));
  async function write(text, who = reader()) {
    await who.click('Write your own');
    await who.paste(text);
    await who.page.waitForURL((url) => textIn(url) === text);
  }
  /** Another tab of the same browser. `script` runs there before the page's own. */
  async function otherTab(work, script) {
    const page = await reader().page.context().newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    if (script) await page.addInitScript(script);
    await work(new Reader(page)).finally(() => page.close());
    expect(errors).toEqual([]);
  }

  test('the address and the copied link carry the text, the input and the step; Back leads to the catalog', async () => {
    const { page } = reader();
    await page.waitForURL(/arg1=544/);
    await write(MINE);
    await reader().sees('h1', 'Mine');
    await reader().enter('n', '4');
    await reader().sees('#total', 'of 10');
    await reader().enter('Step', '5');
    await page.waitForURL(/#v=3&alg=T&arg1=4&text=[\w-]+&step=5$/);
    await page.evaluate(() => (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await reader().click('Copy a link to this step');
    const link = await page.evaluate(() => window.copied);
    expect(link).toBe(page.url());
    await page.goBack();
    await reader().isAt(0);
    await page.goBack();
    await reader().sees('h1', 'Euclid');

    await page.evaluate(() => localStorage.clear());
    await reader().visit(link);
    await reader().isAt(5);
    await reader().sees('[data-path=s]', '7');
    expect([await reader().text(), await stored()]).toEqual([MINE, []]);
  });

  test('a draft survives a reload at once, errors and all, and a later visit', async () => {
    await write(MINE);
    await reader().paste(BROKEN);
    await reader().page.reload();
    await holds(BROKEN);
    await reader().sees('.run', 'once the text has no errors');
    await reader().visit(`${site}#v=1&alg=euclid&step=1`);
    await reader().click('Write your own');
    await holds(BROKEN);
    await reader().paste(MINE);
    await reader().isAt(0);
    expect(await stored()).toEqual([MINE]);
  });

  test('a draft of version 1 opens, and what else is in storage does no harm', async () => {
    await reader().page.evaluate(() => {
      localStorage['gotostep.draft.k3x'] = '{"v":1,"text":"Input: n. Output: n.\\nA1. Set n ← 2n.","at":1798200000000}';
      localStorage['gotostep.draft.cut'] = '{"v":1,"te';
      localStorage['gotostep.draft.odd'] = '{"v":1,"text":7,"at":1798300000000}';
    });
    await reader().click('Write your own');
    await reader().sees('.steps', 'Set n ← 2n.');
  });

  test('no link, example or other tab takes the place of a draft', async () => {
    const { page } = reader();
    const [theirs, changed, elsewhere] = ['Theirs', 'Changed', 'Elsewhere'].map((word) => MINE.replace('Mine', word));
    await write(MINE);
    await reader().follow(linkTo(theirs), 'Theirs', 0);
    expect(await stored()).toEqual([MINE]);
    await reader().paste(changed);
    await reader().click('Examples and drafts');
    await page.getByRole('button', { name: 'Count in binary' }).click();
    await reader().sees('h1', 'Count in binary');
    await reader().click('Examples and drafts');
    await page.getByRole('button', { name: /^Algorithm T \(Changed/ }).click();
    await holds(changed);

    await otherTab(async (other) => {
      await other.visit(`${site}#v=1&alg=euclid&step=1`);
      await write(elsewhere, other);
    });
    await expect.poll(stored).toContain(elsewhere);
    await reader().paste(BROKEN);
    expect((await stored()).sort()).toEqual([BROKEN, elsewhere, MINE].sort());

    await reader().click('Examples and drafts');
    await page.getByRole('button', { name: /^Delete.*Elsewhere/ }).click();
    expect(await stored()).not.toContain(elsewhere);
    await page.getByRole('button', { name: /^Restore/ }).click();
    expect(await stored()).toContain(elsewhere);
  });

  test('a link that is damaged, or too long, gets a message and leaves the text alone', async () => {
    const follow = (hash) => reader().page.evaluate((link) => (location.hash = link), hash);
    const damaged = linkTo(TRIANGLE).replace(/.{9}&step/, '&step');
    await write(MINE);
    await follow(damaged);
    await reader().sees('.notice', 'This link is damaged: part of its text is missing');
    await follow(linkTo('x'.repeat(LIMITS.characters + 1)));
    await reader().sees('.notice', 'The text in this link is too long');
    expect(await reader().text()).toBe(MINE);
    await reader().visit(site + damaged);
    await reader().isAt(0);
    await reader().sees('.notice', 'This link is damaged');
  });

  test.each([
    [
      'denied',
      `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })`,
    ],
    ['full', `for (let n = 2 ** 22; n >= 1; n /= 2) try { localStorage['other ' + n] = 'x'.repeat(n); } catch {}`],
  ])('where storage is %s the page says so, and the address keeps the text', async (_, script) => {
    await otherTab(async (other) => {
      await other.visit(`${site}#v=1&alg=euclid&step=1`);
      await write(MINE, other);
      await other.sees('.caution', 'will not store the draft');
      await other.sees('h1', 'Mine');
      await other.page.reload();
      await holds(MINE, other);
    }, script);
    await reader().page.evaluate(() => localStorage.clear());
  });
}
