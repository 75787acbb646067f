import { type Browser, chromium } from 'playwright-core';
import { onPath } from './on-path.js';

/** Chromium or Chrome, if either is on PATH. */
export const chromiumPath = onPath(
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
);

export function launch(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] });
}
