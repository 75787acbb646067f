// Starting Chromium costs more than most of these tests do, so they all share one page.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { callsPage } from './calls-page.js';
import { catalogPage } from './catalog-page.js';
import { chromiumPath, launch } from './chromium.js';
import { draftsPage } from './drafts-page.js';
import { editorPage } from './editor-page.js';
import { growthPage } from './growth-page.js';
import { modulePage } from './module-page.js';
import { skipWithout } from './on-path.js';
import { Reader } from './reader.js';
import { textFilePage } from './text-file-page.js';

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

  describe('the catalog', () => catalogPage(() => reader));
  describe('calls, nodes and odd states', () => callsPage(() => reader));
  describe("a user's module", () => modulePage(() => reader));
  describe('costs and growth', () => growthPage(() => reader));
  describe('the editor', () => editorPage(() => reader));
  describe('links and drafts of texts', () => draftsPage(() => reader));
  describe("a user's text file", () => textFilePage(() => reader));
  for (const { title, tests } of Object.values(import.meta.glob('./pages/*.ts', { eager: true })))
    describe(title, () => tests(() => reader));
});
