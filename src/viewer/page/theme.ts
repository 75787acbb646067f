import { tried } from './storage.js';

const KEY = 'gotostep.theme';
const VERSION = 1;

const { style } = document.documentElement;

export function restoreTheme(): void {
  const { v, theme } = tried((storage) => JSON.parse(storage.getItem(KEY)!)) ?? {};
  if (v === VERSION && (theme === 'light' || theme === 'dark')) style.colorScheme = theme;
}

/** A switch back to the system's theme follows the system again. */
export function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme = (style.colorScheme || system) === 'dark' ? 'light' : 'dark';
  style.colorScheme = theme === system ? '' : theme;
  tried((storage) =>
    theme === system ? storage.removeItem(KEY) : storage.setItem(KEY, JSON.stringify({ v: VERSION, theme })),
  );
}
