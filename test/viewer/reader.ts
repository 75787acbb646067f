import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

/** One page, and the reader who works it. */
export class Reader {
  constructor(readonly page: Page) {}

  /** Follows a link, without loading the page again, and waits for its title and step. */
  async follow(link: string, title: string, step: number): Promise<void> {
    await this.page.evaluate((hash) => (location.hash = hash), link);
    await this.page.waitForFunction((wanted) => document.title === `${wanted} – gotostep`, title);
    await this.isAt(step);
  }

  async isAt(step: number): Promise<void> {
    await this.page.waitForFunction((wanted) => document.querySelector(`.story[data-step="${wanted}"]`), step);
  }

  async press(key: string, step: number): Promise<void> {
    await this.page.keyboard.press(key);
    await this.isAt(step);
  }

  /** Waits until the text of some such element holds these words. */
  async sees(selector: string, words: string): Promise<void> {
    const holds = ([where, wanted]: string[]): boolean =>
      [...document.querySelectorAll(where)].some((element) => element.textContent!.includes(wanted));
    await this.page.waitForFunction(holds, [selector, words]).catch(async () => {
      expect((await this.page.locator(selector).allTextContents()).join('\n')).toContain(words);
    });
  }

  click(name: string): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  /** Waits until a field holds just this text. */
  async finds(label: string, text: string): Promise<void> {
    await expect.poll(() => this.field(label).inputValue(), { timeout: 60_000 }).toBe(text);
  }

  /** Types into a field and presses Enter. */
  async enter(label: string, text: string): Promise<void> {
    const field = this.field(label);
    await field.fill(text);
    await field.press('Enter');
    await field.blur();
  }

  /** The text in the editor. It must be short enough to be on show whole. */
  async text(): Promise<string> {
    return (await this.page.locator('.cm-line').allTextContents()).join('\n');
  }

  /** Pastes a text over all that is in the editor. */
  async paste(text: string): Promise<void> {
    await this.page.locator('.cm-content').press('ControlOrMeta+a');
    await this.page.locator('.cm-content').evaluate((editor, words) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', words);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Loads a page anew, even if only its link differs from the present one. */
  async visit(address: string): Promise<void> {
    await this.page.goto('about:blank');
    await this.page.goto(address);
  }

  /** Presses one of the editor's download buttons, and gives the file's name and contents. */
  async download(what: string): Promise<[string, string]> {
    const [file] = await Promise.all([this.page.waitForEvent('download'), this.click(`Download the ${what}`)]);
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')];
  }

  /** What axe-core finds serious or critical. */
  async obstacles(): Promise<string[]> {
    if (!(await this.page.evaluate(() => 'axe' in window))) {
      await this.page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    }
    const { violations } = await this.page.evaluate(() => axe.run({ resultTypes: ['violations'], preload: false }));
    const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    return grave.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
    );
  }
}
