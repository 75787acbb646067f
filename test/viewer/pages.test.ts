import { inChromium } from './in-chromium.js';

const pages = Object.values(import.meta.glob('./pages/*.ts', { eager: true }));

inChromium(Object.fromEntries(pages.map(({ title, tests }) => [title, tests])));
