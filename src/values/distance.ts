import { InputError } from '../core/errors.js';

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn one word into the other. */
export function distance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_row, i) =>
    Array.from({ length: b.length + 1 }, (_cell, j) => i + j),
  );
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}

/** Refuses an option that is one slip from a known one, since the caller would think that it had been heeded. */
export function refuseMisspelt(tool: string, options: object | undefined, names: readonly string[]): void {
  for (const name of Object.keys(options ?? {})) {
    const near = !names.includes(name) && names.find((other) => distance(name.toLowerCase(), other.toLowerCase()) <= 1);
    if (near) throw new InputError(`${tool} has no option "${name}": did you mean "${near}"?`);
  }
}
