import type { Distribution } from 'gotostep';
import { permutation } from 'gotostep/inputs';

/** The inputs that the book's means assume, at sizes of which the first can be tried in full. */
export function randomOrder(...sizes: number[]): { random: Distribution<[keys: number[]]> } {
  return { random: { says: 'distinct keys in random order', sizes, sample: (draw, n) => [permutation(draw, n, 1)] } };
}
