import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs that is on PATH. */
export const onPath = (...names: string[]): string | undefined =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Tests that lack their browser are skipped loudly, and in CI they fail. */
export function skipWithout(program: string, skip: () => void): void {
  const message = `BROWSER TESTS WERE SKIPPED: there is no ${program} on PATH.`;
  if (process.env.CI) throw new Error(message);
  const rule = '!'.repeat(message.length);
  process.stderr.write(`\n${rule}\n${message}\n${rule}\n\n`);
  skip();
}
