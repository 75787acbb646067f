// What the viewer shows of the searches in trees and tries.
import type { Picture } from 'gotostep';
import { plain } from '../shared/words.js';
import { keyBit } from './key-bit.js';
import type { SearchKey } from './plain-keys.js';

export const insertedInWords = (isNew: boolean, { K }: { K: unknown }): string =>
  isNew ? `${plain(K)} is inserted` : `${plain(K)} was there already`;

export const foundInWords = (isFound: boolean, { K }: { K: unknown }): string =>
  `${plain(K)} is ${isFound ? 'there' : 'not there'}`;

/** Bits 1 to `count`, as text. */
export const bitsUpTo = (count: number, bit: (j: number) => number): string =>
  Array.from({ length: count }, (_, k) => bit(k + 1)).join('');

/** The key sought above that of node P, with which it shares the bits that led there. */
export const digitalBits: Picture = {
  kind: 'bits',
  title: 'The bits of the keys, in the order in which they are read',
  of: ['K', 'KEY'],
  names: { KEY: 'KEY(P)' },
  labels: 'keys',
  count: 'left',
  width: 'width',
  bit: 'j',
  faded: [1, 'before'],
  view({ K, P, j, tree }) {
    const width = Math.max(tree.bits ?? 0, 8 * Math.ceil((j + 1) / 8));
    const bitsOf = (key: SearchKey): string => bitsUpTo(width, (at) => keyBit(key, at - 1, tree.bits));
    return { K: bitsOf(K), KEY: P ? bitsOf(P.value) : '', keys: { K, KEY: P?.value }, width, before: j - 1 };
  },
};
