import { algorithm, END, phase } from 'gotostep';
import * as input from 'gotostep/inputs';
import { addedOptions, choice, withOptions } from '../shared/added-options.js';
import { type BuddyPool, buddyPool, buildBuddyPool } from './buddy-pool.js';
import { reservedInWords, reservePictures, wordsText } from './pool-pictures.js';

export interface BuddyReserveOptions {
  /** Which of the free blocks of one size to take: the `'last'` in its list, by default, or the `'first'`, as the book does. */
  readonly take?: 'first' | 'last';
}

/**
 * Takes the smallest free block that has at least 2^k words, and halves it until it has just that many. TAOCP 2.5,
 * Algorithm R.
 *
 * @see https://github.com/pviafore/taocp/blob/eec0fcb6a8d9d634800e8f34671a16bf3c836d82/mix/programs/chapter2/2.5/buddy-reserve.mixal
 */
export const buddyReserve = algorithm({
  id: '2.5R',
  title: 'Buddy system: reserve a block',
  aliases: ['buddy allocator', 'memory allocation'],
  returns: 'the address of 2^k reserved words, or -1 if no block has room; changes the pool',
  cost: 'O(m) for a pool of 2^m words',
  inPlace: true,
  departs: [
    "R2 takes the last block in the list; `{ take: 'first' }` takes the one that was freed most recently.",
    'R2 makes one write more, to keep the size of the block, so that a wrong release can be refused.',
  ],
  inputs: [
    buddyPool(false),
    input.count('k', {
      sizeIs: undefined,
      sample: (draw, _size, [pool]) => draw(0, pool.m >> 1),
      vary: (draw, _size, [pool]) => draw(0, pool.m + 1),
    }),
    addedOptions(choice('take', ['last', 'first'])),
  ],
  examples: () => [[buildBuddyPool(4), 1]],
  pictures: reservePictures(),
  setup: (pool: BuddyPool, k: number, options?: BuddyReserveOptions) => ({
    TAG: pool.tag,
    KVAL: pool.kval,
    LINKF: pool.linkF,
    LINKB: pool.linkB,
    AVAIL: pool.tag.length, // the head of list j is at AVAIL + j, so the book's AVAILF[j] is LINKF[AVAIL + j]
    m: pool.m, // the pool has 2^m words
    k, // 2^k are wanted
    j: 0, // the block in hand has 2^j
    L: -1, // its address
    P: -1, // another block
    options: { take: options?.take ?? 'last' },
  }),
  phases: {
    R1: phase('Look for the smallest size in stock', ['R2', END], (s) => {
      s.j = s.k;
      while (s.j <= s.m && s.LINKF[s.AVAIL + s.j] === s.AVAIL + s.j) s.j += 1;
      if (s.j > s.m) return END;
    }),
    R2: phase('Unlink a block of that size', ['R3'], (s) => {
      const head = s.AVAIL + s.j;
      if (s.options.take === 'first') {
        s.L = s.LINKF[head];
        s.P = s.LINKF[s.L];
        s.LINKF[head] = s.P;
        s.LINKB[s.P] = head;
      } else {
        s.L = s.LINKB[head];
        s.P = s.LINKB[s.L];
        s.LINKB[head] = s.P;
        s.LINKF[s.P] = head;
      }
      s.TAG[s.L] = 0;
      // The book keeps no size for a reserved block. With it, a wrong release can be refused.
      s.KVAL[s.L] = s.k + 0; // k may be -0
    }),
    R3: phase('Is it the right size?', ['R4', END], (s) => {
      if (s.j === s.k) return END;
    }),
    R4: phase('Give back the upper half', ['R3'], (s) => {
      s.j -= 1;
      s.P = s.L + (1 << s.j);
      s.TAG[s.P] = 1;
      s.KVAL[s.P] = s.j;
      s.LINKF[s.P] = s.LINKB[s.P] = s.AVAIL + s.j;
      s.LINKF[s.AVAIL + s.j] = s.LINKB[s.AVAIL + s.j] = s.P;
      return 'R3';
    }),
  },
  result: (s) => s.L,
  inWords: (address, s) => reservedInWords(address, s.k > 52 ? `2^${s.k} words` : wordsText(2 ** s.k)),

  free: ['options'],

  revision: 2,
  migrations: { 1: withOptions({ take: 'last' }) },

  structured({ m, tag, kval, linkF, linkB }: BuddyPool, k: number, options?: BuddyReserveOptions): number {
    for (let order = k; order <= m; order++) {
      const head = tag.length + order;
      const block = options?.take === 'first' ? linkF[head] : linkB[head];
      if (block === head) continue;
      const before = linkB[block];
      const after = linkF[block];
      linkB[after] = before;
      linkF[before] = after;
      tag[block] = 0;
      kval[block] = k | 0;
      // The rings of the sizes that were passed over are empty, so each half becomes the only block in its ring.
      for (let smaller = order - 1; smaller >= k; smaller--) {
        const half = block + (1 << smaller);
        const ring = tag.length + smaller;
        tag[half] = 1;
        kval[half] = smaller;
        linkF[half] = linkB[half] = ring;
        linkF[ring] = linkB[ring] = half;
      }
      return block;
    }
    return -1;
  },
});
