import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

/** A user's folder, in which gotostep is not installed. Gives the means to save a file there. */
export function userFolder(): (name: string, text: string) => string {
  const folder = mkdtempSync(join(tmpdir(), 'gotostep-viewer-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
}

export const HALVING = `import { algorithm, END, phase } from 'gotostep';

/** Counts the halvings that bring n down to 1. */
export const halving = algorithm({
  setup: (n: number) => ({ n, count: 0 }),
  examples: [[40]],
  phases: {
    A: phase('Done?', ['B', END], (s) => {
      // One is as low as it goes.
      if (s.n <= 1) return END;
    }),
    B: phase('Halve', ['A'], (s) => {
      s.n = half(s.n);
      s.count += 1;
      return 'A';
    }),
  },
  result: (s) => s.count,
  structured(n: number): number {
    return n <= 1 ? 0 : 1 + halving.structured(half(n));
  },
});

// Rounds down.
function half(n: number): number {
  return Math.floor(n / 2);
}

function unused(): void {}
`;
