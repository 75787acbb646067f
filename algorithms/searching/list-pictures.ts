// How the searches of a list are shown.
import { FROM_ZERO, plain } from '../shared/words.js';

export function whereFound(index: number, { K }: { K: unknown }): string {
  return index < 0 ? `${plain(K)} is not among the keys` : `found at keys[${index + 1}]; ${FROM_ZERO}`;
}
