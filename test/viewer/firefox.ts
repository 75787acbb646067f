// Playwright drives only its own build of Firefox, so the one that people have is driven by Puppeteer.
import { type Browser, type KeyInput, launch, type Page } from 'puppeteer-core';
import { expect, vi } from 'vitest';
import { onPath } from './on-path.js';

export const firefoxPath = onPath('firefox-esr', 'firefox', 'firefox.exe');

/** With no look-up of names and no proxy it can reach no other machine. The rest keep it from trying. */
const OFF_THE_NETWORK = {
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
};

/** What it downloads goes into that folder, with no question asked. */
export function launchFirefox(downloads: string): Promise<Browser> {
  return launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    defaultViewport: { width: 1280, height: 800 },
    timeout: 100_000,
    extraPrefsFirefox: {
      ...OFF_THE_NETWORK,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'dom.ipc.processPrelaunch.enabled': false,
    },
  });
}

const PATIENCE = { interval: 20, timeout: 60_000 };

/** One page in Firefox, worked with real keys and clicks. */
export class FirefoxReader {
  constructor(readonly page: Page) {}

  /** Loads a page anew, and waits for its step. */
  async visit(address: string, step: number): Promise<void> {
    await this.page.goto('about:blank');
    await this.page.goto(address);
    await this.isAt(step);
  }

  /** Follows a link, without loading the page again. */
  async follow(link: string, title: string, step: number): Promise<void> {
    await this.page.evaluate((hash) => void (location.hash = hash), link);
    await this.sees('h1', title);
    await this.isAt(step);
  }

  values(selector: string): Promise<string[]> {
    return this.page.$$eval(selector, (all) => all.map((element) => element.value));
  }

  /** Asks again and again, until the matcher that follows is satisfied. */
  soon<T>(ask: () => T): ReturnType<typeof expect.poll<T>> {
    return expect.poll(ask, PATIENCE);
  }

  async isAt(step: number): Promise<void> {
    const shown = () => this.page.evaluate(() => document.querySelector('.story')?.dataset.step);
    await vi.waitFor(async () => expect(await shown()).toBe(String(step)), PATIENCE);
  }

  async sees(selector: string, words: string): Promise<void> {
    const shown = () => this.page.$$eval(selector, (all) => all.map((element) => element.textContent).join('\n'));
    await vi.waitFor(async () => expect(await shown()).toContain(words), PATIENCE);
  }

  /** `press('Control', 'a')` holds the first key down for the last. */
  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.toReversed()) await this.page.keyboard.up(key);
  }

  /** Clicks a button, by its label or its words. */
  async click(name: string): Promise<void> {
    const button = await this.page.waitForFunction(
      (wanted) =>
        [...document.querySelectorAll('button')].find((it) => (it.ariaLabel ?? it.textContent.trim()) === wanted),
      {},
      name,
    );
    await button.click();
  }

  /** Types over all that a field holds. */
  async type(selector: string, text: string): Promise<void> {
    await this.page.click(selector);
    await this.press(process.platform === 'darwin' ? 'Meta' : 'Control', 'a');
    await this.page.keyboard.type(text);
  }
}
